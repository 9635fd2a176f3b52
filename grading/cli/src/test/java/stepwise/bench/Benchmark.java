package stepwise.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/**
 * Measures the grader against stock Maven, in one run. Start it from the root of a checkout; docs/performance.md has the
 * command and the method. It needs only the JDK, so that the java launcher can run it as a single file.
 */
public final class Benchmark {
    private static final List<String> KATAS =
            List.of("min-element", "duplicate-by-key", "unique-priority-queue", "floor-lookup");
    private static final List<String> PARTS = List.of("grading", "runaway", "catalog", "serve", "ci");

    /** Each goes at the start of min-element's method, and so into every test. */
    private static final List<List<String>> RUNAWAYS = List.of(
            List.of("an endless loop", "int seen = 0; for (var all = items.iterator(); all.hasNext(); ) { seen++; }"),
            List.of("code that blocks", "new java.util.concurrent.Semaphore(0).acquireUninterruptibly();"),
            List.of("an endless loop whose state never repeats", "for (long i = 1; i != 0; ) { i++; }"));

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String HERE = "grading/cli/src/test/java/stepwise/bench/";
    private static final String KATA = Path.of("kata").toAbsolutePath().toString();

    private final Path scratch;
    private long revision = System.currentTimeMillis();

    private Benchmark(Path scratch) {
        this.scratch = scratch;
    }

