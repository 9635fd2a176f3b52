package kata.floorlookup;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Widened;

class CostTest {
    private static final Widened FLOOR = Widened.method(FloorLookup.class, "floorOrFirst");

    @Test
    void callsTheKeyFunctionLogarithmicallyOften() {
        Gen<Integer> sizes =
                Gen.oneOf(Numbers.ints(1, 5_000), Gen.of(1_024, 1_023, 4_095), Gen.of(6, 7, 8, 12, 15, 31));
        Search.forAll(90, trial -> {
            int size = trial.draw("size", sizes);
            int run = trial.draw("items with each of the keys 0, 1, 2 and so on", Numbers.ints(1, size));
            int offset = trial.draw(Numbers.ints(-1, size / run + 1));
            int wanted = trial.given("wanted", trial.pick(2) == 0 ? offset : size / run - offset);
            int log2 = 31 - Integer.numberOfLeadingZeros(size);
            List<Integer> items = new HiddenIndexes.Marked(size);
            Calls lower = trial.counter("calls of keyOf in lowerBound");
            FloorLookup.lowerBound(items, wanted, lower.<Integer, Integer>function(index -> index / run));
            lower.areAtMost(log2 + 2).because("each key that you work out should halve the range, an equal one too");
            Calls upper = trial.counter("calls of keyOf in upperBound");
            FloorLookup.upperBound(items, wanted, upper.<Integer, Integer>function(index -> index / run));
            upper.areAtMost(log2 + 2).because("the upper bound is a search of its own, and no walk from the lower one");
        });
    }

    @Test
    void findsABoundInLogarithmicTime() {
        Cost.<List<Integer>, List<Integer>>of(HiddenIndexes::new, CostTest::boundsOfTheMiddle)
                .alsoOn("a RandomAccess list", HiddenIndexes.Marked::new)
                .each("bound", n -> 4)
                .returnsFor(n -> List.of(0, n, n / 2, n / 2 + 1))
                .growsAtMost(LOGARITHMIC)
                .because("get takes constant time, while a copy or an iterator goes through every item");
    }

    @Test
    void findsAFloorInLogarithmicTime() {
        Cost<Lookups, List<Optional<Integer>>> cost = Cost.of(n -> new Lookups(evenKeys(n), n), Lookups::run);
        if (takesViews()) {
            cost = cost.alsoOn("a range view", n -> new Lookups(evenKeys(n).tailMap(0, true), n));
        }
        cost.each("lookup", n -> 4)
                .usuallyUpTo(2_048)
                .returnsFor(
                        n -> Stream.of(0, n / 2, n / 2, n - 1).map(Optional::of).toList())
                .growsAtMost(LOGARITHMIC)
                .because("a sorted map finds a floor on one path down its tree, without a loop over its entries");
    }

    /** First with one key for all items, and then with one for each. */
    private static List<Integer> boundsOfTheMiddle(List<Integer> items) {
        Function<Integer, Integer> same = item -> 0;
        Function<Integer, Integer> own = item -> item;
        return List.of(
                FloorLookup.lowerBound(items, 0, same),
                FloorLookup.upperBound(items, 0, same),
                FloorLookup.lowerBound(items, items.size() / 2, own),
                FloorLookup.upperBound(items, items.size() / 2, own));
    }

    /** If it does not, a design rule says so. */
    private static boolean takesViews() {
        return Arrays.stream(FloorLookup.class.getMethods())
                .anyMatch(method -> method.getName().equals("floorOrFirst")
                        && method.getParameterCount() == 2
                        && method.getParameterTypes()[0].isAssignableFrom(NavigableMap.class));
    }

    private static TreeMap<Integer, Integer> evenKeys(int n) {
        TreeMap<Integer, Integer> map = new TreeMap<>();
        ascendingInts(n).forEach(i -> map.put(2 * i, i));
        return map;
    }

    /** Looks before the first key, at one in the middle, just after that, and past the last. */
    private record Lookups(NavigableMap<Integer, Integer> map, int size) {
        List<Optional<Integer>> run() {
            return Stream.of(-1, size, size + 1, 2 * size)
                    .map(key -> FLOOR.<Optional<Integer>>call(map, key))
                    .toList();
        }
    }
}
