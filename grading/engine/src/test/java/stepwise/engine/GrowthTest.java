package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.result.Check;

/**
 * The real meter names the growth of each row, and holds it to a strict bound. A row is a method over {@code items}, n
 * distinct numbers. Rows for one operation do 256 of them, on {@code keys} that are spread evenly.
 */
class GrowthTest {
    private static final String EACH = "for (int x : items) ";
    private static final String KEYS = "for (int k = 0, x = 0; k < 256; k++, x = (int) (k * 0.6180339887 % 1 * n)) ";
    private static final String GROW =
            "int[] a = new int[2]; int k = 0;" + EACH + "{ if (k == a.length) a = Arrays.copyOf(a, %s); a[k++] = x; }";

    private static final List<Row> ROWS = List.of(
            one("constant", "HashSet.contains", "new HashSet<>(items)", "s.contains(x);"),
            one("constant", "ArrayList.get", "items", "s.get(x);"),
            one("constant", "a deque's ends", "new ArrayDeque<>(items)", "s.addLast(s.removeFirst());"),
            one("constant", "LinkedHashSet", "new LinkedHashSet<>(items)", "{ s.remove(x); s.add(x); }"),
            one("constant", "a large first table", "Work.roomy(items, 1 << 16)", "s.contains(x * 31_337);"),
            one("logarithmic", "TreeSet.contains", "new TreeSet<>(items)", "s.contains(x);"),
            one("logarithmic", "TreeSet.floor", "new TreeSet<>(items)", "s.floor(x);"),
            one("logarithmic", "TreeSet.first", "new TreeSet<>(Cases.ascendingInts(n))", "s.first();"),
            // The length of one path in a random tree: 9, 12, 13, 16 and 16 steps.
            one("unclear", "one path", "new TreeSet<>(items)", "s.first();"),
            one("logarithmic", "TreeSet churn", "new TreeSet<>(items)", "{ s.remove(x); s.add(x); }"),
            one("logarithmic", "tailSet", "new TreeSet<>(items)", "s.tailSet(x).first();"),
            one("logarithmic", "binarySearch", "Cases.ascendingInts(n)", "Collections.binarySearch(s, x);"),
            one("logarithmic", "Arrays.binarySearch", "new int[n]", "Arrays.binarySearch(s, 1);"),
            one("logarithmic", "a heap", "new PriorityQueue<>(items)", "s.add(s.poll() + n);"),
            one("logarithmic", "halving", "items", "for (int i = n; i > 0; i /= 2) {}"),
            one("logarithmic", "a Fenwick tree", "new int[n + 1]", "for (int i = x + 1; i <= n; i += i & -i) s[i]++;"),
            one("logarithmic", "Euclid", "items", "for (int a = n + 1, b = x + 1; b > 0; ) b = a % (a = b);"),
            one(
                    "logarithmic",
                    "a tree behind a constant",
                    "new TreeSet<>(items)",
                    "{ s.contains(x); for (int i = 0; i < 100; i++) {} }"),
            one("linear", "indexOf", "Cases.ascendingInts(n)", "s.indexOf(x);"),
            all("linear", "HashSet.add", "var s = new HashSet<Integer>();" + EACH + "s.add(x);"),
            all("linear", "ArrayList.add", "var s = new ArrayList<Integer>();" + EACH + "s.add(x);"),
            all("linear", "ArrayDeque.add", "var s = new ArrayDeque<Integer>();" + EACH + "s.add(x);"),
            all("linear", "Hashtable.put", "var s = new Hashtable<Integer, Integer>();" + EACH + "s.put(x, x);"),
            all("linear", "StringBuilder", "var b = new StringBuilder();" + EACH + "b.append('x');"),
            all("linear", "groupingBy", "items.stream().collect(Collectors.groupingBy(x -> x / 2));"),
            all("linear", "heapify", "new PriorityQueue<>(items);"),
            all("linear", "Set.copyOf", "Set.copyOf(items);"),
            all("linear", "growth by a quarter", GROW.formatted("k + k / 4 + 1")),
            all("linear", "growth by the golden ratio", GROW.formatted("(int) (k * 1.618)")),
            all("linear", "growth by tripling", GROW.formatted("3 * k")),
            all("linear", "a first table of 256", "Work.roomy(items, 256);"),
            all("linear", "a first table of 1,024", "Work.roomy(items, 1024);"),
            all("linear", "a first table of 4,096", "Work.roomy(items, 4096);"),
            all("linear", "a huge table", "Work.roomy(items, 1 << 20);"),
            all("linear", "a large set-up", "Arrays.fill(new int[300_000], 1); items.indexOf(-1);"),
            all("n log n", "TreeSet.add", "new TreeSet<>(items);"),
            all(
                    "n log n",
                    "TreeMap.merge",
                    "var m = new TreeMap<Integer, Integer>();" + EACH + "m.merge(x, 1, Integer::sum);"),
            all("n log n", "List.sort", "items.sort(null);"),
            all("n log n", "stream().sorted()", "items.stream().sorted().toList();"),
            all("n log n", "Arrays.sort", "Arrays.sort(items.stream().mapToInt(x -> x).toArray());"),
            all("n log n", "heap sort", "var q = new PriorityQueue<>(items); while (!q.isEmpty()) q.poll();"),
            all("n log n", "merging halves", "for (int w = 1; w < n; w *= 2) new ArrayList<>(items);"),
            all("n log n", "a search for each", "int[] a = new int[n];" + EACH + "Arrays.binarySearch(a, 1);"),
            all("n log n", "harmonic sums", "for (int i = 1; i <= n; i++) for (int j = i; j <= n; j += i) {}"),
            all("n log n", "a sort beside a hash set", "new HashSet<>(items); items.sort(null);"),
            all("n log n", "a tree behind a set-up", "Arrays.fill(new int[300_000], 1); new TreeSet<>(items);"),
            all("n log n", "a tree behind a constant", EACH + "for (int i = 0; i < 50; i++) {} new TreeSet<>(items);"),
            all("about n^1.5", "a square root for each", EACH + "for (int i = 0; i * i < n; i++) {}"),
            all("quadratic", "List.contains", EACH + "items.contains(x);"),
            all("quadratic", "remove(0)", "while (!items.isEmpty()) items.remove(0);"),
            all("cubic", "three loops", EACH + "for (int y : items) items.contains(-1);"),
            all("exponential", "Fibonacci", "Work.fibonacci(n);"),
            all("exponential", "subsets", "for (long i = 0; i < 1L << Math.min(n, 60); i++) {}"));

