package kata.delimiters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collector;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("what changes belongs in the container, which the supplier makes anew for each use")
    void canBeUsedAgain() {
        Collector<? super String, ?, String> collector = Delimiters.joining("<", ">", ",");
        assertEquals("<a>,<b>", Stream.of("a", "b").collect(collector), "the first stream, of a and b");
        assertEquals("<c>", Stream.of("c").collect(collector), "the second stream, of c");
    }

    @Test
    @Why("groupingBy fills several containers of one collector by turns, so they may share nothing")
    void canBeUsedForSeveralTextsAtOnce() {
        Collector<? super String, ?, String> collector = Delimiters.joining("<", ">", ",");
        List<String> words = given("grouped by length", List.of("a", "bb", "c", "dd"));
        assertEquals(
                Map.of(1, "<a>,<c>", 2, "<bb>,<dd>"),
                words.stream().collect(Collectors.groupingBy(String::length, collector)));
    }

    @Test
    @Why("UNORDERED or CONCURRENT would allow a parallel stream to hand over the elements in any order")
    void promisesToKeepTheOrder() {
        for (int empty = 0; empty < 8; empty++) {
            String prefix = given("prefix", (empty & 1) == 0 ? "<" : "");
            String suffix = given("suffix", (empty & 2) == 0 ? ">" : "");
            String separator = given("separator", (empty & 4) == 0 ? "," : "");
            Set<Collector.Characteristics> declared =
                    new HashSet<>(Delimiters.joining(prefix, suffix, separator).characteristics());
            declared.remove(Collector.Characteristics.IDENTITY_FINISH);
            assertEquals(Set.of(), declared, "the characteristics");
        }
    }

    @Test
    @Why("one collector serves many streams at the same time, so one may run while another is reading an element")
    void canBeUsedWhileItReadsAnElement() {
        Collector<CharSequence, ?, String> collector = HiddenParts.joining("<", ">", ",");
        Runnable other = () -> assertEquals("<x>,<y>", Stream.of("x", "y").collect(collector), "the stream of x and y");
        after("collecting a, b and c, and collecting x and y whenever b is read");
        CharSequence b = HiddenParts.takesAnyCharSequence() ? new Interrupted("b", other) : "b";
        assertEquals(
                "<a>,<b>,<c>",
                Stream.of("a", b, "c").peek(element -> other.run()).collect(collector));
    }

    @Test
    @Why("a collector that is kept in a constant keeps its own delimiters, whichever others are made")
    void keepsItsDelimiters() {
        Collector<? super String, ?, String> first = Delimiters.joining("<", ">", ",");
        Collector<? super String, ?, String> second = Delimiters.joining("<>", "", ",");
        after("first = joining(\"<\", \">\", \",\"); second = joining(\"<>\", \"\", \",\")");
        assertEquals("<a>,<b>", Stream.of("a", "b").collect(first), "a and b, by the first");
        assertEquals("<>a,<>b", Stream.of("a", "b").collect(second), "a and b, by the second");
    }

    /** A text that lets something else happen whenever it is read, as another thread might. */
    private record Interrupted(String text, Runnable meanwhile) implements CharSequence {
        @Override
        public int length() {
            return toString().length();
        }

        @Override
        public char charAt(int index) {
            return toString().charAt(index);
        }

        @Override
        public CharSequence subSequence(int from, int to) {
            return toString().substring(from, to);
        }

        @Override
        public String toString() {
            meanwhile.run();
            return text;
        }
    }
}
