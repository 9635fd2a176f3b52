package stepwise.practice.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.Checkout;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.practice.compare.Comparison;
import stepwise.practice.compare.FilePair;
import stepwise.report.Palette;

class ComparisonPageTest {
    private static final String AWKWARD = "\n\n\tclass A { // \u001b[2J " + "\u6f22\ud83d\ude00e\u0301".repeat(40)
            + "\n" + " ".repeat(200) + "int deep;\n" + "x".repeat(300) + "\n/* never closed \"\n";

    @ParameterizedTest
    @ValueSource(ints = {119, 120, 157, 400})
    void sideBySideLosesNothingAndKeepsItsBorderStraight(int columns) {
        for (Kata kata : Checkout.CATALOG.all()) {
            String reference = kata.reference().get(0).text();
            List<String> rows = render(kata, AWKWARD, reference, Palette.PLAIN, columns)
                    .lines()
                    .skip(2)
                    .takeWhile(row -> !row.isEmpty())
                    .toList();
            assertThat(rows).allMatch(row -> Columns.of(row) <= columns);
            assertThat(rows.stream()
                            .map(row -> Columns.of(row.substring(0, row.indexOf('|'))))
                            .distinct())
                    .hasSize(1);
            assertThat(squeezed(rows.stream()
                            .map(row -> row.substring(0, row.indexOf('|')))
                            .toList()))
                    .isEqualTo(Source.squeeze(AWKWARD.replace("\u001b", "\\u001b")));
            assertThat(squeezed(rows.stream()
                            .map(row -> row.substring(row.indexOf('|') + 1))
                            .toList()))
                    .isEqualTo(Source.squeeze(reference));
        }
    }

    @Test
    void colourChangesNoLayout() {
        Kata kata = Checkout.CATALOG.get("min-element");
        String reference = kata.reference().get(0).text();
        String coloured = render(kata, AWKWARD, reference, Palette.ANSI, 130);
        assertThat(coloured).contains(Palette.ANSI.accent("class"));
        assertThat(coloured.replaceAll("\u001b\\[\\d+m", "").lines().map(String::stripTrailing))
                .startsWith(render(kata, AWKWARD, reference, Palette.PLAIN, 130)
                        .lines()
                        .takeWhile(row -> !row.isEmpty())
                        .toArray(String[]::new));
    }

    private static String squeezed(List<String> rows) {
        return rows.stream().map(Source::squeeze).collect(Collectors.joining());
    }

    private static String render(Kata kata, String yours, String reference, Palette palette, int columns) {
        FilePair file = new FilePair(
                Optional.of(new Source("A.java", "A.java", yours)),
                Optional.of(new Source("A.java", "A.java", reference)));
        Comparison comparison = new Comparison(KataResult.Status.PASSED, List.of(file), List.of(), "");
        return new ComparisonPage(comparison, new KataPages(kata, palette, 80), columns).render(false);
    }
}
