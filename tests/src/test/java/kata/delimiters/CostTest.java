package kata.delimiters;

import static stepwise.kit.Growth.LINEAR;

import java.util.Collections;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void collectsInLinearTime() {
        Cost.of(
                        n -> Collections.nCopies(n, "element"),
                        elements -> elements.stream().collect(Delimiters.joining("<", ">", ",")))
                .alsoOn("empty elements", n -> Collections.nCopies(n, ""))
                .alsoOn("null elements", n -> Collections.nCopies(n, null))
                .alsoOn("one long element", n -> List.of("a", "long".repeat(n), "b"))
                .usuallyUpTo(8_192)
                .returnsSameAs(elements -> expected(List.of(elements)))
                .growsAtMost(LINEAR)
                .because("joining two strings copies both, so a container should grow in place");
    }

    @Test
    void combinesManyPartsInLinearTime() {
        Cost.of(
                        n -> Collections.nCopies(n, List.of("element")),
                        parts -> HiddenParts.fromTheLeft(Delimiters.joining("<", ">", ","), parts))
                .alsoOn("parts of three elements", n -> Collections.nCopies(n, List.of("a", "", "b")))
                .alsoOn(
                        "parts of which every other is empty",
                        n -> IntStream.range(0, n)
                                .mapToObj(i -> Collections.nCopies(i % 2, "element"))
                                .toList())
                .usuallyUpTo(8_192)
                .returnsSameAs(CostTest::expected)
                .growsAtMost(LINEAR)
                .because("the combiner may add to its left container and return that, with no need for a new one");
    }

    private static String expected(List<List<String>> parts) {
        StringJoiner text = new StringJoiner(",");
        parts.forEach(part -> part.forEach(element -> text.add("<" + element + ">")));
        return text.toString();
    }
}
