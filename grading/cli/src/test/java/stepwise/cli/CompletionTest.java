package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CompletionTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            wat                                 | watch
            --v                                 | --version
            hint min-el                         | min-element
            grade -v duplicate-by-key min-el    | min-element
            solution min-element --sp           | --spoil
            grade --format js                   | json
            grade --format=js                   | --format=json
            grade --format = js                 | json
            grade --sandbox re                  | require
            init w --only duplicate-by-key,min-el | duplicate-by-key,min-element
            init w --track sea                  | search
            completion z                        | zsh
            """)
    void completes(String line, String expected) {
        assertThat(candidates(line)).containsExactly(expected);
    }

    @ParameterizedTest
    @ValueSource(strings = {"grade --dir mi", "init mi", "new mi", "nonsense mi", "hint --pack nowhere mi"})
    void leavesTheRestToTheShell(String line) {
        assertThat(candidates(line)).isEmpty();
    }

    @Test
    void theHelpOfEachOfALearnersCommandsHasAnExample() {
        for (String command : "init list show learn grade watch hint solution reset update completion".split(" ")) {
            assertThat(Run.kata(folder, command, "--help").out()).containsPattern("(?s)Examples:.*kata " + command);
        }
    }

    private List<String> candidates(String line) {
        List<String> args = new ArrayList<>(List.of("completion", "bash", "--complete", "--"));
        args.addAll(List.of(line.split(" ")));
        Run run = Run.kata(folder, args.toArray(String[]::new));
        assertThat(run.exit()).as("%s", run).isZero();
        return run.out().lines().toList();
    }
}
