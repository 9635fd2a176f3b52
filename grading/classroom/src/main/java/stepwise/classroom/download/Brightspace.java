package stepwise.classroom.download;

import java.io.IOException;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.classroom.download.HandIn.Upload;
import stepwise.classroom.table.WrittenTime;
import stepwise.engine.base.InputException;
import stepwise.engine.submission.FileNames;

/** The names in Brightspace's download: {@code user-assignment - Full Name - time - file}, or a folder without a file. */
final class Brightspace {
    private static final Pattern NAME = Pattern.compile(
            "(?<id>\\d+)-(?<assignment>\\d+) - (?<name>.+?) ?- "
                    + "(?<time>(?:[^-]*?|\\d\\d?-\\d\\d?-)20\\d\\d(?:-\\d\\d-\\d\\d)?\\D[^-]*?\\d\\d[^-]*?)"
                    + "(?: - (?<file>.+)|\\.zip)?",
            Pattern.DOTALL);
    private static final Pattern COPY_NUMBER = Pattern.compile("( ?\\(\\d+\\)|-\\d+)(?=\\.[^.]+$)");
    private static final Pattern ARCHIVE = Pattern.compile("(?i)" + FileNames.ARCHIVE_ENDING + "$");

    private record Entry(String id, String assignment, String name, String time, Upload upload) {}

    private Brightspace() {}

    static boolean claims(Item item) {
        return parse(item).isPresent();
    }

    static List<HandIn> handIns(List<Item> items) throws IOException {
        List<Entry> entries =
                items.stream().flatMap(item -> parse(item).stream()).toList();
        if (entries.stream().map(Entry::assignment).distinct().count() > 1
                && entries.stream().map(Entry::id).distinct().count()
                        < entries.stream()
                                .map(entry -> entry.id() + "-" + entry.assignment())
                                .distinct()
                                .count()) {
            throw new InputException("These Brightspace files are of several assignments, so a learner's attempts"
                    + " cannot be told apart. Grade each assignment's download by itself.");
        }
        List<HandIn> handIns = new ArrayList<>();
        for (List<Entry> own :
                entries.stream().collect(Collectors.groupingBy(Entry::id)).values()) {
            handIns.add(handIn(own));
        }
        return handIns;
    }

    private static HandIn handIn(List<Entry> entries) throws IOException {
        Entry first = entries.get(0);
        // A group's name is followed by that of whoever uploaded.
        String name = entries.stream().allMatch(entry -> entry.name().equals(first.name()))
                ? first.name()
                : first.name().replaceFirst(" - .*", "");
        Learner learner = new Learner(name + "_" + first.id(), name, first.id(), false);
        Map<LocalDateTime, List<Upload>> byTime = new TreeMap<>(Comparator.reverseOrder());
        for (Entry entry : entries) {
            Optional<LocalDateTime> time = WrittenTime.parse(entry.time());
            if (time.isEmpty()) {
                HandIn all =
                        new HandIn(learner, entries.stream().map(Entry::upload).toList(), List.of(), Delivery.UNKNOWN);
                return entries.stream().allMatch(each -> each.time().equals(first.time()))
                        ? all
                        : all.refused("The time `" + entry.time() + "` is not understood, so it is not known which"
                                + " attempt is the latest. Remove the earlier ones from the download.");
            }
            byTime.computeIfAbsent(time.get(), same -> new ArrayList<>()).add(entry.upload());
        }
        List<Attempt> attempts = new ArrayList<>();
        byTime.forEach((time, uploads) -> attempts.add(new Attempt(time, uploads)));
        return latest(learner, attempts);
    }

    /**
     * Brightspace adds each upload to those before it, and many hand in one file at a time. So an earlier Java file
     * counts until a file of its name, or a whole project, comes after it. The latest attempt is the first here.
     */
    private static HandIn latest(Learner learner, List<Attempt> attempts) throws IOException {
        List<Upload> counted = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        Set<String> names = new HashSet<>();
        Optional<Attempt> latest = Optional.empty();
        boolean hasProject = false;
        for (Attempt attempt : attempts) {
            List<Upload> files = files(attempt);
            if (latest.isEmpty()) {
                if (files.stream().noneMatch(file -> isSource(file) || isProject(file))) {
                    continue;
                }
                latest = Optional.of(attempt);
                counted.addAll(files);
            } else {
                List<Upload> kept = hasProject
                        ? List.of()
                        : files.stream()
                                .filter(file -> isSource(file) && !names.contains(original(file)))
                                .toList();
                counted.addAll(kept);
                notes.add(
                        kept.isEmpty()
                                ? attempt.ignoredFor(latest.get())
                                : "Took " + kept.stream().map(Upload::name).collect(Collectors.joining(", "))
                                        + " from the attempt of " + attempt.when() + ", as no later one has it.");
            }
            files.forEach(file -> names.add(original(file)));
            hasProject |= files.stream().anyMatch(Brightspace::isProject);
        }
        Attempt last = latest.orElse(attempts.get(0));
        return new HandIn(learner, counted.isEmpty() ? last.uploads() : counted, notes, last.delivery());
    }

    private static List<Upload> files(Attempt attempt) throws IOException {
        List<Upload> files = new ArrayList<>();
        for (Upload upload : attempt.uploads()) {
            if (upload.item().isFolder() && upload.name().equals(upload.item().name())) {
                upload.item().children().stream()
                        .filter(child -> !child.isLink())
                        .forEach(child -> files.add(new Upload(child.name(), child)));
            } else {
                files.add(upload);
            }
        }
        return files;
    }

    private static boolean isSource(Upload file) {
        return file.item().endsWith(".java", ".java.txt");
    }

    private static boolean isProject(Upload file) {
        return file.item().isFolder() || ARCHIVE.matcher(file.name()).find();
    }

    private static String original(Upload file) {
        return COPY_NUMBER.matcher(file.name()).replaceFirst("");
    }

    private static Optional<Entry> parse(Item item) {
        Matcher name = NAME.matcher(item.name());
        return name.matches()
                ? Optional.of(new Entry(
                        name.group("id"),
                        name.group("assignment"),
                        name.group("name"),
                        name.group("time"),
                        new Upload(Objects.requireNonNullElse(name.group("file"), item.name()), item)))
                : Optional.empty();
    }
}
