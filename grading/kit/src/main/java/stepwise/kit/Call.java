package stepwise.kit;

import java.util.Arrays;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import org.opentest4j.AssertionFailedError;
import stepwise.kit.search.Discard;

/**
 * One call of the learner's code, and what it has to do. A failure names the call, with the calls before it.
 *
 * <pre>{@code
 * trial.call("divide", a, b).agrees(() -> model(a, b), () -> Division.divide(a, b));
 * }</pre>
 *
 * Where the model throws, the learner's code has to throw the same type or a subtype; and the very same object, if that
 * came from a callback.
 */
public final class Call {
    private final Trial trial;
    private final String name;
    private final @Nullable Object[] arguments;
    private final String text;
    private Match match = Match.EQUAL;
    private boolean quiet;

    Call(Trial trial, String name, @Nullable Object[] arguments) {
        this.trial = trial;
        this.name = name;
        this.arguments = arguments;
        text = trial.choices.isShown() ? describe() : "";
    }

    /** Compares results in another way than {@link Match#EQUAL}. */
    public Call by(Match other) {
        match = other;
        return this;
    }

    /** Leaves this call out of the report unless it is the one that fails. For the many reads of a final comparison. */
    public Call quietly() {
        quiet = true;
        return this;
    }

    /** Both return matching results, or both throw. */
    public void agrees(ThrowingSupplier<?> model, ThrowingSupplier<?> actual) {
        Object expected;
        try {
            expected = model.get();
        } catch (Throwable refusal) {
            throwsLike(passOn(refusal), actual);
            return;
        }
        returns(expected, actual);
    }

    /** As {@link #agrees}, for a call whose result is void or not graded. */
    public void actsLike(Executable model, Executable actual) {
        try {
            model.execute();
        } catch (Throwable refusal) {
            throwsLike(passOn(refusal), nothing(actual));
            return;
        }
        runs(actual);
    }

    public void returns(@Nullable Object expected, ThrowingSupplier<?> actual) {
        Object found;
        try {
            found = actual.get();
        } catch (Throwable thrown) {
            throw unexpected(trial.choices.isShown() ? trial.show(expected) : "", thrown);
        }
        if (!match.test(expected, found)) {
            throw trial.choices.isShown()
                    ? mismatch(trial.show(expected), trial.show(found), null)
                    : new Mismatch(name);
        }
        done("");
    }

    /** It must not throw. Returns its result, to be looked at further. */
    public <T extends @Nullable Object> T gives(ThrowingSupplier<T> actual) {
        T found;
        try {
            found = actual.get();
        } catch (Throwable thrown) {
            throw unexpected("no exception", thrown);
        }
        done("");
        return found;
    }

    /** It must not throw. */
    public void runs(Executable actual) {
        gives(nothing(actual));
    }

    /** It has to throw one of these types. Returns what it threw. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public final Throwable refuses(Executable actual, Class<? extends Throwable>... types) {
        return thrownBy(nothing(actual), null, types);
    }

    private void throwsLike(Throwable refusal, ThrowingSupplier<?> actual) {
        // The JDK's own classes, which make good models, throw subtypes that no task asks for.
        Class<?> type =
                refusal instanceof IndexOutOfBoundsException ? IndexOutOfBoundsException.class : refusal.getClass();
        thrownBy(actual, trial.planted.containsKey(refusal) ? refusal : null, type);
    }

    @SuppressWarnings("ReferenceEquality")
    private Throwable thrownBy(ThrowingSupplier<?> actual, @Nullable Throwable planted, Class<?>... types) {
        Object found;
        try {
            found = actual.get();
        } catch (Throwable thrown) {
            for (Class<?> type : types) {
                if (planted == null ? type.isInstance(thrown) : planted == thrown) {
                    done(" threw " + thrown.getClass().getSimpleName());
                    return passOn(thrown);
                }
            }
            throw unexpected(refusal(planted, types), thrown);
        }
        String result = found == Void.TYPE || !trial.choices.isShown() ? "no exception" : trial.show(found);
        throw mismatch(refusal(planted, types), result, null);
    }

    private static String refusal(@Nullable Throwable planted, Class<?>[] types) {
        return planted != null
                ? "throws the callback's own " + planted.getClass().getSimpleName()
                : Arrays.stream(types).map(Class::getSimpleName).collect(Collectors.joining(" or ", "throws ", ""));
    }

    private static ThrowingSupplier<Object> nothing(Executable action) {
        return () -> {
            action.execute();
            return Void.TYPE;
        };
    }

    /** What ends a case from within a call, as a check in a callback does, is no outcome of that call. */
    private Throwable passOn(Throwable thrown) {
        if (thrown instanceof Mismatch
                || thrown instanceof Discard
                || thrown instanceof VirtualMachineError
                || thrown instanceof LinkageError) {
            if (!trial.planted.containsKey(thrown)) {
                throw (Error) thrown;
            }
        }
        return thrown;
    }

    private Mismatch unexpected(String expected, Throwable thrown) {
        // If the grader has stopped the code, the report is about that, and this line is all that it says of the call.
        if (thrown instanceof Error && !(thrown instanceof AssertionError) && trial.choices.isShown()) {
            trial.transcript.input(() -> "call = " + text);
        }
        String message = passOn(thrown).getMessage();
        return mismatch(
                expected,
                "throws " + thrown.getClass().getSimpleName() + (message == null ? "" : ": " + message),
                thrown);
    }

    private Mismatch mismatch(String expected, String actual, @Nullable Throwable cause) {
        return new Mismatch(text.isEmpty() ? name : text, expected, actual, cause);
    }

    private void done(String outcome) {
        if (trial.choices.isShown() && !quiet) {
            trial.transcript.step(text + outcome);
        }
    }

    private String describe() {
        if (name.endsWith(")") || name.endsWith("]")) {
            return trial.fill(name, arguments);
        }
        StringJoiner call = new StringJoiner(", ", name + "(", ")");
        for (Object argument : arguments) {
            call.add(trial.show(argument));
        }
        return call.toString();
    }

    /** A case has failed. */
    static final class Mismatch extends AssertionFailedError {
        private static final long serialVersionUID = 1L;

        Mismatch(String message) {
            super(message);
        }

        Mismatch(String call, String expected, String actual, @Nullable Throwable cause) {
            super(call + " ==> expected: <" + expected + "> but was: <" + actual + ">", expected, actual, cause);
        }

        /** The learner's frames are in the cause, if there are any, and shrinking throws hundreds of these. */
        @Override
        public synchronized Throwable fillInStackTrace() {
            return this;
        }
    }
}
