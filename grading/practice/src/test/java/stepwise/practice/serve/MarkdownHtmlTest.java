package stepwise.practice.serve;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.Checkout.CATALOG;

import gg.jte.Content;
import gg.jte.output.StringOutput;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MarkdownHtmlTest {
    private final MarkdownHtml markdown = new MarkdownHtml(CATALOG.lessons());

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a <b onclick=x>b</b>                           | a &lt;b onclick=x&gt;b&lt;/b&gt;
            <script>alert(1)</script>                      | &lt;script&gt;alert(1)&lt;/script&gt;
            a<!-- for a test --> b                         | a b
            `<!-- code -->`                                | <code>&lt;!-- code --&gt;</code>
            [a *b*](javascript:alert(1))                   | a <em>b</em>
            [a](JaVaScRiPt&colon;alert(1))                 | a
            [a](data:text/html,x)                          | a
            [a](//example.org/x)                           | a
            [a](../../pom.xml)                             | a
            [a](no-such-lesson.md)                         | a
            ![a picture](https://example.org/a.png)        | a picture
            """)
    void showsAsTextWhatCouldRunLoadOrLeadNowhere(String given, String shown) {
        assertThat(html(markdown.body(given))).isEqualTo("<p>" + shown + "</p>\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wildcards.md                     | href="#/lesson/wildcards"
            ./wildcards.md#the-surprise      | href="#/lesson/wildcards/the-surprise"
            ../../docs/lessons/wildcards.md  | href="#/lesson/wildcards"
            https://example.org/a            | rel="noopener noreferrer" href="https://example.org/a" target="_blank"
            """)
    void linksToLessonsAndToTheWeb(String destination, String attributes) {
        assertThat(html(markdown.body("[a](" + destination + ")"))).contains(attributes);
    }

    @Test
    void leavesOutTheTitleAndCommentsAndKeepsTablesAndCode() {
        String html =
                html(markdown.body("# Title\n\n<!-- hidden\n\nstill -->\n\n|a|\n|-|\n|b|\n\n```java\nList<T> x;\n```"));

        assertThat(html)
                .doesNotContain("Title", "hidden", "still")
                .contains("<td>b</td>", "<code class=\"language-java\">List&lt;T&gt; x;");
    }

    @Test
    void aPhraseHasNoParagraphAndNoLink() {
        assertThat(html(markdown.phrase("See `this` [lesson](wildcards.md).")))
                .isEqualTo("See <code>this</code> lesson.");
    }

    private static String html(Content content) {
        StringOutput out = new StringOutput();
        content.writeTo(out);
        return out.toString();
    }
}
