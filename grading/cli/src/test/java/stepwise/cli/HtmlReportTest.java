package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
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
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;
import stepwise.report.HtmlReport;

/** The report as Chromium shows it. */
class HtmlReportTest {
    private static final String OPEN_ALL = "document.querySelectorAll('details').forEach(d => d.open = true)";

    /** The lowest contrast ratio of any text against its background, by the formula of WCAG 2. */
    private static final String LOWEST_CONTRAST = """
            (() => {
              const light = colour => colour.match(/[\\d.]+/g).slice(0, 3).map(c => c / 255)
                .map(c => c <= 0.04045 ? c / 12.92 : ((c + 0.055) / 1.055) ** 2.4)
                .reduce((sum, c, i) => sum + c * [0.2126, 0.7152, 0.0722][i], 0.05);
              const behind = e => (c => c === 'rgba(0, 0, 0, 0)' ? behind(e.parentElement) : c)(getComputedStyle(e).backgroundColor);
              return Math.min(...[...document.body.querySelectorAll('*')]
                .filter(e => [...e.childNodes].some(n => n.nodeType === Node.TEXT_NODE && n.data.trim()))
                .map(e => light(getComputedStyle(e).color) / light(behind(e)))
                .map(ratio => Math.max(ratio, 1 / ratio)));
            })()""";

    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path demo;

    @BeforeAll
    static void start() {
        browser = Browser.start();
        assertThat(Run.kata(folder, "demo").exit()).isZero();
        demo = folder.resolve(DemoPage.NAME);
    }

    @AfterAll
    static void stop() {
        if (browser != null) {
            browser.close();
        }
    }

    @Test
    void showsTheFiveScoresAndWhatToDoNext() {
        browser.open(demo, 1280, Browser.Scheme.LIGHT);

        assertThat(browser.texts(".scores a")).containsExactly("Correctness", "Complexity", "Design", "Tests", "Style");
        assertThat(browser.texts(".scores .mark")).containsExactly("✓", "✗", "✗", "✗", "✗");
        int sum = browser.texts(".scores strong").stream()
                .mapToInt(Integer::parseInt)
                .sum();
        assertThat(browser.texts(".total")).containsExactly(sum + " / 100");
        assertThat(browser.texts(".next code")).containsExactly("kata hint duplicate-by-key");
    }

    @Test
    void putsEachNoteUnderItsLine() {
        browser.open(demo, 1280, Browser.Scheme.LIGHT);

        assertThat(browser.texts(".line:has(+ .note) code"))
                .containsExactly(
                        "public static <T, K> Optional<Collision<T>> first(",
                        "List<K> seen_keys = new ArrayList<>();",
                        "int earlier = seen_keys.indexOf(itemKey);",
                        "if (earlier >= 0) {");
        assertThat(browser.texts(".note a")).containsExactly("design", "style", "hot line", "surviving mutant");
    }

    @Test
    void plotsQuadraticCodeTwiceAsSteepAsTheReferenceAndTheBound() {
        browser.open(demo, 1280, Browser.Scheme.LIGHT);

        assertThat(slope("own") / slope("bound")).isCloseTo(2, within(0.2));
        assertThat(slope("reference") / slope("bound")).isCloseTo(1, within(0.1));
    }

    @Test
    void leadsFromTheNextStepToTheLineByKeyboard() {
        browser.open(demo, 375, Browser.Scheme.LIGHT);

        tabTo(".next a");
        browser.press("Enter");
        tabTo(".numbers summary");
        browser.press("Enter");
        tabTo("dd a");
        browser.press("Enter");

        assertThat(browser.texts(".numbers[open] thead th")).containsExactly("n", "your steps", "reference");
        assertThat(browser.texts(".line:target code")).containsExactly("int earlier = seen_keys.indexOf(itemKey);");
    }

    @ParameterizedTest
    @EnumSource
    void isReadableOnAPhoneAndHasNoDeadLinks(Browser.Scheme scheme) throws IOException {
        for (Path page : List.of(demo, save(Results.everyStatus()))) {
            browser.open(page, 320, scheme);
            browser.evaluate(OPEN_ALL);

            assertThat(browser.scrollsSideways()).isFalse();
            assertThat(browser.evaluate(LOWEST_CONTRAST).asDouble()).isBetween(4.5, 21.0);
            assertThat(browser.evaluate("getComputedStyle(document.body).backgroundColor")
                            .asText())
                    .isEqualTo(scheme == Browser.Scheme.DARK ? "rgb(16, 19, 25)" : "rgb(246, 247, 249)");
            assertThat(browser.evaluate("[...document.links].map(a => a.getAttribute('href'))"
                            + ".filter(to => document.querySelectorAll(`[id='${to.slice(1)}']`).length !== 1)"))
                    .isEmpty();
            assertThat(browser.complaints()).isEmpty();
        }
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
        Submissions.withAwkwardTest(work);
        Run.kata(work, "grade", "--format", "html", "--out", "report.html");
        browser.open(work.resolve("report.html"), 1280, Browser.Scheme.LIGHT);

        assertThat(browser.texts("img")).isEmpty();
        for (String where : List.of(".finding summary", "dd pre", ".line")) {
            assertThat(browser.texts(where)).as(where).anyMatch(text -> text.contains("<img src=x>"));
        }
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void wouldRunNoScriptEvenIfOneGotIn() throws IOException {
        String page = Files.readString(demo).replace("<main>", "<main><script>window.ran = true</script>");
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

    /** Between its second and third points, in pixels. */
    private static double slope(String series) {
        JsonNode slope = browser.evaluate("(p => (p[1].y - p[2].y) / (p[2].x - p[1].x))"
                + "(document.querySelector('.plot ." + series + " polyline').points)");
        return slope.asDouble();
    }

    private static void tabTo(String selector) {
        for (int presses = 0; presses < 20; presses++) {
            browser.press("Tab");
            if (!browser.texts(selector + ":focus-visible").isEmpty()) {
                return;
            }
        }
        throw new AssertionError("the Tab key does not reach " + selector);
    }
}
