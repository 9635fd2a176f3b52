package stepwise.classroom.terminal;

import java.io.PrintWriter;
import stepwise.classroom.cohort.Cohort;
import stepwise.classroom.cohort.Shard;
import stepwise.classroom.roster.Roster;
import stepwise.engine.base.Text;

/** Says whom a run has found, how far it is, and how many results it has kept. */
public final class CohortProgress implements Cohort.Listener, AutoCloseable {
    private final Shard part;
    private final PrintWriter err;
    private final boolean onTerminal;
    private ProgressBar bar;

    public CohortProgress(Shard part, PrintWriter err, boolean onTerminal) {
        this.part = part;
        this.err = err;
        this.onTerminal = onTerminal;
        bar = bar(0);
    }

    @Override
    public void starting(Roster roster, int learners) {
        roster.notes().forEach(note -> err.println(Text.line(note)));
        String source = switch (roster.platform()) {
            case CANVAS -> " in a Canvas download";
            case MOODLE -> " in a Moodle download";
            case FOLDERS -> "";
        };
        err.println("Found " + Text.count(roster.handIns().size(), "learner") + source + "."
                + (part.equals(Shard.WHOLE) ? "" : " Part " + part + " has " + learners + " of them."));
        bar = bar(learners);
    }

    @Override
    public void finished(boolean graded) {
        bar.advance(graded);
    }

    @Override
    public void close() {
        bar.clear();
        if (bar.kept() > 0) {
            err.println("Kept " + Text.count(bar.kept(), "result") + " from before.");
        }
    }

    private ProgressBar bar(int learners) {
        return new ProgressBar(err, onTerminal, learners, System::nanoTime);
    }
}
