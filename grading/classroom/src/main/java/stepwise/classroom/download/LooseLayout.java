package stepwise.classroom.download;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/** Tells when the names in a folder are not those of learners, as in a shared drive to which everyone uploads. */
final class LooseLayout {
    private static final Pattern COPY = Pattern.compile("(?i)^copy of | ?\\([0-9]{1,2}\\)$| - copy$| copy( [0-9]+)?$");
    private static final Pattern ATTEMPT =
            Pattern.compile("(?i)[-_ ]+(v|version|attempt|try|resubmission)[-_ ]?[0-9]{1,2}$");
    /** Nearly Brightspace's or Blackboard's, but in a form that is not known. */
    private static final Pattern OTHER_DIALECT =
            Pattern.compile("(?s)[0-9]{3,}-[0-9]{3,} - .+|.+_.+_\\p{L}+_[0-9]{4}(-[0-9]{2}){5}(_.+|\\.txt)");
    /** A class's name that is this long is no part of a person's by chance. */
    private static final int DISTINCT_LENGTH = 8;

    private final Set<String> classes;
    private final Set<String> katas;

    LooseLayout(Catalog catalog) {
        classes = catalog.unchecked().stream()
                .flatMap(kata -> kata.handoutNames().stream())
                .map(name -> name.replaceFirst("\\.java$", ""))
                .collect(Collectors.toSet());
        katas = catalog.unchecked().stream().map(Kata::id).collect(Collectors.toSet());
    }

    /** The items that are named after a kata, or are copies, or are one of several from the same person. */
    List<Item> doubtful(List<Item> items) {
        Set<String> stems = items.stream().map(Item::stem).collect(Collectors.toSet());
        Set<String> copied = items.stream()
                .map(Item::stem)
                .filter(stem -> !original(stem).equals(stem))
                .map(LooseLayout::original)
                .filter(stems::contains)
                .collect(Collectors.toSet());
        Map<String, Long> attempts =
                items.stream().collect(Collectors.groupingBy(LooseLayout::withoutAttempt, Collectors.counting()));
        Map<String, Long> uploaders = items.stream()
                .flatMap(item -> uploader(item).stream())
                .collect(Collectors.groupingBy(name -> name, Collectors.counting()));
        return items.stream()
                .filter(item -> namesAClass(item)
                        || katas.contains(item.stem())
                        || copied.contains(original(item.stem()))
                        || (ATTEMPT.matcher(item.stem()).find() && attempts.getOrDefault(withoutAttempt(item), 0L) > 1)
                        || OTHER_DIALECT.matcher(item.name()).matches()
                        // What all the names end with is the assignment, and no uploader.
                        || (uploaders.size() > 1
                                && uploader(item)
                                        .filter(name -> uploaders.getOrDefault(name, 0L) > 1)
                                        .isPresent()
                                && endsWithThePerson(items, uploaders.size())))
                .toList();
    }

    /** Whether these may be one learner's sources, in which each class is there once and under its own name. */
    boolean mayBeOneProject(List<Item> doubtful) {
        return doubtful.stream().allMatch(item -> item.isFolder() || item.stem().matches("[\\p{L}\\p{N}]+"));
    }

    private boolean namesAClass(Item item) {
        if (!item.endsWith(".java", ".java.txt")) {
            return false;
        }
        String lower = item.stem().toLowerCase(Locale.ROOT);
        List<String> words = List.of(item.stem().split("[^\\p{L}]+"));
        return classes.stream()
                .anyMatch(name -> words.contains(name)
                        || (name.length() >= DISTINCT_LENGTH && lower.contains(name.toLowerCase(Locale.ROOT))));
    }

    /** In {@code Ann - Lab 1} and {@code Bob - Lab1} the people come first, and outnumber the endings. */
    private static boolean endsWithThePerson(List<Item> items, int endings) {
        return items.stream()
                        .map(item -> item.stem().replaceFirst(" - .*", ""))
                        .distinct()
                        .count()
                <= endings;
    }

    /** A form's uploads are named {@code file - Full Name}. */
    private static Optional<String> uploader(Item item) {
        int dash = item.stem().lastIndexOf(" - ");
        return item.isFolder() || dash < 0
                ? Optional.empty()
                : Optional.of(original(item.stem().substring(dash + 3)));
    }

    private static String withoutAttempt(Item item) {
        return ATTEMPT.matcher(item.stem()).replaceFirst("");
    }

    private static String original(String stem) {
        return COPY.matcher(stem).replaceAll("");
    }
}
