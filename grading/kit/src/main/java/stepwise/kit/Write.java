package stepwise.kit;

/** One attempt to change {@code target}; {@code code} is how a caller would write it. */
record Write(Object target, Kind kind, String code, Runnable action) {
    enum Kind {
        /** A call on a collection, a map, an entry or an iterator, which an unmodifiable one refuses. */
        CONTAINER,
        /** A store into an array, a field or a holder, which cannot be refused. */
        STORE,
        /** A method of the learner's, which may be a sound way to change a mutable owner. */
        OPERATION
    }

    enum Outcome {
        DONE,
        REFUSED,
        /** It threw something else, perhaps after a change. */
        FAILED
    }

    Outcome attempt() {
        try {
            action.run();
            return Outcome.DONE;
        } catch (UnsupportedOperationException refused) {
            return Outcome.REFUSED;
        } catch (RuntimeException e) {
            return Outcome.FAILED;
        }
    }
}
