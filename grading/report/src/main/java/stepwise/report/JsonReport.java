package stepwise.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Grade;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;

/** The result as JSON. Programs rely on it: fields may be added, never changed. docs/results.md describes them. */
public final class JsonReport {
    public static final int FORMAT = 1;

    private final JsonGenerator json;

    private JsonReport(JsonGenerator json) {
        this.json = json;
    }

    public static String render(Result result) {
        return Json.write(json -> new JsonReport(json).result(result));
    }

    private void result(Result result) throws IOException {
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        if (result.grade().isPresent()) {
            assignment(result.grade().get());
        }
        json.writeArrayFieldStart("katas");
        for (KataResult kata : result.katas()) {
            kata(kata);
        }
        json.writeEndArray();
        texts("adjustments", result.adjustments());
        texts("sandbox", result.layers());
        json.writeEndObject();
    }

    private void assignment(Grade grade) throws IOException {
        json.writeObjectFieldStart("assignment");
        json.writeStringField("title", grade.title());
        Json.decimal(json, "score", grade.score());
        Json.decimal(json, "points", grade.points());
        Json.decimal(json, "maxPoints", grade.maxPoints());
        json.writeBooleanField("passed", grade.passed());
        texts("shortfalls", grade.shortfalls());
        json.writeEndObject();
    }

    private void kata(KataResult kata) throws IOException {
        json.writeStartObject();
        json.writeStringField("id", kata.id());
        json.writeStringField("title", kata.title());
        json.writeStringField("status", kata.status().key());
        json.writeNumberField("score", kata.score());
        text("message", kata.message());
        json.writeObjectFieldStart("dimensions");
        for (Map.Entry<Dimension, DimensionResult> entry : kata.dimensions().entrySet()) {
            DimensionResult dimension = entry.getValue();
            json.writeObjectFieldStart(entry.getKey().key());
            json.writeStringField("status", dimension.status().key());
            json.writeNumberField("score", dimension.score());
            json.writeNumberField("max", dimension.max());
            json.writeStringField("summary", dimension.summary());
            json.writeArrayFieldStart("checks");
            for (Check check : dimension.checks()) {
                check(check);
            }
            json.writeEndArray();
            json.writeEndObject();
        }
        json.writeEndObject();
        json.writeEndObject();
    }

    private void check(Check check) throws IOException {
        Evidence evidence = check.evidence();
        json.writeStartObject();
        json.writeStringField("name", check.name());
        json.writeStringField("status", check.passed() ? "passed" : "failed");
        json.writeStringField("message", check.message());
        place(check.place());
        text("why", check.why());
        if (check.lesson().isPresent()) {
            json.writeStringField("lesson", check.lesson().get().id());
            json.writeStringField("lessonTitle", check.lesson().get().title());
        }
        texts("input", evidence.input());
        if (!evidence.expected().isEmpty() || !evidence.actual().isEmpty()) {
            json.writeStringField("expected", evidence.expected());
            json.writeStringField("actual", evidence.actual());
        }
        texts("details", evidence.details());
        text("output", evidence.output());
        if (evidence.mutation().isPresent()) {
            mutation(evidence.mutation().get());
        }
        objects("frames", evidence.frames(), frame -> {
            place(frame.place());
            text("method", frame.method());
        });
        objects("hotLines", evidence.hotLines(), hot -> {
            place(hot.place());
            json.writeNumberField("percent", hot.percent());
            text("callee", hot.callee());
        });
        objects("curves", evidence.curves(), curve -> {
            text("unit", curve.unit());
            text("bound", curve.bound());
            json.writeNumberField("degree", curve.degree());
            text("measured", curve.measured());
            text("family", curve.family());
            text("each", curve.each());
            objects("points", curve.points(), this::point);
            objects("reference", curve.reference(), this::point);
            text("referenceMeasured", curve.referenceMeasured());
        });
        json.writeEndObject();
    }

    private void mutation(Evidence.Mutation mutation) throws IOException {
        json.writeObjectFieldStart("mutation");
        json.writeStringField("before", mutation.before());
        json.writeStringField("after", mutation.after());
        json.writeNumberField("offset", mutation.start().length());
        json.writeStringField("original", mutation.original());
        json.writeStringField("changed", mutation.changed());
        json.writeStringField("effect", mutation.effect());
        json.writeEndObject();
    }

    private void point(Evidence.Point point) throws IOException {
        json.writeNumberField("n", point.n());
        json.writeNumberField("value", point.value());
        if (point.stopped()) {
            json.writeBooleanField("stopped", true);
        }
    }

    private void place(Place place) throws IOException {
        text("file", place.file());
        if (place.line() > 0) {
            json.writeNumberField("line", place.line());
        }
    }

    private void text(String field, String value) throws IOException {
        if (!value.isEmpty()) {
            json.writeStringField(field, value);
        }
    }

    private void texts(String field, List<String> values) throws IOException {
        if (!values.isEmpty()) {
            json.writeFieldName(field);
            json.writeArray(values.toArray(String[]::new), 0, values.size());
        }
    }

    private <T> void objects(String field, List<T> items, Json.Content<T> fields) throws IOException {
        if (!items.isEmpty()) {
            json.writeArrayFieldStart(field);
            for (T item : items) {
                json.writeStartObject();
                fields.write(item);
                json.writeEndObject();
            }
            json.writeEndArray();
        }
    }
}
