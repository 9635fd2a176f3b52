package stepwise.practice.demo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import stepwise.engine.Checkout;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.report.Browser;
import stepwise.report.Legibility;

/** The report of a real grade, as Chromium shows it. */
class DemoInABrowserTest {
    @TempDir
    static Path folder;

    private static Browser browser;
    private static Path demo;

    @BeforeAll
    static void start() {
        browser = Browser.start();
        try (Grader grader = new Grader(Settings.STANDARD.withReferenceCurves())) {
            DemoPage.save(Demo.grade(grader, Checkout.CATALOG, kata -> {}), folder);
        }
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
    void isReadableOnAPhoneAndHasNoDeadLinks(Browser.Scheme scheme) {
        Legibility.assertOnAPhone(browser, demo, scheme);
    }

    /** Between its second and third points, in pixels. */
    /** At the largest sizes but the last, where a run may have been stopped. */
    private static double slope(String series) {
        JsonNode slope = browser.evaluate("(([a, b]) => (a.y - b.y) / (b.x - a.x))"
                + "([...document.querySelector('.plot ." + series + " polyline').points].slice(-3))");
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
