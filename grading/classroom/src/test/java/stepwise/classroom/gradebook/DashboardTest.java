package stepwise.classroom.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult.Status;
import stepwise.report.Browser;

class DashboardTest {
    private static final String AWKWARD = "</a><img src=x> \"#1\" & 100%";
    private static final Row.Miss SLOW = new Row.Miss(Dimension.COMPLEXITY, "takes linear time", "a loop in a loop");
    private static final Row.Miss WRONG = new Row.Miss(Dimension.CORRECTNESS, "<script>", "w".repeat(200));
    private static final String SHOWN = ".heat tbody tr:not([hidden])";

    private static Browser browser;

    @TempDir
    Path scratch;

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

    @Test
    void showsWhatTheClassFailedAndHowItScored() throws IOException {
        open(200, 2, 1280);
        assertThat(browser.texts(".tiles dd")).containsExactly("199 of 200", "80", "150", "1");
        assertThat(browser.texts(".lessons strong"))
                .containsExactly("takes linear time", "takes linear time", "<script>", "<script>");
        assertThat(browser.texts(".failed a")).startsWith("100 of 199").endsWith("49 of 199");
        assertThat(browser.texts("figure:first-child .histogram b"))
                .containsExactly("0", "0", "0", "49", "0", "0", "0", "0", "100", "0", "50");
        assertThat(browser.texts("figure:last-child .shares span")).containsExactly("75% pass", "49% pass");
        assertThat(browser.texts(".heat tbody tr:first-child td")).containsExactly("?", "?", "?");
        assertThat(browser.texts(".heat .badge.bad")).hasSize(49);
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void keepsALearnersWordsAsTextAndLinksToTheirReport() throws IOException {
        open(3, 1, 1280);
        assertThat(browser.texts(".reasons li > *")).containsExactly(AWKWARD, "unreadable", AWKWARD);
        assertThat(browser.texts("img")).isEmpty();
        URI link = URI.create(
                browser.evaluate("document.querySelector('.heat a').href").asText());
        assertThat(link.getPath()).endsWith("/reports/a #1 + 100%.html");
    }

    @Test
    void sortsAndFilters() throws IOException {
        open(200, 2, 1280);
        String scores = SHOWN + " td:first-of-type";
        browser.evaluate("document.querySelectorAll('.heat button')[1].focus()");
        browser.press("Enter");
        assertThat(browser.texts(scores)).startsWith("?", "30").endsWith("100");
        browser.press("Enter");
        assertThat(browser.texts(scores)).startsWith("100").endsWith("30", "?");

        browser.evaluate("document.querySelectorAll('.failed a')[2].click()");
        assertThat(browser.texts(scores)).hasSize(49).containsOnly("30");
        browser.evaluate("{ const box = document.querySelector('#name'); box.value = 'ZOE 19';"
                + " box.dispatchEvent(new Event('input')) }");
        assertThat(browser.texts(SHOWN + " a")).containsExactly("Zo\u00eb 192", "Zo\u00eb 196");
        assertThat(browser.texts("#shown")).containsExactly("2 of 200 shown");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void fitsAPhoneWhateverTheClass() throws IOException {
        for (int[] size : new int[][] {{200, 3}, {20, 70}, {1, 0}, {0, 1}}) {
            open(size[0], size[1], 360);
            assertThat(browser.texts(SHOWN)).hasSize(size[0]);
            assertThat(browser.scrollsSideways()).isFalse();
            assertThat(browser.complaints()).isEmpty();
        }
    }

    /** The first learner is unreadable. Of the rest, half are slow, a quarter right and a quarter wrong. */
    private void open(int learners, int katas, int width) throws IOException {
        List<Scheme.Weighted> chosen = IntStream.range(0, katas)
                .mapToObj(kata -> new Scheme.Weighted("a-kata-with-a-long-id-" + kata, 1))
                .toList();
        List<Row> rows = IntStream.range(0, learners)
                .mapToObj(i -> i == 0
                        ? new Row(
                                new Learner("a #1 + 100%", AWKWARD, "", true),
                                Row.Status.UNREADABLE,
                                AWKWARD,
                                List.of())
                        : new Row(
                                new Learner("k" + i, "Zo\u00eb " + i, "7", false),
                                Row.Status.GRADED,
                                "",
                                chosen.stream().map(kata -> mark(kata.id(), i)).toList()))
                .toList();
        Scheme scheme = new Scheme("Week 1", chosen, BigDecimal.valueOf(60), Scheme.HUNDRED);
        String page = Dashboard.render(new Gradebook(scheme, Platform.CANVAS, rows));
        browser.open(Files.writeString(scratch.resolve(katas + ".html"), page), width, Browser.Scheme.LIGHT);
    }

    private static Row.Mark mark(String kata, int learner) {
        List<Dimension> correctness = List.of(Dimension.CORRECTNESS);
        List<Dimension> complexity = List.of(Dimension.COMPLEXITY);
        return switch (learner % 4) {
            case 0 -> new Row.Mark(kata, Status.FAILED, 30, complexity, correctness, List.of(WRONG));
            case 2 ->
                new Row.Mark(
                        kata,
                        Status.PASSED,
                        100,
                        List.of(Dimension.CORRECTNESS, Dimension.COMPLEXITY),
                        List.of(),
                        List.of());
            default -> new Row.Mark(kata, Status.FAILED, 80, correctness, complexity, List.of(SLOW));
        };
    }
}
