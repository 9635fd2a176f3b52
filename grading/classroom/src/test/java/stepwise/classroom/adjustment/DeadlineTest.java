package stepwise.classroom.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Optional;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Toml;

class DeadlineTest {
    /** In Berlin the clocks go back in the night before 25 October 2026, and that day has 25 hours. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            "2026-10-24 23:59"        | 2026-10-24T23:59:59  | 0 | 0
            "2026-10-24 23:59"        | 2026-10-25T00:00     | 1 | 12.5
            2026-10-24                | 2026-10-24T21:59:30Z | 0 | 0
            2026-10-24                | 2026-10-24T22:00:00Z | 1 | 12.5
            2026-10-24T23:59:00       | 2026-10-25T22:59:00Z | 1 | 12.5
            2026-10-24 23:59:00       | 2026-10-25T23:00:00Z | 2 | 25
            "2026-10-24 9:00"         | 2026-11-24T09:00     | 31 | 30
            2026-10-24T12:00:30-04:00 | 2026-10-24T18:00:30  | 0 | 0
            2026-10-24T12:00:30-04:00 | 2026-10-24T18:00:31  | 1 | 12.5
            """)
    void countsTheDaysThatWereBegunOnTheCoursesClock(String due, String handedIn, long days, String penalty) {
        Lateness lateness = read("due = " + due
                        + ";time-zone = 'Europe/Berlin';late-penalty = 12.5;max-late-penalty = 30")
                .judge(handedIn, Optional.empty());
        assertThat(lateness.days()).isEqualTo(days);
        assertThat(lateness.penalty()).isEqualByComparingTo(penalty);
    }

    @ParameterizedTest
    @CsvSource({"2026-10-07T23:59, 0", "2026-10-08T05:00:00Z, 1"})
    void anExtensionMovesTheDueDate(String handedIn, long days) {
        Deadline deadline = read("due = 2026-10-05T23:59:00-05:00;[extensions];'a.b' = 2026-10-07");
        Lateness lateness =
                deadline.judge(handedIn, Optional.of(deadline.extensions().get("a.b")));
        assertThat(lateness.days()).isEqualTo(days);
        assertThat(lateness.extendedTo()).isEqualTo("2026-10-07 23:59");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            late-penalty = 10                                            | :1: `late-penalty` needs a due date
            due = 2026-10-05                                             | :1: `due` needs a time zone
            due = 2026-10-05;time-zone = 'Berlin'                        | :2: `time-zone` should be a name
            due = '05/10/2026';time-zone = 'UTC'                         | :1: `due` should be a time
            due = 2026-10-05;time-zone = 'UTC';late-penalty = -1         | :3: `late-penalty` should be from 0
            due = 2026-10-05;time-zone = 'UTC';[extensions];a = 2026-10-04 | :4: the extension of `a` ends before
            """)
    void reportsAMistakeWithItsLine(String lines, String words) {
        assertThatThrownBy(() -> read(lines)).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    private static Deadline read(String lines) {
        return Deadline.read(Toml.parse("week.toml", lines.replace(';', '\n'), InputException::new));
    }
}
