package stepwise.kit.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Probe;

/**
 * One search: the simplest case, then random ones, then variations of those that reached rare branches. Each case is
 * seeded by its number, and all bounds are counts, so only the learner's code can change what is tried.
 */
public final class Explorer {
    private static final int TAME_CASES = 40;

    /** A case that has run away is shrunk under a limit of at least this many steps, and not under the whole budget. */
    private static final long SHORT_LIMIT = 100_000;

    /** Shrinking ends after so many of its tries have run away, or one has used up the stack or the heap. */
    private static final int MOST_RUNAWAYS = 16;

    private final Probe probe = Probe.current();
    private final Property property;
    private long mostSteps;
    private int runawaysLeft;

    /** What must hold for every case. */
    public interface Property {
        void check(Choices choices) throws Throwable;

        /** The input of the last case, in lines, if that was a shown one. */
        List<String> input();
    }

    private Explorer(Property property) {
        this.property = property;
    }

    /** Throws what the smallest failing case throws, with its input noted. */
    public static void search(int cases, Property property) {
        new Explorer(property).search(cases);
    }

    private void search(int wanted) {
        boolean tame = probe.effort() == Effort.TAME;
        int cases = tame ? Math.min(wanted, TAME_CASES) : wanted;
        int random = tame ? cases : cases - cases / 4;
        Corpus corpus = new Corpus();
        int discarded = 0;
        for (int number = 0; number < cases; number++) {
            Bias bias = number == 0 ? null : new Bias(number, tame, probe.literals());
            Script script = bias != null && number >= random ? corpus.vary(bias.dice) : Script.EMPTY;
            Choices choices = new Choices(script, bias, false);
            Probe.Ending ending = run(choices, Long.MAX_VALUE);
            Throwable thrown = ending.thrown();
            if (thrown instanceof Discard discard) {
                discarded += discard.wasted ? 1 : 0;
            } else if (thrown != null) {
                fail(choices, thrown, ending.ranAway());
            } else {
                mostSteps = Math.max(mostSteps, ending.steps());
                corpus.add(choices, ending.branches());
            }
        }
        probe.beginCase();
        if (!tame && discarded > cases - cases / 5) {
            throw new AssertionError("the search had to discard " + discarded + " of its " + cases
                    + " cases; its generators should build allowed input, and not filter for it");
        }
    }

    private void fail(Choices failing, Throwable thrown, boolean ranAway) {
        if (thrown instanceof ExceptionInInitializerError) {
            // The class stays broken, so no further case would meet the cause again.
            probe.failWith(thrown);
        }
        long limit = SHORT_LIMIT;
        while (limit < 4 * mostSteps) {
            limit *= 4;
        }
        long shrinkLimit = limit;
        runawaysLeft = thrown instanceof VirtualMachineError ? 0 : MOST_RUNAWAYS;
        Choices smallest = new Shrinker(failing, script -> failsAgain(script, shrinkLimit, ranAway)).shrink();
        Probe.Ending shown = run(new Choices(smallest.recorded(), null, true), ranAway ? limit : Long.MAX_VALUE);
        property.input().forEach(probe::note);
        Throwable again = shown.thrown();
        if (again == null || again instanceof Discard) {
            probe.note("(this fails only after other cases have run, so something is kept from one to the next)");
            again = thrown;
        }
        // The shorter limit may have stopped it for another reason.
        probe.failWith(ranAway ? thrown : again);
    }

    /** Running away and giving a wrong result are different faults, and one is never shrunk into the other. */
    private @Nullable Choices failsAgain(Script script, long limit, boolean ranAway) {
        if (runawaysLeft <= 0) {
            return null;
        }
        Choices choices = new Choices(script, null, false);
        Probe.Ending ending = run(choices, limit);
        runawaysLeft -= ending.thrown() instanceof VirtualMachineError ? MOST_RUNAWAYS : ending.ranAway() ? 1 : 0;
        boolean failed = ending.thrown() != null && !(ending.thrown() instanceof Discard);
        return failed && ending.ranAway() == ranAway ? choices : null;
    }

    private Probe.Ending run(Choices choices, long limit) {
        return probe.attempt(limit, () -> property.check(choices));
    }
}
