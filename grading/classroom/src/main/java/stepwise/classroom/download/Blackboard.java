package stepwise.classroom.download;

import java.io.IOException;
import java.io.InputStream;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.classroom.download.HandIn.Upload;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;

/** The names in Blackboard's download: {@code title_username_attempt_time_file}, and a receipt for each attempt. */
final class Blackboard {
    private static final Pattern NAME = Pattern.compile(
            "(?<owner>.+?_.+?)_(?i:attempt|poging|versuch|intento|tentativ[aeo])_(?<time>\\d{4}(?:-\\d\\d){5})"
                    + "(?:\\.txt|_(?<file>.+))",
            Pattern.DOTALL);
    private static final Pattern RECEIPT = Pattern.compile("[^:\\n]+: *(?<name>.+) \\((?<user>[^()]+)\\) *");
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd-HH-mm-ss");
    private static final int RECEIPT_BYTES = 4096;

    /** By the start of their files' names, which is the title and the user name. */
    private final Map<String, List<Entry>> owners;

    private final Map<String, Signature> signatures = new TreeMap<>();
    private final String title;

    /** {@code file} is empty for a receipt. */
    private record Entry(String owner, LocalDateTime time, String file, Item item) {}

    private record Signature(String name, String user) {}

    Blackboard(List<Item> items) {
        owners = items.stream()
                .flatMap(item -> parse(item).stream())
                .collect(Collectors.groupingBy(Entry::owner, TreeMap::new, Collectors.toList()));
        owners.forEach((owner, entries) -> entries.stream()
                .flatMap(entry -> signature(entry).stream())
                .findFirst()
                .ifPresent(signature -> signatures.put(owner, signature)));
        title = owners.isEmpty() ? "" : findTitle();
    }

    static boolean claims(Item item) {
        return parse(item).isPresent();
    }

    /** The assignment's name in Blackboard. */
    String title() {
        return title;
    }

    List<HandIn> handIns() {
        return owners.entrySet().stream()
                .map(owner -> handIn(owner.getKey(), owner.getValue()))
                .toList();
    }

    /** Both a title and a user name may hold underscores. A receipt tells where they part, or else what all share. */
    private String findTitle() {
        String first = owners.keySet().iterator().next();
        List<String> candidates = new ArrayList<>();
        signatures.forEach((owner, signature) -> candidates.add(
                owner.substring(0, owner.length() - signature.user().length() - 1)));
        if (candidates.isEmpty()) {
            for (int end = first.lastIndexOf('_'); end > 0; end = first.lastIndexOf('_', end - 1)) {
                candidates.add(first.substring(0, end));
            }
        }
        return candidates.stream()
                .filter(start -> owners.keySet().stream().allMatch(owner -> owner.startsWith(start + "_")))
                .findFirst()
                .orElseThrow(() -> new InputException("These Blackboard files are of several assignments, so a"
                        + " learner's attempts cannot be told apart. Grade each assignment's download by itself."));
    }

    private HandIn handIn(String owner, List<Entry> entries) {
        String user = owner.substring(title.length() + 1);
        String name = signatures.getOrDefault(owner, new Signature(user, user)).name();
        // A group's files bear its name, which is nobody's user name.
        Learner learner = new Learner(user, name, user.contains(" ") ? "" : user, false);
        // An attempt that holds only a comment does not take back the files before it.
        boolean hasFiles = entries.stream().anyMatch(entry -> !entry.file().isEmpty());
        Map<LocalDateTime, List<Upload>> byTime = new TreeMap<>();
        for (Entry entry : entries) {
            if (!hasFiles || !entry.file().isEmpty()) {
                byTime.computeIfAbsent(entry.time(), time -> new ArrayList<>())
                        .add(new Upload(hasFiles ? entry.file() : entry.item().name(), entry.item()));
            }
        }
        List<Attempt> attempts = new ArrayList<>();
        byTime.forEach((time, uploads) -> attempts.add(new Attempt(time, uploads)));
        Attempt latest = attempts.remove(attempts.size() - 1);
        return new HandIn(
                learner,
                latest.uploads(),
                attempts.stream().map(earlier -> earlier.ignoredFor(latest)).toList(),
                latest.delivery());
    }

    /** A receipt starts with {@code Name: Ann Adams (aadams)}. */
    private static Optional<Signature> signature(Entry entry) {
        if (!entry.file().isEmpty() || entry.item().isFolder()) {
            return Optional.empty();
        }
        try (InputStream in = entry.item().open()) {
            byte[] start = in.readNBytes(RECEIPT_BYTES);
            return Text.decode(start)
                    .text()
                    .lines()
                    .limit(1)
                    .map(RECEIPT::matcher)
                    .filter(line -> line.matches() && entry.owner().endsWith("_" + line.group("user")))
                    .map(line -> new Signature(line.group("name").strip(), line.group("user")))
                    .findFirst();
        } catch (IOException unreadable) {
            // The files' names still tell whose they are.
            return Optional.empty();
        }
    }

    private static Optional<Entry> parse(Item item) {
        Matcher name = NAME.matcher(item.name());
        try {
            return name.matches()
                    ? Optional.of(new Entry(
                            name.group("owner"),
                            LocalDateTime.parse(name.group("time"), TIME),
                            Objects.requireNonNullElse(name.group("file"), ""),
                            item))
                    : Optional.empty();
        } catch (DateTimeParseException noTime) {
            return Optional.empty();
        }
    }
}
