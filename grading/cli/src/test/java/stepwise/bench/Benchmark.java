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
    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();
    private static final String KATA = Path.of("kata").toAbsolutePath().toString();

    private final Path scratch;
    private long revision = System.currentTimeMillis();

    private Benchmark(Path scratch) {
        this.scratch = scratch;
    }

    /** Takes the class sizes to measure; 200 if there are none. */
    public static void main(String[] args) throws Exception {
        Locale.setDefault(Locale.ROOT);
        Path scratch = Files.createTempDirectory("stepwise-benchmark");
        try {
            new Benchmark(scratch)
                    .measure(
                            args.length == 0
                                    ? List.of(200)
                                    : Stream.of(args).map(Integer::valueOf).toList());
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(file -> file.toFile().delete());
            }
        }
    }

    private void measure(List<Integer> classSizes) throws Exception {
        System.out.printf(
                "Java %s, %d cores%n%n", Runtime.version(), Runtime.getRuntime().availableProcessors());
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
        measureCatalog();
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
            awaitPass(reports);
            // The learner reads the report, and watch uses the pause to warm up.
            Thread.sleep(2_000);
            return median(9, () -> {
                // Nobody types faster than this.
                Thread.sleep(1_000);
                long start = System.nanoTime();
                Files.writeString(code, revise(solved, false));
                awaitPass(reports);
                return (System.nanoTime() - start) / 1e9;
            });
        } finally {
            watch.destroy();
            watch.waitFor();
        }
    }

    private static void awaitPass(BufferedReader reports) throws IOException {
        boolean passed = false;
        for (String line = reports.readLine(); line != null; line = reports.readLine()) {
            passed |= line.contains("100 / 100");
            if (passed && line.equals("Watching for changes.")) {
                return;
            }
        }
        throw new IOException("kata watch ended without a pass");
    }

    private void measureCatalog() throws Exception {
        Path workspace = scratch.resolve(KATAS.get(0));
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

    private record Usage(double seconds, long megabytes) {}
}
