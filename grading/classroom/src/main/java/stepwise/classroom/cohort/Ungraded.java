package stepwise.classroom.cohort;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import stepwise.classroom.gradebook.Row;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;
import stepwise.engine.score.Scores;
import stepwise.report.Json;
import stepwise.report.JsonReport;
import stepwise.report.Page;

/** The reports of a learner whose work never reached the grader. */
final class Ungraded {
    private static final Page PAGE = new Page("classroom/cohort/ungraded.jte", "", "");

    final Row row;
    final boolean unreadable;
    final String reason;
    private final LearnerGrader.Plan plan;

    Ungraded(Row row, LearnerGrader.Plan plan) {
        this.row = row;
        this.plan = plan;
        unreadable = row.status() == Row.Status.UNREADABLE;
        reason = unreadable || !plan.terms().brief() ? row.note() : "The kata or the grader has a fault.";
    }

    /** The usual form, with the reason in one more field, which is named for the status. */
    String json() throws IOException {
        Result result = new Result(plan.katas().stream().map(this::skipped).toList(), List.of(), List.of());
        ObjectNode usual = (ObjectNode) ResultsFolder.JSON.readTree(JsonReport.render(result));
        return Json.write(json ->
                ResultsFolder.JSON.writeTree(json, usual.put(row.status().key(), reason)));
    }

    String html() {
        return PAGE.render(row.learner().name(), this);
    }

    private KataResult skipped(Kata kata) {
        return new KataResult(
                kata.id(),
                kata.about().title(),
                unreadable ? KataResult.Status.NOT_COMPILED : KataResult.Status.ERROR,
                reason,
                Scores.of(
                        Map.of(), plan.settings().weights().points(kata.about().dimensions())),
                List.of());
    }
}
