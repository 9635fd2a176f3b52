package kata.curvefit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.LINEAR;

import java.util.Collections;
import java.util.LinkedList;
import java.util.stream.IntStream;
import kata.curvefit.CurveFit.Sample;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Search;

class CostTest {
    @Test
    void takesLinearTimeInALinkedListOfSamples() {
        Cost.of(
                        n -> new LinkedList<>(Collections.nCopies(n, new Sample(0, 0, 0.3))),
                        samples -> CurveFit.fit(HiddenModels.flat(parameter -> parameter), samples, 0, 1, 1e-2))
                .alsoOn("different samples", CostTest::alongALine)
                .usuallyUpTo(2_048)
                .satisfies((n, level) -> assertEquals(0.3, level, 1e-2))
                .growsAtMost(LINEAR)
                .because("each error is one pass over the samples, and get(i) would start each step from an end");
    }

    @Test
    void needsOnlyAFewMoreCallsForEachDigit() {
        Search.forAll(150, trial -> {
            HiddenProblem problem = trial.draw(HiddenProblem.ANY);
            int halvings = 0;
            for (double width = problem.high() - problem.low(); width > problem.precision(); width /= 2) {
                halvings++;
            }
            Calls calls = trial.counter("calls of the family, for " + halvings + " halvings");
            problem.call(trial, problem.samples())
                    .runs(() -> problem.fitWith((x, y, p) -> {
                        calls.add();
                        return problem.family().at(x, y, p);
                    }));
            calls.areAtMost(problem.samples().size() * (4L * halvings + 10))
                    .because(
                            "each sample may take 4b + 10 calls: cut off a share of the bracket each round, and stop in time");
        });
    }

    private static LinkedList<Sample> alongALine(int n) {
        return new LinkedList<>(
                IntStream.range(0, n).mapToObj(x -> new Sample(x, -x, 0.3)).toList());
    }
}
