package stepwise.report;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.base.Text;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/**
 * Gradescope's {@code results.json}. Each kata is worth 100 points, or its share of an assignment's. After a fault it
 * holds no score at all.
 */
public final class GradescopeReport implements CiReport {
    private static final int LONGEST_OUTPUT = 20_000;

    private final Visibility visibility;

    public GradescopeReport(Visibility visibility) {
        this.visibility = visibility;
    }

    @Override
    public String render(Result result) {
        if (result.hasError()) {
            return write(
                    result.katas().stream()
                            .filter(kata -> kata.status() == KataResult.Status.ERROR)
                            .map(Wording::fault)
                            .collect(Collectors.joining("\n")),
                    List.of(),
                    Visibility.VISIBLE);
        }
        String summary = GradeWording.opening(result) + Wording.tally(result) + ".";
        String notes = result.adjustments().stream()
                .map(note -> "\nNote: " + Text.line(note))
                .collect(Collectors.joining());
        if (visibility == Visibility.VISIBLE) {
            return write(summary + notes, DimensionScore.of(result), visibility);
        }
        // Only a test has a visibility, so all that tells of the grade goes into one.
        List<DimensionScore> rows = new ArrayList<>(DimensionScore.of(result));
        rows.add(
                0,
                new DimensionScore(
                        "summary",
                        result.passed(),
                        BigDecimal.ZERO,
                        BigDecimal.ZERO,
                        Wording.cut(summary + notes, LONGEST_OUTPUT)));
        return write(
                "Your submission was read and graded. Your instructor decides when the results are shown.",
                rows,
                visibility);
    }

    /** Always visible, so that the learner can hand in again in time. */
    @Override
    public String unreadable(String why, Worth worth) {
        return write(why, List.of(DimensionScore.unreadable(why, worth.points())), Visibility.VISIBLE);
    }

    private static String write(String output, List<DimensionScore> rows, Visibility visibility) {
        return Json.write(json -> {
            json.writeStartObject();
            if (!rows.isEmpty()) {
                Json.decimal(json, "score", DimensionScore.total(rows));
            }
            json.writeStringField("output", Wording.cut(output, LONGEST_OUTPUT));
            // Left to itself, Gradescope reads the top-level output as HTML.
            for (String field : List.of("output_format", "test_output_format", "test_name_format")) {
                json.writeStringField(field, "text");
            }
            json.writeStringField("stdout_visibility", "hidden");
            json.writeArrayFieldStart("tests");
            for (DimensionScore row : rows) {
                json.writeStartObject();
                json.writeStringField("name", row.name());
                json.writeStringField("status", row.passed() ? "passed" : "failed");
                Json.decimal(json, "score", row.score());
                Json.decimal(json, "max_score", row.max());
                json.writeStringField("output", row.output());
                json.writeStringField("visibility", visibility.key());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }
}
