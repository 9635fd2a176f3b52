package kata.astar;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntBiFunction;
import java.util.function.ToIntFunction;
import kata.astar.AStar.Route;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Trial;
import stepwise.kit.Widened;

/** A small graph with a consistent estimate, in which the way from node 0 to a goal is sought. */
final class HiddenProblem {
    static final long UNREACHABLE = Long.MAX_VALUE;

    private static final Widened CHEAPEST = Widened.method(AStar.class, "cheapest");
    private static final Gen<Integer> SMALL = Numbers.ints(0, 9);
    private static final Gen<Integer> ANY = Numbers.ints(0, Integer.MAX_VALUE);
    private static final Gen<Integer> HUGE = SMALL.map(less -> Integer.MAX_VALUE - less);
    private static final List<Gen<Integer>> SCALES =
            List.of(SMALL, Numbers.ints(0, 1), SMALL, ANY, Gen.oneOf(SMALL, ANY, HUGE));
    private static final Gen<Integer> NEGATIVE = Numbers.ints(Integer.MIN_VALUE, -1);
    private static final Gen<Integer> SIZES = Gen.of(2, 3, 4, 5, 6, 8, 12, 24, 1);

    /** If it does not, a design rule says so. Erasure hides this from Widened. */
    private static final boolean TAKES_ITERABLES = Arrays.stream(AStar.class.getMethods())
            .filter(method -> method.getName().equals("cheapest"))
            .allMatch(method -> method.toGenericString().contains("java.lang.Iterable"));

    final int goal;
    final int[] estimates;
    final int[] expansions;
    boolean gaveNegativeCost;

    /** From, to and cost. A neighbour may be listed twice, with one cost. */
    private final List<int[]> steps = new ArrayList<>();

    private final Integer[][] costs;
    private final boolean strings;
    private final boolean bare;

    private HiddenProblem(Trial trial, boolean negative) {
        int size = trial.draw(SIZES);
        goal = size - 1;
        costs = new Integer[size][size];
        estimates = new int[size];
        expansions = new int[size];
        Gen<Integer> scale = SCALES.get(trial.pick(SCALES.size()));
        for (int[] step : trial.draw(stepsAmong(size, scale, negative))) {
            if (costs[step[0]][step[1]] == null) {
                costs[step[0]][step[1]] = step[2];
            }
            steps.add(new int[] {step[0], step[1], costs[step[0]][step[1]]});
        }
        if (!negative && trial.pick(3) > 0) {
            drawEstimates(trial, scale);
        }
        strings = trial.pick(2) == 0;
        bare = trial.pick(2) == 1 && TAKES_ITERABLES;
        trial.given("problem", this);
    }

    static HiddenProblem draw(Trial trial) {
        return new HiddenProblem(trial, false);
    }

    static HiddenProblem drawWithNegativeSteps(Trial trial) {
        return new HiddenProblem(trial, true);
    }

    /** Each slot may hold a step, so that one can go without shifting the others. */
    private static Gen<List<int[]>> stepsAmong(int size, Gen<Integer> scale, boolean negative) {
        return Gen.from(trial -> {
            List<int[]> steps = new ArrayList<>();
            for (int from = 0; from < size; from++) {
                // The start has more slots, so that many nodes wait at once.
                for (int slots = from == 0 ? 3 + size / 3 : 3; slots > 0; slots--) {
                    boolean used = trial.pick(4) > 0;
                    int to = (from + 1 + trial.pick(size)) % size;
                    int cost = trial.draw(negative && trial.pick(4) == 3 ? NEGATIVE : scale);
                    if (used) {
                        steps.add(new int[] {from, to, cost});
                    }
                }
            }
            return steps;
        });
    }

    /** Any numbers, lowered until they are consistent. */
    private void drawEstimates(Trial trial, Gen<Integer> scale) {
        boolean exact = trial.pick(2) == 0;
        for (int node = 0; node < goal; node++) {
            estimates[node] = exact ? Integer.MAX_VALUE : trial.draw(scale);
        }
        for (int round = 0; round < goal; round++) {
            for (int[] step : steps) {
                estimates[step[0]] = (int) Math.min(estimates[step[0]], (long) step[2] + estimates[step[1]]);
            }
        }
    }

    /** The least cost of getting to each node, by trying every step that is not negative again and again. */
    long[] leastCosts() {
        long[] least = new long[goal + 1];
        Arrays.fill(least, 1, least.length, UNREACHABLE);
        for (int round = 0; round < goal; round++) {
            for (int[] step : steps) {
                if (least[step[0]] != UNREACHABLE && step[2] >= 0) {
                    least[step[1]] = Math.min(least[step[1]], least[step[0]] + step[2]);
                }
            }
        }
        return least;
    }

    /** Null if there is no such step. */
    Integer cost(int from, int to) {
        return costs[from][to];
    }

    /** Runs the learner's search. The nodes of its route come back as their numbers. */
    Optional<Found> search() {
        Function<Object, Iterable<Object>> neighbours = this::expand;
        ToIntBiFunction<Object, Object> stepCost = (from, to) -> {
            Integer cost = cost(number(from), number(to));
            if (cost == null) {
                throw new AssertionError("there is no step from " + number(from) + " to " + number(to));
            }
            gaveNegativeCost |= cost < 0;
            return cost;
        };
        ToIntFunction<Object> estimate = node -> estimates[number(node)];
        Optional<Route<Object>> route = CHEAPEST.call(node(0), node(goal), neighbours, stepCost, estimate);
        return route.map(
                it -> new Found(it.nodes().stream().map(HiddenProblem::number).toList(), it.cost()));
    }

    private Iterable<Object> expand(Object node) {
        int from = number(node);
        expansions[from]++;
        List<Object> next = new ArrayList<>();
        for (int[] step : steps) {
            if (step[0] == from) {
                next.add(node(step[1]));
            }
        }
        List<Object> fixed = Collections.unmodifiableList(next);
        return bare ? fixed::iterator : fixed;
    }

    /** A new object each time. */
    private Object node(int number) {
        return strings ? String.valueOf((char) ('0' + number)) : new Node(number);
    }

    private static int number(Object node) {
        return node instanceof Node it ? it.number() : node.toString().charAt(0) - '0';
    }

    @Override
    public String toString() {
        return "from 0 to " + goal + ", with the steps "
                + steps.stream()
                        .map(step -> step[0] + " to " + step[1] + " at " + step[2])
                        .toList()
                + (Arrays.stream(estimates).anyMatch(guess -> guess > 0)
                        ? " and the estimates " + Arrays.toString(estimates)
                        : "")
                + (strings ? "" : "; the nodes print alike, and many share a hash code")
                + (bare ? "; the neighbours are no Collection" : "");
    }

    record Found(List<Integer> nodes, long cost) {}

    private record Node(int number) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Node node && node.number == number;
        }

        @Override
        public int hashCode() {
            return number % 2;
        }

        @Override
        public String toString() {
            return "node";
        }
    }
}
