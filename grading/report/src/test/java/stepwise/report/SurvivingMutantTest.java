package stepwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;
import stepwise.engine.result.Verdict;

class SurvivingMutantTest {
    private static final Check SURVIVOR = Check.failed("kills the mutant", "all pass", Place.NOWHERE, "")
            .with(Evidence.of(
                    new Evidence.Mutation("if (a ", "<", "<=", " b) { // <i>", "gives the last"), List.of("a = 1")));
    private static final Result RESULT = Results.of(Results.kata(
            "least",
            KataResult.Status.FAILED,
            Map.of(
                    Dimension.CORRECTNESS,
                    Verdict.ofChecks(List.of(Check.passed("works")), "hidden test"),
                    Dimension.TESTS,
                    Verdict.ofChecks(List.of(SURVIVOR), "mutant"))));

    @Test
    void textMarksTheOperatorAndExplainsTheWord() {
        TextReport report = new TextReport(Palette.PLAIN, false);
        assertThat(report.failure(SURVIVOR, "")).isEqualTo("""
                x kills the mutant
                  all pass
                  before:   if (a < b) { // <i>
                  after:    if (a <= b) { // <i>
                                  ^^
                  input:    a = 1
                  effect:   gives the last
                """);
        assertThat(report.render(RESULT)).containsSubsequence("0 of 1 mutant", "A mutant is", "x kills the mutant");
    }

    @Test
    void htmlMarksTheOperatorAndKeepsTheLineText() {
        assertThat(HtmlReport.render(RESULT, "Result"))
                .contains("if (a <del>&lt;</del> b) { // &lt;i&gt;", "if (a <ins>&lt;=</ins> b)", "A mutant is");
    }

    @Test
    void jsonHasBothLinesAndThePlaceOfTheChange() {
        JsonNode check = Results.json(JsonReport.render(RESULT)).at("/katas/0/dimensions/tests/checks/0");
        assertThat(check.get("mutation")).isEqualTo(Results.json("""
                {"before": "if (a < b) { // <i>", "after": "if (a <= b) { // <i>", "offset": 6,
                 "original": "<", "changed": "<=", "effect": "gives the last"}"""));
        assertThat(check.at("/input/0").asText()).isEqualTo("a = 1");
    }
}
