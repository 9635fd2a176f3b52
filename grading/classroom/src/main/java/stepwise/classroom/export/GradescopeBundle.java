package stepwise.classroom.export;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stepwise.engine.Settings;
import stepwise.engine.base.Build;
import stepwise.engine.base.Disk;
import stepwise.engine.base.Installation;
import stepwise.engine.catalog.Kata;
import stepwise.report.Visibility;

/**
 * The zip that Gradescope takes as an autograder: its two scripts, the grader, the packs and the assignment.
 *
 * @param katas what is graded, whatever else a submission holds
 * @param brief whether learners get names and scores only
 */
public record GradescopeBundle(
        Installation grader,
        List<Kata> katas,
        List<Path> packs,
        Optional<Path> assignment,
        Settings settings,
        boolean brief,
        Visibility visibility) {
    /** The releases that Ubuntu packages a JDK for. */
    private static final List<Integer> PACKAGED_JDKS = List.of(17, 21, 25);

    private static final List<String> PACK_FOLDERS =
            List.of("exercises/src", "solutions/src", "tests/src", "docs/lessons");

    /** The {@code file} appears whole or not at all. */
    public void write(Path file) throws IOException {
        Zip.write(file, zip -> {
            zip.add("setup.sh", script("setup.sh"), true);
            zip.add("run_autograder", script("run_autograder"), true);
            zip.add("stepwise/kata", Files.readAllBytes(grader.launcher()), true);
            addAll(zip, "stepwise/lib/", grader.lib(), name -> name.endsWith(".jar"));
            if (assignment.isPresent()) {
                zip.add("assignment.toml", Files.readAllBytes(assignment.get()), false);
            }
            for (int i = 0; i < packs.size(); i++) {
                for (String folder : PACK_FOLDERS) {
                    addAll(zip, pack(i) + "/" + folder + "/", packs.get(i).resolve(folder), name -> true);
                }
                addJars(zip, i);
            }
        });
    }

    /** Kata ids, numbers and fixed words are all that goes into a script, and none needs quoting. */
    private byte[] script(String name) {
        int release = settings.release();
        int jdk = PACKAGED_JDKS.stream().filter(n -> n >= release).findFirst().orElse(release);
        // An assignment that leaves the release open does so here too, as it does in a class.
        String options = (assignment.isEmpty() || settings.releaseFixed() ? "--release " + release + " " : "")
                + "--sandbox " + settings.isolation().name().toLowerCase(Locale.ROOT);
        List<String> arguments = new ArrayList<>(katas.stream().map(Kata::id).toList());
        for (int i = 0; i < packs.size(); i++) {
            arguments.add("--pack source/" + pack(i));
        }
        assignment.ifPresent(file -> arguments.add("--assignment source/assignment.toml"));
        arguments.add(options + " --feedback " + (brief ? "brief" : "full") + " --visibility " + visibility.key());
        return Build.text(GradescopeBundle.class, name)
                .replace("@RELEASE@", String.valueOf(release))
                .replace("@JDK@", String.valueOf(jdk))
                .replace("@SETTINGS@", options)
                .replace("@ARGUMENTS@", String.join(" ", arguments))
                .getBytes(StandardCharsets.UTF_8);
    }

    /** A pack's libraries may lie anywhere in it. */
    private void addJars(Zip zip, int index) throws IOException {
        Set<String> paths = new TreeSet<>();
        katas.forEach(kata -> paths.addAll(kata.about().needs().allJars()));
        for (String path : paths) {
            Path jar = packs.get(index).resolve(path);
            if (Files.isRegularFile(jar) && PACK_FOLDERS.stream().noneMatch(folder -> path.startsWith(folder + "/"))) {
                zip.add(pack(index) + "/" + path, Files.readAllBytes(jar), false);
            }
        }
    }

    private static String pack(int index) {
        return "packs/" + (index + 1);
    }

    private static void addAll(Zip zip, String prefix, Path folder, Predicate<String> wanted) throws IOException {
        if (!Files.isDirectory(folder)) {
            return;
        }
        Path root = folder.toRealPath();
        try (Stream<Path> files = Files.walk(root)) {
            for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
                String name = Disk.relative(root, file);
                if (wanted.test(name) && !(prefix + name).contains("/.")) {
                    zip.add(prefix + name, Files.readAllBytes(file), false);
                }
            }
        } catch (UncheckedIOException e) {
            throw new IOException(e.getMessage(), e);
        }
    }
}
