package kata.dynamiccall;

import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import kata.dynamiccall.DynamicCall.Pool;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    private record Filled(Pool pool, int size) {}

    @Test
    void addsInConstantTime() {
        Cost.of(n -> n, n -> {
                    Object last = fill(n).pool().get(DynamicCall.ref(Integer.class, n - 1));
                    return last;
                })
                .usuallyUpTo(8_192)
                .returnsFor(n -> n - 1)
                .growsAtMost(LINEAR)
                .because("the next index of a type is the length of its list; counting or"
                        + " searching for it makes n adds quadratic");
    }

    @Test
    void invokesInTheSameTimeOnAnyPool() {
        var pair = DynamicCall.of(String.class, Integer.class, (s, n) -> n + s.length());
        Cost.of(CostTest::fill, filled -> {
                    int middle = filled.size() / 2;
                    int total = 0;
                    for (int round = 0; round < 100; round++) {
                        total += pair.invoke(
                                filled.pool(),
                                List.of(DynamicCall.ref(String.class, middle), DynamicCall.ref(Integer.class, middle)));
                    }
                    return total;
                })
                .usuallyUpTo(8_192)
                .returnsFor(n -> 100 * (n / 2 + "text".length()))
                .growsAtMost(CONSTANT)
                .because("the type leads to a list and the index into it, so a call touches only its own arguments");
    }

    @Test
    void getsInTheSameTimeRightAfterAnAdd() {
        Cost.of(CostTest::fill, filled -> {
                    int found = 0;
                    for (int i = 0; i < filled.size(); i++) {
                        Object added = filled.pool().get(filled.pool().add(Integer.class, i));
                        found += added.equals(filled.pool().get(DynamicCall.ref(Integer.class, i))) ? 1 : 0;
                    }
                    return found;
                })
                .each("add with two gets", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(CONSTANT)
                .because("neither add nor get may take longer as the pool fills");
    }

    private static Filled fill(int n) {
        Pool pool = new Pool();
        for (int i = 0; i < n; i++) {
            pool.add(String.class, "text");
            pool.add(Integer.class, i);
        }
        return new Filled(pool, n);
    }
}
