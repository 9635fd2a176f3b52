package stepwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stepwise.engine.Fixtures;
import stepwise.engine.Submissions;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Submission;

/** The report as Chromium shows it. */
class HtmlReportTest {
    @TempDir
    static Path folder;

    private static Browser browser;

    @BeforeAll
    static void start() {
        browser = Browser.start();
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @ParameterizedTest
    @EnumSource
    void isReadableOnAPhoneAndHasNoDeadLinks(Browser.Scheme scheme) throws IOException {
        Legibility.assertOnAPhone(browser, save(Results.everyStatus()), scheme);
    }

    @Test
    void showsALearnersMarkupAsText() throws IOException {
        browser.open(save(Results.everyStatus()), 1280, Browser.Scheme.LIGHT);

        assertThat(browser.texts("img, script, i")).isEmpty();
        for (String where :
                List.of("h1", ".finding summary", ".block", "dd pre", ".line", ".note", "section > ul > li")) {
            assertThat(browser.texts(where)).as(where).anyMatch(text -> text.contains(Results.MARKUP));
        }
        assertThat(browser.texts("html").get(0)).contains("\\u001b[31m").doesNotContain("\u001b", "\u202e");
    }

    @Test
    void showsMarkupInARealSubmissionsSourceTestNameAndOutputAsText(@TempDir Path work) throws IOException {
        Submission submission = new Intake(Fixtures.CATALOG, List.of()).read(Submissions.withAwkwardTest(work));
        Result result = Fixtures.GRADER.grade(List.of(Fixtures.MIN_ELEMENT), submission, kata -> {});
        browser.open(
                Files.writeString(work.resolve("report.html"), HtmlReport.render(result, "Your grade")),
                1280,
                Browser.Scheme.LIGHT);

        assertThat(browser.texts("img")).isEmpty();
        for (String where : List.of(".finding summary", "dd pre", ".line")) {
            assertThat(browser.texts(where)).as(where).anyMatch(text -> text.contains("<img src=x>"));
        }
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void wouldRunNoScriptEvenIfOneGotIn() throws IOException {
        String page = Files.readString(save(Results.everyStatus()))
                .replace("<main>", "<main><script>window.ran = true</script>");
        browser.open(Files.writeString(folder.resolve("tampered.html"), page), 1280, Browser.Scheme.LIGHT);

        assertThat(browser.evaluate("'ran' in window").asBoolean()).isFalse();
        assertThat(browser.complaints()).singleElement().asString().contains("Content Security Policy");
    }

    @Test
    void listsManyKatasAndOpensTheOneToWorkOn() throws IOException {
        browser.open(save(Results.everyStatus()), 1280, Browser.Scheme.LIGHT);

        assertThat(browser.texts(".overview .badge"))
                .containsExactly("passed", "failed", "not compiled", "not started", "not graded");
        assertThat(browser.texts(".overview td:nth-child(3)")).containsExactly("100", "20", "0", "0", "");
        assertThat(browser.texts(".kata[open] h2 code")).containsExactly("broken");
        assertThat(browser.texts("#broken .note")).singleElement().asString().contains("';' expected");
        assertThat(browser.texts("#right .scores a")).containsExactly("Correctness", "Complexity");
        assertThat(browser.texts("#faulty .next")).singleElement().asString().contains("not your fault");
        assertThat(browser.evaluate("[...document.querySelectorAll('.plot polyline')].flatMap(line => [...line.points])"
                                + ".every(p => p.x >= 46 && p.x <= 358 && p.y >= 22 && p.y <= 192)")
                        .asBoolean())
                .isTrue();
    }

    @Test
    void pointsToTheTaskOfAKataThatIsNotStarted() throws IOException {
        browser.open(
                save(Results.of(Results.kata("fresh", KataResult.Status.NOT_STARTED, Map.of()))),
                375,
                Browser.Scheme.LIGHT);

        assertThat(browser.texts(".next code")).containsExactly("kata show fresh");
    }

    @Test
    void givesNamesOnlyUnderBriefFeedback() throws IOException {
        Path page = save(Results.of(Results.failed("wrong", 2)).brief());
        browser.open(page, 1280, Browser.Scheme.LIGHT);

        assertThat(browser.texts(".finding > summary")).hasSize(6);
        assertThat(page).content().doesNotContain("secret");
    }

    @Test
    void coloursCodeThatDoesNotCompileAndLosesNoneOfIt() throws IOException {
        String code =
                "int a = 1; /* x\n y */ char q = '\"'; // \"z\n\"\"\"\nif \"b\"\n\"\"\";\n\"open \\\n/* never closed";
        browser.open(save(Results.of(Results.withCode(Results.notCompiled(), code))), 1280, Browser.Scheme.LIGHT);

        assertThat(browser.texts(".line code"))
                .isEqualTo(code.lines().map(String::strip).toList());
        assertThat(browser.texts(".keyword")).containsExactly("int", "char");
        assertThat(browser.texts(".comment")).containsExactly("/* x", "y */", "// \"z", "/* never closed");
    }

    @Test
    void showsOnlyTheLinesNearAFindingOfAHugeFile() throws IOException {
        String code = "int a;\n".repeat(50_000) + "\"" + "\\n".repeat(50_000);
        browser.open(save(Results.of(Results.withCode(Results.notCompiled(), code))), 1280, Browser.Scheme.LIGHT);

        assertThat(browser.texts(".line b")).containsExactly("96", "97", "98", "99", "100", "101", "102");
    }

    private static Path save(Result result) throws IOException {
        return Files.writeString(
                Files.createTempFile(folder, "report", ".html"), HtmlReport.render(result, Results.MARKUP));
    }
}
