package stepwise.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.result.Grade;
import stepwise.engine.result.Result;

/** Classroom 50's {@code result.json}. After a fault it is 0 out of 0, which is that system's form for an error. */
public final class ClassroomReport implements CiReport {
    private final Map<String, String> identity = new LinkedHashMap<>();

    /** The {@code environment} is the one that Classroom 50's runner gives an autograder. It says whose work this is. */
    public ClassroomReport(Map<String, String> environment, Instant now) {
        identity.put("schema", "classroom50/result/v1");
        identity.put("classroom", first(environment, "CLASSROOM"));
        identity.put("assignment", first(environment, "ASSIGNMENT"));
        String type = environment.getOrDefault("ASSIGNMENT_TYPE", "");
        identity.put("assignment_type", type.isEmpty() ? "individual" : type);
        identity.put("owner", first(environment, "OWNER", "USERNAME"));
        identity.put("submission", first(environment, "SUBMISSION_TAG"));
        identity.put("commit", first(environment, "COMMIT_URL"));
        identity.put("release", first(environment, "RELEASE_URL"));
        identity.put("review", first(environment, "REVIEW_URL", "COMMIT_URL"));
        identity.put("datetime", now.truncatedTo(ChronoUnit.SECONDS).toString());
    }

    @Override
    public String render(Result result) {
        if (result.hasError()) {
            return write(List.of());
        }
        return write(result.grade().map(grade -> List.of(asOneTest(grade))).orElseGet(() -> DimensionScore.of(result)));
    }

    /** Classroom 50 passes a submission only if every test passes, and takes only whole numbers. */
    private static DimensionScore asOneTest(Grade grade) {
        return new DimensionScore(
                Text.line(grade.title()),
                grade.passed(),
                grade.score().setScale(0, RoundingMode.DOWN),
                BigDecimal.valueOf(100),
                Wording.cut(GradeWording.account(grade), DimensionScore.LONGEST_OUTPUT));
    }

    @Override
    public String unreadable(String why, Worth worth) {
        return write(List.of(DimensionScore.unreadable(why, BigDecimal.valueOf(worth.whole()))));
    }

    private String write(List<DimensionScore> rows) {
        return Json.write(json -> {
            json.writeStartObject();
            for (Map.Entry<String, String> field : identity.entrySet()) {
                json.writeStringField(field.getKey(), field.getValue());
            }
            Json.decimal(json, "score", DimensionScore.total(rows));
            Json.decimal(
                    json, "max-score", rows.stream().map(DimensionScore::max).reduce(BigDecimal.ZERO, BigDecimal::add));
            json.writeArrayFieldStart("tests");
            for (DimensionScore row : rows) {
                json.writeStartObject();
                json.writeStringField("test-name", row.name());
                json.writeBooleanField("passed", row.passed());
                Json.decimal(json, "score", row.score());
                Json.decimal(json, "max-score", row.max());
                json.writeStringField("output", row.output());
                json.writeEndObject();
            }
            json.writeEndArray();
            json.writeEndObject();
        });
    }

    private static String first(Map<String, String> environment, String... names) {
        for (String name : names) {
            String value = environment.getOrDefault(name, "");
            if (!value.isEmpty()) {
                return value;
            }
        }
        throw new InputException("The format classroom50 needs the environment variable " + names[0]
                + ", which Classroom 50's runner sets. Run it from an autograder.py, as docs/ci.md shows.");
    }
}
