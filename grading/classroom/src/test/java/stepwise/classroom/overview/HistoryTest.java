package stepwise.classroom.overview;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Row;
import stepwise.classroom.gradebook.Scheme;
import stepwise.engine.result.KataResult;

/** A week's learners are written {@code name:id:score}. */
class HistoryTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            CANVAS  | lee:1:90 lee:2:70         | lee:2:80 leeroy:1:100     | 95 75
            CANVAS  | lee:1:90 kim:3:80         | lee:2:70 kim:3:80         | 45 80 35
            MOODLE  | Ann:1:90 Bob:2:70         | Ann:2:100 Bob:1:80        | 95 75
            MOODLE  | Lee:1:90 Lee:2:70         | Lee:3:80                  | 45 35 40
            FOLDERS | w1-ann::90 w1-bob::70     | w2-bob::80 w2-ann::100    | 95 75
            """)
    void followsALearnerByWhatLasts(Platform platform, String first, String second, String means) {
        assertThat(History.of(List.of(week("one", platform, first), week("two", platform, second))))
                .extracting(history -> history.mean().orElseThrow().toPlainString())
                .containsExactly(means.split(" "));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ann::90  | ann::71 | []
            ann::90  | ann::70 | [fell from 90 to 70]
            ann::50  | ann::59 | [is below 60 in two]
            ann::10  | ann::60 | []
            bob::90  | ann::90 | []
            ann::90  | bob::90 | [handed in nothing for two]
            """)
    void saysWhyAnnIsBehind(String first, String second, String worries) {
        assertThat(History.of(List.of(week("one", Platform.FOLDERS, first), week("two", Platform.FOLDERS, second))))
                .filteredOn(history -> history.name().equals("ann"))
                .extracting(history -> history.worries().toString())
                .containsExactly(worries);
    }

    private static Week week(String title, Platform platform, String learners) {
        List<Row> rows = Stream.of(learners.split(" "))
                .map(learner -> learner.split(":"))
                .map(parts -> new Row(
                        new Learner(parts[0] + parts[1], parts[0], parts[1], false),
                        Row.Status.GRADED,
                        "",
                        List.of(new Row.Mark(
                                "k",
                                KataResult.Status.FAILED,
                                Integer.parseInt(parts[2]),
                                List.of(),
                                List.of(),
                                List.of()))))
                .toList();
        return new Week(title, "", new Gradebook(Scheme.PLAIN, platform, rows));
    }
}
