package kata.oneof;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {

    @Test
    @Why("an array that is passed for varargs is not copied, and it still belongs to the caller")
    void keepsNoHoldOnTheGivenArray() {
        Gen<List<String>> lists = Gen.of("sat", "sun").orNull().lists(1, 300);
        Search.forAll(100, trial -> {
            List<String> candidates = trial.draw("days", lists);
            String[] days = candidates.toArray(new String[0]);
            Predicate<String> weekend = trial.call("oneOf(days)").gives(() -> OneOf.oneOf(days));
            trial.did("Arrays.fill(days, \"mon\")");
            Arrays.fill(days, "mon");
            for (String day : Arrays.asList("mon", "sat", "sun", null)) {
                trial.call("test", day).quietly().returns(candidates.contains(day), () -> weekend.test(day));
            }
        });
    }
}
