package stepwise.engine.compile;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepwise.engine.base.Cache;
import stepwise.engine.base.FileTree;

/**
 * The class files of {@code java.base} as of one release. Each package is kept in the cache, because finding its classes
 * in the JDK takes a new JVM longer than compiling a kata does.
 */
final class BaseModule {
    private static final Set<String> PACKAGES = Object.class.getModule().getPackages();

    /** Holds the API of older releases, in folders that are named for those they hold for: H is 17, and HI 17 and 18. */
    private static final Supplier<FileTree> OLDER =
            Suppliers.memoize(() -> FileTree.of(Path.of(System.getProperty("java.home"), "lib", "ct.sym"), ""));

    private final int release;

    BaseModule(int release) {
        this.release = release;
    }

    /** By simple name. The unnamed package holds {@code module-info}. */
    Map<String, byte[]> classesIn(String packageName) {
        if (!packageName.isEmpty() && !PACKAGES.contains(packageName)) {
            return Map.of();
        }
        String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        return Cache.bundle(
                "api-" + release + "-" + packageName,
                () -> release == Runtime.version().feature() ? running(folder) : older(folder));
    }

    private static Map<String, byte[]> running(String folder) {
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.list(Path.of(URI.create("jrt:/java.base/" + folder)))) {
            for (Path file : files.toList()) {
                String name = String.valueOf(file.getFileName());
                if (name.endsWith(".class")) {
                    classes.put(name.substring(0, name.lastIndexOf('.')), Files.readAllBytes(file));
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return classes;
    }

    private Map<String, byte[]> older(String folder) {
        String letter = Integer.toString(release, Character.MAX_RADIX).toUpperCase(Locale.ROOT);
        List<String> paths = OLDER.get().under("");
        String place = "/java.base/" + folder;
        Map<String, byte[]> classes = new TreeMap<>();
        for (String path : paths) {
            int first = path.indexOf('/');
            int name = path.lastIndexOf('/') + 1;
            if (name == first + place.length()
                    && path.startsWith(place, first)
                    && path.endsWith(".sig")
                    && path.substring(0, first).contains(letter)) {
                classes.put(
                        path.substring(name, path.lastIndexOf('.')), OLDER.get().read(path));
            }
        }
        return classes;
    }
}
