package stepwise.engine.submission;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepwise.engine.base.PackageMove;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;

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
    private final Map<String, String> moves;
    private final Map<String, String> renamed = new HashMap<>();

    Packages(Kata kata) {
        this.kata = kata.packageName();
        moves = kata.packaging().moves();
        renamed.putAll(moves);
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

    /**
     * The file in its new package, with its references to the other moved files mended, and those to the files that are
     * {@code supplied} from the handout. Every line keeps its number.
     */
    Source move(Outline file, Map<Outline, String> all, List<Outline> supplied) {
        String target = all.getOrDefault(file, file.packageName);
        Map<String, PackageMove.Target> moved = new HashMap<>();
        all.forEach((other, to) -> {
            if (!other.packageName.equals(to)) {
                moved.computeIfAbsent(other.packageName, from -> new PackageMove.Target(to, new HashSet<>()))
                        .types()
                        .addAll(other.types);
            }
        });
        for (Outline given : supplied) {
            moves.forEach((from, to) -> {
                if (to.equals(given.packageName)) {
                    moved.computeIfAbsent(from, key -> new PackageMove.Target(to, new HashSet<>()))
                            .types()
                            .addAll(given.types);
                }
            });
        }
        String text = new PackageMove(moved, false).apply(file.text, file.code, target);
        String type = file.mainType().isEmpty() ? "Unnamed" : file.mainType();
        return new Source(file.path, target.replace('.', '/') + "/" + type + ".java", text);
    }
}
