package kata.delimiters;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Collector;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DelimitersTest {
    @Test
    void framesEachElement() {
        assertEquals("<a>, <b>", Stream.of("a", "b").collect(Delimiters.joining("<", ">", ", ")));
        assertEquals("", Stream.<String>empty().collect(Delimiters.joining("<", ">", ", ")));
    }

    @Test
    void countsAnEmptyElement() {
        assertEquals(",,a", Stream.of("", "", "a").collect(Delimiters.joining("", "", ",")));
    }

    @Test
    void combinesParts() {
        Collector<CharSequence, ?, String> commas = Delimiters.joining("", "", ",");
        assertEquals("a,b,c", combine(commas, List.of("a"), List.of("b", "c")));
        assertEquals("a", combine(commas, List.of("a"), List.of()));
        assertEquals("b", combine(commas, List.of(), List.of("b")));
    }

    @Test
    void writesANullElement() {
        assertEquals("a,null", Stream.of("a", null).collect(Delimiters.joining("", "", ",")));
    }

    // Calls the combiner directly, because a parallel stream chooses for itself where to split.
    private static <A> String combine(
            Collector<CharSequence, A, String> collector, List<String> left, List<String> right) {
        A first = collector.supplier().get();
        A second = collector.supplier().get();
        left.forEach(element -> collector.accumulator().accept(first, element));
        right.forEach(element -> collector.accumulator().accept(second, element));
        return collector.finisher().apply(collector.combiner().apply(first, second));
    }
}
