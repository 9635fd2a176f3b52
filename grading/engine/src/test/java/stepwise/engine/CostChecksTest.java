package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence.Curve;
import stepwise.engine.result.Evidence.Point;

/** Families of input, single operations, low tops and held memory, on the real meter. */
class CostChecksTest {
    private static final String WORK = """
    static int spin(long rounds) { for (long i = 0; i < rounds; i++) {} return 0; }
    static int distinct(List<Integer> items) { return new HashSet<>(items).size(); }
    static int insertionSort(List<Integer> items) {
        List<Integer> sorted = new ArrayList<>();
        for (int x : items) { int at = Collections.binarySearch(sorted, x); sorted.add(at < 0 ? -at - 1 : at, x); }
        return sorted.size();
    }
    static int probe(int n, int slots) {
        boolean[] used = new boolean[slots];
        Random random = new Random(1);
        for (int i = 0; i < n; i++) { int at = random.nextInt(slots); while (used[at]) at = (at + 1) % slots; used[at] = true; }
        for (int i = 0; i < 48 * n; i++) for (int at = i * 7919 % slots; used[at]; at = (at + 1) % slots) {}
        return 0;
    }
    static class Stack {
        Object[] items = new Object[8];
        int size;
        java.lang.ref.WeakReference<Object> last;
        Stack push(Object item) { items[size++] = item; last = new java.lang.ref.WeakReference<>(item); return this; }
        Stack pop(boolean clear) { size--; if (clear) items[size] = null; return this; }
    }
    record Log(Map<Integer, Integer> live, Runnable task) {}
    static Log churn(int n, boolean forget) {
        Map<Integer, Integer> live = new HashMap<>();
        List<Integer> order = new LinkedList<>();
        for (int i = 0; i < n; i++) { live.put(i, i); order.add(i); if (i >= 8) { live.remove(i - 8); if (forget) order.remove(0); } }
        return new Log(live, () -> order.clear());
    }
    """;

    private static Map<String, Check> checks;

    @BeforeAll
    static void measure(@TempDir Path pack) {
        String low =
                "Cost.of(n -> { assertTrue(n <= 512); return n; }, n -> Work.%s).upTo(512).returns(0).growsAtMost(Growth.LINEAR)";
        String popped =
                "Object top = new Object(); Memory.of(new Work.Stack().push(top).pop(%s)).letsGoOf(\"a popped element\", top)";
        String churn =
                "Cost.of(n -> n, n -> Work.churn(n, %s)).upTo(2048).satisfies((n, log) -> assertEquals(8, log.live().size())).heldMemoryGrowsAtMost(Growth.CONSTANT)";
        String view =
                "Cost.of(Cases::ascendingInts, items -> %s).upTo(2048).satisfies((n, view) -> assertEquals(n, view.size())).extraMemoryGrowsAtMost(Growth.CONSTANT)";
        String drain =
                "Cost.of(n -> new %s<>(Cases.ascendingInts(n)), s -> { while (!s.isEmpty()) s.remove(0); return 0; }).each(\"eviction\", n -> n).upTo(2048).returns(0).growsAtMost(Growth.CONSTANT)";
        checks = new CostChecks(WORK)
                .add(
                        "hashing",
                        "Cost.over(Families.numbers(), Work::distinct).returnsSameAs(items -> (int) items.stream().distinct().count()).growsStrictlyAtMost(Growth.LINEAR)")
                .add(
                        "inserting",
                        "Cost.over(List.of(Families.sorted(), Families.reversed(), Families.zigzag()), Work::insertionSort).returnsFor(n -> n).growsAtMost(Growth.LINEARITHMIC)")
                .add(
                        "wrong",
                        "Cost.over(Families.numbers(), Work::distinct).upTo(512).returnsFor(n -> n).growsAtMost(Growth.LINEAR)")
                .add(
                        "range view",
                        "Cost.over(Families.sets(), s -> s.size()).upTo(2048).returnsFor(n -> n).growsAtMost(Growth.CONSTANT)")
                .add(
                        "words",
                        "Cost.over(Families.words(), s -> new HashSet<>(s).size()).upTo(8192).returnsFor(n -> n).growsAtMost(Growth.LINEAR)")
                .add(
                        "points",
                        "Cost.over(Families.points((x, y) -> x ^ y), s -> { var buckets = new HashMap<Integer, List<Integer>>(); for (int h : s) { var b = buckets.computeIfAbsent(h, k -> new ArrayList<>()); b.contains(-1); b.add(h); } return 0; }).upTo(2048).returns(0).growsAtMost(Growth.LINEAR)")
                .add(
                        "forgiven log",
                        "Cost.of(Cases::distinctInts, s -> new TreeSet<>(s).size()).upTo(8192).returnsFor(n -> n).growsAtMost(Growth.LINEAR)")
                .add("linked eviction", drain.formatted("LinkedList"))
                .add("array eviction", drain.formatted("ArrayList"))
                .add("a table that fills", low.formatted("probe(n, 1024)"))
                .add("a late set-up", low.formatted("spin(n + (n > 300 ? 100_000 : 0))"))
                .add("a resize at the top", low.formatted("spin(n + (n == 512 ? 8192 : 0))"))
                .add("quadratic", low.formatted("spin(n * n)"))
                .add("quadratic behind a constant", low.formatted("spin(300 * n + n * n)"))
                .add("quadratic behind a set-up", low.formatted("spin(20_000 + n * n)"))
                .add("quadratic from some size", low.formatted("spin(n > 150 ? n * n : n)"))
                .add("quadratic after a late set-up", low.formatted("spin(n * n / 16 + (n > 400 ? 100_000 : 0))"))
                .add(
                        "search",
                        "Cost.of(n -> n, n -> Work.spin(1L << Math.min(n, 60))).upTo(256).returns(0).growsAtMost(Growth.LINEAR)")
                .add(
                        "endless",
                        "Cost.of(n -> n, n -> Work.spin(n > 100 ? Long.MAX_VALUE : 1)).upTo(256).returns(0).growsAtMost(Growth.LINEAR)")
                .add("cleared", popped.formatted(true))
                .add("not cleared", popped.formatted(false))
                .add("churn", churn.formatted(true))
                .add("leak", churn.formatted(false))
                .add("view", view.formatted("Collections.unmodifiableList(items)"))
                .add("copy", view.formatted("List.copyOf(items)"))
                .grade(pack);
    }

