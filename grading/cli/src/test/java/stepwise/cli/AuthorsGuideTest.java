package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.ScratchFolder;

/** Follows "From an existing exercise" in docs/authors.md, with the commands and the files that stand there. */
class AuthorsGuideTest {
    private static final String BOOK = "02_GradeBook/src/main/java/org/school/x/GradeBook.java";

    @Test
    void leadsToAKataWithACostCheckAndADesignRule(@TempDir Path root) throws IOException {
        String guide = Files.readString(Run.CHECKOUT.resolve("docs/authors.md"))
                .split("## From an existing exercise|## The files", -1)[1];
        List<String> commands = blocks(guide, "sh").stream()
                .map(line -> line.strip().replaceFirst("^kata ", ""))
                .toList();
        School school = new School(root);
        for (Map.Entry<String, String> file : new ScratchFolder(Run.CHECKOUT)
                .contents("grading/authoring/src/test/resources/course/02_GradeBook")
                .entrySet()) {
            school.write("02_GradeBook/" + file.getKey(), file.getValue());
        }

        Run imported = school.kata(commands.get(0));
        assertThat(imported.exit()).isEqualTo(Exit.OK);
        assertThat(imported.out()).startsWith(blocks(guide, "text").get(0));
        assertThat(school.kata(commands.get(0)).exit()).isEqualTo(Exit.NOT_PASSED);
        assertThat(school.kata(commands.get(1)).exit()).isEqualTo(Exit.OK);

        school.write(
                "our-katas/tests/src/test/java/kata/gradebook/CostTest.java",
                blocks(guide, "java").get(0));
        school.write(
                "our-katas/tests/src/test/java/kata/gradebook/DesignRules.java",
                blocks(guide, "java").get(1));
        school.replace(
                "our-katas/exercises/src/main/java/kata/gradebook/kata.toml",
                "dimensions = [\"correctness\", \"tests\", \"style\"]\n",
                blocks(guide, "toml").get(0));
        Run reference = school.kata(commands.get(2));
        assertThat(reference.out()).as(reference.toString()).contains("100 / 100", "1 of 1 cost check", "1 of 1 rule");

        school.replace(BOOK, "marks.add(Range.check(mark));", "marks.add(Range.check(mark)); Collections.sort(marks);");
        school.replace(BOOK, "private final List", "public final List");
        assertThat(failing(school.kata(commands.get(1) + " --format json"))).containsExactly("complexity", "design");
    }

    @Test
    void verifyNamesADisabledHiddenTest(@TempDir Path root) throws IOException {
        School school = new School(root);
        school.addKata("adding");
        school.replace(School.hiddenTest("adding"), "void addsZero", "@org.junit.jupiter.api.Disabled void addsZero");
        assertThat(school.kata("verify --pack pack").out()).contains("note: Skipped the hidden test SumTest.addsZero");
    }

    private static List<String> blocks(String guide, String language) {
        return Pattern.compile("(?s)```" + language + "\n(.*?)```")
                .matcher(guide)
                .results()
                .map(block -> block.group(1))
                .toList();
    }

    private static List<String> failing(Run run) {
        JsonNode dimensions = run.json().at("/katas/0/dimensions");
        return dimensions
                .propertyStream()
                .filter(entry -> entry.getValue().get("status").asText().equals("failed"))
                .map(Map.Entry::getKey)
                .toList();
    }
}
