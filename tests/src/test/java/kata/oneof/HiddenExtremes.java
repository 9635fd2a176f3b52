package kata.oneof;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import stepwise.kit.Calls;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Widened;

/** Calls min or max with any number of arguments. */
final class HiddenExtremes {
    static final Gen<BigDecimal> DECIMALS =
            Gen.of("1.0", "1.00", "2", "1.00000000000000000001").map(BigDecimal::new);

    private static final Gen<Item.Ordered> ITEMS = Values.rankedComparableItems();
    private static final Widened MIN = Widened.method(OneOf.class, "min");
    private static final Widened MAX = Widened.method(OneOf.class, "max");

    /** Its order has nothing to do with equals, and answers with numbers far from 1 and -1. */
    record Weight(Item.Ordered item, Calls comparisons) implements Comparable<Weight> {
        @Override
        public int compareTo(Weight other) {
            comparisons.add();
            return item.compareTo(other.item);
        }

        @Override
        public String toString() {
            return "weight " + item.rank() + " of key " + item.key();
        }
    }

    private HiddenExtremes() {}

    static Gen<Weight> weights(Calls comparisons) {
        return ITEMS.map(item -> new Weight(item, comparisons));
    }

    static <T extends Comparable<T>> void check(Trial trial, Gen<T> values) {
        List<T> arguments = trial.draw(values.lists(1, 300));
        boolean min = trial.pick(2) == 0;
        int best = 0;
        for (int i = 1; i < arguments.size(); i++) {
            int order = arguments.get(i).compareTo(arguments.get(best));
            best = (min ? order < 0 : order > 0) ? i : best;
        }
        T expected = arguments.get(best);
        T found = trial.call(min ? "min" : "max", arguments.toArray()).gives(() -> call(trial, min, arguments));
        trial.check(
                found == expected,
                "expected the very object {} that is argument {}, but got {}",
                expected,
                best + 1,
                found);
    }

    /** A few arguments are written out. More go in an array, which takes the signature that the task asks for. */
    static <T extends Comparable<T>> T call(Trial trial, boolean min, List<T> all) {
        T a = all.get(0);
        return switch (all.size()) {
            case 1 -> min ? OneOf.min(a) : OneOf.max(a);
            case 2 -> min ? OneOf.min(a, all.get(1)) : OneOf.max(a, all.get(1));
            case 3 -> min ? OneOf.min(a, all.get(1), all.get(2)) : OneOf.max(a, all.get(1), all.get(2));
            case 4 ->
                min
                        ? OneOf.min(a, all.get(1), all.get(2), all.get(3))
                        : OneOf.max(a, all.get(1), all.get(2), all.get(3));
            default -> {
                List<T> others = all.subList(1, all.size());
                Object[] rest = others.toArray(new Comparable<?>[0]);
                T found = (min ? MIN : MAX).call(a, rest);
                trial.check(
                        Match.IDENTICAL.test(others, Arrays.asList(rest)), "the array {} was left as {}", others, rest);
                yield found;
            }
        };
    }
}
