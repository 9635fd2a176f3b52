package kata.oneof;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;

class CostTest {
    @Test
    void stopsAtTheFirstMatch() {
        Cost.of(CostTest::numbers, candidates -> {
                    candidates[2] = null;
                    return OneOf.isOneOf(1, candidates) && OneOf.isOneOf(null, candidates);
                })
                .usuallyUpTo(2_048)
                .returns(true)
                .growsAtMost(CONSTANT)
                .because("an early candidate matches, so the rest need be neither compared nor copied");
    }

    @Test
    void triesTheCandidatesFromLeftToRight() {
        Gen<List<Integer>> lists = Numbers.ints(0, 9).lists(0, 40);
        Search.forAll(trial -> {
            List<Integer> numbers = trial.draw("candidates", lists);
            int wanted = trial.draw("value", Numbers.ints(0, 9));
            int last = numbers.contains(wanted) ? numbers.indexOf(wanted) : numbers.size();
            Calls late = trial.counter("looks at a candidate after the first match");
            Tag[] candidates = new Tag[numbers.size()];
            Arrays.setAll(candidates, i -> new Tag(numbers.get(i), i > last ? late : null));
            trial.call("isOneOf(value, candidates)")
                    .returns(last < numbers.size(), () -> OneOf.isOneOf(new Tag(wanted, null), candidates));
            late.areExactly(0).because("isOneOf goes from left to right and stops at the first match, as || does");
        });
    }

    @Test
    void testsWithoutScanningTheCandidates() {
        Cost.of(n -> asked(n, i -> i, false), Asked::matches)
                .alsoOn("candidates with a null among them", n -> asked(n, i -> i, true))
                .alsoOn("texts", n -> asked(n, i -> Long.toHexString(i + (1L << 40)), false))
                .alsoOn("candidates that have no order", n -> asked(n, i -> new Tag(i, null), false))
                .each("test", n -> 600)
                .usuallyUpTo(8_192)
                .returns(200)
                .growsStrictlyAtMost(CONSTANT)
                .because("a predicate is used many times, so build a hash set once, outside the lambda");
    }

    @Test
    void comparesEachFurtherArgumentOnce() {
        Search.forAll(trial -> {
            Calls comparisons = trial.counter("calls of compareTo");
            List<HiddenExtremes.Weight> arguments =
                    trial.draw(HiddenExtremes.weights(comparisons).lists(1, 70));
            boolean min = trial.pick(2) == 0;
            trial.call(min ? "min" : "max", arguments.toArray()).runs(() -> HiddenExtremes.call(trial, min, arguments));
            comparisons
                    .areAtMost(arguments.size() - 1)
                    .because("each further argument has to meet only the best so far");
        });
    }

    private static Integer[] numbers(int n) {
        return ascendingInts(n).toArray(new Integer[0]);
    }

    /** 200 values that match, 399 that do not, and null. */
    private static Asked asked(int n, IntFunction<Object> value, boolean withNull) {
        Random random = new Random(n);
        int[] even = IntStream.range(0, n).map(i -> random.nextInt() & -2).toArray();
        Object[] candidates = new Object[withNull ? n + 1 : n];
        Object[] values = new Object[600];
        Arrays.setAll(candidates, i -> i < n ? value.apply(even[i]) : null);
        Arrays.setAll(
                values, i -> i == 599 ? null : value.apply(i < 200 ? even[random.nextInt(n)] : random.nextInt() | 1));
        return new Asked(OneOf.<Object>oneOf(candidates), values);
    }

    private record Asked(Predicate<Object> predicate, Object[] values) {
        /** Whether null matches is left out of the count. */
        int matches() {
            int matches = 0;
            for (Object value : values) {
                matches += predicate.test(value) && value != null ? 1 : 0;
            }
            return matches;
        }
    }

    /** Equal by number. Tells the counter, if it has one, whenever it is compared or hashed. */
    private record Tag(int number, Calls looks) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Tag tag && tag.hashCode() == hashCode();
        }

        @Override
        public int hashCode() {
            if (looks != null) {
                looks.add();
            }
            return number;
        }
    }
}
