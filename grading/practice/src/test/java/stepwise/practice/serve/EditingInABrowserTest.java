package stepwise.practice.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.ScratchFolder.sum;
import static stepwise.practice.serve.Served.OTHER_SUM;
import static stepwise.practice.serve.Served.SUM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.ScratchFolder;
import stepwise.engine.catalog.Catalog;
import stepwise.report.Browser;

class EditingInABrowserTest {
    private static final String BACKUP = ".stepwise/backups/sum/";

    private static Browser browser;
    private static PracticePage page;

    @TempDir
    Path parent;

    private Served learner;

    @BeforeAll
    static void startTheBrowser() {
        browser = Browser.start();
        page = new PracticePage(browser);
    }

    @AfterAll
    static void closeTheBrowser() {
        if (browser != null) {
            browser.close();
        }
    }

    @BeforeEach
    void makeAWorkspace() throws IOException {
        learner = Served.tiny(parent);
    }

    @AfterEach
    void stopTheServer() {
        learner.close();
    }

    @Test
    void followsAnotherEditorAndKeepsItsLineEnds() throws IOException {
        page.openKata(learner.start(), "sum");

        learner.write(OTHER_SUM, sum("total", "a").replace("\n", "\r\n"));
        page.awaitText(sum("total", "a"));
        page.awaitGrade("failed");
        page.write(sum("total", "a + b"));
        page.save("passed");

        assertThat(learner.read(OTHER_SUM)).isEqualTo(sum("total", "a + b").replace("\n", "\r\n"));
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void aConflictingEditLosesNeitherVersion() throws IOException {
        page.openKata(learner.start(), "sum");
        page.write(sum("sum", "a + b"));
        learner.write(SUM, sum("sum", "a - b"));
        browser.waitFor("#conflict");

        browser.press("Ctrl+s");
        browser.waitFor("#conflict-dialog");
        assertThat(learner.read(SUM)).isEqualTo(sum("sum", "a - b"));
        assertThat(browser.texts(".diff del")).singleElement().asString().contains("a - b");
        assertThat(browser.texts(".diff ins")).singleElement().asString().contains("a + b");
        page.assertLegible();

        // What the learner has not been shown is not replaced either.
        learner.write(SUM, sum("sum", "a * b"));
        browser.click("[value=page]");
        browser.waitUntil("document.querySelector('dialog[open] del')?.textContent.includes('a * b')");
        browser.click("[value=page]");
        page.awaitGrade("passed");
        assertThat(learner.read(SUM)).isEqualTo(sum("sum", "a + b"));
        assertThat(learner.read(BACKUP + "1/" + SUM)).isEqualTo(sum("sum", "a * b"));

        page.write("mine");
        learner.write(SUM, sum("sum", "b"));
        browser.click("[data-do=resolve]");
        browser.click("[value=disk]");
        page.awaitText(sum("sum", "b"));
        assertThat(learner.read(BACKUP + "2/" + SUM)).isEqualTo("mine");
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void typedTextOutlivesAReloadAndAServerThatComesBackElsewhere() throws IOException {
        String stub = learner.read(SUM);
        String link = learner.start();
        page.openKata(link, "sum");
        page.write("typed just before a reload");
        page.openKata(link, "sum");
        assertThat(page.text()).isEqualTo("typed just before a reload");
        assertThat(browser.evaluate("document.cookie").asText()).isEmpty();

        learner.close();
        String second = learner.start();
        page.openKata(second, "sum");
        assertThat(page.text()).isEqualTo("typed just before a reload");

        learner.close();
        browser.waitFor("#offline");
        String offline = sum("sum", "a + b") + "// typed with no server; größe=😀\n".repeat(300);
        page.write(offline);
        page.openKata(learner.start(), "sum");
        assertThat(page.text()).isEqualTo(offline);
        assertThat(learner.read(SUM)).isEqualTo(stub);

        page.save("passed");
        assertThat(second).isNotEqualTo(link);
        assertThat(learner.read(SUM)).isEqualTo(offline);
        assertThat(learner.contents(".stepwise/drafts")).isEmpty();
        assertThat(browser.evaluate("document.cookie").asText()).isEmpty();
    }

    @Test
    void closingATabOfAnEarlierRunDoesNotBringBackWhatAnotherTabHasDelivered() throws IOException {
        page.openKata(learner.start(), "sum");
        learner.close();
        page.write("typed with no server");
        browser.waitUntil("document.cookie");
        // As the tab of the next run does, once its server has the text.
        browser.evaluate("document.cookie = `${document.cookie.split('=')[0]}=; Path=${location.pathname}; Max-Age=0`");
        learner.write(SUM, sum("sum", "a + b"));

        page.openKata(learner.start(), "sum");

        assertThat(page.text()).isEqualTo(sum("sum", "a + b"));
    }

    @Test
    void markupStaysTextWhoeverWroteIt() throws IOException {
        String markup = "</code></pre></script><img src=x onerror=alert(1)><marquee>";
        ScratchFolder author = new ScratchFolder(parent);
        String about = "pack/exercises/src/main/java/kata/sum/";
        author.replace(
                about + "kata.toml", "\"Adding up\"", "'%s'\ntrack = '\"%1$s'\nhints = ['%1$s']".formatted(markup));
        author.write(about + "README.md", markup + "\n\n[a link](javascript:alert(1))");
        author.write("pack/solutions/src/main/java/kata/sum/NOTES.md", markup);
        learner = new Served(parent.resolve("second"), Catalog.ofPack(parent.resolve("pack")), "sum");
        learner.write("src/main/java/kata/sum/<img src=x>.java", "package kata.sum;\n");
        page.openKata(learner.start(), "sum");

        page.write(sum("sum", "Integer.parseInt(\"" + markup + "\")"));
        page.save("failed");
        browser.click("#tab-hints");
        browser.click("[data-do=hint]");
        browser.waitFor(".hint");
        for (String part : new String[] {"#heading", "#task", "#result", "#hints", ".remark"}) {
            assertThat(browser.texts(part).get(0)).as(part).contains(markup);
        }
        assertThat(browser.texts("#files button")).anyMatch(tab -> tab.startsWith("<img src=x>.java"));

        page.write(sum("sum", "a + b /* " + markup + " */"));
        page.save("passed");
        browser.click("[data-compare]");
        browser.waitFor(".pair");
        assertThat(browser.texts(".pair, .notes")).hasSize(2).allMatch(text -> text.contains(markup));
        assertThat(browser.texts("main img, main script, marquee, a[href^=javascript]"))
                .isEmpty();
        browser.click(".logo");
        browser.waitFor(".tile");
        assertThat(browser.texts(".tile strong")).containsExactly(markup);
        assertThat(browser.texts("main img, marquee")).isEmpty();
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void addsAFileRemovesItAndStartsAgain() throws IOException {
        String stub = learner.read(SUM);
        String added = SUM.replace("Sum.java", "Adder.java");
        page.openKata(learner.start(), "sum");
        page.write(sum("sum", "Adder.add(a, b)"));
        page.save("not-compiled");
        assertThat(browser.texts(".remark")).containsExactly("error cannot find symbol");

        browser.click("[data-do=add]");
        browser.type("Adder");
        browser.press("Enter");
        browser.waitUntil("document.activeElement.matches('textarea')");
        browser.press("End");
        browser.type(" static int add(int a, int b) { return a + b; }");
        browser.waitFor("#files .dirty");
        page.save("passed");

        browser.click("[data-do=remove]");
        browser.click("[value=yes]");
        page.awaitGrade("not-compiled");
        assertThat(Files.exists(learner.root().resolve(added))).isFalse();
        assertThat(learner.read(BACKUP + "1/" + added)).contains("return a + b");

        page.write("not saved");
        browser.click("[data-do=reset]");
        browser.click("[value=yes]");
        page.awaitGrade("not-started");
        assertThat(page.text()).isEqualTo(stub);
        assertThat(learner.contents(BACKUP)).containsValues("not saved", sum("sum", "Adder.add(a, b)"));
        assertThat(browser.complaints()).isEmpty();
    }

    @Test
    void theKeyboardGetsIntoTheEditorAndOutOfItBothWays() {
        page.openKata(learner.start(), "sum");
        browser.press("e");
        browser.press("Tab");
        assertThat(page.text()).startsWith("    package");

        browser.press("Escape");
        browser.press("Shift+Tab");
        assertThat(page.hasFocus("#save")).isTrue();
        browser.press("Tab");
        assertThat(page.hasFocus("#editor textarea")).isTrue();
        browser.press("Escape");
        browser.press("Tab");
        assertThat(page.hasFocus("#editor, #editor *")).isFalse();

        browser.click("#tab-task");
        browser.press("ArrowRight");
        assertThat(page.hasFocus("#tab-result[aria-selected=true]")).isTrue();

        page.write("package kata.sum;\n\nclass Sum extends ArrayDe");
        browser.press("Ctrl+Space");
        page.awaitText("package kata.sum;\n\nimport java.util.ArrayDeque;\n\nclass Sum extends ArrayDeque");
        page.save("not-compiled");
        browser.press("Ctrl+Home");
        browser.press("F8");
        assertThat(browser.texts("#position").get(0)).startsWith("Line 5,");

        browser.press("Ctrl+f");
        browser.type("import");
        browser.press("Enter");
        browser.press("Escape");
        assertThat(browser.texts("#position").get(0)).startsWith("Line 3,");
        browser.press("Escape");
        browser.press("n");
        page.awaitText(sum("total", "-1"));
        assertThat(browser.complaints()).isEmpty();
    }
}
