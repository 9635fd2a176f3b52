package kata.floatkeys;

import static stepwise.kit.Views.assertIsolated;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    private static final Gen<List<Double>> VECTORS = Gen.oneOf(
                    Numbers.doubles(), Gen.of(-0.0, Double.longBitsToDouble(-1)))
            .lists(1, 40);

    @Test
    @Why("the key shares no array with its callers, and does not write to the one that it was given")
    void copiesTheArrayThatItIsGiven() {
        Search.forAll(80, trial -> {
            double[] numbers = trial.given("numbers", toArray(trial.draw(VECTORS)));
            double[] before = numbers.clone();
            VectorKey key = trial.call("new VectorKey(numbers)").gives(() -> new VectorKey(numbers));
            trial.check(
                    Arrays.equals(bits(before), bits(numbers)),
                    "expected every bit of the array to stay, but it is {}",
                    (Object) numbers);
            trial.did("the caller fills numbers with 9");
            Arrays.fill(numbers, 9);
            trial.call("toArray").by(Match.within(0, 0)).returns(before, key::toArray);
        });
    }

    @Test
    @Why("an array cannot be made read-only, so the only safe one to hand out is a copy")
    void handsOutACopyOfItsNumbers() {
        Search.forAll(40, trial -> {
            double[] numbers = trial.given("numbers", toArray(trial.draw(VECTORS)));
            VectorKey key = new VectorKey(numbers.clone());
            trial.did("the caller fills toArray() with 9, twice");
            Arrays.fill(key.toArray(), 9);
            Arrays.fill(key.toArray(), 9);
            trial.call("toArray").by(Match.within(0, 0)).returns(numbers, key::toArray);
        });
    }

    @Test
    void offersNoWayToChangeAKey() {
        AddedApi.ofImmutable(VectorKey.class, () -> new VectorKey(1, 2, 3), VectorKey::toArray)
                .because("a cached hash is right only as long as the numbers stay as they were");
    }

    @Test
    @Why("changing the list from near is either refused or does not affect the index")
    void leaksNoListFromTheIndex() {
        NearbyIndex<String> towns = towns();
        assertIsolated("near(0, 0)", () -> towns.near(0, 0));
        assertIsolated("near(9, 9)", () -> towns.near(9, 9));
        assertIsolated("near(50, 50)", () -> towns.near(50, 50));
    }

    @Test
    void givesOutNoCell() {
        AddedApi.ofMutable(NearbyIndex.class, DesignTest::towns, towns -> List.of(towns.near(0, 0), towns.near(9, 9)))
                .typeArguments(String.class)
                .because("only the index knows in which cell a point belongs");
    }

    private static NearbyIndex<String> towns() {
        NearbyIndex<String> towns = new NearbyIndex<>(1);
        towns.add(0, 0, "Ash");
        towns.add(0, 0, "Elm");
        towns.add(9, 9, "Oak");
        return towns;
    }

    private static double[] toArray(List<Double> numbers) {
        return numbers.stream().mapToDouble(number -> number).toArray();
    }

    private static long[] bits(double[] numbers) {
        return Arrays.stream(numbers).mapToLong(Double::doubleToRawLongBits).toArray();
    }
}
