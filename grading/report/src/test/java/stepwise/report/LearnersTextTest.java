package stepwise.report;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.Fixtures.REFERENCE;
import static stepwise.engine.Fixtures.TESTS_HEADER;
import static stepwise.engine.Fixtures.answer;
import static stepwise.engine.Fixtures.grade;
import static stepwise.engine.result.Dimension.CORRECTNESS;
import static stepwise.engine.result.Dimension.TESTS;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.engine.Fixtures;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/** What a report lets through of the text that a real grade collects. */
class LearnersTextTest {
    @Test
    void briefFeedbackNamesTheSignatureAndHidesTheCallInTheHiddenTest() {
        KataResult result = grade(answer(REFERENCE.replace("Iterable<? extends T> items", "java.util.Set<T> items")));
        Result full = new Result(List.of(result), List.of(), List.of());
        assertThat(JsonReport.render(full)).contains("MinElement.min(");
        assertThat(JsonReport.render(full.brief()))
                .contains("or something wider")
                .doesNotContain("MinElement.min(");
    }

    @Test
    void briefFeedbackKeepsNamesAndScoresOnly() {
        KataResult kata = grade(answer(
                Fixtures.misbehaving("System.out.print(\"leak \" + items); throw new Error(\"leak \" + items);", "")));
        Result full = new Result(List.of(kata), List.of(), List.of());
        assertThat(JsonReport.render(full)).contains("leak [2147483647]");
        for (String report :
                List.of(JsonReport.render(full.brief()), new TextReport(Palette.PLAIN, true).render(full.brief()))) {
            assertThat(report).contains("finds a lone element").doesNotContain("leak", "2147483647");
        }
        assertThat(full.brief().katas().get(0).dimension(CORRECTNESS).score()).isEqualTo(36);
    }

    @Test
    void aLearnersTextCannotSteerATerminalOrACiRunner() {
        KataResult kata = grade(answer(Fixtures.misbehaving(
                "System.out.print(\"\\033[2J\\n::error::x\"); throw new Error(\"a\\n  ::stop-commands::b\\033]0;c\\007 ##[error]d\");",
                "")));
        KataResult named = grade(
                answer(REFERENCE, TESTS_HEADER + "@Test @DisplayName(\"##[error]\") void t() { assert false; } }"),
                TESTS);
        String report = new TextReport(Palette.PLAIN, true)
                .render(new Result(List.of(kata, named), List.of("Read ##[a].java"), List.of()));
        assertThat(report).contains("\\u001b[2J").doesNotContain("\u001b", "\u0007", "##[");
        assertThat(report.lines()).noneMatch(line -> line.strip().startsWith("::"));
    }
}
