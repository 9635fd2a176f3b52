package kata.anyorall;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Trial;

/** The model: tries the subsets in the task's order, and shows those with the right sum to a test. */
final class HiddenModel {
    /** Short lists, since every subset is tried. Small numbers make for many subsets with one sum. */
    static final Gen<List<Integer>> NUMBERS = Gen.oneOf(
            Numbers.ints(-3, 4).lists(0, 7),
            Numbers.ints(0, 5).lists(3, 7),
            Numbers.ints().lists(0, 6));

    private HiddenModel() {}

    /** Mostly the sum of some of the numbers; otherwise what an int would make of that, or any long. */
    static long target(Trial trial, List<Integer> numbers) {
        long sum = 0;
        for (int number : numbers) {
            sum += trial.pick(2) == 1 ? number : 0;
        }
        return switch (trial.pick(10)) {
            case 7 -> sum + 1;
            case 8 -> sum == (int) sum ? sum + (1L << 32) : (int) sum;
            case 9 -> trial.draw(Numbers.longs());
            default -> sum;
        };
    }

    static List<List<Integer>> all(List<Integer> numbers, long target) {
        List<List<Integer>> found = new ArrayList<>();
        first(numbers, target, subset -> !found.add(subset));
        return found;
    }

    static Optional<List<Integer>> first(List<Integer> numbers, long target, Predicate<List<Integer>> wanted) {
        List<Integer> chosen = new ArrayList<>();
        return extend(chosen, numbers, 0, target, wanted) ? Optional.of(chosen) : Optional.empty();
    }

    private static boolean extend(
            List<Integer> chosen, List<Integer> numbers, int from, long missing, Predicate<List<Integer>> wanted) {
        if (missing == 0 && wanted.test(List.copyOf(chosen))) {
            return true;
        }
        for (int i = from; i < numbers.size(); i++) {
            chosen.add(numbers.get(i));
            if (extend(chosen, numbers, i + 1, missing - numbers.get(i), wanted)) {
                return true;
            }
            chosen.remove(chosen.size() - 1);
        }
        return false;
    }
}
