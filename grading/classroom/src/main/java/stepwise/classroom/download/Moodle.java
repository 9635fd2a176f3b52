package stepwise.classroom.download;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.classroom.download.HandIn.Upload;

/** The names in Moodle's "Download all submissions": {@code Full Name_participant_assignsubmission_plugin[_file]}. */
final class Moodle {
    private static final Pattern NAME = Pattern.compile(
            "(?<owner>(?<name>.*?)(?:_(?<id>[0-9]+))?)_assignsubmission_(?<plugin>[a-z0-9]+)(?:_(?<file>.*))?",
            Pattern.DOTALL);

    private Moodle() {}

    static boolean claims(Item item) {
        return parse(item).isPresent();
    }

    static List<HandIn> handIns(List<Item> items) {
        return items.stream()
                .flatMap(item -> parse(item).stream())
                .collect(Collectors.groupingBy(Entry::learner))
                .values()
                .stream()
                .map(Moodle::handIn)
                .toList();
    }

    /** Someone who only typed a text is still in the class, and gets a row that says what is missing. */
    private static HandIn handIn(List<Entry> entries) {
        boolean hasFiles = entries.stream().anyMatch(Entry::isFile);
        return new HandIn(
                entries.get(0).learner(),
                entries.stream()
                        .filter(entry -> entry.isFile() || !hasFiles)
                        .map(Entry::upload)
                        .toList(),
                List.of(),
                new Delivery("", 0, returnAs(entries.get(0))));
    }

    /** Before 4.1, Moodle wrote an underscore at the end of the folder's name, and takes it back only with one. */
    private static String returnAs(Entry entry) {
        boolean isRecent = entry.upload().item().name().matches("(?s).*_assignsubmission_[a-z0-9]+");
        Learner learner = entry.learner();
        return learner.id().isEmpty()
                ? ""
                : learner.name().replace('_', ' ') + "_" + learner.id() + "_assignsubmission_file"
                        + (isRecent ? "" : "_");
    }

    private static Optional<Entry> parse(Item item) {
        Matcher name = NAME.matcher(item.name());
        if (!name.matches()) {
            return Optional.empty();
        }
        String file = Objects.requireNonNullElse(name.group("file"), "");
        return Optional.of(new Entry(
                new Learner(
                        name.group("owner"),
                        name.group("name"),
                        Objects.requireNonNullElse(name.group("id"), ""),
                        false),
                name.group("plugin").equals("file"),
                new Upload(file.isEmpty() ? item.name() : file, item)));
    }

    private record Entry(Learner learner, boolean isFile, Upload upload) {}
}
