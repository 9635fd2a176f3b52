package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.Fixtures.REFERENCE;
import static stepwise.engine.Fixtures.withMembers;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.catalog.Kata;
import stepwise.engine.catalog.Samples;
import stepwise.engine.result.KataResult;
import stepwise.engine.sandbox.ClassArchive;
import stepwise.engine.sandbox.Isolation;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Submission;

/** A grade depends on the submission alone: not on those before it, on a cache, or on the machine. */
class IndependenceTest {
    private static final boolean THOROUGH = Boolean.getBoolean("stepwise.thorough");
    private static final String OWN_EXCEPTION = withMembers(
            REFERENCE.replace("min(Iterable<? extends T> items) {", "min(Iterable<? extends T> items) throws Bad {"),
            "private static final class Bad extends PARENT {}");

    private static final Entry SOUND = withTests("sound", "");
    private static final Entry OVERFLOWS = withTests("overflows and initialises a class on the way out", """
            Object visits;
            int depth(List<Integer> items) { try { return items.stream().mapToInt(item -> depth(items)).sum(); } finally { visits = new java.math.BigDecimal("1.5"); } }
            @Test void walks() { depth(List.of(1)); }
            """);
    private static final Entry NEEDS_THAT_CLASS = withTests(
            "needs that class",
            "@Test void prices() { assertEquals(1, MinElement.min(List.of(java.math.BigDecimal.TEN, java.math.BigDecimal.ONE)).get().index()); }");
    private static final Entry LEAKS = withTests("leaves a table in JUnit's cache", """
            static final int[] TABLE = new int[17 << 18];
            record Word(String text) {}
            @org.junit.jupiter.params.ParameterizedTest @org.junit.jupiter.params.provider.ValueSource(strings = "a") void converts(Word word) {}
            """);
    private static final Entry NEEDS_THE_HEAP =
            withTests("needs the heap", "@Test void big() { assertEquals(0, (new int[36 << 20])[5]); }");
    private static final Entry DEEP = withTests("recurses through a stream", """
            int depth(int n) { return n == 0 ? 0 : List.of(n - 1).stream().mapToInt(this::depth).sum() + 1; }
            @Test void deep() { assertEquals(660, depth(660)); }
            """);
    private static final Entry CHECKED = new Entry(
            "throws a checked exception",
            MIN_ELEMENT,
            Fixtures.answer(OWN_EXCEPTION.replace("PARENT", "Exception"), MODEL_TESTS));
    private static final Entry UNCHECKED = new Entry(
            "throws an unchecked one",
            MIN_ELEMENT,
            Fixtures.answer(OWN_EXCEPTION.replace("PARENT", "RuntimeException"), MODEL_TESTS));

    @TempDir
    Path folder;

    private record Entry(String name, Kata kata, Answer answer) {
        KataResult gradeWith(Grader grader) {
            return grader.grade(kata, answer);
        }
    }

    @Test
    void noSubmissionChangesTheNextOnesScore() {
        try (Grader grader = Fixtures.grader(Isolation.AUTO)) {
            assertThat(List.of(
                            OVERFLOWS,
                            NEEDS_THAT_CLASS,
                            LEAKS,
                            NEEDS_THE_HEAP,
                            DEEP,
                            DEEP,
                            DEEP,
                            CHECKED,
                            UNCHECKED,
                            CHECKED))
                    .extracting(entry -> entry.gradeWith(grader).score())
                    .containsExactly(85, 100, 100, 100, 100, 100, 100, 0, 100, 0);
        }
    }

    @Test
    void shuffledWithWarmCachesEveryAnswerGetsWhatItGetsAlone() {
        List<Entry> entries = entries();
        Map<Entry, String> alone = entries.parallelStream()
                .collect(Collectors.toMap(
                        entry -> entry, entry -> gradeAlone(entries.indexOf(entry), "cache" + entries.indexOf(entry))));

        List<Entry> order = new ArrayList<>(entries);
        try (Grader grader = Fixtures.grader(Isolation.AUTO)) {
            for (int seed = 0; seed < (THOROUGH ? 4 : 2); seed++) {
                Collections.shuffle(order, new Random(seed));
                for (Entry entry : order) {
                    assertThat(verdicts(entry.gradeWith(grader)))
                            .as("%s, in order %d", entry.name(), seed)
                            .isEqualTo(alone.get(entry));
                }
            }
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "try { List<long[]> all = new LinkedList<>(); while (true) { all.add(new long[1 << 20]); } } catch (OutOfMemoryError e) { }",
                "assertThrows(StackOverflowError.class, () -> overflow());"
            })
    void anErrorOfTheJvmCostsTheWorkerItsPlaceEvenIfItIsCaught(String statements) {
        // A thread's small stack overflows before the meter's limit is reached.
        String overflow = "int deep(int n) { return Optional.of(n).map(this::deep).get(); }"
                + " void overflow() throws Throwable { var task = new FutureTask<>(() -> deep(0)); Thread t = new Thread(null, task, \"small\", 1 << 18); t.start(); t.join();"
                + " try { task.get(); } catch (ExecutionException e) { throw e.getCause(); } }";
        Set<ProcessHandle> others = workers(Set.of());
        try (Grader grader = Fixtures.grader(Isolation.OFF)) {
            Snippet.run(grader, "assertThrows(Error.class, () -> { throw new StackOverflowError(); });", "");
            Set<ProcessHandle> first = workers(others);
            Snippet.run(grader, "", "");
            assertThat(first).isNotEmpty().allMatch(ProcessHandle::isAlive);

            assertThat(Snippet.failure(Snippet.run(grader, statements, overflow)))
                    .isEmpty();

            // A worker of another grader's may have started meanwhile, and stays.
            assertThat(CompletableFuture.anyOf(
                            first.stream().map(ProcessHandle::onExit).toArray(CompletableFuture<?>[]::new)))
                    .succeedsWithin(Duration.ofMinutes(1));
        }
    }

