package kata.nestedtree;

import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Why;

class CostTest {
    @Test
    void buildsAWideNodeInLinearTime() {
        Cost.of(n -> n, n -> wide(n).children("same").size())
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("a builder can append to its lists, and copy them just once, in build()");
    }

    @Test
    @Why("each call takes a frame of the stack, and so does each round of a repeated group in a regular expression")
    void buildsAndWalksFiftyThousandLevels() {
        Cost.of(n -> n, n -> {
                    NamedTree tree = NamedTree.builder("bottom").build();
                    for (int level = 0; level < n; level++) {
                        tree = NamedTree.builder("above").add("a", tree).build();
                    }
                    return tree.at("a[0]/".repeat(n - 1) + "a[0]").map(NamedTree::value);
                })
                .upTo(50_000)
                .returns(Optional.of("bottom"))
                .growsAtMost(LINEAR)
                .because("each level should cost the same; copying the subtree or the rest of the path does not");
    }

    @Test
    void looksUpByDepthAndNotBySize() {
        Cost.of(n -> Map.entry(wide(n), n / 2), input -> {
                    NamedTree tree = input.getKey();
                    int middle = input.getValue();
                    // Indexes of one length, so that the path does not grow with the tree.
                    String padded = String.valueOf(1_000_000 + middle).substring(1);
                    return Stream.of(
                                    tree.child("same", middle),
                                    tree.at("same[" + padded + "]"),
                                    tree.child(String.valueOf(middle), 0),
                                    tree.at("last[0]"),
                                    tree.at("none[0]"),
                                    tree.child("same", 2 * middle + 1),
                                    tree.child("none", 0))
                            .flatMap(Optional::stream)
                            .map(NamedTree::value)
                            .toList();
                })
                .each("lookup", n -> 7)
                .usuallyUpTo(2_048)
                .returnsFor(n -> List.of("" + n / 2, "" + n / 2, "" + n / 2, "last"))
                .growsAtMost(CONSTANT)
                .because("one map lookup and one list index make a step; a search or a copy visits all the children");
    }

    /** n children under one name, and n more under a name each. */
    private static NamedTree wide(int n) {
        NamedTree.Builder root = NamedTree.builder("root");
        for (int i = 0; i < n; i++) {
            NamedTree leaf = NamedTree.builder(Integer.toString(i)).build();
            root.add("same", leaf).add(Integer.toString(i), leaf);
        }
        return root.add("last", NamedTree.builder("last").build()).build();
    }
}
