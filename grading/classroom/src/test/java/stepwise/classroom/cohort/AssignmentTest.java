package stepwise.classroom.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.classroom.gradebook.Scheme;
import stepwise.classroom.gradebook.Scheme.Weighted;
import stepwise.engine.Settings;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;

class AssignmentTest {
    private static final Catalog CATALOG = Catalog.ofPack(Path.of("../.."));

    @TempDir
    Path scratch;

    @Test
    void readsTheExampleInTheDocs() throws IOException {
        String page = Files.readString(Path.of("../../docs/instructors.md"));
        Assignment assignment = read(page.split("```toml\n", -1)[1].split("```", -1)[0]);

        assertThat(assignment.scheme())
                .isEqualTo(new Scheme(
                        "Week 1",
                        List.of(new Weighted("min-element", 1), new Weighted("duplicate-by-key", 2)),
                        new BigDecimal("60"),
                        new BigDecimal("20")));
        assertThat(assignment.weights().weights().values()).containsExactly(40, 20, 15, 25, 0);
        assertThatThrownBy(() -> assignment.only(List.of("min-element"))).hasMessageContaining("Both --only");
    }

    @Test
    void onlyAReleaseThatIsGivenIsFixed() throws IOException {
        assertThat(read("").applyTo(Settings.STANDARD).releaseFixed()).isFalse();
        assertThat(read("release = 17").applyTo(Settings.STANDARD).releaseFixed())
                .isTrue();
        assertThat(read("release = 17")
                        .applyTo(Settings.STANDARD.withRelease(21))
                        .release())
                .isEqualTo(21);
    }

    @Test
    void anEmptyFileChangesNothing() throws IOException {
        assertThat(read("")).isEqualTo(Assignment.PLAIN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '~', textBlock = """
            katas = ["min-elemnt"]                                   | 2 | Did you mean `min-element`
            katas = ["min-element", "min-element"]                   | 2 | twice
            katas = []                                               | 2 | at least one
            katas = "min-element"                                    | 2 | a list
            pass_mark = 60                                           | 2 | unknown key
            title = "a" ; pass-mark = 101                            | 3 | from 0 to 100
            pass-mark = nan                                          | 2 | from 0 to 100
            points = 0                                               | 2 | above 0
            title = " "                                              | 2 | empty
            title = Week 1                                           | 2 | not valid TOML
            release = 8                                              | 2 | should be from 17
            format = 2                                               | 2 | newer
            [weights] ; min-element = 2                              | 3 | not listed
            katas = ["min-element"] ; [weights] ; min-element = -1   | 4 | from 0
            katas = ["min-element"] ; [weights] ; min-element = 0.5  | 4 | whole number
            katas = ["min-element"] ; [weights] ; min-element = 0    | 3 | above 0
            [dimensions] ; style = 1 ; speed = 1                     | 4 | unknown key
            require = ["speed"]                                      | 2 | correctness, complexity
            require = "design"                                       | 2 | a list
            require = ["style"] ; [dimensions] ; style = 0           | 2 | at least 1 of the 100
            require = ["style"] ; [dimensions] ; tests = 5000        | 2 | at least 1 of the 100
            [dimensions] ; correctness = 0                           | 3 | scales the others
            """)
    void reportsAMistakeWithItsLine(String lines, int line, String words) {
        assertThatThrownBy(() -> read("# Week 1\n" + lines.replace(" ; ", "\n") + "\n"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("week.toml:" + line + ": ", words);
    }

    private Assignment read(String text) throws IOException {
        return Assignment.read(Files.writeString(scratch.resolve("week.toml"), text), CATALOG);
    }
}
