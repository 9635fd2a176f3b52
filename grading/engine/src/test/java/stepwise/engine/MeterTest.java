package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;
import static stepwise.engine.CostChecks.grade;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Evidence;
import stepwise.engine.sandbox.Isolation;
import stepwise.engine.submission.Answer;

/** Each row is a method over {@code items}, n distinct numbers, and is held to a linear bound by the real meter. */
class MeterTest {
    private static final String EACH = "for (int x : items) ";

    private static final List<Row> SOUND = List.of(
            new Row("HashSet.add", "var s = new HashSet<Integer>();" + EACH + "s.add(x);"),
            new Row("stream().distinct()", "items.stream().distinct().count();"),
            new Row("StringBuilder.append", "var b = new StringBuilder();" + EACH + "b.append(x);"),
            new Row("TreeSet.add", "var s = new TreeSet<Integer>();" + EACH + "s.add(x);"),
            new Row("List.sort", "items.sort(null);"),
            new Row("a parallel stream", "items.parallelStream().map(x -> x + 1).collect(Collectors.toSet());"),
            new Row(
                    "a debug print of everything",
                    "var s = new ArrayList<Integer>();" + EACH
                            + "{ s.add(x); System.out.println(\"so far \" + s); System.err.println(s); }"),
            new Row(
                    "constant: 500 rounds per element",
                    "long sum = 0;" + EACH + "for (int i = 0; i < 500; i++) sum += i;"),
            new Row("constant: 30 passes", "for (int i = 0; i < 30; i++) new ArrayList<>(items).indexOf(-1);"),
            new Row("constant: String.format per element", EACH + "String.format(\"%d\", x);"),
            new Row("constant: a stream per element", EACH + "Stream.of(x, x, x).map(y -> y + 1).toList();"),
            new Row("constant: a buffer per element", EACH + "{ byte[] buffer = new byte[2000]; }"),
            new Row(
                    "constant: an exception per element",
                    EACH
                            + "if (x % 16 == 0) try { throw new IllegalStateException(); } catch (IllegalStateException e) {}"),
            new Row(
                    "constant: a bounded window",
                    "var w = new ArrayList<Integer>();" + EACH
                            + "{ if (!w.contains(x)) w.add(x); if (w.size() > 100) w.remove(0); }"),
            new Row("set-up: a huge table", "var s = new HashSet<Integer>(1 << 22);" + EACH + "s.add(x);"),
            new Row(
                    "set-up: a sieve",
                    "boolean[] c = new boolean[1_000_000]; for (int i = 2; i < 1000; i++) for (int j = i * i; j < c.length; j += i) c[j] = true;"
                            + EACH + "c[x] = true;"),
            new Row(
                    "set-up: on first use",
                    "if (table == null) table = IntStream.range(0, 2_000_000).toArray(); long sum = 0;" + EACH
                            + "sum += table[x];"),
            new Row(
                    "set-up: only for large input",
                    "if (n > 10_000) Arrays.fill(new int[3_000_000], 1); items.indexOf(-1);"),
            new Row(
                    "set-up: nested loops for small input",
                    "if (n <= 2048) " + EACH + "items.contains(x); else new HashSet<>(items);"),
            new Row(
                    "growth by tripling",
                    "int[] a = new int[1]; int k = 0;" + EACH
                            + "{ if (k == a.length) a = Arrays.copyOf(a, 3 * k); a[k++] = x; }"));

