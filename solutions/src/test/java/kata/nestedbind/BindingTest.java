package kata.nestedbind;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import kata.nestedbind.Binding.TriFunction;
import org.junit.jupiter.api.Test;

class BindingTest {
    // Joining text shows the order of the arguments, where adding numbers would hide it.
    private static final BiFunction<String, String, String> TWO = (a, b) -> a + b;
    private static final TriFunction<String, String, String, String> THREE = (a, b, c) -> a + b + c;
    private static final Function<String, String> BRACKET = text -> "[" + text + "]";
    private static final Function<String, String> SHOUT = text -> text + "!";

    @Test
    void bindsTheFirstArgument() {
        assertEquals("a!", Binding.bind1(SHOUT, "a").get());
        assertEquals("ab", Binding.bind2(TWO, "a").apply("b"));
        assertEquals("abc", Binding.bind3(THREE, "a").apply("b", "c"));
    }

    @Test
    void curriesInOrder() {
        assertEquals("ab", Binding.curry2(TWO).apply("a").apply("b"));
        assertEquals("abc", Binding.curry3(THREE).apply("a").apply("b").apply("c"));
    }

    @Test
    void runsTheInnerFunctionsFirst() {
        assertEquals("[a!]", Binding.compose(BRACKET, SHOUT).apply("a"));
        assertEquals("ab", Binding.nest(TWO, () -> "a", () -> "b").get());
    }

    @Test
    void runsAPipelineOfAnyLength() {
        assertEquals("[a]!", Binding.pipeline(List.of(BRACKET, SHOUT)).apply("a"));
        List<Function<Integer, Integer>> stages = Collections.nCopies(50_000, x -> x + 1);
        assertEquals(50_000, Binding.pipeline(stages).apply(0));
    }

    @Test
    void runsLeftFirstAndAnewEachTime() {
        AtomicInteger tickets = new AtomicInteger();
        Supplier<String> next = () -> "#" + tickets.incrementAndGet();
        Supplier<String> pair = Binding.nest(TWO, next, next);
        assertEquals(List.of("#1#2", "#3#4"), List.of(pair.get(), pair.get()));
    }

    @Test
    void runsNothingWhileBinding() {
        AtomicInteger total = new AtomicInteger();
        Supplier<Integer> addFive = Binding.bind1(total::addAndGet, 5);
        assertEquals(0, total.get());
        assertEquals(5, addFive.get());
    }

    @Test
    void keepsItsStages() {
        List<Function<String, String>> stages = new ArrayList<>(List.of(SHOUT));
        Function<String, String> pipeline = Binding.pipeline(stages);
        stages.clear();
        assertEquals("a!", pipeline.apply("a"));
    }
}
