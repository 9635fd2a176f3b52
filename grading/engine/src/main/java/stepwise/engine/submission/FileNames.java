package stepwise.engine.submission;

import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;

/** What the name of a file or a folder in a submission says about it. */
public final class FileNames {
    /** The endings of archives, as a regular expression for any case. A rar is known, so that it can be refused by name. */
    public static final String ARCHIVE_ENDING = "\\.(?:zip|jar|7z|rar|tar|t[gx]z|tbz2?|(?:tar\\.)?(?:gz|bz2|xz))";

    private static final Pattern ARCHIVE = Pattern.compile("(?i)" + ARCHIVE_ENDING + "$");
    private static final Set<String> CLUTTER = Set.of("__MACOSX", "target", "node_modules", "site-packages");

    private FileNames() {}

    /** What tools leave behind. It is passed over without a note. */
    public static boolean isClutter(String name) {
        return name.startsWith(".") || name.startsWith("~$") || CLUTTER.contains(name);
    }

    static boolean isSource(String path) {
        String lower = path.toLowerCase(Locale.ROOT);
        return lower.endsWith(".java") || lower.endsWith(".java.txt");
    }

    static boolean isArchive(String path) {
        return ARCHIVE.matcher(path).find();
    }

    static String nameOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }

    /** With its closing slash; empty at the top. */
    static String folderOf(String path) {
        return path.substring(0, path.lastIndexOf('/') + 1);
    }
}
