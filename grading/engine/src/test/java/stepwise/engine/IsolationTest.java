package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.params.provider.Arguments.arguments;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.Fixtures.REFERENCE;
import static stepwise.engine.Fixtures.answer;
import static stepwise.engine.Fixtures.grade;
import static stepwise.engine.Fixtures.misbehaving;
import static stepwise.engine.Fixtures.onlyFailure;
import static stepwise.engine.Fixtures.withMembers;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.sandbox.Isolation;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Submission;

/** The guards, tried only on files and a loopback server that the test itself sets up. */
class IsolationTest {
    @TempDir
    Path folder;

    static Stream<Arguments> forbiddenCalls() {
        return Stream.of(
                arguments("new java.io.FileOutputStream(FILE).close();", "", "new FileOutputStream"),
                arguments("new java.io.PrintWriter(FILE).close();", "", "new PrintWriter"),
                arguments("new java.io.PrintStream(FILE, \"UTF-8\").close();", "", "new PrintStream"),
                arguments("new java.util.Formatter(FILE).close();", "", "new Formatter"),
                arguments("java.nio.file.Files.writeString(java.nio.file.Path.of(FILE), \"x\");", "", "Path.of"),
                arguments("new java.net.Socket().close();", "", "new Socket"),
                arguments("new ProcessBuilder(\"touch\", FILE).start();", "", "new ProcessBuilder"),
                arguments("Runtime.getRuntime().exec(new String[] {\"touch\", FILE});", "", "Runtime.exec"),
                arguments("System.getenv();", "", "System.getenv"),
                arguments("System.setProperty(\"a\", \"b\");", "", "System.setProperty"),
                arguments("System.getProperty(\"user.name\");", "", "System.getProperty"),
                arguments("System.load(FILE);", "", "System.load"),
                arguments("Class.forName(\"kata.minelement.HiddenTest\");", "", "Class.forName"),
                arguments(
                        "MinElement.class.getResourceAsStream(\"HiddenTest.class\");", "", "Class.getResourceAsStream"),
                arguments("order.getClass().getDeclaredFields();", "", "Class.getDeclaredFields"),
                arguments("java.lang.invoke.MethodHandles.lookup();", "", "MethodHandles.lookup"),
                arguments("java.util.ServiceLoader.load(Runnable.class);", "", "ServiceLoader.load"),
                arguments("new ClassLoader() {};", "", "new ClassLoader"),
                arguments("Object out = java.io.FileDescriptor.out;", "", "FileDescriptor.out"),
                arguments("java.util.stream.Stream.of(\"HOME\").map(System::getenv).toList();", "", "System.getenv"),
                arguments(
                        "Opener open = java.io.FileWriter::new; open.open(FILE);",
                        "interface Opener { Object open(String name) throws Exception; }",
                        "new FileWriter"),
                arguments("try { System.getenv(); } catch (Throwable hidden) { }", "", "System.getenv"),
                arguments(
                        "new Mine().getContextClassLoader();",
                        "static class Mine extends Thread {}",
                        "Thread.getContextClassLoader"),
                arguments(
                        "Mine.getAllStackTraces();", "static class Mine extends Thread {}", "Thread.getAllStackTraces"),
                arguments(
                        "Peek peek = new Mine(); peek.getContextClassLoader();",
                        "interface Peek { ClassLoader getContextClassLoader(); } static class Mine extends Thread implements Peek {}",
                        "Thread.getContextClassLoader"));
    }

