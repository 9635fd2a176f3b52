package stepwise.report;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import stepwise.engine.base.Source;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.KataResult.Status;
import stepwise.engine.result.LessonName;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;
import stepwise.engine.result.Verdict;
import stepwise.engine.score.Scores;
import stepwise.engine.score.Weights;

/** Made-up results for the tests of reports, with awkward text wherever a learner can put some. */
public final class Results {
    /** Means something to HTML, XML, Markdown or a CI runner, and has to come out as it went in. */
    public static final String MARKUP = "</pre><img src=x onerror=alert(1)> ]]> &amp; \"é😀\" ``` | 100%0A a,b::c";

    /** Also has what no report may pass on: escapes, a lone surrogate, a change of direction, and commands. */
    public static final String AWKWARD = MARKUP
            + "\u001b[31m\0\r\u202e\ud800\uffff\n  ::error::forged\n\u00a0::error::forged\n````\n##[error]forged";

    public static final String FILE = "src/a,b: <i>/Answer.java";

    /** The variables that Classroom 50 sets. */
    public static final Map<String, String> CLASSROOM = Map.of(
            "CLASSROOM", "java",
            "ASSIGNMENT", "week-1",
            "OWNER", "learner",
            "SUBMISSION_TAG", "submit/2026-01-02T03-04-05Z-abc1234",
            "COMMIT_URL", "https://example.org/commit",
            "RELEASE_URL", "https://example.org/release");

    private static final Source SOURCE =
            new Source(FILE, "kata/a/Answer.java", "class Answer {\n    // " + AWKWARD + "\n}\n");

    private Results() {}

    /** A kata of each status. Together they score 100 + 20. */
    public static Result everyStatus() {
        return of(passed(), failed("wrong", 2), notCompiled(), kata("fresh", Status.NOT_STARTED, Map.of()), faulty());
    }

    public static Result of(KataResult... katas) {
        return new Result(List.of(katas), List.of("Ignored " + AWKWARD), List.of());
    }

    /** Far beyond real use: 70 katas with 100 long failures each. */
    public static Result huge() {
        Check check = Check.failed("same name", "<&😀".repeat(300), new Place(FILE, 1), "");
        Verdict verdict =
                Verdict.ofChecks(IntStream.range(0, 50).mapToObj(i -> check).toList(), "check");
        return of(IntStream.range(0, 70)
                .mapToObj(i ->
                        kata("k" + i, Status.FAILED, Map.of(Dimension.CORRECTNESS, verdict, Dimension.STYLE, verdict)))
                .toArray(KataResult[]::new));
    }

    /** It has only correctness and complexity, with plots of no cost at all and of a single point. */
    public static KataResult passed() {
        List<Evidence.Curve> curves = List.of(
                new Evidence.Curve(
                        "bytes",
                        "constant",
                        0,
                        "constant",
                        "",
                        "",
                        List.of(point(1, 0), point(1000, 0)),
                        List.of(),
                        ""),
                new Evidence.Curve(
                        "steps",
                        "n log n",
                        1,
                        "unclear",
                        "sorted numbers",
                        "merge",
                        List.of(point(8, 90)),
                        List.of(point(8, 40), point(64, 700)),
                        "n log n"));
        Check cost = Check.passed("is cheap")
                .with(new Evidence(List.of(), "", "", List.of(), List.of(), List.of(), "", curves));
        return new KataResult(
                "right",
                "Right",
                Status.PASSED,
                "",
                Scores.of(
                        Map.of(
                                Dimension.CORRECTNESS, Verdict.ofChecks(List.of(Check.passed("works")), "test"),
                                Dimension.COMPLEXITY, Verdict.ofChecks(List.of(cost), "cost check")),
                        Weights.STANDARD.points(Set.of(Dimension.CORRECTNESS, Dimension.COMPLEXITY))),
                List.of(SOURCE));
    }

    /** Half right, with six failures: one with no place, one on a whole file, and two that are alike. */
    public static KataResult failed(String id, int line) {
        Place place = new Place(FILE, line);
        Evidence evidence = new Evidence(
                List.of(AWKWARD),
                "secret",
                AWKWARD,
                List.of(AWKWARD),
                List.of(new Evidence.Frame(place, AWKWARD)),
                List.of(),
                AWKWARD,
                List.of());
        Check awkward = Check.failed(AWKWARD, AWKWARD, place, "it matters")
                .with(evidence)
                .with(new LessonName("views", AWKWARD));
        Map<Dimension, Verdict> verdicts = new EnumMap<>(Dimension.class);
        verdicts.put(
                Dimension.CORRECTNESS,
                Verdict.ofChecks(List.of(Check.passed("a"), Check.failed("b", "wrong", Place.NOWHERE, "")), "test"));
        verdicts.put(Dimension.COMPLEXITY, Verdict.ofChecks(List.of(Check.failed("c", "slow", place, "")), "check"));
        verdicts.put(
                Dimension.DESIGN, Verdict.ofChecks(List.of(Check.failed("d", "odd", new Place(FILE, 0), "")), "rule"));
        verdicts.put(Dimension.TESTS, Verdict.ofChecks(List.of(awkward, awkward), "test"));
        verdicts.put(
                Dimension.STYLE, Verdict.ofChecks(List.of(Check.failed("e", "ugly", new Place(FILE, 1), "")), "rule"));
        return kata(id, Status.FAILED, verdicts);
    }

    public static KataResult notCompiled() {
        Check error = Check.failed("compiles", "';' expected", new Place(FILE, 99), "");
        return kata(
                "broken",
                Status.NOT_COMPILED,
                Map.of(Dimension.CORRECTNESS, Verdict.nothing("not compiled", List.of(error))));
    }

    public static KataResult faulty() {
        return kata("faulty", Status.ERROR, Map.of());
    }

    public static KataResult kata(String id, Status status, Map<Dimension, Verdict> verdicts) {
        String message = switch (status) {
            case ERROR -> "The kata failed on " + AWKWARD;
            case NOT_STARTED -> "no code for this kata was found";
            default -> "";
        };
        return new KataResult(
                id,
                "The " + id + " one",
                status,
                message,
                Scores.of(verdicts, Weights.STANDARD.points(Set.of(Dimension.values()))),
                status == Status.NOT_STARTED ? List.of() : List.of(SOURCE));
    }

    public static KataResult withCode(KataResult kata, String code) {
        return new KataResult(
                kata.id(),
                kata.title(),
                kata.status(),
                kata.message(),
                kata.dimensions(),
                List.of(new Source(FILE, SOURCE.name(), code)));
    }

    public static JsonNode json(String report) {
        try {
            return new ObjectMapper().readTree(report);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + report, e);
        }
    }

    private static Evidence.Point point(int n, long value) {
        return new Evidence.Point(n, value, false);
    }
}
