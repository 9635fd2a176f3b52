package stepwise.engine.catalog;

import java.util.List;
import java.util.stream.Stream;
import stepwise.engine.base.Toml;
import stepwise.worker.wire.Setup;

/**
 * What a kata's tests need in order to run: its limits, and its libraries by their paths in the pack.
 *
 * @param steps for one test
 * @param jars for the learner's code and for all tests
 * @param testJars for the hidden tests alone
 */
public record Needs(long steps, int heapMb, int threads, List<String> jars, List<String> testJars) {
    public static final Needs STANDARD =
            new Needs(Setup.STANDARD.steps(), 192, Setup.STANDARD.threads(), List.of(), List.of());

    public static final Needs MOST = new Needs(1_000_000_000_000L, 16_384, 100_000, List.of(), List.of());

    public List<String> allJars() {
        return Stream.concat(jars.stream(), testJars.stream()).toList();
    }

    static Needs read(Toml toml) {
        return new Needs(
                limit(toml, "steps", STANDARD.steps, MOST.steps),
                (int) limit(toml, "heap-mb", STANDARD.heapMb, MOST.heapMb),
                (int) limit(toml, "threads", STANDARD.threads, MOST.threads),
                paths(toml, "jars"),
                paths(toml, "test-jars"));
    }

    private static long limit(Toml toml, String key, long standard, long most) {
        long value = toml.wholeNumber(key, standard);
        if (value < standard || value > most) {
            throw toml.mistake(key, "`" + key + "` raises a limit, so it should be from " + standard + " to " + most);
        }
        return value;
    }

    private static List<String> paths(Toml toml, String key) {
        List<String> paths = toml.texts(key).stream()
                .map(path -> path.replace('\\', '/').replaceFirst("^\\./", ""))
                .toList();
        for (String path : paths) {
            if (!path.endsWith(".jar") || path.contains(":") || ("/" + path).matches(".*/(\\.\\.)?/.*")) {
                throw toml.mistake(
                        key, "`" + key + "` takes paths inside the pack, such as lib/json.jar, but has " + path);
            }
        }
        return paths;
    }
}
