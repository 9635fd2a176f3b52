package kata.equalpairs;

import kata.equalpairs.EqualPairs.Variable;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Equality;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Values;
import stepwise.kit.Why;

class DesignTest {

    @Test
    @Why("a variable equals only itself, or every set and map would merge variables that happen to agree")
    void keepsVariablesWithOneValueApart() {
        Gen<Object> values = Values.objects();
        Search.forAll(40, trial -> {
            Object value = trial.draw("the value of both a and b", values);
            Equality.check(trial, new Variable<>(value), new Variable<>(value), false);
        });
    }

    @Test
    void givesNoWayToChangeAVariable() {
        AddedApi.ofImmutable(Variable.class, () -> new Variable<>("seven"), Variable::value)
                .typeArguments(String.class)
                .because("the solver has finished, and a count should stay true once it is made");
    }
}
