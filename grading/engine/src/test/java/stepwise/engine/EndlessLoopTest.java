package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.sandbox.SuiteResult;

/** A loop that provably never ends is halted long before its limit. One that ends, however late, is left alone. */
class EndlessLoopTest {
    private static final String MEMBERS = """
            static final int N = 3_000_000;
            static int counter;
            int field;
            static class Node { Node next = this; }
            static class Late { static int value; static { while (value < N) { value++; } } }
            static class Hidden { static final ThreadLocal<int[]> LOCAL = ThreadLocal.withInitial(() -> new int[1]); }
            static int spin() { int i = 0; while (i < 40) { i++; } return i; }
            static void idle(boolean[] once) { for (int i = 0; once[0]; i++) { once[0] = i < 100; } once[0] = true; }
            static class Bounded extends ArrayList<Integer> { public boolean add(Integer x) { if (size() == N / 9) { throw new IllegalStateException(); } return super.add(x); } }
            """;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while (true) {}",
                "Object o = new Object(); while (o != null) { o.hashCode(); }",
                "int index = 0; Iterator<Integer> rest = List.of(1, 2).iterator(); while (rest.hasNext()) { index++; }",
                "int[] a = {1, 2}; long sum = 0; int i = 0; while (i < a.length) { sum += a[i]; }",
                "List<Integer> out = new ArrayList<>(); List<Integer> in = List.of(1); for (int i = 0; i < in.size(); ) { out.add(in.get(i)); }",
                "StringBuilder out = new StringBuilder(); int i = 0; while (i < 1) { out.append(i).append(','); }",
                "String out = \"\"; int i = 0; while (i < 1) { out += i; }",
                "int low = 0; int high = 1; while (low < high) { int middle = (low + high) / 2; low = middle; }",
                "Node at = new Node(); while (at != null) { at = at.next; }",
                "int[] table = new int[32]; for (int i = 0; table[i] == 0; i = (i + 1) % 32) { }",
                "while (spin() > 0) { for (int j = 0; j < 3; j++) { field = j; } }",
                "Set<String> seen = new HashSet<>(); do { seen.add(\"a\" + seen.isEmpty()); } while (seen.size() < 5);",
                "double x = 1; double y = 0; while (x != 0) { x = x / 2 + 1; y += x; }"
            })
    void isHaltedEarly(String statements) {
        SuiteResult result = Snippet.run(Fixtures.GRADER, statements, MEMBERS);

        assertThat(Snippet.failure(result)).startsWith("did not finish within its step budget");
        assertThat(result.peaks().guestSteps()).isLessThan(500_000);
    }

    /** In each, what moves is kept in another place that a proof could overlook. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "for (int i = 0; i < N; i++) { }",
                "for (double x = 0; x < N; x += 1) { }",
                "long sum = 0; while ((sum += 1) < N) { }",
                "int a = 0; int b = 0; while (b < N) { a = (b = a) + 1; }",
                "while (counter < N) { counter++; }",
                "while (field < N) { field++; }",
                "int[] cell = {0}; while (cell[0] < N) { cell[0]++; }",
                "Integer boxed = 0; while (boxed < N) { boxed++; }",
                "AtomicInteger count = new AtomicInteger(); IntSupplier next = count::incrementAndGet; while (next.getAsInt() < N) { }",
                "while (Hidden.LOCAL.get()[0]++ < N / 3) { }",
                "assertEquals(N, Late.value);",
                "List<Integer> out = new ArrayList<>(); while (out.size() < N / 3) { out.add(1); }",
                "List<Integer> out = new ArrayList<>(); List<Integer> view = Collections.unmodifiableList(out); while (view.size() < N / 3) { out.add(1); }",
                "List<Integer> out = new Bounded(); try { while (true) { out.add(1); } } catch (IllegalStateException full) { }",
                "String text = \"\"; while (text.length() < 20_000) { text += \"x\"; }",
                "for (Object each : Collections.nCopies(N, \"a\")) { }",
                "long end = System.nanoTime() + 1_000_000_000; while (System.nanoTime() < end) { }",
                "while (Math.random() > 1e-5) { }",
                "while (ThreadLocalRandom.current().nextInt(500_000) != 0) { }",
                "boolean[] once = {true}; java.util.stream.IntStream.range(0, 30_000).forEach(i -> idle(once));",
                "for (int i = 0; i < 30_000; i++) { spin(); }",
                "AtomicBoolean done = new AtomicBoolean(); Thread t = new Thread(() -> { for (int i = 0; i < 100_000; i++) { } done.set(true); }); t.start(); while (!done.get()) { Thread.yield(); if (t.getState() == Thread.State.RUNNABLE) { t.join(1); } } t.join();"
            })
    void slowCodeThatEndsPasses(String statements) {
        assertThat(Snippet.failure(statements, MEMBERS)).isEmpty();
    }

    @Test
    void aLoopWithoutAProofStillMeetsItsLimit() {
        SuiteResult result = Snippet.run(Fixtures.GRADER, "while (counter != -1) { counter += 2; }", MEMBERS);

        assertThat(Snippet.failure(result)).startsWith("did not finish within its step budget");
        assertThat(result.peaks().guestSteps()).isGreaterThan(49_000_000);
    }
}
