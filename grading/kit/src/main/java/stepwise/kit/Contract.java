package stepwise.kit;

import java.util.function.Supplier;

/**
 * What an interface of the JDK's promises, as calls that are made on a model and on the learner's container. The model
 * is one of the JDK's own, or a subclass with the task's rules. A {@code name}, such as {@code "view"}, is what the
 * container is called in a failure; it may be empty.
 */
public interface Contract<C> {
    /** Makes one drawn call on both. */
    void call(Trial trial, String name, C model, C actual) throws Throwable;

    /** Checks that both hold the same. */
    void compare(Trial trial, String name, C model, C actual);

    /** Adds one drawn element or entry to both. */
    void grow(Trial trial, String name, C model, C actual);

    /** A few calls, and then the comparison. For a container that the learner's code has returned. */
    default void exercise(Trial trial, String name, C model, C actual) throws Throwable {
        boolean more = true;
        while (more) {
            int span = trial.choices.begin();
            more = trial.choices.flag(trial.propose(0, 1, 1, 1) == 1);
            if (more) {
                call(trial, name, model, actual);
            }
            trial.choices.end(span);
        }
        compare(trial, name, model, actual);
    }

    /** Sequences of the contract's calls, to which a kata may add its own before {@link Sequences#agree}. */
    default <M extends C, A extends C> Sequences<M, A> sequences(Supplier<M> model, Supplier<A> actual) {
        return addTo(Sequences.against(model, actual));
    }

    default <M extends C, A extends C> Sequences<M, A> addTo(Sequences<M, A> sequences) {
        Sequences.Step<M, A> anyCall = (trial, m, a) -> call(trial, "", m, a);
        sequences.step((trial, m, a) -> grow(trial, "", m, a)).often();
        // The contract has many calls, and each step of a sequence has the same odds.
        for (int share = 0; share < 5; share++) {
            sequences.step(anyCall);
        }
        return sequences.observe((trial, m, a) -> compare(trial, "", m, a));
    }
}
