package kata.nestedtree;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Views.assertIsolated;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    private final NamedTree leaf = NamedTree.builder("leaf").build();
    private final NamedTree.Builder builder = NamedTree.builder("root").add("a", leaf);

    @Test
    @Why("a builder may go on after build(), and that does not change the trees it has built")
    void staysAsBuiltWhenTheBuilderGoesOn() {
        NamedTree first = builder.build();
        after("add under a, build, add under a and under b, build");
        NamedTree second = builder.add("a", leaf).add("b", leaf).build();
        assertEquals(Set.of("a"), first.names(), "names() of the first tree");
        assertEquals(1, first.children("a").size(), "children under a in the first tree");
        assertEquals(2, second.children("a").size(), "children under a in the second tree");
    }

    @Test
    @Why("changing what children or names returned is either refused or has no effect on the tree")
    void leaksNoCollection() {
        NamedTree tree = sample();
        for (String name : List.of("a", "b", "none")) {
            assertIsolated("children(\"" + name + "\")", () -> tree.children(name));
        }
        assertIsolated("names()", tree::names);
        assertIsolated("names() of a leaf", leaf::names);
    }

    @Test
    void offersNoWayToChangeATree() {
        AddedApi.ofImmutable(NamedTree.class, DesignTest::sample, DesignTest::describe)
                .arguments("a", "a[0]")
                .because("one subtree may hang in many trees, and a change to it would reach them all");
    }

    private static NamedTree sample() {
        return NamedTree.builder("root")
                .add("a", NamedTree.builder("x").build())
                .add("a", NamedTree.builder("y").build())
                .add("b", NamedTree.builder("z").build())
                .build();
    }

    private static String describe(NamedTree tree) {
        return tree.value()
                + tree.names().stream()
                        .map(name -> name
                                + tree.children(name).stream()
                                        .map(DesignTest::describe)
                                        .toList())
                        .toList();
    }
}
