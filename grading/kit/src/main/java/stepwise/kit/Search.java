package stepwise.kit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.ThrowingConsumer;
import stepwise.kit.search.Choices;
import stepwise.kit.search.Explorer;

/**
 * Looks for an input on which the learner's code is wrong, and shows the smallest that it finds.
 *
 * <pre>{@code
 * Search.forAll(trial -> {
 *     List<Integer> items = trial.draw(Numbers.ints().lists());
 *     trial.call("sum", items).agrees(() -> model(items), () -> Sums.sum(items));
 * });
 * }</pre>
 *
 * The same code always gets the same cases. A case is run again while it is shrunk, so it must keep nothing for the next.
 */
public final class Search {
    private static final int CASES = 300;

    private Search() {}

    public static void forAll(ThrowingConsumer<Trial> test) {
        forAll(CASES, test);
    }

    /** With more cases where each is cheap and the domain is wide, or with fewer where each is costly. */
    public static void forAll(int cases, ThrowingConsumer<Trial> test) {
        if (cases < 1) {
            throw new IllegalArgumentException("a search needs at least one case");
        }
        Explorer.search(cases, new Explorer.Property() {
            private @Nullable Trial last;

            @Override
            public void check(Choices choices) throws Throwable {
                Trial trial = new Trial(choices);
                last = trial;
                test.accept(trial);
            }

            @Override
            public List<String> input() {
                return last == null ? List.of() : last.input();
            }
        });
    }
}
