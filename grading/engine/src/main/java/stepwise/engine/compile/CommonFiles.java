package stepwise.engine.compile;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import javax.tools.FileObject;
import javax.tools.JavaFileManager;
import javax.tools.JavaFileObject;
import javax.tools.StandardLocation;
import org.jspecify.annotations.Nullable;
import stepwise.engine.base.FileTree;

/**
 * What nearly every source needs, and no more: {@code java.base} and one {@link Library}. javac's own file manager
 * spends most of a small compilation on finding modules and listing packages. Safe for several threads.
 */
final class CommonFiles implements JavaFileManager {
    private static final String BASE = "java.base";
    private static final Location BASE_LOCATION = StandardLocation.locationFor(BASE);

    /** Sources choose what is looked for, so only packages that exist are remembered. */
    private static final Map<String, List<JavaFileObject>> PACKAGES = new ConcurrentHashMap<>();

    private final int release;
    private final Library library;

    CommonFiles(int release, Library library) {
        this.release = release;
        this.library = library;
    }

    @Override
    public List<JavaFileObject> list(
            Location location, String packageName, Set<JavaFileObject.Kind> kinds, boolean recurse) {
        boolean inBase = location.equals(BASE_LOCATION);
        if (!kinds.contains(JavaFileObject.Kind.CLASS) || !(inBase || location == StandardLocation.CLASS_PATH)) {
            return List.of();
        }
        List<JavaFileObject> files = PACKAGES.computeIfAbsent(
                (inBase ? String.valueOf(release) : library.name()) + " " + packageName, key -> {
                    List<JavaFileObject> found = inBase ? listBase(packageName) : listLibrary(packageName);
                    return found.isEmpty() ? null : List.copyOf(found);
                });
        return files == null ? List.of() : files;
    }

    private List<JavaFileObject> listBase(String packageName) {
        String prefix = packageName.isEmpty() ? "" : packageName + ".";
        List<JavaFileObject> files = new ArrayList<>();
        new BaseModule(release)
                .classesIn(packageName)
                .forEach((name, bytes) -> files.add(new ClassFile(prefix + name, () -> bytes)));
        return files;
    }

    private List<JavaFileObject> listLibrary(String packageName) {
        String folder = packageName.replace('.', '/') + "/";
        List<JavaFileObject> files = new ArrayList<>();
        for (FileTree jar : packageName.isEmpty() ? List.<FileTree>of() : library.contents()) {
            for (String path : jar.under(folder)) {
                if (path.endsWith(".class") && path.indexOf('/', folder.length()) < 0) {
                    String name = path.substring(0, path.lastIndexOf('.')).replace('/', '.');
                    files.add(new ClassFile(name, () -> jar.read(path)));
                }
            }
        }
        return files;
    }

    @Override
    public boolean hasLocation(Location location) {
        return location.equals(BASE_LOCATION)
                || location == StandardLocation.SYSTEM_MODULES
                || location == StandardLocation.CLASS_PATH;
    }

    @Override
    public Iterable<Set<Location>> listLocationsForModules(Location location) {
        return location == StandardLocation.SYSTEM_MODULES ? List.of(Set.of(BASE_LOCATION)) : List.of();
    }

    @Override
    public String inferModuleName(Location location) {
        return BASE;
    }

    @Override
    public String inferBinaryName(Location location, JavaFileObject file) {
        return ((ClassFile) file).binaryName;
    }

    /** javac asks only for {@code module-info} in this way. */
    @Override
    public @Nullable JavaFileObject getJavaFileForInput(Location location, String name, JavaFileObject.Kind kind) {
        for (JavaFileObject file : list(location, "", Set.of(kind), false)) {
            if (file.isNameCompatible(name, kind)) {
                return file;
            }
        }
        return null;
    }

    /** Where javac looks for plug-ins. It must find none. */
    @Override
    public ClassLoader getClassLoader(Location location) {
        return ClassLoader.getPlatformClassLoader();
    }

    @Override
    public boolean isSameFile(FileObject a, FileObject b) {
        return a.equals(b);
    }

    @Override
    public int isSupportedOption(String option) {
        return -1;
    }

    @Override
    public boolean handleOption(String current, Iterator<String> remaining) {
        return false;
    }

    @Override
    public @Nullable FileObject getFileForInput(Location location, String packageName, String relativeName) {
        return null;
    }

    @Override
    public JavaFileObject getJavaFileForOutput(
            Location location, String name, JavaFileObject.Kind kind, FileObject sibling) {
        throw new UnsupportedOperationException("these files are only read");
    }

    @Override
    public FileObject getFileForOutput(Location location, String packageName, String relativeName, FileObject sibling) {
        throw new UnsupportedOperationException("these files are only read");
    }

    @Override
    public void flush() {}

    @Override
    public void close() {}
}
