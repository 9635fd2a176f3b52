package stepwise.classroom.gradebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;

class CommonFailureTest {
    @Test
    void countsALearnerOnceForACheckHoweverOftenTheyFailedIt() {
        assertThat(lessons(
                        row(failing("a", Dimension.STYLE, "naming", "naming", "naming")),
                        row(failing("a", Dimension.CORRECTNESS, "empty input")),
                        row(failing("a", Dimension.CORRECTNESS, "empty input")),
                        row(failing("b", Dimension.CORRECTNESS, "empty input"))))
                .containsExactly("a: empty input, 2 of 3", "b: empty input, 1 of 1", "a: naming, 1 of 3");
    }

    @Test
    void weakTestsAreOneLessonWhateverTheMutantAndTheKata() {
        assertThat(lessons(
                        row(failing("a", Dimension.TESTS, "line 3"), failing("b", Dimension.TESTS, "line 4", "line 5")),
                        row(failing("b", Dimension.TESTS, "line 9"))))
                .containsExactly("b: own tests pass, and catch the bugs put into the code, 2 of 2");
    }

    private static Stream<String> lessons(Row... rows) {
        return CommonFailure.of(new Gradebook(Scheme.PLAIN, Platform.FOLDERS, List.of(rows))).stream()
                .map(lesson -> lesson.kata() + ": " + lesson.miss().check() + ", " + lesson.failures() + " of "
                        + lesson.attempts());
    }

    private static Row row(KataResult... katas) {
        return Row.of(new Learner("k", "k", "", false), new Result(List.of(katas), List.of(), List.of()));
    }

    private static KataResult failing(String kata, Dimension dimension, String... names) {
        List<Check> checks = Stream.of(names)
                .map(name -> Check.failed(name, "", Place.NOWHERE, ""))
                .toList();
        Map<Dimension, DimensionResult> dimensions = new EnumMap<>(Dimension.class);
        dimensions.put(dimension, new DimensionResult(DimensionResult.Status.FAILED, 0, 10, "", checks));
        return new KataResult(kata, kata, KataResult.Status.FAILED, "", dimensions, List.of());
    }
}
