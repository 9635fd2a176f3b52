package stepwise.kit;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The contract of {@link Iterator}: any mix of {@code hasNext}, {@code next} with or without it, {@code remove} and
 * {@code forEachRemaining}, and calls past the end.
 *
 * <pre>{@code
 * IteratorContract.over(model).removing(model::remove).walk(trial, "iterator()", bag::iterator);
 * }</pre>
 */
public final class IteratorContract<T extends @Nullable Object> {
    private final List<T> expected;
    private boolean inOrder = true;
    private boolean readOnly;
    private Match match = Match.EQUAL;
    private @Nullable Consumer<? super T> onRemove;
    private @Nullable Visitor<? super T> onNext;

    private IteratorContract(List<T> expected) {
        this.expected = expected;
    }

    /** It has to give what these hold now, in their order. {@code remove} is not tried. */
    public static <T extends @Nullable Object> IteratorContract<T> over(Iterable<? extends T> elements) {
        List<T> expected = new ArrayList<>();
        elements.forEach(expected::add);
        return new IteratorContract<>(expected);
    }

    public IteratorContract<T> inAnyOrder() {
        inOrder = false;
        return this;
    }

    public IteratorContract<T> by(Match other) {
        match = other;
        return this;
    }

    /** {@code remove} has to throw an {@link UnsupportedOperationException}. */
    public IteratorContract<T> readOnly() {
        readOnly = true;
        return this;
    }

    /** {@code remove} has to work, once for each {@code next}. The model is told of each element that goes. */
    public IteratorContract<T> removing(Consumer<? super T> fromModel) {
        onRemove = fromModel;
        return this;
    }

    /** Does more with each element, such as reading or writing through it. */
    public IteratorContract<T> visiting(Visitor<? super T> visitor) {
        onNext = visitor;
        return this;
    }

    /** Takes an iterator from the source, and makes a drawn series of calls on it, now and then not to its end. */
    public void walk(Trial trial, String name, Iterable<? extends T> source) throws Throwable {
        new Walk(trial, trial.call("it = " + name).gives(source::iterator)).run();
    }

    @FunctionalInterface
    public interface Visitor<T extends @Nullable Object> {
        void visit(T expected, T actual) throws Throwable;
    }

    private final class Walk {
        private static final int NEXT = 0;
        private static final int HAS_NEXT = 1;
        private static final int REMOVE = 2;
        private static final int THE_REST = 3;

        private final Trial trial;
        private final Iterator<? extends T> iterator;
        private final List<T> left = new ArrayList<>(expected);
        private final List<T> removable = new ArrayList<>(1);

        /** Whether remove is allowed after a failed next or after forEachRemaining is left open by the contract. */
        private boolean removeIsOpen;

        Walk(Trial trial, Iterator<? extends T> iterator) {
            this.trial = trial;
            this.iterator = iterator;
        }

        void run() throws Throwable {
            int asking = trial.propose(0, 1, 1, 2);
            int removing = onRemove == null && !readOnly ? 0 : trial.propose(0, 1, 2, 4);
            int beforeStop = trial.propose(0, 0, 0, 0, 1) == 1 ? trial.propose(1, 2, 4) : Integer.MAX_VALUE;
            int pastEnd = trial.propose(1, 3, 6);
            while (true) {
                int span = trial.choices.begin();
                pastEnd -= left.isEmpty() ? 1 : 0;
                if (!trial.choices.flag(pastEnd >= 0 && beforeStop-- > 0)) {
                    trial.choices.end(span);
                    return;
                }
                take(trial.choices.index(4, propose(asking, removing)));
                trial.choices.end(span);
            }
        }

        private int propose(int asking, int removing) {
            if (trial.propose(0, 1, 2, 3, 4, 5) < (removable.isEmpty() ? Math.min(1, removing) : removing)) {
                return REMOVE;
            }
            if (trial.propose(0, 1, 2) < (left.isEmpty() ? 1 : asking)) {
                return HAS_NEXT;
            }
            return left.size() < 5 && trial.propose(0, 1, 2, 3, 4, 5, 6, 7, 8, 9) == 9 ? THE_REST : NEXT;
        }

        private void take(int step) throws Throwable {
            switch (step) {
                case NEXT -> next();
                case HAS_NEXT -> trial.call("it.hasNext").returns(!left.isEmpty(), iterator::hasNext);
                case REMOVE -> remove();
                default -> theRest();
            }
        }

        private void next() throws Throwable {
            Call call = trial.call("it.next").by(match);
            if (left.isEmpty()) {
                call.refuses(iterator::next, NoSuchElementException.class);
                removeIsOpen = true;
                return;
            }
            List<T> found = new ArrayList<>(1);
            int at = 0;
            if (inOrder) {
                call.returns(left.get(0), () -> found.add(iterator.next()) ? found.get(0) : null);
            } else {
                found.add(call.gives(iterator::next));
                while (at < left.size() && !match.test(left.get(at), found.get(0))) {
                    at++;
                }
                trial.check(
                        at < left.size(), "expected it.next() to give one of {}, but it gave {}", left, found.get(0));
            }
            removeIsOpen = false;
            removable.clear();
            removable.add(left.remove(at));
            if (onNext != null) {
                onNext.visit(removable.get(0), found.get(0));
            }
        }

        private void remove() {
            if (readOnly && !removable.isEmpty() && !removeIsOpen) {
                trial.call("it.remove").refuses(iterator::remove, UnsupportedOperationException.class);
            } else if (onRemove != null && !removeIsOpen) {
                if (removable.isEmpty()) {
                    trial.call("it.remove").refuses(iterator::remove, IllegalStateException.class);
                } else {
                    trial.call("it.remove").runs(iterator::remove);
                    onRemove.accept(removable.remove(0));
                }
            }
        }

        private void theRest() {
            trial.call("it.forEachRemaining(...)")
                    .by(inOrder ? match : Match.inAnyOrder(match))
                    .returns(left, () -> {
                        List<T> rest = new ArrayList<>();
                        iterator.forEachRemaining(rest::add);
                        return rest;
                    });
            left.clear();
            removeIsOpen = true;
        }
    }
}
