package stepwise.worker;

import java.time.Duration;
import java.util.Objects;
import java.util.Random;
import java.util.UUID;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.worker.boot.Identities;
import stepwise.worker.boot.Meter;

/** What the learner's rewritten code calls in place of things that are forbidden, or that differ from run to run. */
public final class StandIns {
    private static @Nullable Budget budget;
    private static @Nullable Output output;

    private StandIns() {}

    static void serve(Budget jobBudget, Output jobOutput) {
        LoggerStandIns.forgetAll();
        budget = jobBudget;
        output = jobOutput;
    }

    public static void forbidden(String what) {
        boolean exits = what.equals("System.exit") || what.equals("Runtime.exit") || what.equals("Runtime.halt");
        throw Objects.requireNonNull(budget).haltHere(exits ? Halt.EXIT : Halt.FORBIDDEN, what);
    }

    /** A value that a print statement is about to turn into text; null if nobody would see the text. */
    public static @Nullable Object printable(@Nullable Object value) {
        return isUnheard() ? null : value;
    }

    /** Whether to leave out a print statement, which then still counts towards a flood. */
    public static boolean skipsPrint() {
        return isUnheard() && !Objects.requireNonNull(output).audible();
    }

    private static boolean isUnheard() {
        return Objects.requireNonNull(output).muted() && System.out instanceof Output && System.err instanceof Output;
    }

    public static double random() {
        return new Random(Meter.seed()).nextDouble();
    }

    public static int identityHashCode(@Nullable Object object) {
        return Identities.of(object);
    }

    public static UUID randomUUID() {
        return new UUID(Meter.seed(), Meter.seed());
    }

    /** JUnit's time limits give way to the step budget. */
    public static void assertTimeout(Duration limit, Executable code) throws Throwable {
        code.execute();
    }

    public static void assertTimeout(Duration limit, Executable code, String message) throws Throwable {
        code.execute();
    }

    public static void assertTimeout(Duration limit, Executable code, Supplier<String> message) throws Throwable {
        code.execute();
    }

    public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code) throws Throwable {
        return code.get();
    }

    public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code, String message) throws Throwable {
        return code.get();
    }

    public static <T> T assertTimeout(Duration limit, ThrowingSupplier<T> code, Supplier<String> message)
            throws Throwable {
        return code.get();
    }
}
