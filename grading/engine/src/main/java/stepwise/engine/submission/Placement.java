package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/**
 * Finds the kata that each file is meant for: by its package, else by its {@code kata/NAME} folder, else by its class's
 * name. Where a name fits several katas, the folders around the file decide, then its own package, the files beside it and its methods.
 */
final class Placement {
    private final Catalog catalog;
    private final List<Kata> expected;
    private final String folderName;
    private final Map<String, List<Outline>> byType = new HashMap<>();
    private final Map<String, List<Outline>> byProject = new HashMap<>();
    private final Map<String, List<Kata>> byFolder = new HashMap<>();
    private final Map<String, List<Kata>> ofProject = new HashMap<>();
    private final Map<Outline, Kata> katas = new LinkedHashMap<>();
    private final Map<Kata, Handout> handouts = new HashMap<>();
    private final Map<String, Optional<Named>> namedFolders = new HashMap<>();

    /** A kata that a folder is named for. It is {@code exact} if the name has no other word, numbers apart. */
    private record Named(Kata kata, boolean exact) {}

    /** {@code folderName} is that of the folder which the paths start from, or empty. */
    Placement(Catalog catalog, List<Kata> expected, List<Outline> files, String folderName) {
        this.catalog = catalog;
        this.expected = expected;
        this.folderName = folderName;
        for (Outline file : files) {
            file.types.forEach(type ->
                    byType.computeIfAbsent(type, key -> new ArrayList<>()).add(file));
            byProject
                    .computeIfAbsent(file.location.project(), key -> new ArrayList<>())
                    .add(file);
        }
        files.forEach(file -> stated(file).or(() -> byName(file)).ifPresent(kata -> katas.put(file, kata)));
        List.copyOf(katas.keySet()).stream()
                .filter(this::isHelperOfAnother)
                .toList()
                .forEach(katas::remove);
    }

    Map<Kata, List<Outline>> byKata() {
        Map<Kata, List<Outline>> byKata = new LinkedHashMap<>();
        katas.forEach((file, kata) ->
                byKata.computeIfAbsent(kata, key -> new ArrayList<>()).add(file));
        return byKata;
    }

    Optional<Kata> kataOf(Outline file) {
        return Optional.ofNullable(katas.get(file));
    }

    /** The files that have a top-level type of this name. */
    List<Outline> declaring(String type) {
        return byType.getOrDefault(type, List.of());
    }

    List<Outline> inProject(String project) {
        return byProject.getOrDefault(project, List.of());
    }

    Handout handout(Kata kata) {
        return handouts.computeIfAbsent(kata, Handout::new);
    }

    /** How plainly the file says that it is for this kata: 2 by its package or its folder's name, 1 by a part of that. */
    int claim(Outline file, Kata kata) {
        if (stated(file).equals(Optional.of(kata))) {
            return 2;
        }
        return named(file)
                .filter(named -> named.kata().equals(kata))
                .map(named -> named.exact() ? 2 : 1)
                .orElse(0);
    }

    /** The kata whose package the file's package line or folders spell. A copied package line yields to the folder. */
    Optional<Kata> stated(Outline file) {
        Optional<Kata> declared = after(List.of(file.packageName.split("\\.", -1)));
        Optional<Kata> folder = after(Location.folders(file.path));
        boolean copied = declared.isPresent()
                && folder.isPresent()
                && !declared.equals(folder)
                && !handingOut(file).contains(declared.get())
                && handingOut(file).contains(folder.get());
        return copied ? folder : declared.or(() -> folder);
    }

    private Optional<Kata> after(List<String> parts) {
        int kata = parts.lastIndexOf("kata");
        if (kata < 0) {
            return Optional.empty();
        }
        String name = kata + 1 == parts.size() ? "" : parts.get(kata + 1);
        return catalog.inFolder(name.toLowerCase(Locale.ROOT).replaceAll("[-_]", ""))
                .or(() -> after(parts.subList(0, kata)));
    }

    private Optional<Kata> byName(Outline file) {
        List<Kata> fitting = handingOut(file);
        if (fitting.isEmpty()) {
            // A task may leave a class to the learner that only the hidden tests use.
            String project = file.location.project();
            return Stream.of(
                            katasOfFolder(FileNames.folderOf(file.path), project).stream(),
                            katasOfProject(project).stream().filter(kata -> hasThePackageOf(file, kata)),
                            Stream.concat(expected.stream(), named(file).map(Named::kata).stream())
                                    .filter(kata -> kata.packaging().moves().containsKey(file.packageName)))
                    .flatMap(Function.identity())
                    .filter(kata -> !file.types.isEmpty() && handout(kata).isInReference(file.mainType()))
                    .filter(kata -> named(file).map(Named::kata).orElse(kata).equals(kata))
                    .findFirst();
        }
        Optional<Kata> named = named(file).map(Named::kata).filter(fitting::contains);
        if (named.isPresent()) {
            return named;
        }
        List<Kata> wanted = fitting.stream()
                .filter(kata -> expected.isEmpty() || isExpected(kata))
                .toList();
        wanted = best(wanted, kata -> hasThePackageOf(file, kata) ? 1 : 0);
        wanted = best(wanted, kata -> Math.signum(handout(kata).likeness(file)));
        wanted = best(
                wanted,
                kata -> inProject(file.location.project()).stream()
                        .filter(other -> handingOut(other).contains(kata))
                        .count());
        wanted = best(wanted, kata -> handout(kata).likeness(file));
        return wanted.size() == 1 ? Optional.of(wanted.get(0)) : Optional.empty();
    }