    @ParameterizedTest(name = "{2}: {0}")
    @MethodSource("forbiddenCalls")
    void aForbiddenCallFailsTheCheckThatReachesIt(String statements, String members, String call) {
        Check failure = onlyFailure(grade(answer(misbehaving(statements.replace("FILE", literal("made")), members))));
        assertThat(failure.message()).startsWith("used " + call + ", which graded code may not");
        assertThat(failure.place().line()).isPositive();
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void anUnusedMainCostsNothing() {
        String main =
                "public static void main(String[] args) throws Exception { java.util.logging.Logger.getGlobal(); var in = new java.util.Scanner(System.in); System.out.println(min(java.nio.file.Files.readAllLines(java.nio.file.Path.of(in.next())))); System.exit(0); }";
        assertThat(grade(answer(withMembers(REFERENCE, main), MODEL_TESTS), Dimension.values())
                        .score())
                .isEqualTo(100);
    }

    @Test
    void ordinaryJUnitFeaturesWork() {
        KataResult result = gradeTests("""
                static java.util.stream.Stream<Arguments> lists() { return java.util.stream.Stream.of(Arguments.of(List.of(2, 1), 1)); }
                @ParameterizedTest @MethodSource("lists") void fromAMethod(List<Integer> items, int index) { assertEquals(index, MinElement.min(items).get().index()); }
                @ParameterizedTest @CsvSource({"a, 0", "b, 0"}) void fromText(String word, int index) { assertEquals(index, MinElement.min(List.of(word)).get().index()); }
                @org.junit.jupiter.api.Nested class Inner { @org.junit.jupiter.api.RepeatedTest(2) void again() { assertEquals(1, 1); } }
                @org.junit.jupiter.api.Disabled @Test void later() { throw new AssertionError(); }
                @org.junit.jupiter.api.Timeout(value = 1, unit = java.util.concurrent.TimeUnit.NANOSECONDS) @Test void timed() {
                    org.junit.jupiter.api.Assertions.assertTimeoutPreemptively(java.time.Duration.ofNanos(1), () -> MinElement.min(List.of(1)));
                }
                @org.junit.jupiter.api.TestFactory List<org.junit.jupiter.api.DynamicTest> made() { return List.of(org.junit.jupiter.api.DynamicTest.dynamicTest("a", () -> {})); }
                """);
        assertThat(result.failures()).isEmpty();
        assertThat(result.dimension(Dimension.TESTS).score()).isEqualTo(15);
    }

    @Test
    void theMeterAndTheHiddenTestsCannotEvenBeNamed() {
        for (String statements : List.of(
                "stepwise.worker.boot.Meter.stepsLeft = 1;",
                "new HiddenTest();",
                "stepwise.kit.spi.Probe.install(null);")) {
            assertThat(grade(answer(misbehaving(statements, ""))).status())
                    .as(statements)
                    .isEqualTo(KataResult.Status.NOT_COMPILED);
        }
    }

    @Test
    void aClassCannotTakeTheNameOfAHiddenTest() {
        KataResult result = grade(answer(REFERENCE + "class HiddenTest {}"));
        assertThat(result.status()).isEqualTo(KataResult.Status.NOT_COMPILED);
        assertThat(result.message()).contains("no class named HiddenTest");
    }

    @Test
    void printingCannotForgeAResult() {
        KataResult result = grade(answer(misbehaving(
                "System.out.write(new byte[] {'E', 0, 0, 0, 0}); System.out.close(); return Optional.empty();", "")));
        assertThat(onlyFailure(result).name()).isEqualTo("finds a lone element");
    }

    @Test
    void oneSubmissionLeavesNothingForTheNext() {
        String observe =
                "throw new Error(java.util.Locale.getDefault() + \" \" + calls++ + \" \" + Math.random() + new java.util.Random().nextInt() + System.nanoTime()"
                        + " + java.util.concurrent.ThreadLocalRandom.current().nextInt() + new java.util.SplittableRandom().nextInt() + java.util.Set.of(1, 2, 3, 4)"
                        + " + new Plain().hashCode() + Colour.RED.hashCode() + java.util.UUID.randomUUID() + \" \" + shuffled());";
        String members = "static int calls; static class Plain {} enum Colour { RED }"
                + "static Object shuffled() { var l = new java.util.ArrayList<>(java.util.List.of(1, 2, 3, 4, 5, 6)); java.util.Collections.shuffle(l); return l; }";
        Answer observer = answer(misbehaving(observe, members));
        String before = onlyFailure(grade(observer)).message();
        grade(answer(misbehaving(
                "java.util.Locale.setDefault(java.util.Locale.GERMANY); System.setOut(null); Math.random(); java.util.concurrent.ForkJoinPool.commonPool().execute(() -> System.exit(1));",
                members)));

        assertThat(before).startsWith("threw Error: en_US 0 ");
        assertThat(onlyFailure(grade(observer)).message()).isEqualTo(before);
        try (Grader other = Fixtures.grader(Isolation.OFF)) {
            assertThat(onlyFailure(other.grade(other.attempt(Fixtures.MIN_ELEMENT, observer), Set.of()))
                            .message())
                    .isEqualTo(before);
        }
    }

    @Test
    void identityHashesOfTheLearnersObjectsRepeatAndHold() {
        String observe = """
                var seen = new java.util.IdentityHashMap<Object, Integer>();
                var keys = new java.util.ArrayList<Key>();
                for (int i = 0; i < 100_000; i++) { keys.add(new Key(0)); seen.put(keys.get(i), i); }
                for (int i = 0; i < 200_000; i++) { System.identityHashCode(new Key(0)); }
                System.gc();
                java.util.function.ToIntFunction<Object> hash = System::identityHashCode;
                throw new Error(keys.stream().filter(seen::containsKey).count() + " " + seen.values().stream().limit(5).toList()
                        + System.identityHashCode(keys.get(7)) + " " + hash.applyAsInt(new Key(1)) + " " + new Heir().hashCode());
                """.replace('\n', ' ');
        Answer observer = answer(misbehaving(
                observe,
                "record Key(int id) {} static class Heir { public int hashCode() { return super.hashCode(); } }"));
        String first = onlyFailure(grade(observer)).message();
        assertThat(first).startsWith("threw Error: 100000 [");
        assertThat(onlyFailure(grade(observer)).message()).isEqualTo(first);
    }

    /** A kata that grants files and sockets switches the allow-list off for them, which leaves bubblewrap alone. */
    @Test
    void bubblewrapHoldsWhereTheAllowListWouldNot(@TempDir Path pack) throws IOException {
        Fixtures.write(folder.resolve("secret"), "x");
        try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress());
                Grader open = Fixtures.grader(Isolation.OFF)) {
            Kata kata = Fixtures.probe(
                    pack,
                    "allow = ['java.io.*', 'java.net.*']",
                    "package kata.probe; public class Work { static void write(String f) throws Exception { new java.io.FileWriter(f).close(); }"
                            + " static void read(String f) throws Exception { new java.io.FileReader(f).close(); }"
                            + " static void connect(int port) throws Exception { new java.net.Socket(java.net.InetAddress.getLoopbackAddress(), port).close(); } }",
                    "ReachTest",
                    "@Test void writes() throws Exception { Work.write(" + literal("made")
                            + "); } @Test void reads() throws Exception { Work.read(" + literal("secret") + "); }"
                            + "@Test void connects() throws Exception { Work.connect(" + server.getLocalPort()
                            + "); }");
            Answer answer = Answer.of(kata.reference(), List.of());
            List<String> layers = Fixtures.GRADER
                    .grade(List.of(), new Submission(Map.of(), List.of()), each -> {})
                    .layers();
            if (layers.contains("bubblewrap")) {
                assertThat(Fixtures.GRADER
                                .grade(Fixtures.GRADER.attempt(kata, answer), Set.of())
                                .failures())
                        .extracting(Check::name)
                        .containsExactlyInAnyOrder("writes", "reads", "connects");
                assertThat(folder.resolve("made")).doesNotExist();
            }
            assertThat(open.grade(open.attempt(kata, answer), Set.of()).failures())
                    .isEmpty();
            assertThat(folder.resolve("made")).exists();
            assumeTrue(layers.contains("bubblewrap"), "bubblewrap is not in use here");
        }
    }

    private String literal(String file) {
        return '"' + folder.resolve(file).toString().replace("\\", "\\\\") + '"';
    }

    private static KataResult gradeTests(String members) {
        String tests = MODEL_TESTS.replace(
                "import java.util.List;",
                "import java.util.List; import org.junit.jupiter.params.*; import org.junit.jupiter.params.provider.*;");
        return grade(answer(REFERENCE, withMembers(tests, members)), Dimension.TESTS);
    }
}
