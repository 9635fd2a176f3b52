package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NewKataTest {
    private School school;

    @BeforeEach
    void setUp(@TempDir Path root) {
        school = new School(root);
    }

    @Test
    void makesThePackAndNamesTheCommandThatVerifiesIt() {
        Run made = school.kata("new our-first --pack not/yet/there");
        assertThat(made.exit()).isEqualTo(Exit.OK);
        assertThat(made.out()).contains("OurFirst.java").endsWith("kata verify our-first --pack not/yet/there\n");

        Run verified = school.kata("verify --jobs 1 --pack not/yet/there");
        assertThat(verified.out()).contains("1 of 1 kata fit to ship");
        assertThat(verified.exit()).isEqualTo(Exit.OK);
    }

    @Test
    void writesIntoTheCheckoutAround() throws IOException {
        for (String folder : new String[] {"exercises", "solutions", "tests", "grading"}) {
            Files.createDirectory(school.root().resolve(folder));
        }
        assertThat(Run.kata(school.root().resolve("tests"), "new", "our-first").out())
                .endsWith("kata verify our-first\n");
        assertThat(school.read("exercises/src/main/java/kata/ourfirst/kata.toml"))
                .contains("id = \"our-first\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Word_Count --pack pack            | lower-case words
            mine-lement --pack pack           | which a kata has
            add-ing --pack pack               | already there
            adding --pack pack --pack second  | which a kata has
            begun --pack pack                 | already there
            our-first --pack blocked          | Cannot write
            our-first                         | --pack DIR
            """)
    void refusesAndChangesNothing(String arguments, String words) throws IOException {
        school.addKata("adding");
        school.write("pack/tests/src/test/java/kata/begun/HiddenTest.java", "the author's");
        school.write("blocked/tests", "a file where a folder has to be");
        Map<String, String> before = school.contents("");

        Run run = school.kata("new " + arguments);
        assertThat(run.err()).contains(words);
        assertThat(run.exit()).isEqualTo(Exit.USAGE);
        assertThat(school.contents("")).isEqualTo(before);
    }
}