    @Test
    void aFirstTableOfAnySizeIsNoLog(@TempDir Path pack) {
        String check = "Cost.of(n -> n, n -> { Set<Integer> seen = %s; List<Integer> order = new ArrayList<>();"
                + " for (int i = 0; i < n; i++) if (seen.add(i %% (n / %d + 1))) order.add(i %% (n / %2$d + 1)); return 0; })"
                + ".usuallyUpTo(8192).returns(0).growsStrictlyAtMost(Growth.LINEAR)";
        CostChecks sweep = new CostChecks("").add("tree", check.formatted("new TreeSet<>()", 2));
        for (int slots = 64; slots <= 8_192; slots *= 2) {
            for (int share = 1; share <= 3; share++) {
                sweep.add("table " + slots + " " + share, check.formatted("new HashSet<>(" + slots + ")", share));
            }
        }
        assertThat(sweep.grade(pack).entrySet())
                .filteredOn(entry -> !entry.getValue().passed())
                .extracting(Map.Entry::getKey)
                .containsExactly("tree");
    }

    @Test
    void furtherFamiliesStopEarlyWhenTheyAreWithinTheBound() {
        assertThat(checks.get("hashing")).matches(Check::passed);
        assertThat(checks.get("hashing").evidence().curves())
                .extracting(curve -> curve.points().size())
                .containsExactly(5, 3, 3, 3, 3, 3, 3);
        assertThat(checks.get("words")).matches(Check::passed);
    }

    @Test
    void aFailureHasTheFamilyAtFaultAndNoOther() {
        Check check = checks.get("inserting");
        assertThat(check.message())
                .isEqualTo("expected n log n growth, measured quadratic, on numbers in falling order");
        assertThat(check.evidence().curves()).extracting(Curve::family).containsExactly("numbers in falling order");
        assertThat(checks.get("wrong").evidence().input()).containsExactly("n = 2, on numbers that are all equal");
        assertThat(checks.get("range view").message()).endsWith("measured linear, on a range view of a sorted set");
        assertThat(checks.get("points").message()).contains(", on points ");
    }

    @Test
    void aPlainBoundNamesALogAndForgivesIt() {
        assertThat(checks.get("forgiven log")).matches(Check::passed);
        assertThat(curve("forgiven log").measured()).isEqualTo("n log n");
    }

    @Test
    void givesTheCostOfOneOperation() {
        assertThat(checks.get("linked eviction")).matches(Check::passed);
        assertThat(curve("linked eviction").measured()).isEqualTo("constant");
        assertThat(curve("linked eviction").points()).allMatch(point -> point.value() < 20);
        assertThat(checks.get("array eviction").message())
                .isEqualTo("expected constant time for each eviction, measured linear");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a table that fills", "a late set-up", "a resize at the top"})
    void aJumpAtALowTopIsNotGrowth(String name) {
        assertThat(checks.get(name)).matches(Check::passed);
        assertThat(curve(name).measured()).as(curve(name).toString()).isEqualTo("unclear");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "quadratic",
                "quadratic behind a constant",
                "quadratic behind a set-up",
                "quadratic from some size",
                "quadratic after a late set-up"
            })
    void growthAtALowTopFails(String name) {
        assertThat(checks.get(name).message())
                .as(curve(name).toString())
                .startsWith("expected linear growth, measured");
        assertThat(curve(name).measured()).isNotEqualTo("unclear");
    }

    @Test
    void namesWorkThatWasStopped() {
        assertThat(checks.get("search").message()).isEqualTo("expected linear growth, measured exponential");
        assertThat(curve("endless").measured()).isEqualTo("too costly to measure");
    }

    @Test
    void findsTheFieldThatHoldsARemovedElement() {
        assertThat(checks.get("cleared")).matches(Check::passed);
        Check check = checks.get("not cleared");
        assertThat(check.message()).isEqualTo("expected a popped element to be let go, but it is still held");
        assertThat(check.evidence().details())
                .containsExactly("It is reached through Work.Stack.items, then an array.");
    }

    @Test
    void measuresHeldMemoryThroughRecordsLambdasAndTheJdk() {
        assertThat(checks.get("churn")).matches(Check::passed);
        assertThat(checks.get("leak").message()).isEqualTo("expected constant memory, measured linear");
    }

    @Test
    void leavesOutWhatTheInputHeld() {
        assertThat(checks.get("view")).matches(Check::passed);
        assertThat(checks.get("copy").message()).isEqualTo("expected constant extra memory, measured linear");
        // The list's 24 bytes, and an array of 16 bytes and 4 for each element, on every JDK.
        assertThat(curve("copy").points()).last().isEqualTo(new Point(2048, 24 + 16 + 4 * 2048, false));
    }

    private static Curve curve(String name) {
        return checks.get(name).evidence().curves().get(0);
    }
}
