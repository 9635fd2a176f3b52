package stepwise.practice.serve;

import com.fasterxml.jackson.databind.node.TextNode;
import stepwise.report.Browser;
import stepwise.report.Legibility;

/** What a learner does in the page, with the mouse and the keys. */
record PracticePage(Browser browser) {
    private static final String EDITOR = "document.querySelector('.CodeMirror').CodeMirror";

    void openKata(String link, String id) {
        browser.show(1280, Browser.Scheme.LIGHT);
        browser.open(link + "#/kata/" + id);
        browser.waitFor("#bench[data-status]");
    }

    String text() {
        return browser.evaluate(EDITOR + ".getValue()").asText();
    }

    void awaitText(String text) {
        browser.waitUntil(EDITOR + ".getValue() === " + new TextNode(text));
    }

    /** In place of all that the editor holds. */
    void write(String text) {
        browser.click("#editor");
        browser.press("Ctrl+a");
        browser.type(text);
        awaitText(text);
    }

    void save(String expectedStatus) {
        browser.press("Ctrl+s");
        awaitGrade(expectedStatus);
    }

    void awaitGrade(String status) {
        browser.waitFor("body:not(:has(dialog[open])) #bench[data-state=saved][data-status=" + status + "]");
    }

    void awaitHeading(String title) {
        browser.waitUntil("[...document.querySelectorAll('h1')].some(h => h.checkVisibility() && h.textContent === "
                + new TextNode(title) + ")");
    }

    boolean hasFocus(String selector) {
        return browser.evaluate("document.activeElement.matches(" + new TextNode(selector) + ")")
                .asBoolean();
    }

    void assertLegible() {
        for (Browser.Scheme scheme : Browser.Scheme.values()) {
            browser.show(1280, scheme);
            Legibility.assertAsShown(browser);
        }
    }
}
