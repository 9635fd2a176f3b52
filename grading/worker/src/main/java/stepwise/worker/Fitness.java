package stepwise.worker;

import java.util.List;
import java.util.Set;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;
import stepwise.worker.boot.Meter;
import stepwise.worker.wire.Event.Condition;

/**
 * Decides after each job whether this JVM is still as good as a new one.
 *
 * <p>It is unfit if something of the job is left: a thread, work in the common pool, or memory. It is doubtful if the JVM
 * itself ran out of stack or memory, or could not initialise a class that is not a guest's, whether or not the error was
 * caught. Such an error may break a class of the JDK for good, and may itself be the doing of an earlier job.
 */
final class Fitness {
    /** The message of an overflow that the meter threw, at a safe place, and not the JVM. */
    static final String COUNTED_OVERFLOW = "more than " + Meter.MAX_JDK_FRAMES + " nested calls in the JDK";

    /** A warm worker holds about half of this. */
    private static final long MOST_HELD = 24L << 20;

    /** What can be in use beyond that without a reason to look: the young generation. */
    private static final long GARBAGE = 32L << 20;

    private static final List<String> EXHAUSTED =
            List.of("Java heap space", "Metaspace", "Compressed class space", "GC overhead", "unable to create");
    private static final String NOT_INITIALISED = "Could not initialize class ";
    private static final int DEEP_STACK = 400;
    private static final int MOST_CAUSES = 10;
    private static final int SPARE_BYTES = 4 << 20;

    /** Set aside, so that the worker can still report once a guest has used up the rest. */
    private static final AtomicReference<byte[]> SPARE = new AtomicReference<>(new byte[SPARE_BYTES]);

    private Fitness() {}

    static void releaseSpareMemory() {
        SPARE.set(null);
    }

    /** Takes note of what ended a test, a case or a thread, and of its causes. */
    static void note(@Nullable Throwable thrown) {
        Throwable cause = thrown;
        for (int i = 0; i < MOST_CAUSES && cause != null; i++) {
            Meter.caught(cause);
            cause = Meter.GUEST.equals(loaderName(cause)) ? null : cause.getCause();
        }
    }

    /**
     * @param threadsLeft whether a thread of the job lives on, or one of the JDK's was disturbed
     * @param errors those that the job met; emptied, since they hold on to its classes
     */
    static Condition after(
            boolean threadsLeft, @Nullable Throwable[] errors, Set<String> guestClasses, LongSupplier usedMemory) {
        boolean starved = SPARE.get() == null;
        boolean doubtful = starved;
        for (int i = 0; i < errors.length; i++) {
            Throwable error = errors[i];
            doubtful |= error != null && castsDoubt(error, guestClasses);
            errors[i] = null;
        }
        boolean unfit = threadsLeft || holdsMemory(starved, usedMemory);
        if (starved && !unfit) {
            SPARE.set(new byte[SPARE_BYTES]);
        }
        return new Condition(doubtful, unfit);
    }

    /** Tests throw errors of these kinds on purpose, so those of the JVM are told by their message or their stack. */
    private static boolean castsDoubt(Throwable error, Set<String> guestClasses) {
        if (error.getClass().getClassLoader() != null) {
            return false;
        }
        String message = String.valueOf(error.getMessage());
        if (error instanceof StackOverflowError) {
            return error.getMessage() == null && error.getStackTrace().length >= DEEP_STACK;
        }
        if (error instanceof OutOfMemoryError) {
            return EXHAUSTED.stream().anyMatch(message::startsWith);
        }
        return message.startsWith(NOT_INITIALISED)
                && !guestClasses.contains(message.substring(NOT_INITIALISED.length()));
    }

    static boolean isCommonPoolInUse() {
        ForkJoinPool shared = ForkJoinPool.commonPool();
        return shared.getParallelism() > 1 || shared.getPoolSize() > 0 || shared.hasQueuedSubmissions();
    }

    /** Collecting takes longer than most jobs, so it is done only where the heap looks too full. */
    private static boolean holdsMemory(boolean starved, LongSupplier usedMemory) {
        if (!starved && usedMemory.getAsLong() <= MOST_HELD + GARBAGE) {
            return false;
        }
        Runtime.getRuntime().gc();
        return usedMemory.getAsLong() > MOST_HELD;
    }

    static long usedMemory() {
        return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
    }

    private static @Nullable String loaderName(Object object) {
        ClassLoader loader = object.getClass().getClassLoader();
        return loader == null ? null : loader.getName();
    }
}
