package stepwise.engine.catalog;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import stepwise.engine.base.Fault;
import stepwise.engine.base.FileTree;

/** The files that a kata's tests find in their working folder, which is laid out like a Maven project. */
final class DataFiles {
    private static final String TESTS = "tests/";
    private static final String RESOURCES = "src/test/resources/";
    private static final int MOST_MB = 64;

    private DataFiles() {}

    /** {@code rootPackage} is the kata's, as it is written. */
    static Map<String, byte[]> of(FileTree pack, String folder, String rootPackage) {
        String own = "kata/" + folder + "/";
        String ofPackage = RESOURCES + (rootPackage.isEmpty() ? "" : rootPackage.replace('.', '/') + "/");
        Map<String, String> origins = new TreeMap<>();
        for (String path : pack.under(TESTS + RESOURCES)) {
            if (!path.startsWith(TESTS + RESOURCES + "kata/")) {
                origins.put(path.substring(TESTS.length()), path);
            }
        }
        for (String place : new String[] {RESOURCES, "src/test/java/"}) {
            for (String path : pack.under(TESTS + place + own)) {
                String name = path.substring((TESTS + place + own).length());
                // Sample answers and hidden tests are no data, and code that may read files must not find them.
                if (!name.endsWith(".java") && !name.equals(Samples.FILE)) {
                    origins.put(place + own + name, path);
                    origins.put(ofPackage + name, path);
                }
            }
        }
        for (String path : pack.under(Kata.FILES + folder + "/")) {
            origins.put(path.substring((Kata.FILES + folder + "/").length()), path);
        }
        Map<String, byte[]> files = new TreeMap<>();
        origins.forEach((name, path) -> files.put(name, pack.read(path)));
        if (files.values().stream().mapToLong(bytes -> bytes.length).sum() > (long) MOST_MB << 20) {
            throw new Fault("The kata's data files have more than " + MOST_MB + " MiB. Keep only what its tests read.");
        }
        return Collections.unmodifiableMap(files);
    }
}
