package stepwise.kit;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Literals;
import stepwise.kit.spi.Probe;

/** Runs searches as a worker would, and keeps what they note. */
final class Searches extends Probe {
    /** Code under test sets these, in place of coverage probes. */
    final BitSet branches = new BitSet();

    private final List<String> notes = new ArrayList<>();
    private final Effort effort;
    private final Literals literals;

    Searches(Effort effort, Literals literals) {
        this.effort = effort;
        this.literals = literals;
    }

    /** The noted input and then the message, a line each. */
    static String failureOf(Executable search) {
        return new Searches(Effort.FULL, Literals.NONE).failure(search);
    }

    String failure(Executable search) {
        notes.add(assertThrows(AssertionError.class, () -> run(search)).getMessage());
        return String.join("\n", notes);
    }

    void run(Executable search) throws Throwable {
        Probe before = Probe.current();
        Probe.install(this);
        try {
            search.execute();
        } finally {
            Probe.install(before);
        }
    }

    @Override
    public void note(String line) {
        notes.add(line);
    }

    @Override
    public Effort effort() {
        return effort;
    }

    @Override
    public Literals literals() {
        return literals;
    }

    @Override
    public Ending attempt(long limit, Executable work) {
        branches.clear();
        return new Ending(super.attempt(limit, work).thrown(), false, 0, (BitSet) branches.clone());
    }
}
