package stepwise.practice.page;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.report.Palette;

class MarkdownTest {
    private static final String PAGE = """
            # Title

            Some *very* long prose about List<T>, which
            wraps. See [it](a.md).

            1. one two three four five six seven
               - inner

            > quoted

            ```java
            int codeIsNeverWrapped = however + long + it + is;
            ```

            | call | cost |
            | --- | --- |
            | add | constant, if the hashes spread well |
            """;

    @Test
    void laysEveryKindOfBlockOut() {
        assertThat(new Markdown(Palette.PLAIN).render(PAGE, 30)).isEqualTo("""
                Title
                =====

                Some very long prose about
                List<T>, which wraps. See it
                (a.md).

                  1. one two three four five
                     six seven
                       - inner

                | quoted

                    int codeIsNeverWrapped = however + long + it + is;

                  call   cost
                  ----------------------------
                  add    constant, if the
                         hashes spread well
                """);
    }

    @Test
    void colourDoesNotChangeTheLayout() {
        String coloured = new Markdown(Palette.ANSI).render(PAGE, 30);

        assertThat(coloured).contains("\u001b[1m");
        assertThat(coloured.replaceAll("\u001b\\[\\d+m", "")).isEqualTo(new Markdown(Palette.PLAIN).render(PAGE, 30));
    }

    @Test
    void marksCodeWithBackticksOnlyWhereThereIsNoColour() {
        assertThat(new Markdown(Palette.PLAIN).render("a `b`.", 30)).isEqualTo("a `b`.\n");
        assertThat(new Markdown(Palette.ANSI).render("a `b`.", 30)).isEqualTo("a " + Palette.ANSI.accent("b") + ".\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"a \u001b[2J", "a &#27;[2J", "`\u001b`", "    \u001b", "<div>\u001b</div>", "[a](&#27;)"})
    void spellsEscapesOut(String markdown) {
        assertThat(new Markdown(Palette.PLAIN).render(markdown, 30))
                .contains("\\u001b")
                .doesNotContain("\u001b");
    }
}