    /** For a kata that keeps the packages of an existing exercise. The default package says nothing. */
    private static boolean hasThePackageOf(Outline file, Kata kata) {
        return !file.packageName.isEmpty() && kata.packaging().moves().containsKey(file.packageName);
    }

    private List<Kata> katasOfProject(String project) {
        return ofProject.computeIfAbsent(
                project,
                key -> inProject(project).stream()
                        .flatMap(other -> handingOut(other).stream())
                        .distinct()
                        .toList());
    }

    private List<Kata> katasOfFolder(String folder, String project) {
        return byFolder.computeIfAbsent(
                folder,
                key -> inProject(project).stream()
                        .filter(other -> FileNames.folderOf(other.path).equals(folder))
                        .flatMap(other -> handingOut(other).stream())
                        .distinct()
                        .toList());
    }

    /** A class that merely has the name of another kata's: it is unlike the stub, or its project has another use for it. */
    private boolean isHelperOfAnother(Outline file) {
        Kata kata = katas.get(file);
        if (kata == null || claim(file, kata) > 0) {
            return false;
        }
        if (file.holdsTests() && testsAnotherKata(file, kata)) {
            return true;
        }
        if (handout(kata).likeness(file) == 0
                && !isExpected(kata)
                && katas.values().stream().anyMatch(other -> !other.equals(kata))) {
            return true;
        }
        if (handout(kata).isGiven(file.mainType()) && isNamesakeOfAGivenClass(file, kata)) {
            return true;
        }
        Optional<Named> project = named(file);
        boolean unlike = handout(kata).likeness(file) < 1;
        return inProject(file.location.project()).stream()
                .filter(other -> katas.containsKey(other) && !kata.equals(katas.get(other)))
                .anyMatch(other -> other.mentions(file.mainType())
                        ? unlike || (project.isPresent() && file.location.inSrc())
                        : unlike
                                && project.filter(Named::exact).map(Named::kata).equals(kataOf(other)));
    }

    /** Its project answers another kata, and has nothing of this one but the names of classes that need no work. */
    private boolean isNamesakeOfAGivenClass(Outline file, Kata kata) {
        Set<Kata> answered = new HashSet<>();
        for (Outline other : inProject(file.location.project())) {
            kataOf(other)
                    .filter(its -> !other.holdsTests() && !handout(its).isGiven(other.mainType()))
                    .ifPresent(answered::add);
        }
        return !answered.isEmpty() && !answered.contains(kata);
    }

    /** Its project has no code for the kata whose example it is named like, and has some for another, which it uses. */
    private boolean testsAnotherKata(Outline test, Kata kata) {
        List<Outline> code = inProject(test.location.project()).stream()
                .filter(other -> !other.holdsTests() && katas.containsKey(other))
                .toList();
        return code.stream().noneMatch(other -> kata.equals(katas.get(other)))
                && code.stream().anyMatch(other -> test.mentions(other.mainType()));
    }

    private boolean isExpected(Kata kata) {
        return expected.stream().map(Kata::id).anyMatch(kata.id()::equals);
    }

    private List<Kata> handingOut(Outline file) {
        List<Kata> byMainType = catalog.handingOut(file.mainType() + ".java");
        return !byMainType.isEmpty()
                ? byMainType
                : Stream.concat(file.types.stream(), Stream.of(file.namedType()))
                        .flatMap(type -> catalog.handingOut(type + ".java").stream())
                        .distinct()
                        .toList();
    }

    /** By the nearest of its package's parts and its folders that is named for a kata. */
    private Optional<Named> named(Outline file) {
        List<String> names = new ArrayList<>(List.of(folderName));
        names.addAll(Location.folders(file.path));
        names.addAll(List.of(file.packageName.split("\\.", -1)));
        for (int i = names.size() - 1; i >= 0; i--) {
            Optional<Named> named = namedFolders.computeIfAbsent(names.get(i), this::named);
            if (named.isPresent()) {
                return named;
            }
        }
        return Optional.empty();
    }

    /** The longest run of its words that spells a kata's id. */
    private Optional<Named> named(String folder) {
        List<String> words = Location.words(folder.replaceFirst("(?i)" + FileNames.ARCHIVE_ENDING + "$", ""));
        words = words.subList(0, Math.min(words.size(), Limits.FOLDER_DEPTH));
        Set<String> known = catalog.folders();
        List<String> runs = new ArrayList<>();
        for (int from = 0; from < words.size(); from++) {
            for (int to = from + 1; to <= words.size(); to++) {
                runs.add(String.join("", words.subList(from, to)));
            }
        }
        String whole = String.join("", words);
        return runs.stream()
                .filter(known::contains)
                .max(Comparator.comparing(String::length))
                .flatMap(run -> catalog.inFolder(run)
                        .map(kata -> new Named(kata, whole.replace(run, "").matches("\\d*"))));
    }

    private static List<Kata> best(List<Kata> katas, ToDoubleFunction<Kata> score) {
        if (katas.size() < 2) {
            return katas;
        }
        double most = katas.stream().mapToDouble(score).max().orElse(0);
        return katas.stream().filter(kata -> score.applyAsDouble(kata) == most).toList();
    }
}
