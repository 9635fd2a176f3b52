package stepwise.classroom.adjustment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.classroom.enrolment.ClassList;
import stepwise.classroom.enrolment.Enrolment;
import stepwise.engine.base.InputException;

class OverridesFileTest {
    private static final Enrolment CLASS = new Enrolment(
            ClassList.NONE,
            Platform.CANVAS,
            List.of(new Learner("lee_007", "lee", "007", false), new Learner("lee_8", "lee", "8", false)),
            learner -> 0);

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,score,reason~8,85,ill                    | 85   | ill
            Reason;Name;ID;Score~ill;Lee;8;85,5         | 85.5 | ill
            id,score,reason~8,"85,50",ill               | 85.5 | ill
            id,score,reason~8,85 %,                     | 85   | ``
            id,score,reason~8,8.55E+01,ill              | 85.5 | ill
            id,score,reason~8,\uff18\uff15,was\u00a0ill  | 85   | was ill
            id,score,reason~8,17/20,ill                 | 85   | ill
            id,score,reason~8,0,copied, see the mail    | 0    | copied, see the mail
            id,score,reason~7,,~8,100,=1+1~8,100,=1+1   | 100  | =1+1
            """)
    void readsAScoreAndItsReason(String text, BigDecimal score, String reason) throws IOException {
        assertThat(read(text)).containsExactly(new ScoreOverride("8", score, reason));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            id,score~8,85                       | the columns `id`, `score` and `reason`
            id,score,reason~8,85,5,ill          | :2: this row has 4 cells
            id,score,reason~8,B+,ill            | :2: the score `B+` cannot be used
            id,score,reason~8,101,ill           | from 0 to 100
            id,score,reason~8,-5,ill            | from 0 to 100
            id,score,reason~8,0/0,ill           | from 0 to 100
            id,score,reason~8,,ill              | the score is empty
            id,score,reason~,85,ill             | the id is empty
            id,score,reason~9,85,ill            | :2: nobody in the class has the id `9`
            id,score,reason~lee,85,ill          | lee_007, lee_8
            id,score,reason~7,85,a~lee_007,9,b  | :3: `lee_007` has an override on line 2
            """)
    void refusesWithTheLine(String text, String words) {
        assertThatThrownBy(() -> read(text)).isInstanceOf(InputException.class).hasMessageContaining(words);
    }

    private List<ScoreOverride> read(String text) throws IOException {
        OverridesFile file =
                OverridesFile.read(Files.writeString(scratch.resolve("o.csv"), text.replace('~', '\n')), note -> {});
        file.check(CLASS);
        return file.all();
    }
}