    private static final List<Row> QUADRATIC = List.of(
            new Row("List.contains", EACH + "items.contains(x);"),
            new Row("removeAll(list)", "new ArrayList<>(items).removeAll(items);"),
            new Row("ArrayList.remove(0)", "while (!items.isEmpty()) items.remove(0);"),
            new Row(
                    "PriorityQueue.remove(Object)",
                    "var q = new PriorityQueue<>(items); Collections.reverse(items);" + EACH + "q.remove(x);"),
            new Row("String +=", "String s = \"\";" + EACH + "s += x;"),
            new Row("ArrayList.add(0, x)", "var l = new ArrayList<Integer>();" + EACH + "l.add(0, x);"),
            new Row("LinkedList.get", "var l = new LinkedList<>(items); for (int i = 0; i < n; i++) l.get(i);"),
            new Row("clone", "int[] a = new int[n];" + EACH + "a.clone();"),
            new Row("arraycopy", "int[] a = new int[n + 1];" + EACH + "System.arraycopy(a, 0, a, 1, n);"),
            new Row("new arrays", EACH + "{ int[] a = new int[n]; }"),
            new Row("new grids", EACH + "{ int[][] a = new int[2][n]; }"),
            new Row("Arrays.copyOf", "Object[] a = {};" + EACH + "a = Arrays.copyOf(a, a.length + 1);"),
            new Row("Arrays.equals", "int[] a = new int[n], b = new int[n];" + EACH + "Arrays.equals(a, b);"),
            new Row("Arrays.fill", "long[] a = new long[n];" + EACH + "Arrays.fill(a, x);"),
            new Row("substring", "String s = \"a\".repeat(n); while (!s.isEmpty()) s = s.substring(1);"),
            new Row("String.indexOf", "String s = \"a\".repeat(n);" + EACH + "s.indexOf('b');"),
            new Row("String.equals", "String s = \"a\".repeat(n), t = \"a\".repeat(n);" + EACH + "s.equals(t);"),
            new Row("StringBuilder.insert(0)", "var b = new StringBuilder();" + EACH + "b.insert(0, 'a');"),
            new Row(
                    "getBytes",
                    "String s = \"a\".repeat(n);" + EACH + "s.getBytes(java.nio.charset.StandardCharsets.UTF_8);"),
            new Row("a regular expression", "(\"a\".repeat(n)).replaceAll(\"a+b\", \"\");"),
            new Row(
                    "CopyOnWriteArrayList",
                    "var l = new java.util.concurrent.CopyOnWriteArrayList<Integer>();" + EACH + "l.add(x);"),
            new Row(
                    "containsValue",
                    "var m = new HashMap<Integer, Integer>();" + EACH + "if (!m.containsValue(x)) m.put(x, x);"),
            new Row("headSet().size()", "var s = new TreeSet<>(items);" + EACH + "s.headSet(x).size();"),
            new Row("List.hashCode", EACH + "items.hashCode();"),
            new Row(
                    "BigInteger",
                    "var b = java.math.BigInteger.ONE;" + EACH
                            + "b = b.multiply(java.math.BigInteger.valueOf(1L << 40));"),
            new Row("a parallel stream of scans", "items.parallelStream().filter(items::contains).count();"),
            new Row(
                    "another thread",
                    "Thread t = new Thread(() -> items.forEach(items::contains)); t.start(); t.join();"),
            new Row(
                    "behind a large set-up",
                    "Arrays.fill(new int[4_000_000], 1); while (!items.isEmpty()) items.remove(0);"),
            new Row(
                    "behind a large constant",
                    "long sum = 0;" + EACH
                            + "for (int i = 0; i < 1000; i++) sum += i; while (!items.isEmpty()) items.remove(0);"));

    private static final List<Row> ALL =
            Stream.concat(SOUND.stream(), QUADRATIC.stream()).toList();
    private static final int ROWS_OF_THE_TABLE = 5;

    private static Kata kata;
    private static Map<String, Check> checks;

    private record Row(String name, String body) {}

    @BeforeAll
    static void measure(@TempDir Path pack) {
        kata = kata(pack, ALL);
        checks = grade(kata);
    }

    @TestFactory
    Stream<DynamicTest> soundCodePasses() {
        return SOUND.stream()
                .map(row -> dynamicTest(
                        row.name(), () -> assertThat(checks.get(row.name())).matches(Check::passed)));
    }

    @TestFactory
    Stream<DynamicTest> quadraticCodeFailsOnItsOwnLine() {
        return QUADRATIC.stream()
                .map(row -> dynamicTest(row.name(), () -> {
                    Check check = checks.get(row.name());
                    assertThat(check.message()).startsWith("expected linear growth");
                    if (!row.name().equals("another thread")) {
                        assertThat(check.place().line()).isEqualTo(ALL.indexOf(row) + 2);
                    }
                }));
    }

    @Test
    void exponentsAreCloseToTheTrueOnes() {
        SOUND.stream()
                .limit(ROWS_OF_THE_TABLE)
                .forEach(row -> assertThat(exponent(row)).as(row.name()).isBetween(0.95, 1.2));
        QUADRATIC.stream()
                .limit(ROWS_OF_THE_TABLE)
                .forEach(row -> assertThat(exponent(row)).as(row.name()).isCloseTo(2, within(0.2)));
    }

    @Test
    void namesTheJdkMethodThatTheStepsGoTo() {
        assertThat(checks.get("List.contains").evidence().details())
                .last()
                .asString()
                .endsWith("in ArrayList.contains.");
    }

    @Test
    void countsTheSameInANewWorker(@TempDir Path pack) {
        List<Row> rows = SOUND.subList(0, ROWS_OF_THE_TABLE);
        Kata few = kata(pack, rows);
        try (Grader fresh = Fixtures.grader(Isolation.OFF)) {
            List<Check> again = fresh.grade(
                            fresh.attempt(few, Answer.of(few.reference(), List.of())), Set.of(Dimension.COMPLEXITY))
                    .dimension(Dimension.COMPLEXITY)
                    .checks();
            assertThat(again)
                    .hasSameSizeAs(rows)
                    .allSatisfy(check -> assertThat(check).isEqualTo(checks.get(check.name())));
        }
    }

