package stepwise.authoring.verify;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import stepwise.authoring.pool.GraderPool;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.report.Palette;
import stepwise.report.TextReport;

/** Verifies several katas at once, and reports on them in the order given. */
public final class Verification {
    private final Settings settings;
    private final Palette palette;
    private final boolean verbose;

    /** With {@code verbose}, a kata's report also has the feedback that each wrong answer gets. */
    public Verification(Settings settings, Palette palette, boolean verbose) {
        this.settings = settings;
        this.palette = palette;
        this.verbose = verbose;
    }

    /** Returns whether all are fit to ship. */
    public boolean run(List<Kata> katas, int jobs, PrintWriter out) throws InterruptedException {
        List<Outcome> outcomes = new ArrayList<>();
        GraderPool.inOrder(katas, jobs, settings, this::verify, outcome -> {
            out.print(outcome.report());
            out.flush();
            outcomes.add(outcome);
        });
        long fit = outcomes.stream().filter(Outcome::fit).count();
        out.println(fit + " of " + Text.count(katas.size(), "kata") + " fit to ship");
        return fit == katas.size();
    }

    private Outcome verify(Grader grader, Kata kata) {
        StringBuilder details = new StringBuilder();
        List<Flaw> flaws = Verifier.verify(
                grader,
                kata,
                verbose ? Optional.of((answer, result) -> details.append(feedback(answer, result))) : Optional.empty(),
                note -> details.append("      note: ").append(Text.line(note)).append('\n'));
        flaws.forEach(flaw -> details.append("      ")
                .append(flaw.condition())
                .append(": ")
                .append(Text.plain(flaw.message()).replace("\n", "\n        "))
                .append('\n'));
        return new Outcome(
                flaws.isEmpty(),
                (flaws.isEmpty() ? palette.good("ok    ") : palette.bad("FAIL  ")) + kata.id() + "\n" + details);
    }

    private String feedback(String answer, KataResult result) {
        StringBuilder text = new StringBuilder("      wrong answer `" + Text.line(answer) + "`:\n");
        result.failures().stream()
                .limit(2)
                .forEach(check -> text.append(new TextReport(palette, false).failure(check, "        ")));
        return text.toString();
    }

    private record Outcome(boolean fit, String report) {}
}
