package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a file's path says about it.
 *
 * @param project the folder that holds its {@code src}, or else its package's folders; with a closing slash, or empty
 * @param inSrc it lies in a {@code src} folder
 * @param inTests it lies in a folder for tests
 * @param atPackagePath its folders spell its package
 * @param archives how many archives it lies in
 * @param built how many of its folders hold what a build tool made
 * @param aside how many of its folders, and its name, say that it is an old version or a copy
 */
record Location(
        String project, boolean inSrc, boolean inTests, boolean atPackagePath, int archives, int built, int aside) {
    private static final Set<String> BUILT = Set.of("bin", "build", "out", "classes", "dist", "generated");
    private static final Set<String> SOURCE_FOLDERS = Set.of("main", "test", "tests", "java");

    /** The later ones are what Windows and macOS call a copy in other languages. */
    private static final Set<String> ASIDE = Set.of(
            "old",
            "older",
            "backup",
            "backups",
            "bak",
            "orig",
            "previous",
            "draft",
            "drafts",
            "scratch",
            "trash",
            "copy",
            "kopie",
            "copie",
            "copia",
            "c\u00f3pia",
            "kopia",
            "kopya",
            "\u043a\u043e\u043f\u0438\u044f",
            "\u526f\u672c",
            "\u30b3\u30d4\u30fc",
            "\u306e\u30b3\u30d4\u30fc",
            "\ubcf5\uc0ac\ubcf8");

    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{N}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?<=\\p{L})(?=\\p{N})|(?<=\\p{N})(?=\\p{L})");

    /** The class's own name is no hint, so that a {@code DeepCopy.java} is not taken for a copy. */
    static Location of(String path, String packageName, String type) {
        List<String> folders = folders(path);
        List<String> packages = packageName.isEmpty() ? List.of() : List.of(packageName.split("\\.", -1));
        int above = folders.size() - packages.size();
        boolean atPackagePath =
                above >= 0 && folders.subList(above, folders.size()).equals(packages);
        int src = folders.stream().map(Location::lower).toList().lastIndexOf("src");
        int root = src >= 0 ? src : atPackagePath ? above : folders.size();
        while (src < 0 && root > 0 && SOURCE_FOLDERS.contains(lower(folders.get(root - 1)))) {
            root--;
        }
        List<String> hints = new ArrayList<>(folders.subList(0, atPackagePath ? above : folders.size()));
        int built = (int)
                hints.stream().map(Location::lower).filter(BUILT::contains).count();
        hints.add(FileNames.nameOf(path).replace(type, ""));
        return new Location(
                root == 0 ? "" : String.join("/", folders.subList(0, root)) + "/",
                src >= 0,
                folders.subList(root, Math.min(root + 2, folders.size())).stream()
                        .anyMatch(folder -> lower(folder).matches("tests?")),
                atPackagePath,
                (int) folders.stream().filter(FileNames::isArchive).count(),
                built,
                (int) hints.stream()
                        .filter(name -> words(name).stream().anyMatch(ASIDE::contains))
                        .count());
    }

    static List<String> folders(String path) {
        List<String> parts = List.of(path.split("/", -1));
        return parts.subList(0, parts.size() - 1);
    }

    /** In lower case: "week", "3", "min" and "max" for {@code Week3_minMax}. */
    static List<String> words(String name) {
        return Stream.of(BETWEEN_WORDS.split(name))
                .filter(word -> !word.isEmpty())
                .map(Location::lower)
                .toList();
    }

    private static String lower(String name) {
        return name.toLowerCase(Locale.ROOT);
    }
}