    /** Takes the names of the parts to measure, all if there are none, and the class sizes, 200 if there are none. */
    public static void main(String[] args) throws Exception {
        Locale.setDefault(Locale.ROOT);
        List<Integer> sizes = Stream.of(args)
                .filter(word -> word.matches("[0-9]+"))
                .map(Integer::valueOf)
                .toList();
        List<String> parts =
                Stream.of(args).filter(word -> !word.matches("[0-9]+")).toList();
        if (!PARTS.containsAll(parts)) {
            System.err.println("Give class sizes, and any of the parts " + PARTS + ".");
            System.exit(2);
        }
        Path scratch = Files.createTempDirectory("stepwise-benchmark");
        try {
            new Benchmark(scratch).measure(parts.isEmpty() ? PARTS : parts, sizes.isEmpty() ? List.of(200) : sizes);
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void measure(List<String> parts, List<Integer> classSizes) throws Exception {
        System.out.printf(
                "Java %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
        if (parts.contains("grading")) {
            measureGrading(classSizes);
        }
        if (parts.contains("runaway")) {
            measureRunaways();
        }
        if (parts.contains("catalog")) {
            measureCatalog();
        }
        if (parts.contains("serve")) {
            measureWith("ServeBenchmark");
        }
        if (parts.contains("ci")) {
            measureWith("CiBenchmark");
        }
    }

    private void measureWith(String program) throws Exception {
        run(
                Path.of("").toAbsolutePath(),
                false,
                JAVA,
                HERE + program + ".java",
                scratch.resolve(program).toString());
        System.out.print(Files.readString(scratch.resolve("output.txt")));
    }

    private void measureGrading(List<Integer> classSizes) throws Exception {
        System.out.println(
                "| kata | Maven | `grade` | `grade`, API not seen before | `watch` | memory of `grade` |\n| --- | --- | --- | --- | --- | --- |");
        double baselines = 0;
        for (String id : KATAS) {
            baselines += measureKata(id);
        }
        double baseline = baselines / KATAS.size();
        System.out.printf(
                "%n| `cohort` | per submission, against Maven's mean of %.1f s | memory |%n| --- | --- | --- |%n",
                baseline);
        for (int size : classSizes) {
            Path submissions = scratch.resolve("class-" + size);
            for (int i = 0; i < size; i++) {
                solve(submissions.resolve("learner-" + i), KATAS.get(i % KATAS.size()), i % 9 == 0);
            }
            Usage usage = run(scratch, true, KATA, "cohort", submissions.toString(), "--out", submissions + "-grades");
            System.out.printf(
                    "| %,d submissions | %s | %d MB |%n",
                    size, faster(baseline, usage.seconds() / size), usage.megabytes());
        }
    }

    /** Each against the sound answer, graded in turns with it. */
    private void measureRunaways() throws Exception {
        String id = KATAS.get(0);
        Path workspace = workspace("runaway");
        Path code = sources(workspace, "main", id).get(0);
        String sound = Files.readString(code);
        run(workspace, false, KATA, "grade");
        System.out.printf(
                "%n| runaway code | `grade`, against a sound answer | `watch`, likewise |%n| --- | --- | --- |%n");
        for (List<String> runaway : RUNAWAYS) {
            String broken = sound.replaceFirst("order\\) \\{", "$0 " + runaway.get(1));
            double cold = slowdown(sound, broken, text -> {
                Files.writeString(code, revise(text, false));
                long start = System.nanoTime();
                int exit = command(workspace, KATA, "grade")
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .start()
                        .waitFor();
                if (exit != (text.equals(sound) ? 0 : 1)) {
                    throw new IOException("kata grade ended with " + exit);
                }
                return (System.nanoTime() - start) / 1e9;
            });
            Files.writeString(code, sound);
            Process watch = command(workspace, KATA, "watch", id)
                    .redirectError(ProcessBuilder.Redirect.DISCARD)
                    .start();
            try (BufferedReader reports = watch.inputReader()) {
                awaitReport(reports, true);
                Thread.sleep(2_000);
                double warm = slowdown(sound, broken, text -> {
                    Thread.sleep(1_000);
                    long start = System.nanoTime();
                    Files.writeString(code, revise(text, false));
                    awaitReport(reports, text.equals(sound));
                    return (System.nanoTime() - start) / 1e9;
                });
                System.out.printf("| %s | %.1f times | %.1f times |%n", runaway.get(0), cold, warm);
            } finally {
                watch.destroy();
                watch.waitFor();
            }
        }
    }

    private static double slowdown(String sound, String broken, Grading grading) throws Exception {
        List<Double> sounds = new ArrayList<>();
        List<Double> brokens = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            sounds.add(grading.seconds(sound));
            brokens.add(grading.seconds(broken));
        }
        return median(brokens) / median(sounds);
    }

    /** With the first kata, solved. */
    private Path workspace(String name) throws Exception {
        Path workspace = scratch.resolve(name);
        run(scratch, false, KATA, "init", workspace.toString(), "--only", KATAS.get(0));
        return solve(workspace, KATAS.get(0), false);
    }

    private double measureKata(String id) throws Exception {
        Path workspace = scratch.resolve(id);
        run(scratch, false, KATA, "init", workspace.toString(), "--only", id);
        solve(workspace, id, false);
        // Not measured: downloads, and whatever either tool makes on first use.
        maven(workspace, "-B");
        run(workspace, false, KATA, "grade");
        // In turns, so that a machine whose speed drifts slows both alike.
        List<Double> mavens = new ArrayList<>();
        List<Double> grades = new ArrayList<>();
        List<Double> reshapes = new ArrayList<>();
        for (int round = 0; round < 5; round++) {
            grades.add(run(solve(workspace, id, false), false, KATA, "grade").seconds());
            mavens.add(maven(solve(workspace, id, false), "-o"));
            reshapes.add(run(solve(workspace, id, true), false, KATA, "grade").seconds());
        }
        double baseline = median(mavens);
        double grade = median(grades);
        double reshaped = median(reshapes);
        long memory = run(solve(workspace, id, true), true, KATA, "grade").megabytes();
        System.out.printf(
                "| %s | %.1f s | %s | %s | %s | %d MB |%n",
                id,
                baseline,
                faster(baseline, grade),
                faster(baseline, reshaped),
                faster(baseline, watch(workspace, id)),
                memory);
        return baseline;
    }

    private double maven(Path workspace, String mode) throws Exception {
        return run(workspace, false, "mvn", mode, "-q", "test", "checkstyle:checkstyle", "pitest:mutationCoverage")
                .seconds();
    }

    /** From the save to the end of the report: the median of the first nine saves after the first verdict. */
    private double watch(Path workspace, String id) throws Exception {
        Path code = sources(workspace, "main", id).get(0);
        String solved = Files.readString(code);
        Process watch = command(workspace, KATA, "watch", id)
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader reports = watch.inputReader()) {
            awaitReport(reports, true);
            // The learner reads the report, and watch uses the pause to warm up.
            Thread.sleep(2_000);
            return median(9, () -> {
                // Nobody types faster than this.
                Thread.sleep(1_000);
                long start = System.nanoTime();
                Files.writeString(code, revise(solved, false));
                awaitReport(reports, true);
                return (System.nanoTime() - start) / 1e9;
            });
        } finally {
            watch.destroy();
            watch.waitFor();
        }
    }

    private static void awaitReport(BufferedReader reports, boolean ofAPass) throws IOException {
        boolean scored = false;
        for (String line = reports.readLine(); line != null; line = reports.readLine()) {
            scored |= line.contains(" / 100") && line.contains("100 / 100") == ofAPass;
            if (scored && line.equals("Watching for changes.")) {
                return;
            }
        }
        throw new IOException("kata watch ended without that report");
    }

    private void measureCatalog() throws Exception {
        Path workspace = workspace("catalog");
        Files.writeString(scratch.resolve("Bare.java"), "class Bare { public static void main(String[] args) {} }");
        run(scratch, false, JAVA.replaceFirst("java$", "javac"), "Bare.java");
        double bare =
                median(21, () -> run(scratch, false, JAVA, "-cp", ".", "Bare").seconds());
        System.out.printf("%n| command | against a bare JVM start of %.0f ms |%n| --- | --- |%n", bare * 1000);
        for (List<String> line :
                List.of(List.of("list"), List.of("show", KATAS.get(0)), List.of("hint", KATAS.get(0)))) {
            double seconds = median(
                    11,
                    () -> run(
                                    workspace,
                                    false,
                                    Stream.concat(Stream.of(KATA), line.stream())
                                            .toArray(String[]::new))
                            .seconds());
            System.out.printf("| `%s` | %.0f ms (%.1f times) |%n", line.get(0), seconds * 1000, seconds / bare);
        }
    }

    /** Writes the reference and its model tests, changed so that no run has seen them before. */
    private Path solve(Path submission, String id, boolean newApi) throws IOException {
        Path solutions = Path.of("solutions");
        for (String root : List.of("main", "test")) {
            for (Path file : sources(solutions, root, id)) {
                Path copy = submission.resolve(solutions.relativize(file).toString());
                Files.createDirectories(copy.getParent());
                Files.writeString(copy, revise(Files.readString(file), newApi));
            }
        }
        return submission;
    }

    /** A member that is not private changes the API, so that the hidden tests and snippets are compiled anew. */
    private String revise(String code, boolean newApi) {
        revision++;
        return code.substring(0, code.lastIndexOf('}'))
                + "    %s static final long REVISION_%d = %2$dL;\n}\n".formatted(newApi ? "" : "private", revision);
    }

    private static List<Path> sources(Path project, String root, String id) throws IOException {
        try (Stream<Path> files = Files.list(project.resolve("src/" + root + "/java/kata/" + id.replace("-", "")))) {
            return files.filter(file -> file.toString().endsWith(".java"))
                    .sorted()
                    .toList();
        }
    }

    private Usage run(Path folder, boolean weigh, String... words) throws Exception {
        Path log = scratch.resolve("output.txt");
        long start = System.nanoTime();
        Process process = command(folder, words)
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        long kilobytes = 0;
        while (weigh && !process.waitFor(200, TimeUnit.MILLISECONDS)) {
            kilobytes = Math.max(
                    kilobytes,
                    Stream.concat(Stream.of(process.toHandle()), process.descendants())
                            .mapToLong(Benchmark::peakKilobytes)
                            .sum());
        }
        if (process.waitFor() != 0) {
            throw new IOException(String.join(" ", words) + " failed:\n" + Files.readString(log));
        }
        return new Usage((System.nanoTime() - start) / 1e9, kilobytes / 1024);
    }

    private static ProcessBuilder command(Path folder, String... words) {
        ProcessBuilder process = new ProcessBuilder(words).directory(folder.toFile());
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        process.environment().put("KATA_ARCHIVE", "on");
        return process;
    }

    /** The most memory that the process has held so far; 0 once it has ended, or where there is no /proc. */
    private static long peakKilobytes(ProcessHandle process) {
        try {
            return Files.readAllLines(Path.of("/proc/" + process.pid() + "/status")).stream()
                    .filter(line -> line.startsWith("VmHWM"))
                    .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")))
                    .sum();
        } catch (IOException ended) {
            return 0;
        }
    }

    private static double median(int runs, Callable<Double> measurement) throws Exception {
        List<Double> seconds = new ArrayList<>();
        while (seconds.size() < runs) {
            seconds.add(measurement.call());
        }
        return median(seconds);
    }

    private static double median(List<Double> seconds) {
        return seconds.stream().sorted().toList().get(seconds.size() / 2);
    }

    private static String faster(double baseline, double seconds) {
        return "%.2f s (%.1f times)".formatted(seconds, baseline / seconds);
    }

    private interface Grading {
        double seconds(String code) throws Exception;
    }

    private record Usage(double seconds, long megabytes) {}
}
