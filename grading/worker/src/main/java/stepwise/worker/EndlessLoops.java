package stepwise.worker;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.Stack;
import org.jspecify.annotations.Nullable;
import stepwise.worker.boot.Meter;

/**
 * Halts a loop of the learner's as soon as it is proved never to end, which spares running it to its limit. Without a
 * proof the code runs on, so no verdict depends on this class.
 *
 * <p>The proof is that one call of a method comes to the head of one loop twice in the same state: the same local
 * variables, and the same {@link Snapshot} of all that they and the static fields lead to. Left out is an accumulator, a
 * variable such as a counter or a result list, that in between was only added to and never read. It cannot have steered
 * the code, which will therefore take the same path again, and never read it then either.
 *
 * <p>Now and then, in a count that has taken long, {@link #watching} is set for a while. The head of each loop then
 * passes its variables to {@code local}, and calls {@link #round}.
 */
@SuppressWarnings("ReferenceEquality") // equals could be the learner's own code.
public final class EndlessLoops {
    /** A method with more slots for variables is not watched. */
    public static final int MOST_LOCALS = Long.SIZE;

    /** A loop that is over by then is not worth a snapshot. */
    private static final int FIRST_ROUNDS = 24;

    /** Watching may cost a small share of what the count has taken: a round, or a word of a snapshot, for so many steps. */
    private static final int STEPS_PER_ROUND = 25;

    private static final int STEPS_PER_WORD = 30;

    /** However long the count: a state that comes back at all nearly always does so within these. */
    private static final int MOST_ROUNDS = 20_000;

    /** What taking a snapshot costs apart from its words. */
    private static final int WORDS_PER_SNAPSHOT = 50;

    private static final long[] NUMBERS = new long[MOST_LOCALS];
    private static final @Nullable Object[] OBJECTS = new Object[MOST_LOCALS];
    private static final long[] EARLIER_NUMBERS = new long[MOST_LOCALS];

    public static boolean watching;

    private static @Nullable Budget budget;
    private static @Nullable Output output;
    private static long roundsLeft;
    private static long wordsLeft;
    private static long allocated;

    /** The call that is followed: its mark, its depth, the loop in it, and the rounds that this has gone. */
    private static int call;

    private static int depth;
    private static int head;
    private static int rounds;
    private static int marks;

    /** The accumulators that have been read, a bit for each slot. */
    private static long read;

    private static long prints;
    private static long @Nullable [] earlier;

    private EndlessLoops() {}

    static void serve(Budget jobBudget, Output jobOutput) {
        budget = jobBudget;
        output = jobOutput;
    }

    static void watch(long stepsTaken) {
        stopWatching();
        roundsLeft = Math.min(stepsTaken / STEPS_PER_ROUND, MOST_ROUNDS);
        wordsLeft = stepsTaken / STEPS_PER_WORD;
        watching = true;
    }

    static void stopWatching() {
        if (watching) {
            watching = false;
            call = 0;
            earlier = null;
            forgetLocals();
        }
    }

    /** The bytes that snapshots have taken so far, which are not the learner's. */
    static long allocated() {
        return allocated;
    }

    /** Called first by the initialiser of each guest class that has static fields. */
    public static void initialising(Class<?> type) {
        Snapshot.addStaticsOf(type);
    }

    public static void local(long value, int slot) {
        if (Thread.currentThread() == Meter.owner) {
            NUMBERS[slot] = value;
        }
    }

    public static void local(double value, int slot) {
        local(Double.doubleToRawLongBits(value), slot);
    }

    public static void local(@Nullable Object value, int slot) {
        if (Thread.currentThread() == Meter.owner) {
            OBJECTS[slot] = value;
        }
    }

    /**
     * Comes after the variables of one round, and returns the mark for the next.
     *
     * @param mark what this returned last in the same call of the method, or 0
     * @param loop numbers the method's loops, outer ones first
     * @param accumulators the slots that the method adds to in some place
     * @param readSince those of them that it has read since its last round
     */
    public static int round(int mark, int loop, long accumulators, long readSince) {
        if (Thread.currentThread() != Meter.owner) {
            return mark;
        }
        try {
            boolean followed = call != 0 && mark == call;
            if (--roundsLeft < 0) {
                stopWatching();
            } else if (followed ? loop < head : call == 0 || Meter.guestFrames() <= depth) {
                return follow(loop);
            } else if (followed) {
                compare(loop, accumulators, readSince | notOnlyGrowing(accumulators));
            }
            return mark;
        } finally {
            forgetLocals();
        }
    }

    /** Turns to this loop, which lies around the one that was followed, or comes after it. */
    private static int follow(int loop) {
        call = ++marks;
        depth = Meter.guestFrames();
        head = loop;
        rounds = 0;
        read = 0;
        earlier = null;
        return call;
    }

    private static void compare(int loop, long accumulators, long readSince) {
        if ((readSince & ~read) != 0) {
            read |= readSince;
            rounds = Math.min(rounds, FIRST_ROUNDS - 1);
        }
        if (loop != head || ++rounds < FIRST_ROUNDS) {
            return;
        }
        boolean same = true;
        for (int slot = 0; slot < MOST_LOCALS; slot++) {
            if (((accumulators & ~read) >>> slot & 1) != 0) {
                NUMBERS[slot] = 0;
                OBJECTS[slot] = null;
            }
            same &= NUMBERS[slot] == EARLIER_NUMBERS[slot];
        }
        if (rounds == FIRST_ROUNDS) {
            System.arraycopy(NUMBERS, 0, EARLIER_NUMBERS, 0, MOST_LOCALS);
            earlier = null;
        } else if (same && budget != null && output != null && isRepeated(output)) {
            stopWatching();
            throw budget.haltHere(output.prints() == prints ? Halt.STEPS : Halt.FLOOD, "");
        }
    }

    /** Takes a snapshot, at no cost to the learner. */
    private static boolean isRepeated(Output printed) {
        long stepsLeft = Meter.stepsLeft;
        Meter.stepsLeft = Budget.UNLIMITED;
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long bytes = threads.getCurrentThreadAllocatedBytes();
        try {
            long[] now = Snapshot.of(OBJECTS, wordsLeft);
            if (now == null) {
                stopWatching();
                return false;
            }
            wordsLeft -= now.length + WORDS_PER_SNAPSHOT;
            if (earlier == null) {
                earlier = now;
                prints = printed.prints();
                return false;
            }
            return Arrays.equals(earlier, now);
        } finally {
            allocated += threads.getCurrentThreadAllocatedBytes() - bytes;
            Meter.stepsLeft = stepsLeft;
        }
    }

    /** Adding to an object of any other class, such as a set or a bounded queue, may depend on what it holds. */
    private static long notOnlyGrowing(long accumulators) {
        long others = 0;
        for (long rest = accumulators; rest != 0; rest &= rest - 1) {
            Object value = OBJECTS[Long.numberOfTrailingZeros(rest)];
            Class<?> type = value == null ? String.class : value.getClass();
            if (type != String.class
                    && type != StringBuilder.class
                    && type != ArrayList.class
                    && type != LinkedList.class
                    && type != ArrayDeque.class
                    && type != Stack.class) {
                others |= rest & -rest;
            }
        }
        return others;
    }

    private static void forgetLocals() {
        for (int slot = 0; slot < MOST_LOCALS; slot++) {
            NUMBERS[slot] = 0;
            OBJECTS[slot] = null;
        }
    }
}
