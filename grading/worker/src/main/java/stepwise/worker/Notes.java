package stepwise.worker;

import com.sun.management.ThreadMXBean;
import java.lang.management.ClassLoadingMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.spi.Curve;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Heap;
import stepwise.kit.spi.Literals;
import stepwise.kit.spi.Probe;
import stepwise.kit.spi.Spot;
import stepwise.worker.boot.Meter;
import stepwise.worker.wire.Job;

/** The kit's way into the worker: keeps what the running test noted, and takes its measurements. */
final class Notes extends Probe {
    private static final int MOST_LINES = 30;
    private static final ThreadMXBean THREADS = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    private static final ClassLoadingMXBean CLASSES = ManagementFactory.getClassLoadingMXBean();

    private final Job job;
    private final Budget budget;
    private final Output output;
    private final List<String> input = new ArrayList<>();
    private final List<Curve> curves = new ArrayList<>();
    private String why = "";
    private int dropped;
    private boolean judged;

    Notes(Job job, Budget budget, Output output) {
        this.job = job;
        this.budget = budget;
        this.output = output;
    }

    void beginTest() {
        curves.clear();
        judged = false;
        why = "";
        forgetCase();
    }

    List<String> input() {
        List<String> lines = new ArrayList<>(input);
        if (dropped > 0) {
            lines.add(0, "(" + dropped + " earlier lines are not shown)");
        }
        return lines;
    }

    String why() {
        return why;
    }

    String output() {
        return output.text();
    }

    List<Curve> curves() {
        return List.copyOf(curves);
    }

    boolean hasJudged() {
        return judged;
    }

    void forgetCase() {
        input.clear();
        dropped = 0;
        output.reset();
    }

    @Override
    public void note(String line) {
        if (input.size() == MOST_LINES) {
            input.remove(0);
            dropped++;
        }
        input.add(Failures.shorten(line));
    }

    @Override
    public void note(String name, String value) {
        for (int i = 0; i < input.size(); i++) {
            if (input.get(i).startsWith(name + " = ")) {
                input.subList(i, input.size()).clear();
            }
        }
        note(name + " = " + value);
    }

    @Override
    public Effort effort() {
        return job.effort();
    }

    @Override
    public Literals literals() {
        return job.literals();
    }

    @Override
    public Ending attempt(long limit, Executable work) {
        rethrowHalt();
        forgetCase();
        int stamp = ++Meter.stamp;
        Meter.seeds = 0;
        int depth = Meter.depth;
        Throwable thrown = null;
        budget.beginCase(limit);
        try {
            work.execute();
        } catch (Throwable e) {
            thrown = e;
        }
        long steps = budget.spent();
        budget.noteThrown(thrown);
        Meter.depth = depth;
        Fitness.note(thrown);
        budget.beginCase(Budget.UNLIMITED);
        HaltError halt = budget.pendingHalt();
        if (halt != null && halt.why == Halt.BLOCKED) {
            throw halt;
        }
        budget.liftHalt();
        boolean ranAway = halt != null && (halt.why == Halt.STEPS || halt.why == Halt.FLOOD || halt.why == Halt.DEPTH);
        return new Ending(halt != null ? halt : thrown, ranAway, steps, branchesSince(stamp));
    }

    /** Packs the bits itself, because a BitSet's methods are metered, and this runs after each of many cases. */
    private static BitSet branchesSince(int stamp) {
        return BitSet.valueOf(LoopPaths.addProbesSince(stamp, new long[Meter.reached.length / Long.SIZE + 1]));
    }

    @Override
    public void failWith(Throwable thrown) {
        super.failWith(thrown instanceof HaltError halt ? budget.halt(halt.why, halt.detail, halt.trace) : thrown);
    }

    @Override
    public void explain(String reason) {
        why = reason;
    }

    @Override
    public void beginCase() {
        rethrowHalt();
        forgetCase();
        budget.beginCase(Budget.UNLIMITED);
    }

    @Override
    public void judged(List<Curve> measured) {
        judged = true;
        curves.addAll(measured);
    }

    @Override
    public List<Spot> caller() {
        return budget.caller().stream().limit(1).toList();
    }

    @Override
    public void countRead() {
        EndlessLoops.stopWatching();
    }

    @Override
    public Heap heap() {
        return ObjectGraph.INSTANCE;
    }

    @Override
    public Reading run(Mode mode, long limit, Executable work) {
        rethrowHalt();
        Profile profile = mode == Mode.PROFILE ? new Profile(budget.frames(), limit) : null;
        Throwable thrown = null;
        output.setMeasuring(true);
        long classes = CLASSES.getTotalLoadedClassCount();
        int depth = Meter.depth;
        long bytes = THREADS.getCurrentThreadAllocatedBytes() - EndlessLoops.allocated();
        budget.beginCount(limit, mode == Mode.PREPARE ? Budget.CHEAP_BULK : 0, profile);
        try {
            work.execute();
        } catch (Throwable e) {
            thrown = e;
        }
        long steps = budget.spent();
        budget.noteThrown(thrown);
        budget.beginCase(Budget.UNLIMITED);
        bytes = THREADS.getCurrentThreadAllocatedBytes() - EndlessLoops.allocated() - bytes;
        Meter.depth = depth;
        Fitness.note(thrown);
        boolean disturbed = CLASSES.getTotalLoadedClassCount() != classes;
        output.setMeasuring(false);
        List<Spot> spots = profile == null ? List.of() : profile.hotLines();
        HaltError halt = budget.pendingHalt();
        if (halt != null && (halt.why == Halt.STEPS || halt.why == Halt.FLOOD)) {
            budget.liftHalt();
            return new Reading(
                    steps,
                    bytes,
                    true,
                    disturbed,
                    profile == null ? budget.frames().origin(halt.trace) : spots);
        }
        rethrowHalt();
        if (thrown != null) {
            failWith(thrown);
        }
        return new Reading(steps, bytes, steps > limit, disturbed, spots);
    }

    private void rethrowHalt() {
        HaltError halt = budget.pendingHalt();
        if (halt != null) {
            throw halt;
        }
    }
}
