package stepwise.classroom.export;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Collectors;
import stepwise.classroom.download.Learner;
import stepwise.classroom.gradebook.Csv;

/**
 * A class as Dolos reads it: a zip with an {@code info.csv}. Dolos compares single files and takes one template, so each
 * learner's files are joined, and so are those that were handed out.
 */
public final class DolosArchive {
    private static final String TEMPLATE = "template.java";

    private DolosArchive() {}

    public static void write(ClassWork work, Path file) throws IOException {
        Zip.write(file, zip -> {
            List<List<String>> info = new ArrayList<>(List.of(List.of("filename", "full_name", "id", "ignored")));
            Set<String> taken = new HashSet<>();
            for (Map.Entry<Learner, SortedMap<String, String>> entry :
                    work.written().entrySet()) {
                Learner learner = entry.getKey();
                String name = "submissions/" + freeName(learner, taken) + ".java";
                zip.add(name, joined(entry.getValue()), false);
                info.add(List.of(name, learner.name(), learner.id().isEmpty() ? learner.key() : learner.id(), "false"));
            }
            zip.add(TEMPLATE, joined(work.given()), false);
            info.add(List.of(TEMPLATE, "", "", "true"));
            zip.add("info.csv", Csv.of(info).getBytes(StandardCharsets.UTF_8), false);
        });
    }

    /** In ASCII, because Dolos leaves the names to whatever {@code unzip} the machine has. */
    private static String freeName(Learner learner, Set<String> taken) {
        String first = ClassWork.portable(
                Normalizer.normalize(learner.key(), Normalizer.Form.NFD).replaceAll("\\p{M}", ""));
        String name = first;
        for (int n = 2; !taken.add(name.toLowerCase(Locale.ROOT)); n++) {
            name = first + "-" + n;
        }
        return name;
    }

    private static byte[] joined(Map<String, String> files) {
        return files.entrySet().stream()
                .map(file -> "// " + file.getKey() + "\n" + file.getValue().stripTrailing() + "\n")
                .collect(Collectors.joining("\n"))
                .getBytes(StandardCharsets.UTF_8);
    }
}
