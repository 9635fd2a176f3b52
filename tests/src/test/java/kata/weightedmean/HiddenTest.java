package kata.weightedmean;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import kata.weightedmean.WeightedMean.Summary;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened OF = Widened.method(WeightedMean.class, "of");
    private static final Gen<Double> UNITS = Gen.of(1.0, 0.1).orHard(Gen.of(1e-100, 1e97, 1e-30, 1e30, 1e-9, 1e9));
    private static final Gen<Double> SHARES = Gen.oneOf(Gen.of(1.0, 2.0, 3.0, 1_000.0), Numbers.doubles(1, 1_000));
    private static final Gen<Double> OFFSETS = Gen.of(0.0, 1e9, -1e9, 1e6).orHard(Gen.of(1.7e12, -1e15));
    private static final Gen<Gen<Double>> VALUES = Gen.oneOf(
            OFFSETS.map(offset -> Numbers.ints(-40, 40).map(quarters -> offset + quarters / 4.0)),
            Gen.of(Numbers.doubles(-1e3, 1e3).orHard(Numbers.doubles(-1e50, 1e50))),
            OFFSETS.map(offset -> Numbers.ints(-9, 9).map(steps -> offset + steps / 512.0)),
            Numbers.doubles(-2e12, 2e12).map(value -> Gen.of(value)));
    private static final Gen<Item> WEIGHTLESS = Gen.from(trial -> new Item(
            trial.draw(Gen.of(5.0, Double.NaN, 1e15, -Double.MAX_VALUE)),
            trial.draw(Gen.of(0.0).orHard(Gen.of(-0.0)))));
    private static final Gen<List<Item>> ITEMS = Gen.from(trial -> {
        double unit = trial.draw(UNITS);
        Gen<Double> values = trial.draw(VALUES);
        Gen<Item> items = Gen.from(
                one -> one.pick(6) == 5 ? one.draw(WEIGHTLESS) : new Item(one.draw(values), unit * one.draw(SHARES)));
        return trial.draw(items.lists(0, 40));
    });

    private record Item(double value, double weight) {}

    @Test
    @Why("an item of weight 3 counts like three items of weight 1, in the variance too")
    void summarisesWeightedValues() {
        assertSummary(4, 3, 3, new Item(2, 3), new Item(6, 1));
    }

    @Test
    @Why("dividing by a total weight of 0 gives NaN, where the caller should see that there is no mean")
    void hasNoMeanWithoutWeight() {
        assertEquals(Optional.empty(), summarise());
        assertEquals(Optional.empty(), summarise(new Item(1, 0), new Item(2, 0)));
    }

    @Test
    @Why("a first weight of 0 divides 0 by 0, and 0 times NaN is NaN, so skip such items altogether")
    void ignoresItemsWithoutWeight() {
        assertSummary(2, 5, 1, new Item(1e15, 0), new Item(4, 1), new Item(6, 1));
        assertSummary(2, 5, 1, new Item(4, 1), new Item(Double.NaN, 0), new Item(6, 1));
    }

    @Test
    @Why("only the proportions of the weights matter, so a tiny total is not the same as none")
    void acceptsTinyWeights() {
        assertSummary(4e-30, 3, 3, new Item(2, 3e-30), new Item(6, 1e-30));
        assertSummary(4e-100, 3, 3, new Item(2, 3e-100), new Item(6, 1e-100));
    }

    @Test
    @Why("the squares of large values have no digits left for a small variance; square distances, not values")
    void keepsTheVarianceOfLargeCloseValues() {
        assertSummary(
                4,
                1e9 + 10,
                22.5,
                new Item(1e9 + 4, 1),
                new Item(1e9 + 7, 1),
                new Item(1e9 + 13, 1),
                new Item(1e9 + 16, 1));
        assertSummary(4, -1e9 + 3, 3, new Item(-1e9 + 2, 3), new Item(-1e9 + 6, 1));
    }

    @Test
    @Why("a weight that is negative, infinite or NaN is refused wherever it stands, however small it is")
    void refusesBadWeights() {
        Gen<Double> bad = Gen.oneOf(
                Gen.of(-1.0, Double.NaN, Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY),
                Numbers.doubles(-1e100, -Double.MIN_VALUE));
        Gen<List<Item>> others =
                Gen.of(new Item(1, 5), new Item(2, 0), new Item(2, 1)).lists(0, 3);
        Search.forAll(trial -> {
            List<Item> items = trial.draw(others);
            items.add(trial.pick(items.size() + 1), new Item(trial.pick(3), trial.draw(bad)));
            trial.call("of({}, Item::value, Item::weight)", items)
                    .refuses(() -> WeightedMean.of(items, Item::value, Item::weight), IllegalArgumentException.class);
        });
    }

    @Test
    @Why("one pass has to give what the definitions give, for any Iterable, weights of any scale and values far from 0")
    void agreesWithTheDefinitionsOnAnyItems() {
        Gen<Input<Iterable<Item>, Item>> inputs = Inputs.iterables(ITEMS);
        ToDoubleFunction<Item> value = Item::value;
        ToDoubleFunction<Item> weight = Item::weight;
        Search.forAll(400, trial -> {
            Input<Iterable<Item>, Item> items = trial.draw(inputs);
            compare(
                    trial,
                    items.elements(),
                    trial.call("of({}, Item::value, Item::weight)", items)
                            .gives(() -> items.get() instanceof List<Item> list
                                    ? WeightedMean.of(list, Item::value, Item::weight)
                                    : OF.call(items.get(), value, weight)));
            items.assertUnchanged();
        });
    }

    @Test
    @Why("only the two functions say what an item is worth, so null and an item that comes again count like any other")
    void leavesTheReadingOfItemsToTheFunctions() {
        Gen<List<String>> lists = Gen.of("a", "bcd", "").orNull().lists(0, 8);
        ToDoubleFunction<String> value = word -> String.valueOf(word).length();
        ToDoubleFunction<String> weight = word -> word == null ? 3 : 1;
        Search.forAll(trial -> {
            List<String> words = trial.draw(lists);
            compare(
                    trial,
                    words.stream()
                            .map(word -> new Item(value.applyAsDouble(word), weight.applyAsDouble(word)))
                            .toList(),
                    trial.call("of({}, w -> String.valueOf(w).length(), w -> w == null ? 3 : 1)", words)
                            .gives(() -> WeightedMean.of(words, value::applyAsDouble, weight::applyAsDouble)));
        });
    }

    @Test
    @Why("the results are as exact for thousands of items as for a few")
    void summarisesManyItems() {
        given("items", "a million plus 0, 1, 2, ..., 4999, each of weight 0.1");
        List<Item> items =
                IntStream.range(0, 5_000).mapToObj(i -> new Item(1e6 + i, 0.1)).toList();
        assertSummary(
                500, 1e6 + 2_499.5, (5_000.0 * 5_000 - 1) / 12, WeightedMean.of(items, Item::value, Item::weight));
    }

    private static void compare(Trial trial, List<Item> all, Optional<Summary> found) {
        List<Item> items = all.stream().filter(item -> item.weight > 0).toList();
        trial.call("isEmpty").quietly().returns(items.isEmpty(), found::isEmpty);
        if (items.isEmpty()) {
            return;
        }
        // Distances from one of the values are exact where values are close, so the two passes lose nothing.
        double origin = items.get(0).value;
        double total = items.stream().mapToDouble(Item::weight).sum();
        double shift = items.stream()
                .mapToDouble(item -> item.weight / total * (item.value - origin))
                .sum();
        double variance = items.stream()
                .mapToDouble(item -> item.weight / total * Math.pow(item.value - origin - shift, 2))
                .sum();
        // A running mean is rounded once for each item, and no solution is blamed for that.
        double rounding = items.size()
                * items.stream().mapToDouble(item -> Math.ulp(item.value)).max().orElseThrow();
        double spread = items.stream()
                .mapToDouble(item -> Math.abs(item.value - origin))
                .max()
                .orElseThrow();
        Summary summary = found.orElseThrow();
        trial.call("totalWeight").quietly().by(closeTo(total, 0)).returns(total, summary::totalWeight);
        trial.call("mean").quietly().by(closeTo(origin + shift, 4 * rounding)).returns(origin + shift, summary::mean);
        trial.call("variance")
                .by(closeTo(variance, 4 * rounding * (spread + rounding)))
                .returns(variance, summary::variance);
    }

    private static Match closeTo(double expected, double rounding) {
        return Match.within(1e-6 * Math.max(1, Math.abs(expected)) + rounding, 0);
    }

    private static void assertSummary(double total, double mean, double variance, Item... items) {
        assertSummary(total, mean, variance, summarise(items));
    }

    private static void assertSummary(double total, double mean, double variance, Optional<Summary> summary) {
        Summary found = summary.orElseThrow(() -> new AssertionError("expected a summary, found none"));
        assertEquals(total, found.totalWeight(), 1e-6 * Math.max(1, total), "totalWeight()");
        assertEquals(mean, found.mean(), 1e-6 * Math.max(1, Math.abs(mean)), "mean()");
        assertEquals(variance, found.variance(), 1e-6 * Math.max(1, variance), "variance()");
    }

    private static Optional<Summary> summarise(Item... items) {
        return WeightedMean.of(given("items", List.of(items)), Item::value, Item::weight);
    }
}
