package stepwise.engine;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.submission.Answer;

/** Many cost checks as one kata, so that they are compiled once and run in one job. */
final class CostChecks {
    private final String members;
    private final StringBuilder tests = new StringBuilder();

    /** {@code members} make up the solution, a class {@code Work}. */
    CostChecks(String members) {
        this.members = members;
    }

    /** {@code check} is all but the closing {@code because}. */
    CostChecks add(String name, String check) {
        tests.append("@Test @DisplayName(\"%s\") void check%d() { %s.because(\"x\"); }\n"
                .formatted(name, tests.length(), check.replace("Collectors.", "java.util.stream.Collectors.")));
        return this;
    }

    Map<String, Check> grade(Path pack) {
        String work = "package kata.probe; import java.util.*; public class Work {\n" + members + "}";
        return grade(Fixtures.probe(pack, "", work, "CostTest", tests.toString()));
    }

    static Map<String, Check> grade(Kata probe) {
        var result = Fixtures.GRADER.grade(
                Fixtures.GRADER.attempt(probe, Answer.of(probe.reference(), List.of())), Set.of(Dimension.COMPLEXITY));
        List<Check> checks = result.dimension(Dimension.COMPLEXITY).checks();
        assertThat(checks).as("%s", result).isNotEmpty();
        return checks.stream().collect(Collectors.toMap(Check::name, Function.identity()));
    }
}
