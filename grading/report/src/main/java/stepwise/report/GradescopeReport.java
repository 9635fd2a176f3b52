package stepwise.report;

import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.base.Text;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/** Gradescope's {@code results.json}. Each kata is worth 100 points. After a fault it holds no score at all. */
public final class GradescopeReport implements CiReport {
    private static final int LONGEST_OUTPUT = 20_000;

    @Override
    public String render(Result result) {
        if (result.hasError()) {
            return write(
                    result.katas().stream()
                            .filter(kata -> kata.status() == KataResult.Status.ERROR)
                            .map(Wording::fault)
                            .collect(Collectors.joining("\n")),
                    List.of());
        }
        return write(
                Wording.tally(result) + "."
                        + result.adjustments().stream()
                                .map(note -> "\nNote: " + Text.line(note))
                                .collect(Collectors.joining()),
                DimensionScore.of(result));
    }

    @Override
    public String unreadable(String why, int assigned) {
        return write(why, List.of(DimensionScore.unreadable(why, assigned)));
    }

    private static String write(String output, List<DimensionScore> rows) {
        return Json.write(json -> {
            json.writeStartObject();
            if (!rows.isEmpty()) {
                json.writeNumberField(
                        "score", rows.stream().mapToInt(DimensionScore::score).sum());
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
                json.writeNumberField("score", row.score());
                json.writeNumberField("max_score", row.max());
                json.writeStringField("output", row.output());
                json.writeStringField("visibility", "visible");
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }
}
