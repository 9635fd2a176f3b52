package stepwise.practice.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.Checkout.CATALOG;
import static stepwise.engine.ScratchFolder.CODE;
import static stepwise.engine.ScratchFolder.TESTS;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.ScratchFolder;
import stepwise.engine.catalog.Kata;
import stepwise.report.Browser;

/** One kata from start to end, in the page alone. Each view is also checked for contrast, light and dark. */
class JourneyInABrowserTest {
    private final Kata kata = CATALOG.get("min-element");
    private final Kata next = CATALOG.get("duplicate-by-key");
    private Browser browser;
    private PracticePage page;

    @Test
    void aLearnerSolvesAKata(@TempDir Path root) throws IOException {
        try (Browser started = Browser.start();
                Served learner = new Served(root, CATALOG, kata.id(), next.id())) {
            browser = started;
            page = new PracticePage(browser);
            browser.show(1280, Browser.Scheme.LIGHT);
            browser.open(learner.start());

            read(learner);
            fail(learner);
            takeAHint(learner);
            readTheLesson();
            pass(learner);
            compare();
            goOn();

            assertThat(browser.complaints()).isEmpty();
        }
    }

    private void read(Served learner) throws IOException {
        browser.waitFor("#continue");
        assertThat(browser.texts(".tile strong"))
                .containsExactly(kata.about().title(), next.about().title());
        page.assertLegible();
        browser.click("#continue");
        page.awaitGrade("not-started");
        assertThat(browser.texts("#task h2")).contains("What to build", "Cost");
        assertThat(browser.texts("#task .chips a")).contains("Wildcards");
        assertThat(page.text()).isEqualTo(learner.read(CODE));
    }

    private void fail(Served learner) throws IOException {
        page.write(ScratchFolder.sortingAnswer());
        page.save("failed");
        browser.waitFor("#result .verdict");

        assertThat(learner.read(CODE)).isEqualTo(ScratchFolder.sortingAnswer());
        assertThat(browser.texts("#result h3").get(0)).contains("Complexity");
        assertThat(browser.texts("#result figcaption").get(0)).contains("yours:", "reference: linear");
        page.assertLegible();

        String place = browser.texts("#result a[data-line]").get(0);
        browser.click("#result a[data-line]");
        assertThat(browser.texts("#position").get(0)).startsWith("Line " + place.split(":")[1] + ",");
        assertThat(browser.texts(".CodeMirror-activeline .remark")).isNotEmpty();
    }

    private void takeAHint(Served learner) {
        browser.click("#result [data-pane=hints]");
        assertThat(browser.texts(".hint")).isEmpty();
        browser.click("[data-do=hint]");
        browser.waitFor(".hint");

        assertThat(browser.texts(".hint p"))
                .containsExactly(kata.about().hints().get(0));
        assertThat(learner.course().progress().of(kata).hints()).isOne();
    }

    private void readTheLesson() {
        browser.click("#tab-result");
        String link = "#result a[href^='#/lesson/']";
        String title = browser.texts(link).get(0);
        browser.click(link);
        page.awaitHeading(title);

        assertThat(browser.texts("#lesson pre .cm-keyword")).isNotEmpty();
        assertThat(browser.texts("#lesson").get(0)).doesNotContain("<!--");
        page.assertLegible();
    }

    private void pass(Served learner) throws IOException {
        page.write(ScratchFolder.solution(CODE).replace("best", "least"));
        browser.click("#files [data-path='" + TESTS + "']");
        page.write(ScratchFolder.solution(TESTS));
        page.save("passed");
        browser.waitFor(".won");

        assertThat(browser.texts(".ring strong, #progress strong")).containsExactly("1", "100");
        assertThat(browser.texts(".remark")).isEmpty();
        assertThat(learner.course().progress().of(kata).passed()).isTrue();
        page.assertLegible();
    }

    private void compare() {
        browser.click(".won [data-compare]");
        browser.waitFor(".pair");

        assertThat(browser.texts(".pair td:first-child")).contains("return Optional.of(least);");
        assertThat(browser.texts(".pair td:last-child")).contains("return Optional.of(best);");
        assertThat(browser.texts(".cost dd")).isNotEmpty().allMatch(cost -> cost.matches("[\\d,]+ \\w.*"));
        assertThat(browser.texts(".notes h2")).contains("Why this way");
        page.assertLegible();
    }

    private void goOn() {
        browser.click("#sheet [data-next]");
        page.awaitHeading(next.about().title());
        assertThat(page.text()).isEqualTo(next.stub().get(0).text());

        browser.click(".top [href='#/lessons']");
        browser.click("#sheet [href='#/lesson/wildcards']");
        page.awaitHeading("Wildcards");
        assertThat(browser.texts("#sheet .practise .passed"))
                .containsExactly(kata.about().title());
        page.assertLegible();
    }
}
