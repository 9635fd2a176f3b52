package stepwise.engine.base;

import com.google.common.base.Suppliers;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import stepwise.kit.Why;
import stepwise.worker.WorkerMain;

/** The grader's own files. */
public final class Build {
    private static final Supplier<String> ID =
            Suppliers.memoize(() -> Long.toHexString(checksum(Build.class, WorkerMain.class, Why.class) ^ libraries()));

    private Build() {}

    /** Changes whenever the code that grades does. The katas are not part of it. */
    public static String id() {
        return ID.get();
    }

    /** For what is stored by code outside the engine: it also changes with the modules of these classes. */
    public static String idWith(Class<?>... modules) {
        return id() + "-" + Long.toHexString(checksum(modules));
    }

    /** The jar or folder that a class came from. */
    public static Path home(Class<?> type) {
        try {
            return Path.of(
                    type.getProtectionDomain().getCodeSource().getLocation().toURI());
        } catch (URISyntaxException e) {
            throw new Fault("Cannot tell where " + type.getName() + " was loaded from.", e);
        }
    }

    /** The jars of the named classes, which are loaded but not initialised. */
    public static List<Path> homes(String... classNames) {
        return Stream.of(classNames).map(Build::home).distinct().toList();
    }

    private static Path home(String className) {
        try {
            return home(Class.forName(className, false, Build.class.getClassLoader()));
        } catch (ClassNotFoundException e) {
            throw new Fault("The grader's lib folder lacks " + className + ". Build or unpack the grader again.", e);
        }
    }

    public static byte[] resource(Class<?> beside, String name) {
        try (InputStream in = beside.getResourceAsStream(name)) {
            if (in == null) {
                throw new Fault("The grader lacks its file " + name + ". Build or unpack the grader again.");
            }
            return in.readAllBytes();
        } catch (IOException e) {
            throw new Fault("Cannot read the grader's file " + name + ".", e);
        }
    }

    public static String text(Class<?> beside, String name) {
        return new String(resource(beside, name), StandardCharsets.UTF_8);
    }

    /** A library's version is in the name of its jar, which lies beside the engine's. */
    private static int libraries() {
        String[] names = home(Build.class).resolveSibling("").toFile().list((folder, name) -> name.endsWith(".jar"));
        return names == null ? 0 : Set.of(names).hashCode();
    }

    private static long checksum(Class<?>... modules) {
        CRC32 crc = new CRC32();
        long length = 0;
        for (Class<?> module : modules) {
            Path home = home(module);
            try (Stream<Path> files = Files.walk(home)) {
                for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                    byte[] bytes = Files.readAllBytes(file);
                    crc.update(bytes);
                    length += bytes.length;
                }
            } catch (IOException e) {
                throw new Fault("Cannot read the grader's own files in " + home + ".", e);
            }
        }
        return length << 32 | crc.getValue();
    }
}
