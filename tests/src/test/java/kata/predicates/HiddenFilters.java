package kata.predicates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Trial;

/** Builds predicates of any shape twice: plainly, and with the learner's methods. Both note which tests they run. */
final class HiddenFilters {
    record Filter(Predicate<Item> model, Predicate<Item> actual, Supplier<String> words) {
        void check(Trial trial, Item value) {
            trial.call("{}.test({}) (rank {})", this, value, value == null ? null : value.rank())
                    .returns(model.test(value), () -> actual.test(value));
        }

        @Override
        public String toString() {
            return words.get();
        }
    }

    final List<Integer> needed = new ArrayList<>();
    final List<Integer> run = new ArrayList<>();

    private final Trial trial;
    private final boolean reuses;
    private final List<Filter> made = new ArrayList<>();
    private int tests;

    /** With {@code reuses}, one predicate may stand in several places. */
    HiddenFilters(Trial trial, boolean reuses) {
        this.trial = trial;
        this.reuses = reuses;
    }

    Filter draw() {
        return draw(1 + trial.pick(3));
    }

    List<Filter> made() {
        return made;
    }

    /** Now and then puts a further element into a list that was passed, if that list allows it. */
    static <T> void mayChange(Trial trial, List<T> list, T late) {
        try {
            if (trial.pick(3) == 2) {
                list.add(0, late);
                trial.did("the caller adds {} to the list that it passed", late);
            }
        } catch (UnsupportedOperationException unmodifiable) {
            // Such a list cannot change under the predicate.
        }
    }

    private Filter draw(int depth) {
        int kind = trial.pick(depth == 0 ? 2 : 10);
        if (kind == 1 && reuses && !made.isEmpty()) {
            return trial.draw(Gen.among(made));
        }
        Filter filter = switch (kind) {
            case 0, 1 -> test();
            case 2, 3 -> negated(draw(depth - 1));
            case 4, 5, 6, 7 -> combined(kind % 2 == 0, depth);
            case 8 -> negated(negated(draw(depth - 1)));
            default -> {
                Filter inner = draw(depth - 1);
                yield new Filter(inner.model().negate(), inner.actual().negate(), () -> inner + ".negate()");
            }
        };
        made.add(filter);
        return filter;
    }

    private Filter test() {
        int number = ++tests;
        int kind = trial.pick(5);
        Predicate<Item> answer = item -> switch (kind) {
            case 0 -> true;
            case 1 -> false;
            case 2 -> item == null;
            default -> item != null && item.rank() % 2 == kind - 3;
        };
        return new Filter(
                item -> needed.add(number) && answer.test(item),
                item -> run.add(number) && answer.test(item),
                () -> List.of("always", "never", "isNull", "evenRank", "oddRank")
                                .get(kind) + "#" + number);
    }

    private Filter negated(Filter inner) {
        made.add(inner);
        return new Filter(inner.model().negate(), Predicates.not(inner.actual()), () -> "not(" + inner + ")");
    }

    private Filter combined(boolean all, int depth) {
        List<Filter> parts =
                trial.draw(Gen.from(unused -> draw(depth - 1)).lists(0, depth == 1 && made.isEmpty() ? 70 : 3));
        List<Predicate<Item>> given = new ArrayList<>();
        parts.forEach(part -> given.add(part.actual()));
        Input<List<Predicate<Item>>, Predicate<Item>> input = trial.draw(Inputs.lists(Gen.of(given)));
        List<Predicate<Item>> list = trial.pick(4) == 3 ? Collections.unmodifiableList(input.get()) : input.get();
        Predicate<Item> actual = all ? Predicates.allOf(list) : Predicates.anyOf(list);
        input.assertUnchanged();
        mayChange(trial, input.get(), trial.<Predicate<Item>>named(all ? "never" : "always", item -> !all));
        Predicate<Item> model = item -> {
            for (Filter part : parts) {
                if (part.model().test(item) != all) {
                    return !all;
                }
            }
            return all;
        };
        return new Filter(model, actual, () -> (all ? "allOf(" : "anyOf(") + parts + ")");
    }
}
