package stepwise.classroom.roster;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.classroom.roster.HandIn.Upload;

/** The names in Canvas's "Download Submissions": {@code lastfirst[_LATE]_user_attachment_file}. */
final class Canvas {
    private static final String REST = "_(?:(?<attachment>[0-9]+)_(?<file>.+)|(?<page>(?:text|link)\\.html))";
    private static final Pattern NAMED =
            Pattern.compile("(?<name>[^ ]*?)_(?<late>(?i:late)_)?(?<id>[0-9]+)" + REST, Pattern.DOTALL);
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?<late>LATE_)?(?<name>anon_[A-Za-z0-9]{5})(?<id>)" + REST, Pattern.DOTALL);
    private static final Pattern COPY_NUMBER = Pattern.compile("-[0-9]+(?=(\\.tar)?\\.[^.]+$)");

    private Canvas() {}

    static boolean claims(Item item) {
        return parse(item).isPresent();
    }

    /** Names such as {@code ann_2026_10_lab.zip} fit the form too, but in Canvas a number stands for one thing. */
    static boolean numbersAgree(List<Item> items) {
        Map<String, String> names = new HashMap<>();
        Map<BigInteger, String> files = new HashMap<>();
        for (Attachment each : parse(items)) {
            String stem = each.file().replaceFirst("(?i)\\.zip$", "");
            if ((!each.id().isEmpty()
                            && !names.computeIfAbsent(each.id(), id -> each.name())
                                    .equals(each.name()))
                    || (each.number().signum() >= 0
                            && !files.computeIfAbsent(each.number(), number -> stem)
                                    .equals(stem))) {
                return false;
            }
        }
        return true;
    }

    static List<HandIn> handIns(List<Item> items) {
        return parse(items).stream().collect(Collectors.groupingBy(Attachment::owner)).values().stream()
                .map(Canvas::handIn)
                .toList();
    }

    private static HandIn handIn(List<Attachment> all) {
        List<Upload> uploads = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        boolean late = false;
        for (Attachment each : all) {
            Attachment newest = all.stream()
                    .filter(other -> other.equals(each) || areVersions(each, other, all))
                    .max(Comparator.comparing(Attachment::number))
                    .orElseThrow();
            if (newest.equals(each)) {
                uploads.add(new Upload(each.file(), each.item()));
                late |= each.late();
            } else {
                notes.add("Ignored " + each.file() + " in favour of " + newest.file() + ", which was handed in later.");
            }
        }
        Attachment first = all.get(0);
        return new HandIn(new Learner(first.owner(), first.name(), first.id(), late), uploads, notes);
    }

    /**
     * Canvas calls a second {@code A.zip} {@code A-1.zip}. But {@code part-1.zip} and {@code part-2.zip} may be the
     * learner's own names, so they are versions only beside a {@code part.zip}. No class has a hyphen in its name.
     */
    private static boolean areVersions(Attachment one, Attachment other, List<Attachment> all) {
        String original = one.original();
        return original.equals(other.original())
                && (one.file().equals(other.file())
                        || original.endsWith(".java")
                        || all.stream().anyMatch(each -> each.file().equals(original)));
    }

    private static List<Attachment> parse(List<Item> items) {
        return items.stream().flatMap(item -> parse(item).stream()).toList();
    }

    private static Optional<Attachment> parse(Item item) {
        Matcher name = ANONYMOUS.matcher(item.name());
        if (!name.matches() && !name.usePattern(NAMED).matches()) {
            return Optional.empty();
        }
        return Optional.of(new Attachment(
                name.group("name"),
                name.group("id"),
                name.group("late") != null,
                new BigInteger(Objects.requireNonNullElse(name.group("attachment"), "-1")),
                name.group(name.group("file") != null ? "file" : "page"),
                item));
    }

    /** {@code number} grows with each upload, and is negative for a text or a link. */
    private record Attachment(String name, String id, boolean late, BigInteger number, String file, Item item) {
        String owner() {
            return id.isEmpty() ? name : name + "_" + id;
        }

        String original() {
            return COPY_NUMBER.matcher(file).replaceFirst("");
        }
    }
}
