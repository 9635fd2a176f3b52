package stepwise.engine.attempt;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Recent;
import stepwise.engine.catalog.Kata;
import stepwise.engine.catalog.Needs;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.PackageRenaming;
import stepwise.engine.sandbox.AllowList;
import stepwise.engine.sandbox.Environment;

/**
 * What a kata gives to the compiler and the worker besides sources: libraries, files, limits and grants.
 *
 * @param ofTestJars binary names of the classes that only hidden tests get
 */
record Equipment(
        Javac.Jars jars,
        AllowList allowList,
        Environment forOwnTests,
        Environment forHiddenTests,
        Set<String> ofTestJars) {
    private static final Recent<Equipment> WITH_JARS = new Recent<>(8);
    private static final String CLASS = ".class";
    private static final String MOCKITO_SETTING = "src/test/resources/mockito-extensions/org.mockito.plugins.";

    static Equipment of(Kata kata) {
        return kata.about().needs().allJars().isEmpty() ? make(kata) : WITH_JARS.get(kata.digest(), () -> make(kata));
    }

    /** Whether a class of the learner's would take the place of one that the hidden tests rely on. */
    boolean isTaken(String className) {
        return ofTestJars.contains(forHiddenTests.names().ofName(className));
    }

    private static Equipment make(Kata kata) {
        Needs needs = kata.about().needs();
        Map<String, String> back = new HashMap<>();
        kata.packaging().moves().forEach((written, read) -> back.putIfAbsent(read, written));
        PackageRenaming names = new PackageRenaming(back);
        Shelf shelf = new Shelf(kata);
        Set<String> forAll = shelf.add(needs.jars());
        List<Path> compiledForAll = List.copyOf(shelf.forJavac);
        Environment own = new Environment(needs, kata.dataFiles(), List.copyOf(shelf.forWorker), names);
        Set<String> ofTestJars = new HashSet<>();
        shelf.add(needs.testJars()).forEach(name -> ofTestJars.add(name.replace('/', '.')));
        Map<String, byte[]> files = new HashMap<>(kata.dataFiles());
        if (ofTestJars.contains("org.mockito.Mockito") || forAll.contains("org/mockito/Mockito")) {
            // Its default is to attach an agent and rewrite loaded classes, the meter's among them.
            files.put(MOCKITO_SETTING + "MockMaker", "mock-maker-subclass".getBytes(StandardCharsets.UTF_8));
            files.put(
                    MOCKITO_SETTING + "MemberAccessor", "member-accessor-reflection".getBytes(StandardCharsets.UTF_8));
        }
        return new Equipment(
                new Javac.Jars(compiledForAll, List.copyOf(shelf.forJavac)),
                AllowList.with(kata.about().allow(), forAll),
                own,
                new Environment(needs, files, List.copyOf(shelf.forWorker), names),
                ofTestJars);
    }

    /** Copies of a kata's jars in the cache, where javac and a worker can open them. */
    private static final class Shelf {
        final List<Path> forJavac = new ArrayList<>();
        final List<Path> forWorker = new ArrayList<>();
        private final Kata kata;
        private final PackageRenaming moves;

        Shelf(Kata kata) {
            this.kata = kata;
            moves = new PackageRenaming(kata.packaging().moves());
        }

        /** Returns the internal names of their classes. */
        Set<String> add(List<String> paths) {
            Set<String> classes = new HashSet<>();
            for (String path : paths) {
                byte[] jar = kata.jar(path);
                Path copy = store(jar);
                forWorker.add(copy);
                forJavac.add(copy);
                try {
                    index(jar, classes);
                } catch (IOException | IllegalArgumentException e) {
                    throw new Fault(
                            "The pack's " + path + " cannot be read as a jar (" + e.getMessage() + "). Replace it.", e);
                }
            }
            return classes;
        }

        /** A class in one of the kata's own packages, be it the default one, has to move with the kata's sources. */
        private void index(byte[] jar, Set<String> classes) throws IOException {
            ByteArrayOutputStream moved = new ByteArrayOutputStream();
            int entries = 0;
            boolean anyMoved = false;
            try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(jar));
                    ZipOutputStream out = new ZipOutputStream(moved)) {
                for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry(), entries++) {
                    String file = entry.getName();
                    if (file.endsWith(CLASS) && !file.contains("-")) {
                        String name = file.substring(0, file.length() - CLASS.length());
                        String target = moves.ofName(name.replace('/', '.')).replace('.', '/');
                        classes.add(name);
                        classes.add(target);
                        if (!target.equals(name)) {
                            ZipEntry renamed = new ZipEntry(target + CLASS);
                            renamed.setTime(0);
                            out.putNextEntry(renamed);
                            out.write(moves.ofClass(in.readAllBytes()));
                            anyMoved = true;
                        }
                    }
                }
            }
            if (entries == 0) {
                throw new IOException("it holds nothing");
            }
            if (anyMoved) {
                forJavac.add(store(moved.toByteArray()));
            }
        }

        private static Path store(byte[] jar) {
            return Cache.zip("library-" + new Digest().add(jar).hex() + ".jar", () -> jar);
        }
    }
}
