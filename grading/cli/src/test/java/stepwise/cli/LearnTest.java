package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.ScratchFolder.CODE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.Checkout;
import stepwise.engine.lesson.Lesson;

/** Lessons as a learner and an author meet them. */
class LearnTest {
    private static final String KATA_TOML = "pack/exercises/src/main/java/kata/sum/kata.toml";

    @TempDir
    Path folder;

    @Test
    void listsAndShowsEveryLessonOfTheCheckout() {
        String list = Run.kata(folder, "learn").out();
        List<Lesson> lessons = Checkout.CATALOG.lessons().all();
        assertThat(list).containsSubsequence(lessons.stream().map(Lesson::title).toList());
        for (Lesson lesson : lessons) {
            Run shown = Run.kata(folder, "learn", lesson.id());
            assertThat(shown.err()).isEmpty();
            assertThat(shown.out()).contains("\n=", "Next: kata ").doesNotContain("```", "<!--", ".md)");
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            learn Wildcards            | Wildcards
            learn type erasure         | Erasure and class tokens
            learn treemap              | Sorted containers
            learn choosing a container | Choosing a container
            learn min-element          | Read first for min-element
            """)
    void aTopicMayBeAConceptATitleOrAKata(String line, String heading) {
        assertThat(new School(folder).kata(line).out()).startsWith(heading + "\n");
    }

    @Test
    void anUnknownTopicGetsASuggestion() {
        Run run = Run.kata(folder, "learn", "wildcrds\u001b[2J");
        assertThat(run.exit()).isEqualTo(2);
        assertThat(run.err()).contains("Did you mean `wildcards`?").doesNotContain("\u001b");
    }

    @Test
    void aWorkspaceLeadsFromTheTaskAndFromAFailureToTheLesson() throws IOException {
        Learner learner = Learner.in(folder, "--only", "min-element");
        assertThat(learner.kata("show").out()).containsPattern("Read first: .*wildcards");
        assertThat(learner.kata("learn").out()).contains("> wildcards", "  erasure");

        Path task = learner.root().resolve(CODE).resolveSibling("README.md");
        assertThat(Files.readString(task)).contains("[Wildcards](");
        for (Path page : List.of(task, learner.root().resolve("lessons/README.md"))) {
            assertThat(Pattern.compile("]\\((\\S+\\.md)\\)")
                            .matcher(Files.readString(page))
                            .results())
                    .isNotEmpty()
                    .allSatisfy(link ->
                            assertThat(page.resolveSibling(link.group(1))).isRegularFile());
        }

        learner.solve();
        learner.replace(CODE, "Comparable<? super T>", "Comparable<T>");
        Run graded = learner.kata(
                "grade", "--format", "json=r.json", "--format", "html=r.html", "--format", "markdown=r.md");
        assertThat(List.of(graded.out(), learner.read("r.md")))
                .allSatisfy(text -> assertThat(text).contains("Lesson: Wildcards (kata learn wildcards)"));
        assertThat(graded.out()).doesNotContain("Note:");
        assertThat(learner.read("r.html")).contains("<code>kata learn wildcards</code>");
        assertThat(learner.json("r.json").findValuesAsText("lesson")).containsOnly("wildcards");
        assertThat(learner.kata("grade", "--feedback", "brief", "--format", "json")
                        .out())
                .contains("\"failed\"")
                .doesNotContain("lesson");
    }

    @Test
    void updateBringsLessonsInAndKeepsALearnersNotes() throws IOException {
        Learner learner = Learner.in(folder, "--only", "min-element");
        learner.write("lessons/wildcards.md", "my notes");
        School author = new School(folder);
        author.write("pack/docs/lessons/wildcards.md", "# Our wildcards\n");
        author.write("pack/docs/lessons/one.md", "# One\n");
        author.write("pack/docs/lessons/two.md", "# Two\n");
        assertThat(learner.kata("update", "--pack", "../pack").out())
                .containsOnlyOnce("Added lessons")
                .contains("Kept lessons/wildcards.md");
        assertThat(learner.read("lessons/wildcards.md")).isEqualTo("my notes");
        assertThat(learner.read("lessons/two.md")).isEqualTo("# Two\n");
    }

    @Test
    void aPacksLessonIsReadNamedAndCompleted() throws IOException {
        School school = new School(folder);
        school.addKata("sum");
        school.write(
                KATA_TOML, school.read(KATA_TOML) + "concepts = [\"carry\"]\n[lessons]\nadding = [\"two numbers\"]\n");
        school.write("pack/docs/lessons/adding.md", "# Adding <b>\u001b[2J\n\nSee [this](overflow.md).\n");
        school.write("pack/docs/lessons/lessons.toml", "[[lesson]]\nid = \"adding\"\nconcepts = [\"carry\"]\n");
        school.answer("work", "sum", "a");

        assertThat(school.kata("learn carry --pack pack").out())
                .contains("Adding <b>\\u001b[2J", "See this (kata learn overflow).", "Katas that use it: sum");
        assertThat(school.kata("show sum --pack pack").out()).contains("Read first: adding");
        assertThat(school.kata("grade sum --dir work --pack pack").out())
                .contains("Lesson: Adding <b>\\u001b[2J (kata learn adding)");
        assertThat(school.kata("completion bash --complete -- learn --pack pack add")
                        .out()
                        .lines())
                .containsExactly("adding");
    }

    @Test
    void brokenLessonsStopNoGradeAndVerifyNamesThem() throws IOException {
        School school = new School(folder);
        school.addKata("sum");
        school.write(
                KATA_TOML, school.read(KATA_TOML) + "[lessons]\noverflw = [\"adds zero\"]\ntext = [\"subtracts\"]\n");
        school.write("pack/docs/lessons/lessons.toml", "[[lesson");
        school.write("pack/docs/lessons/checks.toml", "format = 9");
        school.answer("work", "sum", "a");

        Run graded = school.kata("grade sum --dir work --pack pack --format json");
        assertThat(graded.exit()).isEqualTo(1);
        assertThat(graded.json().at("/katas/0/score").asInt()).isEqualTo(50);

        Run learn = school.kata("learn --pack pack");
        assertThat(learn.exit()).isZero();
        assertThat(learn.err()).contains("docs/lessons/lessons.toml:1", "docs/lessons/checks.toml:1");

        Run verify = school.kata("verify --pack pack");
        assertThat(verify.exit()).isEqualTo(3);
        assertThat(verify.out())
                .contains(
                        "Did you mean `overflow`?", "\"subtracts\", but no check", "FAIL  docs/lessons/lessons.toml:1")
                .doesNotContain("no lesson `text`");
    }
}
