package stepwise.kit;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedList;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Objects for generic code. Equal ones are seldom identical. */
public final class Values {
    private static final Gen<Integer> KEYS = Gen.from(trial -> (int) trial.choices.integer(0, 9_999));
    private static final Gen<Integer> FEW = Numbers.ints(0, 2);

    private Values() {}

    /** Constants with bodies, so that their class is not the enum's, and whose {@code toString} is not their name. */
    public enum OddEnum {
        ALPHA {
            @Override
            public String toString() {
                return "100%";
            }
        },
        BETA {},
        GAMMA;

        @Override
        public String toString() {
            return "some letter";
        }
    }

    /** Not comparable. The rank of each is its key. */
    public static Gen<Item> items() {
        return Gen.from(trial -> {
            int key = trial.draw(KEYS);
            return trial.items.plain(key, key);
        });
    }

    /** Not comparable. Key and rank are drawn apart; order them with {@link Item#BY_RANK}. */
    public static Gen<Item> rankedItems() {
        return Gen.from(trial -> trial.items.plain(trial.draw(KEYS), trial.draw(KEYS)));
    }

    /** Comparable, in an order that agrees with {@code equals}. */
    public static Gen<Item.Ordered> comparableItems() {
        return Gen.from(trial -> {
            int key = trial.draw(KEYS);
            return trial.items.ordered(key, key);
        });
    }

    /** Comparable, in an order that has nothing to do with {@code equals}. */
    public static Gen<Item.Ordered> rankedComparableItems() {
        return Gen.from(trial -> trial.items.ordered(trial.draw(KEYS), trial.draw(KEYS)));
    }

    /** Objects of many types that print alike or hold the same, such as 1, 1L and "1"; no arrays, and no null. */
    public static Gen<Object> objects() {
        Gen<Item> items = items();
        return Gen.from(trial -> switch (trial.favourite(9)) {
            case 0, 1 -> trial.draw(Numbers.ints());
            case 2 -> trial.draw(Texts.any());
            case 3 -> trial.draw(items);
            case 4 -> trial.draw(Numbers.doubles());
            default -> lookAlike(trial);
        });
    }

    /** Arrays of primitives, of objects and of arrays. Many hold the same, but none equals another. */
    public static Gen<Object> arrays() {
        return Gen.from(trial -> {
            int n = trial.draw(FEW);
            return switch (trial.favourite(7)) {
                case 0 -> new int[] {n};
                case 1 -> new String[] {String.valueOf(n), null};
                case 2 -> new Object[n];
                case 3 -> new int[][] {{n}, {}};
                case 4 -> new char[] {(char) ('a' + n)};
                case 5 -> new double[] {n, -0.0};
                default -> new Object[] {new long[] {n}, new boolean[1], new byte[1], new short[1], new float[1]};
            };
        });
    }

    /** {@link #objects} and {@link #arrays}. */
    public static Gen<Object> objectsAndArrays() {
        Gen<Object> objects = objects();
        Gen<Object> arrays = arrays();
        return Gen.from(trial -> trial.draw(trial.favourite(4) == 3 ? arrays : objects));
    }

    /** One of a group whose members are easily taken for one another. */
    @SuppressWarnings("JdkObsolete")
    private static Object lookAlike(Trial trial) {
        List<?> group = switch (trial.favourite(7)) {
            case 0 -> List.of(1, 1L, 1.0, "1", '1', true, BigInteger.ONE);
            case 1 -> List.of(0.0, -0.0, Double.NaN, Double.NaN, 0, 0L);
            case 2 -> List.of(new BigDecimal("1.0"), new BigDecimal("1.00"), new BigDecimal("1.0"), 1.0);
            case 3 ->
                List.of(
                        new ArrayList<>(List.of(1)),
                        List.of(1),
                        Optional.of(1),
                        "[1]",
                        1,
                        trial.named("LinkedList [1]", new LinkedList<>(List.of(1))),
                        trial.named("Set.of(1)", Set.of(1)));
            case 4 -> List.of("Aa", "BB", "aa", "Aa ", 2_112, 2_112L);
            case 5 -> List.of("null", "", Optional.empty(), List.of(), 0, false);
            default -> List.of(OddEnum.ALPHA, OddEnum.BETA, OddEnum.GAMMA, "BETA", 1);
        };
        return group.get(trial.anyBelow(group.size()));
    }
}
