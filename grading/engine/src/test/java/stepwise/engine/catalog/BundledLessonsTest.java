package stepwise.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.engine.Checkout;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.lesson.Lessons;

/** The bundled lessons fit the bundled katas and their order. */
class BundledLessonsTest {
    private static final List<Kata> KATAS = Checkout.CATALOG.all();
    private static final Lessons LESSONS = Checkout.CATALOG.lessons();
    private static final Path FOLDER = Checkout.ROOT.resolve("docs/lessons");

    @Test
    void eachConceptHasOneLessonAndNoLessonListsAnUnusedOne() {
        assertThat(LESSONS.all().stream().flatMap(lesson -> lesson.concepts().stream()))
                .containsExactlyInAnyOrderElementsOf(KATAS.stream()
                        .flatMap(kata -> kata.about().concepts().stream())
                        .collect(Collectors.toSet()));
    }

    @Test
    void aKataAsksForFourLessonsAtMost() {
        assertThat(KATAS)
                .allSatisfy(kata -> assertThat(kata.readFirst()).as(kata.id()).hasSizeBetween(1, 4));
        assertThat(KATAS.get(0).readFirst()).extracting(Lesson::id).contains("wildcards");
    }

    /** The first two katas start from nothing, and may bring four and three. */
    @Test
    void thePathBringsTwoNewLessonsAtATime() {
        Set<String> read = new LinkedHashSet<>();
        for (int place = 0; place < KATAS.size(); place++) {
            Kata kata = KATAS.get(place);
            List<String> fresh = neededFor(kata).filter(read::add).toList();
            assertThat(fresh)
                    .as(kata.id())
                    .hasSizeLessThanOrEqualTo(kata.about().core() ? Math.max(2, 4 - place) : 0);
        }
        assertThat(read)
                .as("the reading order")
                .containsExactlyElementsOf(LESSONS.all().stream()
                        .filter(lesson -> !lesson.concepts().isEmpty())
                        .map(Lesson::id)
                        .toList());
    }

    @Test
    void aLessonComesAfterThoseThatItBuildsOn() {
        List<String> earlier = new ArrayList<>();
        for (Lesson lesson : LESSONS.all()) {
            assertThat(earlier).as(lesson.id()).containsAll(lesson.buildsOn());
            earlier.add(lesson.id());
        }
    }

    @Test
    void aLessonIsShortAndItsLinksLeadToLessons() {
        assertThat(LESSONS.all()).allSatisfy(lesson -> {
            assertThat(Pattern.compile("[A-Za-z]+").matcher(lesson.markdown()).results())
                    .as("the words of %s, code included", lesson.id())
                    .hasSizeBetween(300, 750);
            Pattern.compile("]\\(([^)]+)\\)")
                    .matcher(lesson.markdown())
                    .results()
                    .forEach(link -> assertThat(Lesson.linkedBy(link.group(1)).flatMap(LESSONS::find))
                            .as("%s in %s", link.group(1), lesson.id())
                            .isPresent());
        });
    }

    @Test
    void theIndexIsInStep() throws IOException {
        Path page = FOLDER.resolve("README.md");
        if (Boolean.getBoolean("stepwise.rewrite")) {
            Files.writeString(page, index());
        }
        assertThat(Files.readString(page))
                .as("docs/lessons/README.md; run this test with -Dstepwise.rewrite=true to rewrite it")
                .isEqualTo(index());
    }

    private static Stream<String> neededFor(Kata kata) {
        return kata.readFirst().stream().flatMap(BundledLessonsTest::withEarlierOnes);
    }

    private static Stream<String> withEarlierOnes(Lesson lesson) {
        return Stream.concat(
                lesson.buildsOn().stream().map(LESSONS::get).flatMap(BundledLessonsTest::withEarlierOnes),
                Stream.of(lesson.id()));
    }

    private static String index() {
        StringBuilder page = new StringBuilder("""
                # Lessons

                These %d lessons teach what the [katas](../katas.md) rest on. Each takes about five minutes, and assumes only basic
                Java: classes, loops and lists. Read one when a task or a failed check names it, here or with `kata learn ID`.

                To try the examples, start `jshell`, which comes with the JDK, and paste a lesson's examples from the top. A comment
                says what a line prints or throws, or that it does not compile. Only those on writing tests need more: JUnit, which a
                workspace has.

                | lesson | in short | first needed for |
                | --- | --- | --- |
                """.formatted(LESSONS.all().size()));
        for (Lesson lesson : LESSONS.all()) {
            String first = KATAS.stream()
                    .filter(kata -> neededFor(kata).anyMatch(lesson.id()::equals))
                    .findFirst()
                    .map(kata -> "[%s](../../exercises/src/main/java/%s/README.md)"
                            .formatted(kata.id(), kata.packageName().replace('.', '/')))
                    .orElse("every kata");
            page.append("| [%s](%s.md) | %s | %s |\n".formatted(lesson.title(), lesson.id(), lesson.summary(), first));
        }
        return page.append("\nA pack can bring [lessons of its own](../writing-lessons.md).\n")
                .toString();
    }
}
