package kata.lazyvectors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("a lazy vector reads its numbers late, when the caller may have filled the array with others")
    void copiesTheArrayThatItIsGiven() {
        double[] values = given("values", new double[] {1, 2});
        LazyVector vector = LazyVector.of(values);
        after("values[0] = 9");
        values[0] = 9;
        assertEquals(1, vector.get(0), "get(0)");
    }

    @Test
    @Why("an exception from evaluate points at a line that may be far from the one that joined the wrong vectors")
    void checksSizesWhenTheExpressionIsBuilt() {
        HiddenSizes.assertRefused(unused -> {}, "");
    }

    @Test
    @Why("a vector always stands for the same numbers, and each array from evaluate is a new one for the caller")
    void evaluatesIntoANewArray() {
        Search.forAll(60, trial -> {
            HiddenExpression a = HiddenExpression.plain(trial, "a", 1 + trial.pick(3));
            HiddenExpression b = trial.pick(3) == 0 ? a : a.extended(trial, "b", a);
            for (int round = 0; round < 2; round++) {
                double[] result =
                        trial.call("result = " + b.name() + ".evaluate()").gives(b.vector()::evaluate);
                trial.did("the caller fills result with 99");
                Arrays.fill(result, 99);
                a.compare(trial);
                b.compare(trial);
                trial.check(
                        result[0] == 99, "a later call wrote {} into the array that the caller was given", result[0]);
            }
        });
    }

    @Test
    void cannotBeChangedThroughAnyMethod() {
        AddedApi.ofImmutable(LazyVector.class, () -> LazyVector.of(1, 2, 3), LazyVector::evaluate)
                .and(() -> LazyVector.of(1, 2, 3).plus(LazyVector.of(4, 5, 6)))
                .because("a vector always stands for the same numbers");
    }
}
