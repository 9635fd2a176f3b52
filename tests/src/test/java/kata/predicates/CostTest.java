package kata.predicates;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Search;
import stepwise.kit.Values;
import stepwise.kit.Why;

class CostTest {
    private static final Predicate<Integer> SMALL = x -> x < 30;
    private static final Predicate<Integer> YES = x -> true;
    private static final Predicate<Integer> NO = x -> false;

    @Test
    void stopsOnceTheAnswerIsKnown() {
        Calls all = Calls.of("tests run by allOf(true, false, true, true)");
        assertFalse(
                Predicates.allOf(
                                Stream.of(YES, NO, YES, YES).map(all::predicate).toList())
                        .test(1),
                "allOf");
        all.areExactly(2).because("a later test may be costly, or may rely on an earlier one such as a check for null");

        Calls any = Calls.of("tests run by anyOf(false, true, false, false)");
        assertTrue(
                Predicates.anyOf(Stream.of(NO, YES, NO, NO).map(any::predicate).toList())
                        .test(1),
                "anyOf");
        any.areExactly(2).because("after one true test, no other can change the answer");
    }

    @Test
    @Why("allOf and anyOf try their tests in order, each once at most, and stop as soon as the answer is known")
    void triesTheTestsInOrderEveryTime() {
        Gen<List<Item>> lists = Values.rankedItems().orNull().lists(1, 4);
        Search.forAll(trial -> {
            HiddenFilters filters = new HiddenFilters(trial, false);
            HiddenFilters.Filter whole = filters.draw();
            for (Item value : trial.draw(lists)) {
                whole.check(trial, value);
                Calls strays = trial.counter("tests that ran needlessly or out of turn");
                // A test may be left out where the answer does not hang on it, as before an empty anyOf in an allOf.
                Iterator<Integer> rest = filters.needed.iterator();
                for (int number : filters.run) {
                    boolean found = false;
                    while (!found && rest.hasNext()) {
                        found = rest.next() == number;
                    }
                    if (!found) {
                        trial.did("it ran the tests {}, where {} decide", filters.run, filters.needed);
                        strays.add();
                        break;
                    }
                }
                strays.areExactly(0).because("a later test may be costly, or may rely on an earlier one");
                filters.needed.clear();
                filters.run.clear();
            }
        });
    }

    @Test
    void doesNotPileUpNegations() {
        Cost.of(
                        n -> negated(SMALL, 2 * n),
                        test -> IntStream.range(0, 100).boxed().filter(test).count())
                .alsoOn("an odd number of negations", n -> negated(x -> x >= 30, 2 * n + 1))
                .alsoOn("negations of an allOf", n -> negated(Predicates.allOf(List.of(SMALL, YES)), 2 * n))
                .alsoOn("negations of an anyOf", n -> negated(Predicates.anyOf(List.of(SMALL, NO)), 2 * n))
                .each("test of a value", n -> 100)
                .usuallyUpTo(1_024)
                .returns(30L)
                .growsAtMost(CONSTANT)
                .because("two negations cancel, if not can recognise a predicate that it made and reach the original");
    }

    /** A chain of method references takes no counted steps, but it does take stack. */
    @Test
    void reachesTheTestAsSoonAfterAThousandNegations() {
        Calls further = Calls.of("calls between test and the original predicate, beyond those after 10 negations");
        for (long left = depthAfter(1_000) - depthAfter(10); left > 0; left--) {
            further.add();
        }
        further.areAtMost(10).because("negations must not pile up, not even as method references such as inner::test");
    }

    @Test
    @Why("allOf and anyOf take linear time, up to a list of 20,000 tests")
    void runsLongListsInLinearTime() {
        Cost.of(n -> longLists(n, LinkedList::new), lists -> {
                    int last = lists.get(0).size() - 1;
                    Predicate<Integer> none = Predicates.allOf(lists.get(0));
                    Predicate<Integer> some = Predicates.anyOf(lists.get(1));
                    return List.of(
                            none.test(-1),
                            none.test(last),
                            some.test(-1),
                            some.test(last),
                            Predicates.not(none).test(-1),
                            Predicates.not(some).test(-1));
                })
                .alsoOn("an ArrayList", n -> longLists(n, ArrayList::new))
                .upTo(20_000)
                .returns(List.of(true, false, false, true, false, true))
                .growsAtMost(LINEAR)
                .because("one walk over a copy is enough, where get(i) on a linked list starts over each time");
    }

    /** A chain of calls may be short enough to fit the stack, so its depth is measured. */
    @Test
    @Why("a list of 20,000 tests must not overflow the stack, as a chain of and or of or would")
    void keepsTheStackShallowForTwentyThousandTests() {
        for (boolean all : new boolean[] {true, false}) {
            Calls nested = Calls.of("nested calls that " + (all ? "allOf" : "anyOf") + " needs for 20,000 tests");
            for (long left = depthAmong(20_000, all) - depthAmong(1, all); left > 0; left--) {
                nested.add();
            }
            nested.areAtMost(5_000)
                    .because("a list of 20,000 tests must not overflow the stack, as a chain of and or of or would");
        }
    }

    /** The deepest stack that the first, the middle or the last test sees, when none of them decides. */
    private static long depthAmong(int count, boolean all) {
        long[] deepest = new long[1];
        List<Predicate<Integer>> tests = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            boolean measures = i == 0 || i == count / 2 || i == count - 1;
            tests.add(x -> {
                if (measures) {
                    deepest[0] = Math.max(deepest[0], StackWalker.getInstance().walk(Stream::count));
                }
                return all;
            });
        }
        (all ? Predicates.allOf(tests) : Predicates.anyOf(tests)).test(1);
        return deepest[0];
    }

    private static long depthAfter(int negations) {
        long[] depth = new long[1];
        StackWalker walker = StackWalker.getInstance(StackWalker.Option.SHOW_HIDDEN_FRAMES);
        negated(x -> (depth[0] = walker.walk(Stream::count)) > 0, negations).test(1);
        return depth[0];
    }

    private static Predicate<Integer> negated(Predicate<Integer> original, int times) {
        Predicate<Integer> test = original;
        for (int i = 0; i < times; i++) {
            test = Predicates.not(test);
        }
        return test;
    }

    /** The tests "is not i" and the tests "is i", for each i below n. */
    private static List<List<Predicate<Integer>>> longLists(int n, Supplier<List<Predicate<Integer>>> kind) {
        List<List<Predicate<Integer>>> lists = List.of(kind.get(), kind.get());
        for (int i : ascendingInts(n)) {
            lists.get(0).add(x -> x != i);
            lists.get(1).add(x -> x == i);
        }
        return lists;
    }
}
