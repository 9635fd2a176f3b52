package kata.constructorfactory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Views.assertIsolated;

import java.util.ArrayList;
import java.util.List;
import kata.constructorfactory.ConstructorFactory.Listing;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("an array passed for varargs still belongs to the caller, and Arrays.asList only wraps it")
    void copiesTheAliases() {
        ConstructorFactory<String> factory = new ConstructorFactory<>();
        String[] aliases = given("aliases", new String[] {"alpha"});
        factory.register("a", "First", () -> "A", aliases);
        after("aliases[0] = omega");
        aliases[0] = "omega";
        assertEquals(List.of("alpha"), factory.describe("a").aliases());
    }

    @Test
    @Why("changing a list that the factory or a listing returned does not change the factory")
    void leaksNoList() {
        ConstructorFactory<String> empty = new ConstructorFactory<>();
        assertIsolated("listings() of an empty factory", empty::listings, () -> state(empty));
        ConstructorFactory<String> factory = sample();
        assertIsolated("listings()", factory::listings, () -> state(factory));
        for (String name : List.of("a", "alpha", "b", "c")) {
            assertIsolated(
                    "describe(\"" + name + "\").aliases()",
                    () -> factory.describe(name).aliases(),
                    () -> state(factory));
        }
        assertIsolated(
                "the aliases() of listings()",
                () -> factory.listings().stream().map(Listing::aliases).toList(),
                () -> state(factory));
    }

    @Test
    void givesNoOtherWayIn() {
        AddedApi.ofMutable(ConstructorFactory.class, DesignTest::sample, DesignTest::state)
                .typeArguments(String.class)
                .arguments("a", "alpha")
                .because(
                        "a caller who reaches the registrations can overwrite a name that register would have protected");
    }

    private static ConstructorFactory<String> sample() {
        ConstructorFactory<String> factory = new ConstructorFactory<>();
        factory.register("a", "First", () -> "A", "alpha", "one");
        factory.register("b", "Second", () -> "B");
        factory.register("c", "Third", () -> "C", "gamma");
        return factory;
    }

    private static List<Object> state(ConstructorFactory<String> factory) {
        List<Object> state = new ArrayList<>();
        factory.listings().forEach(listing -> state.add(HiddenRegistry.parts(listing)));
        for (String name : List.of("a", "alpha", "one", "b", "c", "gamma")) {
            try {
                state.add(List.of(factory.create(name), HiddenRegistry.parts(factory.describe(name))));
            } catch (IllegalArgumentException unknown) {
                state.add("no " + name);
            }
        }
        return state;
    }
}
