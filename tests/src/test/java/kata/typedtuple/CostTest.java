package kata.typedtuple;

import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Why;

class CostTest {
    private static final int LONG = 50_000;

    @Test
    void prependsAndCountsInConstantTime() {
        Cost.of(
                        CostTest::sevens,
                        tuple -> List.of(
                                tuple.prepend("a").size(), tuple.prepend("b").size()))
                .usuallyUpTo(2_048)
                .returnsFor(n -> List.of(n + 1, n + 1))
                .growsAtMost(CONSTANT)
                .because("a new cell can point to the old tuple and store its own size;"
                        + " copying or counting visits every element");
    }

    @Test
    @Why("a recursive get takes a stack frame per element; walk the cells in a loop")
    void getsTheLastElementInLinearTime() {
        Cost.of(CostTest::sevens, tuple -> tuple.get(tuple.size() - 1))
                .upTo(LONG)
                .returns(Optional.of(7))
                .growsAtMost(LINEAR)
                .because("one walk from the head reaches any element");
    }

    @Test
    @Why("a toString that calls the tail's toString takes a stack frame per element; walk the cells in a loop")
    void printsInLinearTime() {
        Cost.of(CostTest::sevens, tuple -> tuple.toString().length())
                .upTo(LONG)
                .returnsFor(n -> 3 * n)
                .growsAtMost(LINEAR)
                .because("get(i) for each index starts from the head again, and += copies the text so far");
    }

    @Test
    void buildsAndCountsEveryTupleInConstantTime() {
        Cost.of(n -> n, n -> {
                    TypedTuple tuple = TypedTuple.empty();
                    int sizes = 0;
                    for (int i = 0; i < n; i++) {
                        sizes += tuple.prepend("a branch").size() - i;
                        tuple = tuple.prepend(7);
                    }
                    return sizes;
                })
                .each("two prepends and a size", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(CONSTANT)
                .because("prepend and size take constant time, also on a tuple that was prepended to before");
    }

    private static TypedTuple sevens(int n) {
        TypedTuple tuple = TypedTuple.empty();
        for (int i = 0; i < n; i++) {
            tuple = tuple.prepend(7);
        }
        return tuple;
    }
}
