package stepwise.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stepwise.report.Results.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayInputStream;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import stepwise.engine.base.InputException;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/** Each format against the shape and the limits that its system documents. */
class CiFormatsTest {
    private static final Result GRADED = Results.of(
            Results.passed(),
            Results.failed("wrong", 2),
            Results.notCompiled(),
            Results.kata("fresh", KataResult.Status.NOT_STARTED, Map.of()));

    private final CiReport classroom =
            new ClassroomReport(Results.CLASSROOM, Instant.parse("2026-01-02T03:04:00.678Z"));

    @Test
    void junitIsWellFormedAndCountsRightly() throws Exception {
        Document xml = xml(new JUnitReport("week1/").render(Results.everyStatus()));

        Map<String, String> counted =
                Map.of("tests", "testcase", "failures", "failure", "errors", "error", "skipped", "skipped");
        counted.forEach((attribute, tag) -> assertThat(xml.getDocumentElement().getAttribute(attribute))
                .isEqualTo(String.valueOf(elements(xml, tag).size())));
        assertThat(elements(xml, "failure"))
                .hasSize(8)
                .anyMatch(failure -> failure.getTextContent().contains(Results.MARKUP));
        assertThat(elements(xml, "error"))
                .singleElement()
                .matches(error -> error.getTextContent().contains("not your fault"));
        assertThat(elements(xml, "testcase"))
                .extracting(test -> test.getAttribute("classname") + test.getAttribute("name"))
                .doesNotHaveDuplicates();
        assertThat(elements(xml, "testcase"))
                .extracting(test -> test.getAttribute("file"))
                .containsOnly("", "week1/" + Results.FILE);
    }

    @Test
    void junitStaysUnderThirtyMegabytesAndLosesNoCase() throws Exception {
        String report = new JUnitReport("").render(Results.huge());

        assertThat(report.getBytes(UTF_8).length).isLessThan(30_000_000);
        assertThat(elements(xml(report), "failure").size()).isEqualTo(7_000);
    }

    @Test
    void githubObeysOnlyOurCommands() {
        List<WorkflowCommand> commands =
                WorkflowCommand.in(new GitHubReport("week1/", true).render(Results.everyStatus()));

        assertThat(commands)
                .extracting(WorkflowCommand::name)
                .containsExactly(
                        "error", "error", "error", "error", "error", "warning", "warning", "warning", "notice");
        assertThat(commands.get(0).message()).contains("not your fault");
        assertThat(commands.get(0).properties()).doesNotContainKey("file");
        assertThat(commands.get(5).properties())
                .containsOnlyKeys("file", "line", "title")
                .containsEntry("file", "week1/" + Results.FILE)
                .containsEntry("line", "2");
        assertThat(commands.get(5).properties().get("title")).contains(Results.MARKUP);
        assertThat(commands.get(5).message()).contains(Results.MARKUP, "\n");
    }

    @Test
    void githubSaysHowManyAnnotationsItLeavesOut() {
        KataResult[] katas =
                IntStream.range(0, 5).mapToObj(i -> Results.failed("k" + i, 1)).toArray(KataResult[]::new);
        List<WorkflowCommand> commands = WorkflowCommand.in(new GitHubReport("", false).render(Results.of(katas)));

        assertThat(commands).hasSize(21);
        assertThat(commands.get(20).message()).contains("10 more failures");
        assertThat(WorkflowCommand.in(new GitHubReport("", false).unreadable("😀".repeat(5000), Worth.ofKatas(1)))
                        .get(0)
                        .message())
                .hasSizeBetween(4000, 4096)
                .endsWith("😀 [cut]");
    }

    @Test
    void markdownKeepsALearnersWordsInCodeBlocks() {
        String report = new MarkdownReport().render(Results.everyStatus());

        assertThat(report).contains(Results.MARKUP);
        assertThat(outsideCode(report))
                .contains(
                        "| right | passed | **100** | ✓ 67/67 | ✓ 33/33 | | | |",
                        "| faulty | not graded |  | | | | | |")
                .noneMatch(line -> line.contains("<") || line.contains("forged"));
    }

    @Test
    void markdownFitsAStepSummaryAndSaysThatItWasCut() {
        String report = new MarkdownReport().render(Results.huge());

        assertThat(report.getBytes(UTF_8).length).isLessThanOrEqualTo(100_000);
        assertThat(outsideCode(report))
                .anyMatch(line -> line.startsWith("| k69 "))
                .last()
                .asString()
                .contains("left out");
    }

    @Test
    void gitlabHasEveryRequiredField() {
        String report = new GitLabReport("week1/").render(Results.everyStatus());
        JsonNode issues = json(report);

        assertThat(report).startsWith("[");
        assertThat(issues).hasSize(7).allSatisfy(issue -> {
            assertThat(issue.fieldNames())
                    .toIterable()
                    .containsExactly("description", "check_name", "fingerprint", "severity", "location");
            assertThat(issue.get("severity").asText()).isIn("info", "minor", "major", "critical", "blocker");
            assertThat(issue.at("/location/path").asText()).isEqualTo("week1/" + Results.FILE);
            assertThat(issue.at("/location/lines/begin").intValue()).isPositive();
        });
        assertThat(issues.findValuesAsText("fingerprint")).doesNotHaveDuplicates();
        assertThat(issues.findValuesAsText("description")).anyMatch(text -> text.contains(Results.MARKUP));
    }

