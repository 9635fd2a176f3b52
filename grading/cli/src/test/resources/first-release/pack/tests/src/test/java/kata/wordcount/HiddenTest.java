package kata.wordcount;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Why;

// Each method is one check of correctness. Use only what both the stub and the reference accept.
class HiddenTest {
    @Test
    @Why("an item counts once, however far apart its copies are")
    void countsARepeatedItemOnce() {
        List<String> items = given("items", List.of("a", "b", "a", "c"));
        assertEquals(3, WordCount.countDistinct(items));
    }

    @Test
    @Why("an empty list has no items to count")
    void countsNothingInNothing() {
        List<String> items = given("items", List.of());
        assertEquals(0, WordCount.countDistinct(items));
    }

    @Test
    @Why("== asks whether two objects are one; equals asks whether they have the same value")
    void comparesWithEquals() {
        List<String> items = given("items", List.of("a", new String("a")));
        assertEquals(1, WordCount.countDistinct(items));
    }

    @Test
    @Why("null is an item like any other")
    void countsNullAsAnItem() {
        List<String> items = given("items", Arrays.asList(null, "a", null));
        assertEquals(2, WordCount.countDistinct(items));
    }
}
