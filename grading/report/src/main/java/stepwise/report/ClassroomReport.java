package stepwise.report;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stepwise.engine.base.InputException;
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
        return write(result.hasError() ? List.of() : DimensionScore.of(result));
    }

    @Override
    public String unreadable(String why, int assigned) {
        return write(List.of(DimensionScore.unreadable(why, assigned)));
    }

    private String write(List<DimensionScore> rows) {
        return Json.write(json -> {
            json.writeStartObject();
            for (Map.Entry<String, String> field : identity.entrySet()) {
                json.writeStringField(field.getKey(), field.getValue());
            }
            json.writeNumberField(
                    "score", rows.stream().mapToInt(DimensionScore::score).sum());
            json.writeNumberField(
                    "max-score", rows.stream().mapToInt(DimensionScore::max).sum());
            json.writeArrayFieldStart("tests");
            for (DimensionScore row : rows) {
                json.writeStartObject();
                json.writeStringField("test-name", row.name());
                json.writeBooleanField("passed", row.passed());
                json.writeNumberField("score", row.score());
                json.writeNumberField("max-score", row.max());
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
