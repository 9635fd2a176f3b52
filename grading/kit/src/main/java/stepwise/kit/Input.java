package stepwise.kit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * A container of some kind, from {@link Inputs}. The kind may drop or reorder what was drawn, so the model should go by
 * {@link #elements} or work on a {@link #twin}.
 *
 * @param <C> the type that the learner's code is given
 * @param <T> its elements; for a map, its entries
 */
public final class Input<C, T extends @Nullable Object> {
    private final Trial trial;
    private final String kind;
    private final Supplier<C> make;
    private final C container;
    private final List<T> elements;

    Input(Trial trial, String kind, Supplier<C> make, C container, List<T> elements) {
        this.trial = trial;
        this.kind = kind;
        this.make = make;
        this.container = container;
        this.elements = elements;
        trial.namedLazily(this::toString, container);
    }

    /** For the learner's code. Always the same object. */
    public C get() {
        return container;
    }

    /** A new container of the same kind, with the very same elements. */
    public C twin() {
        return make.get();
    }

    /** What it held at first, in its order, in a new list. */
    public List<T> elements() {
        return new ArrayList<>(elements);
    }

    /** Fails if the learner's code has changed it. */
    public void assertUnchanged() {
        Object now = container instanceof Map<?, ?> map ? map.entrySet() : container;
        if (now instanceof Collection<?> collection) {
            List<?> found = new ArrayList<>(collection);
            trial.check(
                    Match.IDENTICAL.test(elements, found),
                    "expected the input to stay {}, but the call left it as {}",
                    elements,
                    found);
        }
    }

    @Override
    public String toString() {
        String shown = trial.show(elements);
        return kind.isEmpty() ? shown : shown + " (" + kind + ")";
    }
}
