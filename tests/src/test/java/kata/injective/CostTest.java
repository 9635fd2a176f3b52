package kata.injective;

import static stepwise.kit.Growth.LINEAR;

import java.util.Optional;
import java.util.function.IntUnaryOperator;
import kata.injective.Injectivity.Clash;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;

class CostTest {
    private record Run(int inputs, int factor) {
        Optional<Clash> check() {
            return Injectivity.overRange(1, inputs, x -> factor * x);
        }
    }

    @Test
    void takesLinearTime() {
        Cost.of(n -> new Run(n, -3), Run::check)
                .alsoOn("consecutive outputs", n -> new Run(n, 1))
                .alsoOn("multiples of 1,000", n -> new Run(n, 1_000))
                .usuallyUpTo(8_192)
                .returns(Optional.empty())
                .growsAtMost(LINEAR)
                .because("a hash table leads to an output's slot without looking at all the earlier ones");
    }

    @Test
    void takesLinearTimeWhenOutputsShareTheirLowBits() {
        Cost.of(n -> new Run(n, 65_536), Run::check)
                .alsoOn("negative multiples of 131,072", n -> new Run(n, -131_072))
                .usuallyUpTo(8_192)
                .returns(Optional.empty())
                .growsAtMost(LINEAR)
                .because("a slot taken from the low bits is the same for all these outputs; mix in the high bits");
    }

    @Test
    void keepsGrowingForManyInputs() {
        Cost.of(n -> n, n -> Injectivity.overRange(1, n, x -> -3 * x))
                .upTo(524_288)
                .returns(Optional.empty())
                .allocatesAtMost(n -> 128 * n)
                .because("a fixed table fills up, and one that grows by a fixed amount is copied too often; double it");
    }

    @Test
    void remembersOutputsWithoutBoxes() {
        Cost.of(n -> new Run(n, 1_001), Run::check)
                .alsoOn("negative multiples of 65,536", n -> new Run(n, -65_536))
                .upTo(24_576)
                .returns(Optional.empty())
                .allocatesAtMost(n -> 64 * n)
                .because("a HashMap makes an entry and two boxes per input, where arrays of ints make no objects");
    }

    @Test
    void reservesNoMemoryForInputsAfterTheClash() {
        for (int last : new int[] {1_000_000, 10_000_000, Integer.MAX_VALUE}) {
            Cost.of(n -> n, n -> Injectivity.overRange(1, last, x -> x % n))
                    .upTo(24_576)
                    .returnsFor(n -> Optional.of(new Clash(1, n + 1, 1)))
                    .allocatesAtMost(n -> 128 * n)
                    .because("memory goes by the inputs that were tried, not by the range, which ends at " + last);
        }
    }

    @Test
    void callsOncePerInputAndStopsAtTheClash() {
        Gen<Integer> periods = Numbers.ints(1, 300);
        Search.forAll(60, trial -> {
            int period = trial.draw(periods);
            boolean shorts = trial.pick(2) == 1;
            int last = trial.draw(periods);
            Calls calls = trial.counter("calls of f");
            IntUnaryOperator f = x -> {
                calls.add();
                return Math.floorMod(x, period);
            };
            if (shorts) {
                trial.call("overShorts(x -> floorMod(x, {}))", period)
                        .runs(() -> Injectivity.overShorts(x -> f.applyAsInt(x)));
            } else {
                trial.call("overRange(1, {}, x -> floorMod(x, {}))", last, period)
                        .runs(() -> Injectivity.overRange(1, last, x -> f.applyAsInt(x)));
            }
            calls.areAtMost(shorts ? period + 1 : Math.min(last, period + 1))
                    .because("f is called once at most for each input, and not at all after the clash");
        });
    }

    @Test
    void takesLinearTimeOverTheShorts() {
        Cost.of(n -> n, n -> Injectivity.overShorts(x -> (x + 32_768) % n * 65_536))
                .usuallyUpTo(8_192)
                .returnsFor(n -> Optional.of(new Clash(-32_768, n - 32_768, 0)))
                .growsAtMost(LINEAR)
                .because("overShorts too is linear in the inputs tried, also when all outputs are multiples of 65,536");
    }
}
