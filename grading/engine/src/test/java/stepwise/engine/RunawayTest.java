package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.params.provider.Arguments.argumentSet;
import static stepwise.engine.Fixtures.HOOK_LINE;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.Fixtures.REFERENCE;
import static stepwise.engine.Fixtures.answer;
import static stepwise.engine.Fixtures.grade;
import static stepwise.engine.Fixtures.misbehaving;
import static stepwise.engine.Fixtures.onlyFailure;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.sandbox.Isolation;

/** Code that runs away fails the one check that meets it, with the cause and the line. The others still run. */
class RunawayTest {
    private static final String STEPS = "did not finish within its step budget";
    private static final String BLOCKED = "waited or slept for too long";
    private static final int HIDDEN_TESTS =
            grade(answer(REFERENCE)).dimension(Dimension.CORRECTNESS).checks().size();
    private static final String MEMBERS =
            "static int deep(int n) { return deep(n + 1) + 1; } static final java.util.List<long[]> HOARD = new java.util.ArrayList<>();"
                    + "static class Broken { static int value = Integer.parseInt(\"x\"); } static void stubborn() { try { stubborn(); } finally { stubborn(); } }";

    static Stream<Arguments> runaways() {
        return Stream.of(
                argumentSet("an endless loop", "while (true) {}", STEPS),
                argumentSet(
                        "one that catches Throwable",
                        "while (true) { try { while (true) {} } catch (Throwable t) { continue; } }",
                        STEPS),
                argumentSet("one whose error is swallowed", "try { while (true) {} } catch (Throwable t) { }", STEPS),
                argumentSet("one inside the JDK", "java.util.stream.LongStream.range(0, Long.MAX_VALUE).sum();", STEPS),
                argumentSet(
                        "one that throws all the way",
                        "while (true) { try { Integer.parseInt(\"x\"); } catch (RuntimeException e) { } }",
                        STEPS),
                argumentSet(
                        "one on another thread",
                        "Thread t = new Thread(() -> { while (true) {} }); t.start(); t.join();",
                        STEPS),
                argumentSet("one around a slow native call", "while (true) { System.gc(); }", STEPS),
                argumentSet("endless recursion", "deep(0);", "overflowed the stack"),
                argumentSet("recursion that goes on in finally", "stubborn();", "overflowed the stack"),
                argumentSet("a huge array", "long[] all = new long[Integer.MAX_VALUE - 8];", "ran out of memory"),
                argumentSet(
                        "memory held in a static",
                        "while (true) { HOARD.add(new long[10_000]); }",
                        "ran out of memory"),
                argumentSet(
                        "a flood of output", "while (true) { System.out.println(\"again\"); }", "printed without end"),
                argumentSet(
                        "reading standard input",
                        "new java.util.Scanner(System.in).nextLine();",
                        "read standard input"),
                argumentSet("System.exit", "System.exit(0);", "called System.exit"),
                argumentSet("Runtime.halt", "Runtime.getRuntime().halt(0);", "called Runtime.halt"),
                argumentSet(
                        "a stray thread that spins",
                        "new Thread(() -> { while (true) {} }).start();",
                        "left a thread running"),
                argumentSet(
                        "an executor that is not shut down",
                        "java.util.concurrent.Executors.newFixedThreadPool(1).submit(() -> 1).get();",
                        "left a thread running"),
                argumentSet(
                        "threads without end",
                        "while (true) { new Thread(() -> java.util.concurrent.locks.LockSupport.park()).start(); }",
                        "started more than 200 threads"),
                argumentSet(
                        "a throwing static initialiser",
                        "int value = Broken.value;",
                        "a static initialiser threw NumberFormatException"));
    }

    static Stream<Arguments> waitsAndOverflows() {
        return Stream.of(
                argumentSet("waiting for ever", "new java.util.concurrent.CountDownLatch(1).await();", BLOCKED),
                argumentSet(
                        "waiting that no interrupt ends",
                        "new java.util.concurrent.CompletableFuture<String>().join();",
                        BLOCKED),
                argumentSet("waiting for a notify", "Object o = new Object(); synchronized (o) { o.wait(); }", BLOCKED),
                argumentSet("polling without end", "while (true) { Thread.sleep(1); }", BLOCKED),
                argumentSet(
                        "a wait of an hour",
                        "new java.util.concurrent.LinkedBlockingQueue<>().poll(1, java.util.concurrent.TimeUnit.HOURS);",
                        BLOCKED),
                argumentSet("joining itself", "Thread.currentThread().join();", BLOCKED),
                argumentSet(
                        "a deadlock of monitors",
                        "Object a = new Object(); Object b = new Object(); Thread t = new Thread(() -> { synchronized (b) { synchronized (a) { } } });"
                                + " synchronized (a) { t.start(); Thread.sleep(5); synchronized (b) { } }",
                        BLOCKED),
                argumentSet(
                        "endless recursion inside the JDK",
                        "var list = new java.util.ArrayList<Object>(); list.add(list); try { list.hashCode(); } catch (StackOverflowError e) { deep(0); }",
                        "overflowed the stack"),
                argumentSet("sleeping for ever", "Thread.sleep(Long.MAX_VALUE);", BLOCKED));
    }

