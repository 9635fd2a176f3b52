package stepwise.engine.submission;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.base.Source;

/** The packages that one answer's files are compiled in. When a package is renamed, its sub-packages and imports follow. */
final class Packages {
    /** No learner's class may take the place of one of ours, of a library's or of the JDK's. */
    private static final List<String> RESERVED = List.of(
            "java.",
            "javax.",
            "jdk.",
            "sun.",
            "com.sun.",
            "stepwise.",
            "junit.",
            "org.junit.",
            "org.opentest4j.",
            "org.apiguardian.",
            "org.assertj.",
            "org.hamcrest.",
            "org.slf4j.",
            "org.jspecify.",
            "com.tngtech.");

    private final String kata;
    private final Map<String, String> renamed = new HashMap<>();

    Packages(String kata) {
        this.kata = kata;
    }

    static boolean isReserved(String name) {
        return RESERVED.stream().anyMatch((name + ".")::startsWith);
    }

    void rename(String from, String to) {
        renamed.putIfAbsent(from, to);
    }

    /** Where a file of this package goes: with the package that it lies in, if that is the answer's. */
    Optional<String> follow(String name) {
        int own = ("." + name + ".").indexOf("." + kata + ".");
        if (renamed.containsKey(name) || own >= 0) {
            return Optional.of(renamed.getOrDefault(name, name.substring(Math.max(0, own))));
        }
        return renamed.keySet().stream()
                .filter(outer -> name.startsWith(outer + ".") && !name.startsWith("kata."))
                .max(Comparator.comparing(String::length))
                .map(outer -> renamed.get(outer) + name.substring(outer.length()));
    }

    /** The file in its new package, with its references to the other moved files mended. Every line keeps its number. */
    static Source move(Outline file, Map<Outline, String> all) {
        String target = all.getOrDefault(file, file.packageName);
        TreeMap<Integer, Map.Entry<Integer, String>> edits = new TreeMap<>();
        Map<String, List<Outline>> moved = all.keySet().stream()
                .filter(other -> !other.packageName.isEmpty() && !other.packageName.equals(all.get(other)))
                .collect(Collectors.groupingBy(other -> other.packageName));
        moved.forEach((from, files) -> {
            Set<String> types =
                    files.stream().flatMap(other -> other.types.stream()).collect(Collectors.toSet());
            Matcher use = Pattern.compile("(?<![\\w.$])" + Pattern.quote(from) + "(?=\\.(\\*|[\\p{L}\\w$]+)(#?))")
                    .matcher(file.text);
            while (use.find()) {
                // In quotes, only JUnit's Class#method names a class.
                boolean isCode =
                        file.code.charAt(use.start()) != ' ' || !use.group(2).isEmpty();
                if (isCode && (use.group(1).equals("*") || types.contains(use.group(1)))) {
                    edits.put(use.start(), Map.entry(use.end(), all.getOrDefault(files.get(0), from)));
                }
            }
        });
        List<Integer> line = file.packageSpan();
        if (line.isEmpty()) {
            edits.put(0, Map.entry(0, "package " + target + "; "));
        } else if (!target.equals(file.packageName)) {
            String breaks = file.code.substring(line.get(0), line.get(1)).replaceAll("[^\n]", "");
            edits.put(line.get(0), Map.entry(line.get(1), target + breaks));
        }
        StringBuilder text = new StringBuilder(file.text);
        edits.descendingMap().forEach((start, edit) -> text.replace(start, edit.getKey(), edit.getValue()));
        String type = file.mainType().isEmpty() ? "Unnamed" : file.mainType();
        return new Source(file.path, target.replace('.', '/') + "/" + type + ".java", text.toString());
    }
}
