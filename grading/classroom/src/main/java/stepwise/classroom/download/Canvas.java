package stepwise.classroom.download;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.classroom.download.CanvasNames.Attachment;
import stepwise.classroom.download.HandIn.Upload;

/** The learners in Canvas's "Download Submissions", each with the latest version of their files. */
final class Canvas {
    private static final Pattern COPY_NUMBER = Pattern.compile("-[0-9]+(?=(\\.tar)?\\.[^.]+$)");

    private Canvas() {}

    static boolean claims(Item item) {
        return CanvasNames.fits(item);
    }

    /** Names such as {@code ann_2026_10_lab.zip} fit the form too, but in Canvas a number stands for one thing. */
    static boolean numbersAgree(List<Item> items) {
        Map<String, String> names = new HashMap<>();
        Map<BigInteger, String> files = new HashMap<>();
        for (Attachment each : CanvasNames.parse(items)) {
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
        return CanvasNames.parse(items).stream().collect(Collectors.groupingBy(Attachment::owner)).values().stream()
                .map(Canvas::handIn)
                .toList();
    }

    private static HandIn handIn(List<Attachment> all) {
        List<Attachment> counted = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Attachment each : all) {
            Attachment newest = all.stream()
                    .filter(other -> other.equals(each) || areVersions(each, other, all))
                    .max(Comparator.comparing(Attachment::number))
                    .orElseThrow();
            if (newest.equals(each)) {
                counted.add(each);
            } else {
                notes.add("Ignored " + each.file() + " in favour of " + newest.file() + ", which was handed in later.");
            }
        }
        Attachment first = all.get(0);
        boolean late = counted.stream().anyMatch(Attachment::late);
        long sequence = counted.stream()
                .mapToLong(each -> each.number().longValue())
                .max()
                .orElse(0);
        return new HandIn(
                new Learner(first.owner(), first.name(), first.id(), late),
                counted.stream()
                        .map(each -> new Upload(each.file(), each.item()))
                        .toList(),
                notes,
                new Delivery("", Math.max(0, sequence), returnAs(counted)));
    }

    /**
     * Canvas calls a second {@code A.zip} {@code A-1.zip}. But {@code part-1.zip} and {@code part-2.zip} may be the
     * learner's own names, so they are versions only beside a {@code part.zip}. No class has a hyphen in its name.
     */
    private static boolean areVersions(Attachment one, Attachment other, List<Attachment> all) {
        String original = original(one);
        return original.equals(original(other))
                && (one.file().equals(other.file())
                        || original.endsWith(".java")
                        || all.stream().anyMatch(each -> each.file().equals(original)));
    }

    /**
     * Canvas finds whom a file goes back to by the first two numbers in its name, and gives it the name of that upload.
     * So the upload is chosen whose kind of file can hold a report, and a group's name loses its underscores.
     */
    private static String returnAs(List<Attachment> counted) {
        return counted.stream()
                .filter(each -> each.number().signum() >= 0 && !each.id().isEmpty())
                .max(Comparator.<Attachment, Boolean>comparing(
                                each -> each.item().endsWith(".zip"))
                        .thenComparing(each -> each.item().endsWith(".java", ".txt"))
                        .thenComparing(Attachment::number))
                .map(each -> each.name().replace("_", "").replaceFirst("^(?=[0-9]*$)", "group") + "_" + each.id() + "_"
                        + each.number() + "_" + each.file())
                .orElse("");
    }

    private static String original(Attachment attachment) {
        return COPY_NUMBER.matcher(attachment.file()).replaceFirst("");
    }
}