    @Test
    void gitlabKnowsAFindingAgainAfterItsLineMoved() {
        assertThat(fingerprints("a\nb\n", 2))
                .isEqualTo(fingerprints("a\n\n\n  b\n", 4))
                .isNotEqualTo(fingerprints("a\nc\n", 2));
    }

    @Test
    void gradescopeAddsUpAndAsksForPlainText() {
        JsonNode report = json(new GradescopeReport(Visibility.VISIBLE).render(GRADED));

        assertThat(report.get("score").intValue()).isEqualTo(120).isEqualTo(sum(report, "score"));
        assertThat(sum(report, "max_score")).isEqualTo(400);
        assertThat(Stream.of("output_format", "test_output_format", "test_name_format")
                        .map(field -> report.path(field).asText()))
                .containsOnly("text");
        assertThat(report.findValuesAsText("status")).containsOnly("passed", "failed");
        assertThat(report.findValuesAsText("output"))
                .anyMatch(text -> text.contains(Results.MARKUP))
                .contains("Not run: the code does not compile.", "Not run: no code for this kata was found.")
                .noneMatch(text -> text.contains("\u001b") || text.contains("\0") || text.contains("\ud800"));
    }

    @Test
    void classroomHasExactlyTheFieldsOfItsSchema() {
        JsonNode report = json(classroom.render(GRADED));

        assertThat(report.fieldNames())
                .toIterable()
                .containsExactlyInAnyOrder(
                        "schema",
                        "classroom",
                        "assignment",
                        "assignment_type",
                        "owner",
                        "submission",
                        "commit",
                        "release",
                        "review",
                        "datetime",
                        "score",
                        "max-score",
                        "tests");
        assertThat(Stream.of("schema", "assignment_type", "owner", "review", "datetime")
                        .map(field -> report.get(field).asText()))
                .containsExactly(
                        "classroom50/result/v1",
                        "individual",
                        "learner",
                        "https://example.org/commit",
                        "2026-01-02T03:04:00Z");
        assertThat(report.get("score").intValue()).isEqualTo(120).isEqualTo(sum(report, "score"));
        assertThat(report.get("max-score").intValue()).isEqualTo(400).isEqualTo(sum(report, "max-score"));
        assertThat(report.get("tests")).hasSize(17).allSatisfy(test -> {
            assertThat(test.get("test-name").asText()).matches("[a-z]+: [a-z]+");
            assertThat(test.get("passed").isBoolean() && test.get("score").isInt())
                    .isTrue();
            assertThat(test.get("score").intValue())
                    .isBetween(0, test.get("max-score").intValue());
        });
    }

    @Test
    void classroomNamesTheVariableThatItLacks() {
        assertThatThrownBy(() -> new ClassroomReport(Map.of("CLASSROOM", "java"), Instant.EPOCH))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ASSIGNMENT");
    }

    @Test
    void aFaultGivesNoGradeAtAll() {
        JsonNode gradescope = json(new GradescopeReport(Visibility.VISIBLE).render(Results.everyStatus()));

        assertThat(gradescope.findValues("score")).isEmpty();
        assertThat(gradescope.get("output").asText()).contains("faulty could not be graded", "not your fault");
        assertThat(json(classroom.render(Results.everyStatus())).findValuesAsText("max-score"))
                .containsExactly("0");
    }

    @Test
    void anUnreadableSubmissionFailsAndSaysWhy() throws Exception {
        for (CiReport report : List.of(
                new GradescopeReport(Visibility.VISIBLE),
                classroom,
                new MarkdownReport(),
                new GitHubReport("", false))) {
            assertThat(report.unreadable("It is not a zip.", Worth.ofKatas(2))).contains("It is not a zip.");
        }
        assertThat(elements(xml(new JUnitReport("").unreadable(Results.MARKUP, Worth.ofKatas(2))), "failure"))
                .extracting(Element::getTextContent)
                .containsExactly(Results.MARKUP);
        assertThat(json(new GitLabReport("").unreadable("why", Worth.ofKatas(2)))
                        .toString())
                .isEqualTo("[]");
        JsonNode result = json(classroom.unreadable("why", Worth.ofKatas(2)));
        assertThat(result.findValuesAsText("max-score")).containsExactly("200", "200");
        assertThat(result.findValuesAsText("passed")).containsExactly("false");
    }

    private static List<String> fingerprints(String code, int line) {
        Result result = Results.of(Results.withCode(Results.failed("wrong", line), code));
        return json(new GitLabReport("").render(result)).findValuesAsText("fingerprint");
    }

    private static int sum(JsonNode report, String field) {
        return report.get("tests").findValues(field).stream()
                .mapToInt(JsonNode::intValue)
                .sum();
    }

    private static Document xml(String text) throws Exception {
        return DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(new ByteArrayInputStream(text.getBytes(UTF_8)));
    }

    private static List<Element> elements(Document xml, String tag) {
        NodeList nodes = xml.getElementsByTagName(tag);
        return IntStream.range(0, nodes.getLength())
                .mapToObj(i -> (Element) nodes.item(i))
                .toList();
    }

    /** In CommonMark, a fence is closed by one at least as long. */
    private static List<String> outsideCode(String markdown) {
        List<String> outside = new ArrayList<>();
        String fence = "";
        for (String line : markdown.lines().toList()) {
            if (!fence.isEmpty()) {
                fence = line.strip().matches(fence + "`*") ? "" : fence;
            } else if (line.startsWith("```")) {
                fence = line.replaceAll("[^`]", "");
            } else {
                outside.add(line);
            }
        }
        assertThat(fence).as("an open fence").isEmpty();
        return outside;
    }
}