    /** Too uneven to be named, but never a log. */
    private static final List<Row> AMORTISED = Stream.concat(
                    Stream.of("5 * k", "6 * k", "10 * k", "k * 9 / 2", "k * 11 / 5")
                            .map(growth -> all("linear", "growth to " + growth, GROW.formatted(growth))),
                    Stream.of("11, 0.5, 2.1", "101, 0.75, 1.5", "256, 0.75, 2", "1024, 0.5, 4", "16384, 0.5, 2")
                            .flatMap(table -> Stream.of(
                                    all("linear", "probing " + table, "Work.table(items, " + table + ");"),
                                    one(
                                            "constant",
                                            "probing " + table,
                                            "Work.table(items, " + table + ")",
                                            "Work.slot(s, x + k % 2 * n);"))))
            .toList();

    private static final String SHARED = """
    static Set<Integer> roomy(List<Integer> items, int room) { var s = new HashSet<Integer>(room); s.addAll(items); return s; }
    static int slot(int[] table, int x) {
        int mixed = x * 0x2C1B3C6D;
        int at = Math.floorMod((mixed ^ mixed >>> 15) * 0x297A2D39 >>> 8, table.length);
        while (table[at] != 0 && table[at] != x + 1) at = (at + 1) % table.length;
        return at;
    }
    static int[] table(List<Integer> items, int slots, double load, double growth) {
        int[] table = new int[slots];
        int size = 0;
        for (int x : items) {
            if (++size > load * table.length) {
                int[] old = table;
                table = new int[(int) (old.length * growth)];
                for (int kept : old) if (kept != 0) table[slot(table, kept - 1)] = kept;
            }
            table[slot(table, x)] = x + 1;
        }
        return table;
    }
    static long fibonacci(int n) { return n < 2 ? n : fibonacci(n - 1) + fibonacci(n - 2); }
    """;

    private static Map<String, Check> checks;

    private record Row(String growth, String name, String check) {}

    private static Row one(String growth, String name, String structure, String operation) {
        return new Row(
                growth,
                name,
                "Cost.of(n -> { var items = Cases.distinctInts(n); return Map.entry(n, " + structure
                        + "); }, in -> { int n = in.getKey(); var s = in.getValue();" + KEYS + operation
                        + " return true; }).each(\"call\", n -> 256).usuallyUpTo(8192).returns(true).growsStrictlyAtMost(Growth.CONSTANT)");
    }

    private static Row all(String growth, String name, String body) {
        return new Row(
                growth,
                name,
                "Cost.of(Cases::distinctInts, items -> { int n = items.size(); " + body
                        + " return true; }).usuallyUpTo(8192).returns(true).growsStrictlyAtMost(Growth.LINEAR)");
    }

    @BeforeAll
    static void measure(@TempDir Path pack) {
        CostChecks declared = new CostChecks(SHARED);
        Stream.concat(ROWS.stream(), AMORTISED.stream()).forEach(row -> declared.add(title(row), row.check()));
        checks = declared.grade(pack);
    }

    @TestFactory
    Stream<DynamicTest> namesTheGrowthAndFailsWhatIsBeyondTheBound() {
        return ROWS.stream()
                .map(row -> dynamicTest(title(row), () -> {
                    Check check = checks.get(title(row));
                    assertThat(check.evidence().curves())
                            .as(check.toString())
                            .singleElement()
                            .satisfies(curve -> assertThat(curve.measured()).isEqualTo(row.growth()));
                    String bound = row.check().endsWith("CONSTANT)") ? "constant" : "linear";
                    assertThat(check.passed())
                            .isEqualTo(List.of(bound, "unclear").contains(row.growth()));
                }));
    }

    @TestFactory
    Stream<DynamicTest> amortisedGrowthIsNoLog() {
        return AMORTISED.stream()
                .map(row -> dynamicTest(title(row), () -> {
                    Check check = checks.get(title(row));
                    assertThat(check).matches(Check::passed);
                    assertThat(check.evidence().curves().get(0).measured())
                            .as(check.toString())
                            .isIn(row.growth(), "unclear");
                }));
    }

    private static String title(Row row) {
        return row.growth() + ": " + row.name();
    }
}