    @Test
    void whatEarlierCodeInternedDoesNotShow() {
        String observe =
                "String made = new StringBuilder(\"never\").append(\"seen\").toString(); assertSame(made.intern(), new String(made).intern()); fail(\"\" + (made.intern() == made));";
        String first = Snippet.failure(observe, "");

        assertThat(Snippet.failure(observe, "")).isEqualTo(first).isEqualTo("false");
    }

    @Test
    void theCacheMayLieUnderAnyName() {
        String name = OS.WINDOWS.isCurrentOs() ? "a=b;c d" : "a=b:c d";
        boolean unicode = "UTF-8".equals(System.getProperty("sun.jnu.encoding"));

        assertThat(gradeAlone(0, name + (unicode ? " Zo\u00eb \ud835\udcb3" : "")))
                .startsWith("PASSED 100");
    }

    /** The worker's JVM is this JDK behind a script that gives it the default of Windows. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void linesEndAlikeOnEverySystem() throws IOException {
        Path java = folder.resolve("bin/java");
        Fixtures.write(java, "#!/bin/sh\nexec '" + ClassArchive.java() + "' '-Dline.separator=\r\n' \"$@\"\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
        Snippet.failure("", "");
        String home = System.getProperty("java.home");
        System.setProperty("java.home", folder.toString());
        try (Grader grader = Fixtures.grader(Isolation.OFF)) {
            grader.grade(List.of(), new Submission(Map.of(), List.of()), kata -> {});
            System.setProperty("java.home", home);

            assertThat(Snippet.failure(Snippet.run(
                            grader, "assertEquals(\"\\n\\n\", System.lineSeparator() + String.format(\"%n\"));", "")))
                    .isEmpty();
        } finally {
            System.setProperty("java.home", home);
        }
    }

    /** Grades the entry of that index, for {@link #gradeAlone}. */
    public static void main(String[] args) {
        try (Grader grader = Fixtures.GRADER) {
            System.out.print(verdicts(entries().get(Integer.parseInt(args[0])).gradeWith(grader)));
        }
    }

    /** In a process of its own, with an empty cache. */
    private String gradeAlone(int index, String cache) {
        ProcessBuilder process = new ProcessBuilder(
                        ClassArchive.java(),
                        "-XX:TieredStopAtLevel=1",
                        "-Dfile.encoding=UTF-8",
                        "-Dstepwise.thorough=" + THOROUGH,
                        IndependenceTest.class.getName(),
                        String.valueOf(index))
                .redirectErrorStream(true);
        process.environment().put("CLASSPATH", System.getProperty("java.class.path"));
        process.environment().put("STEPWISE_CACHE", folder.resolve(cache).toString());
        try {
            return new String(process.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static List<Entry> entries() {
        List<Entry> entries = new ArrayList<>(List.of(
                SOUND,
                OVERFLOWS,
                LEAKS,
                NEEDS_THE_HEAP,
                misbehaving("loops", "while (true) {}"),
                misbehaving("blocks", "new java.util.concurrent.CompletableFuture<String>().join();")));
        if (THOROUGH) {
            entries.addAll(List.of(
                    NEEDS_THAT_CLASS,
                    DEEP,
                    CHECKED,
                    UNCHECKED,
                    misbehaving(
                            "fills the heap",
                            "var all = new java.util.LinkedList<long[]>(); while (all.add(new long[1 << 20])) {}")));
        }
        for (String id : List.of("min-element", "row-printer", "floor-lookup")) {
            Kata kata = Fixtures.CATALOG.get(id);
            Samples samples = kata.samples();
            List<Samples.Answer> chosen = new ArrayList<>();
            samples.wrong().stream().limit(THOROUGH ? 3 : 1).forEach(wrong -> chosen.add(wrong.answer()));
            samples.right().stream()
                    .limit(THOROUGH ? 2 : id.equals("row-printer") ? 1 : 0)
                    .forEach(chosen::add);
            chosen.forEach(sample -> entries.add(
                    new Entry(id + " " + sample.name(), kata, Answer.of(sample.sources(), kata.modelTests()))));
        }
        return entries;
    }

    private static String verdicts(KataResult result) {
        return result.status() + " " + result.score() + "\n"
                + result.dimensions().values().stream()
                        .flatMap(dimension -> dimension.checks().stream())
                        .map(check -> check.passed() + " " + check.name())
                        .collect(Collectors.joining("\n"));
    }

    private static Entry withTests(String name, String members) {
        return new Entry(name, MIN_ELEMENT, Fixtures.answer(REFERENCE, withMembers(MODEL_TESTS, members)));
    }

    private static Entry misbehaving(String name, String statements) {
        return new Entry(name, MIN_ELEMENT, Fixtures.answer(Fixtures.misbehaving(statements, ""), MODEL_TESTS));
    }

    private static Set<ProcessHandle> workers(Set<ProcessHandle> but) {
        return ProcessHandle.current()
                .children()
                .filter(process -> !but.contains(process))
                .collect(Collectors.toSet());
    }
}
