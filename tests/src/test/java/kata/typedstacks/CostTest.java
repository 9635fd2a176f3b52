package kata.typedstacks;

import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEARITHMIC;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    private static final int ROUNDS = 100;

    @Test
    void pushesAndPopsInConstantTime() {
        Cost.of(n -> n, n -> {
                    // The integers lie between two runs of other values, so a search from either end is long.
                    TypedStacks stacks = new TypedStacks();
                    for (int i = 0; i < n; i++) {
                        stacks.push(String.class, "before");
                    }
                    for (int i = 0; i < n; i++) {
                        stacks.push(Integer.class, i);
                    }
                    for (int i = 0; i < n; i++) {
                        stacks.push(String.class, "after");
                    }
                    int inOrder = 0;
                    for (int i = n - 1; i >= 0; i--) {
                        inOrder += stacks.size(Integer.class) == i + 1
                                        && Optional.of(i).equals(stacks.pop(Integer.class))
                                ? 1
                                : 0;
                    }
                    return inOrder;
                })
                .each("call", n -> 5L * n)
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsStrictlyAtMost(CONSTANT)
                .because(
                        "push, pop and size take constant time; a tree takes logarithmic time, and taking a value out of the middle"
                                + " of a list is a search or a shift each time");
    }

    @Test
    void replaysWithoutPayingForPoppedValues() {
        Cost.of(CostTest::oneLeftOfMany, stacks -> {
                    int found = 0;
                    for (int round = 0; round < ROUNDS; round++) {
                        found += stacks.replay().size();
                    }
                    return found;
                })
                .alsoOn("one value that came before the popped ones", CostTest::firstLeftOfMany)
                .each("replay", n -> ROUNDS)
                .usuallyUpTo(4_096)
                .returns(ROUNDS)
                .growsAtMost(CONSTANT)
                .because("only one value is left; a log that just marks popped values is still walked in full, "
                        + "and so is the table of a HashMap, which never shrinks");
    }

    @Test
    void replaysWithoutSearchingForEachValue() {
        Cost.of(
                        n -> {
                            TypedStacks stacks = new TypedStacks();
                            for (int i = 0; i < n; i += 2) {
                                stacks.pushAll(i, "text");
                            }
                            return stacks;
                        },
                        stacks -> stacks.replay().size())
                .usuallyUpTo(4_096)
                .returnsFor(n -> n)
                .growsAtMost(LINEARITHMIC)
                .because("the order can be kept as values arrive, or restored with one sort");
    }

    @Test
    void staysConstantBesideManyOtherValues() {
        Cost.of(CostTest::filled, CostTest::churn)
                .each("round of push, size and pop", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(CONSTANT)
                .because("the cost of a call does not depend on the other values, nor on whether its stack is empty");
    }

    private static TypedStacks oneLeftOfMany(int n) {
        TypedStacks stacks = new TypedStacks();
        for (int i = 0; i < n; i++) {
            stacks.push(Integer.class, i);
        }
        stacks.push(String.class, "left");
        for (int i = 0; i < n; i++) {
            stacks.pop(Integer.class);
        }
        // A solution may put off its tidying until the first replay.
        stacks.replay();
        return stacks;
    }

    private static TypedStacks firstLeftOfMany(int n) {
        TypedStacks stacks = new TypedStacks();
        stacks.push(Integer.class, -1);
        for (int i = 0; i < n; i++) {
            stacks.pushAll(i, "text");
        }
        for (int i = 0; i < n; i++) {
            stacks.pop(Integer.class);
            stacks.pop(String.class);
        }
        stacks.replay();
        return stacks;
    }

    private record Filled(TypedStacks stacks, int size) {}

    private static Filled filled(int n) {
        TypedStacks stacks = new TypedStacks();
        for (int i = 0; i < n; i++) {
            stacks.push(String.class, "text");
        }
        return new Filled(stacks, n);
    }

    private static int churn(Filled filled) {
        TypedStacks stacks = filled.stacks();
        int right = 0;
        for (int i = 0; i < filled.size(); i++) {
            stacks.push(Integer.class, i);
            boolean found =
                    stacks.size(Integer.class) == 1 && stacks.pop(Integer.class).isPresent();
            right += found && stacks.pop(Integer.class).isEmpty() && stacks.size(Double.class) == 0 ? 1 : 0;
        }
        return right;
    }
}
