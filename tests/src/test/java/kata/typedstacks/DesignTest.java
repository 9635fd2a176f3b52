package kata.typedstacks;

import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;

class DesignTest {
    @Test
    void givesOutNoStack() {
        AddedApi.ofMutable(
                        TypedStacks.class,
                        DesignTest::sample,
                        stacks -> List.of(
                                stacks.replay().size(),
                                stacks.size(String.class),
                                stacks.size(Integer.class),
                                stacks.pop(String.class),
                                stacks.pop(Integer.class)))
                .arguments(String.class, Integer.class)
                .except("push", "pushAll")
                .ownViewsMayWrite()
                .because("a field is private only as long as no method shares what it holds");
    }

    private static TypedStacks sample() {
        TypedStacks stacks = new TypedStacks();
        stacks.pushAll("a", 1, "b", 2);
        return stacks;
    }
}