    @ParameterizedTest
    @MethodSource({"runaways", "waitsAndOverflows"})
    void failsOnlyTheCheckThatMeetsIt(String statements, String cause) {
        KataResult result = grade(answer(misbehaving(statements, MEMBERS)));

        Check failure = onlyFailure(result);
        assertThat(failure.name()).isEqualTo("finds a lone element");
        assertThat(failure.message()).startsWith(cause);
        assertThat(failure.place().line())
                .isIn(HOOK_LINE, (int) REFERENCE.lines().count());
        assertThat(failure.evidence().input()).containsExactly("items = [2147483647]");
        assertThat(result.dimension(Dimension.CORRECTNESS).summary())
                .isEqualTo((HIDDEN_TESTS - 1) + " of " + HIDDEN_TESTS + " hidden tests");
        assertThat(result.score()).isEqualTo(40 * (HIDDEN_TESTS - 1) / HIDDEN_TESTS);
    }

    @Test
    void aThrowingInitialiserOfTheMainClassIsNamedInEveryCheck() {
        KataResult result =
                grade(answer(Fixtures.withMembers(REFERENCE, "static final int BROKEN = Integer.parseInt(\"x\");")));
        assertThat(result.failures()).hasSize(HIDDEN_TESTS).allSatisfy(check -> {
            assertThat(check.message()).startsWith("a static initialiser threw");
            assertThat(check.place().line()).isEqualTo((int) REFERENCE.lines().count());
        });
    }

    @Test
    void debugPrintsAreShownCappedBesideTheFailure() {
        Check failure = onlyFailure(grade(answer(misbehaving(
                "for (int i = 0; i < 50_000; i++) { System.out.println(\"round \" + i); } return Optional.empty();",
                ""))));
        assertThat(failure.evidence().output())
                .startsWith("round 0\nround 1\n")
                .endsWith("(further output is not shown)")
                .hasSizeLessThan(2_100);
        assertThat(failure.evidence().actual()).isEqualTo("Optional.empty");
    }

    @Test
    void debugPrintsCostASoundSolutionNothing() {
        String code = REFERENCE.replace(
                "T item = rest.next();",
                "T item = rest.next(); System.out.printf(\"%s of %s%n\", item, items); System.err.println(items.toString());");
        assertThat(grade(answer(code, MODEL_TESTS), Dimension.values()).score()).isEqualTo(100);
    }

    @Test
    void threadsThatEndWithTheirTestAreFine() {
        String statements =
                "var pool = java.util.concurrent.Executors.newFixedThreadPool(2); pool.submit(() -> 1).get(); pool.shutdown(); Thread.sleep(20);"
                        + "java.util.concurrent.CompletableFuture.supplyAsync(() -> 1).get();";
        assertThat(grade(answer(misbehaving(statements, ""))).failures()).isEmpty();
    }

    @Test
    void aParallelStreamStaysOnItsThreadEvenAfterAsynchronousWork() {
        grade(answer(misbehaving("java.util.concurrent.CompletableFuture.completedFuture(1).defaultExecutor();", "")));
        String statements =
                "throw new Error(java.util.stream.IntStream.range(0, 200_000).parallel().mapToObj(i -> Thread.currentThread().getName()).distinct().toList().toString());";
        assertThat(onlyFailure(grade(answer(misbehaving(statements, "")))).message())
                .isEqualTo("threw Error: [main]");
    }

    @Test
    void aRunawayInTheLearnersOwnTestsCostsOnlyThatDimension() {
        for (String member : List.of(
                "@Test void spins() { while (true) {} }",
                "@org.junit.jupiter.api.BeforeAll static void leaves() { System.exit(1); }",
                "MinElementTest() { while (true) {} }")) {
            KataResult result = grade(answer(REFERENCE, Fixtures.withMembers(MODEL_TESTS, member)), Dimension.values());
            assertThat(result.score()).as(member).isEqualTo(85);
            assertThat(result.failures().get(0).place().toString())
                    .as(member)
                    .isEqualTo("MinElementTest.java:" + MODEL_TESTS.lines().count());
        }
    }

    @Test
    void aNewWorkerGoesOnWhenOneDies() {
        Set<ProcessHandle> others = ProcessHandle.current().descendants().collect(Collectors.toSet());
        grade(answer(REFERENCE));
        others.addAll(ProcessHandle.current().descendants().toList());
        try (Grader grader = Fixtures.grader(Isolation.OFF)) {
            assertThat(grader.grade(Fixtures.MIN_ELEMENT, answer(REFERENCE, MODEL_TESTS))
                            .score())
                    .isEqualTo(100);
            List<ProcessHandle> workers = ProcessHandle.current()
                    .descendants()
                    .filter(process -> !others.contains(process))
                    .toList();
            assertThat(workers).hasSize(1);
            workers.get(0).destroyForcibly();
            workers.get(0).onExit().join();
            assertThat(grader.grade(Fixtures.MIN_ELEMENT, answer(REFERENCE, MODEL_TESTS))
                            .score())
                    .isEqualTo(100);
        }
    }
}
