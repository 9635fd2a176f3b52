package stepwise.engine.base;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class JavaScannerTest {
    @Test
    void findsEachKindOfSpan() {
        assertThat(spans("long r\u00e9st2 = 0x1F_0L + 'c' / 1.5; // done"))
                .containsExactly(
                        "WORD long",
                        "WORD r\u00e9st2",
                        "NUMBER 0x1F_0L",
                        "QUOTED 'c'",
                        "NUMBER 1.5",
                        "COMMENT // done");
    }

    @Test
    void commentsAndQuotesHideOneAnother() {
        assertThat(spans("\"// a\" /*/ \" */ '\"' b"))
                .containsExactly("QUOTED \"// a\"", "COMMENT /*/ \" */", "QUOTED '\"'", "WORD b");
    }

    @Test
    void anEscapedQuoteClosesNothingAndAnEscapedBackslashEscapesNothing() {
        assertThat(spans("\"a\\\"\\\\\" b")).containsExactly("QUOTED \"a\\\"\\\\\"", "WORD b");
        assertThat(spans("\"\"\"\n\"\\\"\"\"\n\"\"\" b"))
                .containsExactly("QUOTED \"\"\"\n\"\\\"\"\"\n\"\"\"", "WORD b");
    }

    @Test
    void whatIsLeftOpenEndsWithItsLineOrWithTheText() {
        assertThat(spans("\"a\\\n'b\nc /* d\ne"))
                .containsExactly("QUOTED \"a\\", "QUOTED 'b", "WORD c", "COMMENT /* d\ne");
        assertThat(spans("\"\"\"\na\\")).containsExactly("QUOTED \"\"\"\na\\");
    }

    @Test
    void codeOnlyKeepsEveryPlace() {
        assertThat(JavaScanner.codeOnly("a /* b\nc */ = \"d\" + 1; // e\nf"))
                .isEqualTo("a     \n     =     + 1;     \nf");
    }

    private static List<String> spans(String text) {
        List<String> spans = new ArrayList<>();
        JavaScanner.scan(text, span -> spans.add(span.kind() + " " + span.in(text)));
        return spans;
    }
}