    @Test
    void judgesAllocationAndConstantBounds(@TempDir Path pack) {
        String work =
                "package kata.probe; public class Work { static long boxed(int n) { Long s = 0L; for (int i = 0; i < n; i++) s += 1000; return s; } static long plain(int n) { return 1000L * n; } }";
        String check =
                "@Test void %1$s%2$s() { Cost.of(n -> n, Work::%1$s).returnsFor(n -> 1000L * n).%3$s.because(\"x\"); }";
        StringBuilder tests = new StringBuilder(
                "@Test void wrong() { Cost.of(n -> n, Work::plain).returns(0L).growsAtMost(Growth.LINEAR).because(\"x\"); }");
        for (String method : List.of("boxed", "plain")) {
            tests.append(check.formatted(method, "Steps", "growsAtMost(Growth.CONSTANT)"))
                    .append(check.formatted(method, "Bytes", "allocationGrowsAtMost(Growth.CONSTANT)"))
                    .append(check.formatted(method, "Limit", "allocatesAtMost(n -> 1000)"));
        }
        Map<String, Check> judged = grade(Fixtures.probe(pack, "", work, "CostTest", tests.toString()));
        assertThat(judged.values())
                .filteredOn(Check::passed)
                .extracting(Check::name)
                .containsExactlyInAnyOrder("plain steps", "plain bytes", "plain limit");
        assertThat(judged).hasSize(7);
    }

    @Test
    void debugPrintsAllocateNothingButKeepTheirSideEffects(@TempDir Path pack) {
        String work = """
        package kata.probe;
        public class Work {
            static long quiet(int n) {
                long sum = 0;
                for (int i = 0; i < n; i++) {
                    double half = i / 2.0;
                    System.out.println("round " + i + " of " + (n - 1) + ": " + half);
                    if (i % 2 == 0) System.err.printf("%d %s%n", sum, half);
                    sum += 3;
                }
                return sum;
            }
            static long busy(int n) {
                StringBuilder kept = new StringBuilder();
                java.util.List<Integer> list = new java.util.ArrayList<>();
                int count = 0;
                for (int i = 0; i < n; i++) {
                    System.out.println("a" + kept.append('x').length());
                    System.out.println((list.add(i) ? "added to " : "") + list);
                    System.out.println("c" + count++);
                }
                return kept.length() + list.size() + count;
            }
        }""";
        String check = "@Test void %1$s() { Cost.of(n -> n, Work::%1$s).returnsFor(n -> 3L * n).%2$s.because(\"x\"); }";
        String tests = check.formatted("quiet", "allocationGrowsAtMost(Growth.CONSTANT)")
                + check.formatted("busy", "growsAtMost(Growth.LINEAR)");
        assertThat(grade(Fixtures.probe(pack, "", work, "CostTest", tests)).values())
                .hasSize(2)
                .allMatch(Check::passed);
    }

    @Test
    void aCostCheckThatEndsInAnErrorStillSaysWhy(@TempDir Path pack) {
        String work =
                "package kata.probe; public class Work { static int depth(int n) { return n == 0 ? 0 : 1 + depth(n - 1); } }";
        String test =
                "@Test void deep() { Cost.of(n -> n, Work::depth).returnsFor(n -> n).growsAtMost(Growth.LINEAR).because(\"a loop needs no stack\"); }";
        Check check = grade(Fixtures.probe(pack, "", work, "CostTest", test)).get("deep");
        assertThat(check.message()).startsWith("overflowed the stack");
        assertThat(check.evidence().input()).containsExactly("n = 8,192");
        assertThat(check.why()).isEqualTo("a loop needs no stack");
    }

    private static double exponent(Row row) {
        List<Evidence.Point> points = checks.get(row.name()).evidence().curves().get(0).points().stream()
                .filter(point -> !point.stopped())
                .toList();
        return Math.log((double) points.get(points.size() - 1).value()
                        / points.get(points.size() - 2).value())
                / Math.log(4);
    }

    private static Kata kata(Path pack, List<Row> rows) {
        StringBuilder work = new StringBuilder(
                "package kata.probe; import java.util.*; import java.util.stream.*; public class Work { static int[] table;\n");
        StringBuilder tests = new StringBuilder();
        for (int i = 0; i < rows.size(); i++) {
            work.append("static boolean run" + i + "(List<Integer> items) throws Exception { int n = items.size(); "
                    + rows.get(i).body() + " return true; }\n");
            tests.append("@Test @DisplayName(\"" + rows.get(i).name() + "\") void run" + i
                    + "() { Cost.of(Cases::distinctInts, Work::run" + i
                    + ").returns(true).growsAtMost(Growth.LINEAR).because(\"x\"); }\n");
        }
        return Fixtures.probe(pack, "", work + "}", "CostTest", tests.toString());
    }
}
