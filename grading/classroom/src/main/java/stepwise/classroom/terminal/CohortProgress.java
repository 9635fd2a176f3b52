package stepwise.classroom.terminal;

import java.io.PrintWriter;
import stepwise.classroom.cohort.Cohort;
import stepwise.classroom.cohort.Shard;
import stepwise.classroom.download.Download;
import stepwise.classroom.download.Platform;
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
    public void found(Download download) {
        download.notes().forEach(this::note);
        note("Found " + Text.count(download.handIns().size(), "learner")
                + (download.platform() == Platform.FOLDERS
                        ? ""
                        : " in a " + download.platform().title() + " download")
                + ".");
    }

    @Override
    public void note(String text) {
        bar.clear();
        err.println(Text.line(text));
    }

    @Override
    public void starting(int learners) {
        if (!part.equals(Shard.WHOLE)) {
            note("Part " + part + " has " + learners + " of them.");
        }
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
