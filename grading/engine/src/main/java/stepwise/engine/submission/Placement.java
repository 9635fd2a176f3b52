package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Ids;
import stepwise.engine.catalog.Kata;

/**
 * Finds each file's kata: by its package, else by its folder, else by its class's name. What is left goes to the katas
 * whose code uses it.
 */
final class Placement {
    /** No learner's class may take the place of one of ours or of the JDK's. */
    private static final List<String> RESERVED = List.of(
            "java.",
            "javax.",
            "jdk.",
            "sun.",
            "com.sun.",
            "stepwise.",
            "org.junit.",
            "org.opentest4j.",
            "org.apiguardian.",
            "org.assertj.",
            "org.jspecify.",
            "com.tngtech.");

    private final Catalog catalog;
    private final List<Kata> expected;
    private final Map<Kata, List<Placed>> byKata = new LinkedHashMap<>();
    private final List<Outline> unplaced = new ArrayList<>();

    /** A file, and the package that it is compiled in. */
    record Placed(Outline file, String packageName) {}

    Placement(Catalog catalog, List<Kata> expected, List<Outline> files) {
        this.catalog = catalog;
        this.expected = expected;
        for (Outline file : files) {
            if (file.fileName().equals("module-info.java") || file.fileName().equals("package-info.java")) {
                continue;
            }
            Optional<Kata> declared = declared(file);
            Optional<Kata> kata = declared.or(() -> byFolder(file)).or(() -> byName(file));
            kata.ifPresentOrElse(
                    found -> byKata.computeIfAbsent(found, key -> new ArrayList<>())
                            .add(new Placed(file, declared.isPresent() ? file.packageName : found.packageName())),
                    () -> unplaced.add(file));
        }
        List<Outline> spare = List.copyOf(unplaced);
        byKata.forEach((kata, placed) -> adopt(kata, placed, spare));
    }

    Map<Kata, List<Placed>> byKata() {
        return byKata;
    }

    /** Other than a project's own tests of its structure, which are there by design. */
    List<Outline> unplaced() {
        return unplaced.stream()
                .filter(file -> !file.mentionsPackage("com.tngtech"))
                .toList();
    }

    private Optional<Kata> declared(Outline file) {
        String[] parts = file.packageName.split("\\.", -1);
        return parts.length > 1 && parts[0].equals("kata") ? catalog.inFolder(parts[1]) : Optional.empty();
    }

    private Optional<Kata> byFolder(Outline file) {
        String[] parts = file.path.toLowerCase(Locale.ROOT).split("/", -1);
        Optional<Kata> kata =
                parts.length < 2 ? Optional.empty() : catalog.inFolder(Ids.folder(parts[parts.length - 2]));
        boolean inPackageFolder = parts.length > 2 && parts[parts.length - 3].equals("kata");
        return kata.filter(found -> inPackageFolder || found.handoutNames().contains(file.mainType() + ".java"));
    }

    private Optional<Kata> byName(Outline file) {
        List<Kata> wanted = catalog.handingOut(file.mainType() + ".java").stream()
                .filter(kata ->
                        expected.isEmpty() || expected.stream().map(Kata::id).anyMatch(kata.id()::equals))
                .toList();
        return wanted.size() == 1 ? Optional.of(wanted.get(0)) : Optional.empty();
    }

    /** Adds the spare files that the kata's code uses, and the spare tests that use the kata's code, until none is left. */
    private void adopt(Kata kata, List<Placed> placed, List<Outline> spare) {
        List<Outline> left = new ArrayList<>(spare);
        for (int i = 0; i < placed.size(); i++) {
            Placed user = placed.get(i);
            for (Outline file : List.copyOf(left)) {
                packageFor(file, user, kata).ifPresent(name -> {
                    placed.add(new Placed(file, name));
                    left.remove(file);
                    unplaced.remove(file);
                });
            }
        }
    }

    private static Optional<String> packageFor(Outline file, Placed user, Kata kata) {
        boolean beside = file.packageName.isEmpty() || file.packageName.equals(user.file().packageName);
        if (file.types.stream().anyMatch(user.file()::mentions)) {
            if (beside) {
                return Optional.of(user.packageName());
            }
            boolean reserved = RESERVED.stream().anyMatch((file.packageName + ".")::startsWith);
            return Optional.of(file.packageName)
                    .filter(name -> !reserved && user.file().mentionsPackage(name));
        }
        boolean testsIt = file.isTest()
                && (beside || file.mentionsPackage(kata.packageName()))
                && file.mentions(user.file().mainType())
                && kata.handoutNames().contains(user.file().mainType() + ".java");
        return testsIt ? Optional.of(kata.packageName()) : Optional.empty();
    }
}
