package stepwise.worker;

import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** System properties as the learner's code sees them: the same on every machine, and with no flag set. */
public final class SettingStandIns {
    private static final Map<String, String> FIXED = Map.ofEntries(
            Map.entry("line.separator", "\n"),
            Map.entry("file.separator", "/"),
            Map.entry("path.separator", ":"),
            Map.entry("file.encoding", "UTF-8"),
            Map.entry("os.name", "Linux"),
            Map.entry("java.version", "17"),
            Map.entry("java.specification.version", "17"),
            Map.entry("user.language", "en"),
            Map.entry("user.country", "US"),
            Map.entry("user.timezone", "UTC"));

    private SettingStandIns() {}

    public static @Nullable String getProperty(String name) {
        boolean ofTheMachine = name.startsWith("user.") || name.startsWith("java.") || name.startsWith("os.");
        if (ofTheMachine && !FIXED.containsKey(name)) {
            StandIns.forbidden("System.getProperty, which graded code may not: " + Failures.shorten(name)
                    + " describes the machine that grades");
        }
        return FIXED.get(name);
    }

    public static @Nullable String getProperty(String name, @Nullable String otherwise) {
        return FIXED.getOrDefault(Objects.requireNonNull(name), otherwise);
    }

    public static boolean getBoolean(String name) {
        return false;
    }

    public static @Nullable Integer getInteger(String name) {
        return null;
    }

    public static Integer getInteger(String name, int otherwise) {
        return otherwise;
    }

    public static @Nullable Integer getInteger(String name, @Nullable Integer otherwise) {
        return otherwise;
    }

    public static @Nullable Long getLong(String name) {
        return null;
    }

    public static Long getLong(String name, long otherwise) {
        return otherwise;
    }

    public static @Nullable Long getLong(String name, @Nullable Long otherwise) {
        return otherwise;
    }
}
