package stepwise.worker;

import java.io.File;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import stepwise.worker.boot.Meter;
import stepwise.worker.wire.Setup;

/** Defines one job's classes and those of its libraries, and finds its resources. All static state ends with it. */
final class GuestLoader extends URLClassLoader {
    /** Where a Maven or Gradle project has them. */
    private static final List<String> RESOURCES = List.of("src/test/resources", "src/main/resources", "src/test/java");

    private final Map<String, byte[]> classes;
    private final boolean hasJars;

    /** The job's files have to be in the working folder already. */
    GuestLoader(Map<String, byte[]> classes, Setup setup) throws MalformedURLException {
        super(Meter.GUEST, new URL[0], GuestLoader.class.getClassLoader());
        this.classes = classes;
        hasJars = !setup.jars().isEmpty();
        setDefaultAssertionStatus(true);
        for (String folder : setup.files().isEmpty() ? List.<String>of() : RESOURCES) {
            if (new File(folder).isDirectory()) {
                add(folder);
            }
        }
        for (String jar : setup.jars()) {
            add(jar);
        }
    }

    /** Guests come first, to spare a search of the class path. The grader admits none in a package of its own. */
    @Override
    protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
        byte[] bytes = classes.get(name);
        if (bytes == null && !isOfThePacksAssertJ(name)) {
            return super.loadClass(name, resolve);
        }
        synchronized (getClassLoadingLock(name)) {
            Class<?> loaded = findLoadedClass(name);
            if (loaded != null) {
                return loaded;
            }
            return bytes == null ? findClass(name) : defineClass(name, bytes, 0, bytes.length);
        }
    }

    /** Ours cannot see the pack's Byte Buddy, which soft assertions need. */
    private boolean isOfThePacksAssertJ(String name) {
        return hasJars && name.startsWith("org.assertj.") && findResource(name.replace('.', '/') + ".class") != null;
    }

    private void add(String path) throws MalformedURLException {
        addURL(Path.of(path).toAbsolutePath().normalize().toUri().toURL());
    }
}
