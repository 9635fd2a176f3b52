package stepwise.engine.check.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.Fixtures;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.Evidence;
import stepwise.engine.submission.Answer;

class SurvivorsTest {
    private static final String END_OF_INPUT = """
            package kata.probe;
            public class Work {
                public static boolean ends(int read) {
                    return read < 0;
                }
            }""";
    private static final String PLAIN =
            "@Test void plain() { assertTrue(Work.ends(-1)); assertFalse(Work.ends('a')); }";
    private static final String NUL = "@Test void takesNul() { assertFalse(Work.ends(Cases.given(\"read\", 0))); }";

    @TempDir
    Path pack;

    @Test
    void aSurvivorComesWithItsChangeAndAnInputThatShowsIt() {
        Check survivor = grade(END_OF_INPUT, PLAIN + NUL, PLAIN).failures().get(0);
        assertThat(survivor.evidence().input()).containsExactly("read = 0");
        assertThat(survivor.evidence().mutation())
                .contains(new Evidence.Mutation(
                        "return read ", "<", "<=", " 0;", "fails \"takes nul\": expected: <false> but was: <true>"));
    }

    @Test
    void aMutantThatOnlyAnExoticTestKillsIsExcused() {
        DimensionResult result = grade(END_OF_INPUT, PLAIN + "@Exotic " + NUL, PLAIN);
        assertThat(result.summary()).isEqualTo("2 of 2 mutants killed, 1 excused");
    }

    @Test
    void anExoticTestStillCountsForCorrectness() {
        Kata kata = Fixtures.probe(pack, "", END_OF_INPUT.replace("<", "<="), "HiddenTest", "@Exotic " + NUL);
        assertThat(Fixtures.GRADER
                        .grade(Fixtures.GRADER.attempt(kata, Answer.of(kata.reference(), List.of())), Set.of())
                        .failures())
                .extracting(Check::name)
                .containsExactly("takes nul");
    }

    @Test
    void aMutantThatShowsInOneSlotOfATableIsExcusedAndOneThatShowsInAnyIsNot() {
        String table = """
                package kata.probe;
                public class Work {
                    private final Object[] slots = new Object[16];
                    private int size;
                    public void add(Object key) { slots[find(key)] = key; size++; }
                    public boolean has(Object key) { return slotOf(key) >= 0; }
                    public int size() { return size; }
                    private int slotOf(Object key) { return slots[find(key)] == null ? -1 : find(key); }
                    private int find(Object key) {
                        int slot = Math.floorMod(key.hashCode(), 16);
                        while (slots[slot] != null && !slots[slot].equals(key)) { slot = Math.floorMod(slot + 1, 16); }
                        return slot;
                    }
                }""";
        String one =
                "@Test void one() { Work w = new Work(); w.add(5); assertTrue(w.has(5)); assertFalse(w.has(21)); }";
        String many = """
                @Test void many() {
                    Work w = new Work();
                    for (int i = 0; i < 9; i++) { w.add(i); assertTrue(w.has(i)); assertEquals(i + 1, w.size()); }
                }""";
        assertThat(grade(table, one + many, one).failures())
                .extracting(check -> check.evidence().mutation().orElseThrow().after())
                .containsExactly(
                        "public void add(Object key) { slots[find(key)] = key; size--; }",
                        "public int size() { return 0; }");
        String zero = "@Test void zero() { Work w = new Work(); w.add(0); assertTrue(w.has(0)); }";
        assertThat(grade(table, one + zero, one).failures())
                .as("with a key of hash code 0")
                .isEmpty();
    }

    @Test
    void eachKindOfChangeIsWrittenAtItsPlaceInTheLine() {
        String code = """
                package kata.probe;
                import java.util.*;
                public class Work {
                    static int a(int x, int y) {
                        return (x + 1) * -y + 2 * 3; // a + b
                    }
                    static void b(List<String> items, Object o) {
                        if (!items.isEmpty()
                                && o instanceof String) {
                            items.clear();
                        }
                    }
                    static void c(int[] xs, String s) {
                        for (int i = 0; i < xs.length && s != null; i += 2) { xs[i] <<= ~i; s = s + "<" + i; }
                    }
                    static Optional<String> d(List<String> items) {
                        return items.stream()
                                .filter(item -> item.isBlank())
                                .findFirst();
                    }
                }""";
        Kata kata = Fixtures.probe(pack, "", code, "HiddenTest", "");
        Attempt attempt = Fixtures.GRADER.attempt(kata, Answer.of(kata.reference(), List.of()));
        MutatedLines lines = new MutatedLines(attempt);
        assertThat(Mutants.of(attempt))
                .map(mutant -> lines.of(mutant, ""))
                .map(line -> line.start() + "{" + line.original() + "|" + line.changed() + "}")
                .containsExactlyInAnyOrder(
                        "return (x {+|-}",
                        "return (x + 1) {*|/}",
                        "return (x + 1) * {-|}",
                        "return (x + 1) * -y {+|-}",
                        "return {(x + 1) * -y + 2 * 3|0}",
                        "if ({!items.isEmpty()|items.isEmpty()}",
                        "&& {o instanceof String|!(o instanceof String)}",
                        "{items.clear()|/* removed */}",
                        "for (int i = 0; i {<|<=}",
                        "for (int i = 0; i {<|>=}",
                        "for (int i = 0; i < xs.length && s {!=|==}",
                        "for (int i = 0; i < xs.length && s != null; i {+=|-=}",
                        "for (int i = 0; i < xs.length && s != null; i += 2) { xs[i] {<<=|>>=}",
                        "for (int i = 0; i < xs.length && s != null; i += 2) { xs[i] <<= {~|}",
                        "return {items.stream() .filter(item -> item.isBlank()) .findFirst()|Optional.empty()}",
                        ".filter(item -> {item.isBlank()|true}",
                        ".filter(item -> {item.isBlank()|false}");
    }

    private DimensionResult grade(String code, String hidden, String own) {
        Kata kata = Fixtures.probe(pack, "", code, "HiddenTest", hidden);
        String tests =
                "package kata.probe; import org.junit.jupiter.api.*; import static org.junit.jupiter.api.Assertions.*; class WorkTest {"
                        + own + "}";
        Answer answer =
                Answer.of(kata.reference(), List.of(new Source("WorkTest.java", "kata/probe/WorkTest.java", tests)));
        return Fixtures.GRADER
                .grade(Fixtures.GRADER.attempt(kata, answer), Set.of(Dimension.TESTS))
                .dimension(Dimension.TESTS);
    }
}
