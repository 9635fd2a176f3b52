package kata.constructorfactory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Growth.CONSTANT;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void buildsOnlyWhatIsAskedFor() {
        Calls constructors = Calls.of("calls of a constructor");
        ConstructorFactory<String> factory = new ConstructorFactory<>();
        factory.register("a", "First", constructors.supplier(() -> "A"), "alpha");
        factory.register("b", "Second", constructors.supplier(() -> "B"));
        assertEquals("First", factory.describe("alpha").caption());
        assertEquals(2, factory.listings().size(), "the number of listings");
        constructors.areExactly(0).because("an object may be costly to make, and most are never asked for");
        assertEquals("A", factory.create("alpha"));
        constructors.areExactly(1).because("one create needs one object");
        HiddenRegistry.sequences(true).upTo(8).agree(60);
    }

    @Test
    void looksUpInConstantTime() {
        Cost.of(CostTest::filled, factory -> {
                    int found = 0;
                    for (int i = 0; i < 20; i++) {
                        for (String name : List.of("first", "middle", "centre", "last", "end")) {
                            found += factory.create(name)
                                    + factory.describe(name).aliases().size();
                        }
                    }
                    return found;
                })
                .each("lookup", n -> 200)
                .usuallyUpTo(2_048)
                .returns(300)
                .growsAtMost(CONSTANT)
                .because("a hash map goes straight to a name or an alias; only a miss has to list them all");
    }

    @Test
    void registersInConstantTime() {
        Cost.of(n -> n, n -> {
                    ConstructorFactory<Integer> factory = new ConstructorFactory<>();
                    int found = 0;
                    for (int i = n; i > 0; i--) {
                        factory.register("name" + i, "", () -> 1, "alias" + i);
                        factory.register("plain" + i, "", () -> 1);
                        found += factory.create("alias" + i)
                                + factory.describe("name" + i).aliases().size();
                    }
                    return found;
                })
                .each("round of register, create and describe", n -> n)
                .usuallyUpTo(4_096)
                .returnsFor(n -> 2 * n)
                .growsAtMost(CONSTANT)
                .because("the map that finds a name also tells whether it is taken, without a scan or a copy");
    }

    @Test
    void refusesATakenNameInConstantTime() {
        Cost.of(CostTest::filled, factory -> {
                    assertThrows(IllegalArgumentException.class, () -> factory.register("centre", "", () -> 0));
                    assertThrows(IllegalArgumentException.class, () -> factory.register("new", "", () -> 0, "last"));
                    return factory.create("centre");
                })
                .each("refusal", n -> 2)
                .usuallyUpTo(2_048)
                .returns(2)
                .growsAtMost(CONSTANT)
                .because("register takes no longer as the factory fills up, whether it accepts or refuses");
    }

    private static ConstructorFactory<Integer> filled(int n) {
        ConstructorFactory<Integer> factory = new ConstructorFactory<>();
        factory.register("first", "", () -> 1);
        for (int i = 0; i < n; i++) {
            factory.register("name" + i, "", () -> 0, "alias" + i);
            if (i == n / 2) {
                factory.register("middle", "", () -> 2, "centre");
            }
        }
        factory.register("last", "", () -> 3, "end");
        return factory;
    }
}
