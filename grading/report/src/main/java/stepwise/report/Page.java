package stepwise.report;

import gg.jte.ContentType;
import gg.jte.TemplateEngine;
import gg.jte.output.StringOutput;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Base64;
import java.util.Map;
import stepwise.engine.base.Build;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Text;

/**
 * One kind of self-contained HTML page. Make it once and render it often, from any thread.
 *
 * <pre>{@code
 * static final Page PAGE = new Page("report/result.jte", Build.text(HtmlReport.class, "result.css"), "");
 * String html = PAGE.render("Ada Lovelace", model);
 * }</pre>
 *
 * <p>The template is in {@code src/main/jte}, takes one parameter, and fills the page's body. The page may load nothing
 * and run only its own stylesheet and script, so {@code style} and {@code onclick} attributes have no effect.
 */
public final class Page {
    private static final TemplateEngine TEMPLATES =
            TemplateEngine.createPrecompiled(null, ContentType.Html, Page.class.getClassLoader(), "stepwise");

    private final String template;
    final String stylesheet;
    final String script;
    final String policy;

    /** The {@code stylesheet} follows the shared {@code page.css}. The {@code script} may be empty. */
    public Page(String template, String stylesheet, String script) {
        this.template = template;
        this.stylesheet = Build.text(Page.class, "page.css") + stylesheet;
        this.script = script;
        policy = "default-src 'none'; base-uri 'none'; form-action 'none'; style-src " + hash(this.stylesheet)
                + (script.isEmpty() ? "" : "; script-src " + hash(script));
    }

    public String render(String title, Object model) {
        StringOutput body = new StringOutput();
        TEMPLATES.render(template, model, body);
        StringOutput page = new StringOutput();
        TEMPLATES.render(
                "report/page.jte", Map.of("page", this, "title", Text.line(title), "body", body.toString()), page);
        // The templates escape markup. This spells out what could reorder a line, wherever it came from.
        return Text.plain(page.toString());
    }

    /** A template by itself, for a page that is put together in the browser. */
    public static String fragment(String template, Object model) {
        StringOutput html = new StringOutput();
        TEMPLATES.render(template, model, html);
        return Text.plain(html.toString());
    }

    private static String hash(String inline) {
        try {
            byte[] sha = MessageDigest.getInstance("SHA-256")
                    .digest(Text.plain(inline).getBytes(StandardCharsets.UTF_8));
            return "'sha256-" + Base64.getEncoder().encodeToString(sha) + "'";
        } catch (NoSuchAlgorithmException e) {
            throw new Fault("This JDK has no SHA-256.", e);
        }
    }
}
