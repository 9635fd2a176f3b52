package stepwise.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;

/** What every report page owes a reader with a small screen. */
public final class Legibility {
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

    private Legibility() {}

    /** The page that is open fits its window, and has enough contrast. */
    public static void assertAsShown(Browser browser) {
        assertThat(browser.scrollsSideways()).isFalse();
        assertThat(browser.evaluate(LOWEST_CONTRAST).asDouble()).isBetween(4.5, 21.0);
    }

    /** It fits, has enough contrast, and has no dead link. */
    public static void assertOnAPhone(Browser browser, Path page, Browser.Scheme scheme) {
        browser.open(page, 320, scheme);
        browser.evaluate(OPEN_ALL);

        assertAsShown(browser);
        assertThat(browser.evaluate("getComputedStyle(document.body).backgroundColor")
                        .asText())
                .isEqualTo(scheme == Browser.Scheme.DARK ? "rgb(16, 19, 25)" : "rgb(246, 247, 249)");
        assertThat(browser.evaluate("[...document.links].map(a => a.getAttribute('href'))"
                        + ".filter(to => document.querySelectorAll(`[id='${to.slice(1)}']`).length !== 1)"))
                .isEmpty();
        assertThat(browser.complaints()).isEmpty();
    }
}
