package stepwise.engine.lesson;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;

class LessonsTest {
    private static final String INDEX = "pack/docs/lessons/lessons.toml";

    private ScratchFolder folder;

    @BeforeEach
    void writeTwoFolders(@TempDir Path root) throws IOException {
        folder = new ScratchFolder(root);
        folder.write("base/docs/lessons/README.md", "An index.");
        folder.write("base/docs/lessons/wildcards.md", "# `? super` and friends\n\nWhat they\nare for.\n\nMore.\n");
        folder.write("base/docs/lessons/overflow.md", "# Overflow\n\nNumbers wrap.\n");
        folder.write("base/docs/lessons/lessons.toml", """
                format = 1
                [[lesson]]
                id = "wildcards"
                concepts = ["PECS", "bounded types"]
                [[lesson]]
                id = "overflow"
                concepts = ["long"]
                builds-on = ["wildcards"]
                """);
        folder.addKata("sum");
    }

    @Test
    void comeInTheOrderOfTheIndex() {
        assertThat(lessons().all()).extracting(Lesson::id).containsExactly("wildcards", "overflow");
        assertThat(lessons().get("wildcards").title()).isEqualTo("? super and friends");
        assertThat(lessons().get("wildcards").summary()).isEqualTo("What they are for.");
        assertThat(lessons().get("overflow").buildsOn()).containsExactly("wildcards");
        assertThat(lessons().problems()).isEmpty();
    }

    @Test
    void aPacksKataReadsTheLessonsOfItsConceptsFirst() throws IOException {
        folder.replace(
                "pack/exercises/src/main/java/kata/sum/kata.toml",
                "title",
                "concepts = [\"long\", \"untaught\", \"Bounded-Types\", \"PECS\"]\ntitle");
        assertThat(catalog().get("sum").readFirst()).extracting(Lesson::id).containsExactly("wildcards", "overflow");
    }

    @Test
    void aPackAddsALessonReplacesATextAndAddsAConcept() throws IOException {
        String before = lessons().digest();
        folder.write("pack/docs/lessons/adding.md", "# Adding\n");
        folder.write("pack/docs/lessons/wildcards.md", "# Our wildcards\n");
        folder.write(INDEX, "[[lesson]]\nid = \"overflow\"\nconcepts = [\"carry\"]\n");
        assertThat(lessons().all()).extracting(Lesson::title).containsExactly("Our wildcards", "Overflow", "Adding");
        assertThat(lessons().get("wildcards").concepts()).containsExactly("PECS", "bounded types");
        assertThat(lessons().get("overflow").concepts()).containsExactly("long", "carry");
        assertThat(lessons().problems()).isEmpty();
        assertThat(lessons().digest()).isNotEqualTo(before);
    }

    @ParameterizedTest
    @CsvSource({"wildcrds, wildcards", "Over, overflow", "bounded, wildcards"})
    void suggestsTheNearestName(String typed, String meant) {
        assertThatThrownBy(() -> lessons().get(typed))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Did you mean `" + meant + "`?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wildcards.md | no title                                       | wildcards.md:1: a lesson starts with its title
            wildcards.md | ''                                             | wildcards.md:1: a lesson starts with its title
            My Notes.md  | # Notes                                        | lower-case words with hyphens
            lessons.toml | [[lesson                                       | this is not valid TOML
            lessons.toml | format = 2                                     | is newer than this grader reads
            lessons.toml | [[lesson]];id = "gone"                         | lessons.toml:2: there is no lesson `gone`
            lessons.toml | [[lesson]];id = "overflow";builds-on = ["no"]  | lessons.toml:3: there is no lesson `no`
            lessons.toml | [[lesson]];id = "overflow";concept = []        | lessons.toml:3: unknown key `concept`
            lessons.toml | [[lesson]];id = "overflow";[[lesson]];id = "overflow" | lessons.toml:4: the lesson `overflow` is listed twice
            """)
    void aBrokenFileIsNamedAndHarmsNothingElse(String name, String text, String problem) throws IOException {
        folder.write("pack/docs/lessons/" + name, text.replace(';', '\n'));
        assertThat(lessons().problems()).singleElement().asString().contains(problem);
        assertThat(lessons().all()).extracting(Lesson::title).containsExactly("? super and friends", "Overflow");
    }

    @Test
    void dropsCommentsButNotWhatLooksLikeOneInCode() throws IOException {
        folder.write("pack/docs/lessons/xml.md", """
                <!-- first -->
                # XML
                <!-- test: `a`
                ```java
                secret
                ```
                -->

                A `<!-- comment -->` costs $1<!-- inline -->.

                ```xml
                <!-- stays -->
                ```
                """);
        assertThat(lessons().get("xml").markdown())
                .isEqualTo("# XML\n\nA `<!-- comment -->` costs $1.\n\n```xml\n<!-- stays -->\n```\n");
    }

    @Test
    void readsAFileAsWindowsSavesIt() throws IOException {
        folder.write("pack/docs/lessons/sizes.md", "");
        Files.write(
                folder.root().resolve("pack/docs/lessons/sizes.md"),
                "\ufeff# Gr\u00f6\u00dfe\r\n\r\nShort.\r\n".getBytes(StandardCharsets.UTF_16LE));
        assertThat(lessons().get("sizes").markdown()).isEqualTo("# Gr\u00f6\u00dfe\n\nShort.\n");
    }

    @Test
    void readsNothingUntilAsked() throws IOException {
        Catalog catalog = catalog();
        catalog.all();
        folder.write("pack/docs/lessons/late.md", "# Late\n");
        assertThat(catalog.lessons().teaching(List.of("late"))).hasSize(1);
    }

    @Test
    void knowsALinkToALesson() {
        assertThat(Lesson.linkedBy("./hash-tables.md#buckets")).contains("hash-tables");
        assertThat(List.of("../meter.md", "README.md", "https://example.org/a.md"))
                .allSatisfy(other -> assertThat(Lesson.linkedBy(other)).isEmpty());
    }

    private Catalog catalog() {
        return Catalog.ofPack(folder.root().resolve("base"))
                .plus(Catalog.ofPack(folder.root().resolve("pack")));
    }

    private Lessons lessons() {
        return catalog().lessons();
    }
}
