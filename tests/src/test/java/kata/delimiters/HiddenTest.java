package kata.delimiters;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collector;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<String> TEXTS = Texts.mostlyOf("a", "b", ",", "<", ">", " ");
    private static final Gen<CharSequence> ELEMENTS = (HiddenParts.takesAnyCharSequence()
                    ? Gen.from(trial -> trial.draw(Texts.charSequences(trial.draw(TEXTS))))
                    : TEXTS.<CharSequence>map(text -> text))
            .orNull();

    @Test
    @Why("the prefix belongs to each element, not to the whole text")
    void putsThePrefixBeforeEachElement() {
        assertEquals("/usr/local/bin", join("/", "", "", "usr", "local", "bin"));
    }

    @Test
    @Why("n elements have n frames, and n - 1 separators")
    void framesEachElementAndSeparatesNeighbours() {
        assertEquals("<a>, <b>", join("<", ">", ", ", "a", "b"));
        assertEquals("<a>", join("<", ">", ", ", "a"));
    }

    @Test
    @Why("no elements give the empty string, without a prefix or a suffix")
    void givesNothingForNoElements() {
        assertEquals("", join("<", ">", ", "));
    }

    @Test
    @Why("an empty string is an element, with its frame and its separators")
    void countsEmptyElements() {
        assertEquals(",,a", join("", "", ",", "", "", "a"));
        assertEquals("a,,", join("", "", ",", "a", "", ""));
        assertEquals("<>", join("<", ">", ",", ""));
    }

    @Test
    @Why("a null element is written as null")
    void writesANullElement() {
        assertEquals("<a>,<null>", join("<", ">", ",", "a", null));
    }

    @Test
    @Why("two parts meet like two elements: with one separator, and with no further frame")
    void combinesTwoParts() {
        assertEquals("<a>,<b>,<c>", combine("<", ">", List.of(List.of("a"), List.of("b", "c"))));
    }

    @Test
    @Why("after a filter, a part of a parallel stream may hold nothing, and then it needs no separator")
    void combinesPartsWithoutElements() {
        assertEquals(
                "<a>,<b>", combine("<", ">", List.of(List.of(), List.of("a"), List.of(), List.of("b"), List.of())));
        assertEquals("", combine("<", ">", List.of(List.of(), List.of())));
    }

    @Test
    @Why("each element goes between the prefix and the suffix as it is, and the separator between neighbours")
    void joinsAnyElementsWithAnyDelimiters() {
        Gen<List<CharSequence>> lists = ELEMENTS.lists();
        Search.forAll(trial -> {
            Format format = Format.draw(trial);
            List<CharSequence> elements = trial.draw(lists);
            String before = elements.toString();
            String expected = format.join(elements);
            trial.call("{}.stream().collect(joining(...))", elements)
                    .returns(expected, () -> elements.stream().collect(format.collector()));
            trial.check(
                    before.equals(elements.toString()),
                    "expected the elements to stay as they were, but they are {}",
                    elements);
        });
    }

    @Test
    @Why("however the elements are split into parts, and however those are combined, the result is the same")
    void givesOneTextHoweverThePartsAreGrouped() {
        Gen<List<List<CharSequence>>> splits = Gen.oneOf(
                ELEMENTS.lists(0, 3).lists(1, 40), ELEMENTS.lists(0, 70).lists(2, 4));
        Search.forAll(400, trial -> {
            Format format = Format.draw(trial);
            List<List<CharSequence>> parts = trial.draw("parts", splits);
            List<CharSequence> all = new ArrayList<>();
            parts.forEach(all::addAll);
            HiddenParts.checkAnyGrouping(trial, format.collector(), parts, format.join(all));
        });
    }

    @Test
    @Exotic
    @Why("an element counts with the text that it has when it arrives")
    void readsEachElementWhenItArrives() {
        boolean takesBuilders = HiddenParts.takesAnyCharSequence();
        Gen<List<CharSequence>> lists = TEXTS.<CharSequence>map(text -> text).lists(0, 40);
        Search.forAll(60, trial -> {
            Format format = Format.draw(trial);
            List<CharSequence> elements = trial.draw(lists);
            StringBuilder buffer = new StringBuilder();
            trial.call("collect(joining(...)) on a stream that refills one StringBuilder with each of {}", elements)
                    .returns(
                            format.join(elements),
                            () -> elements.stream()
                                    .map(text -> takesBuilders
                                            ? buffer.delete(0, buffer.length()).append(text)
                                            : text)
                                    .collect(format.collector()));
        });
    }

    @Test
    @Exotic
    @Why("a parallel stream gives the same text as a sequential one, however long that is")
    void joinsALongParallelStream() {
        given("elements", "the numbers 0 to 2,999");
        List<String> numbers =
                ascendingInts(3_000).stream().map(String::valueOf).toList();
        String expected = "<" + String.join(">,<", numbers) + ">";
        assertEquals(expected, numbers.stream().collect(Delimiters.joining("<", ">", ",")), "sequential");
        assertEquals(expected, numbers.parallelStream().collect(Delimiters.joining("<", ">", ",")), "parallel");
    }

    private record Format(String prefix, String suffix, String separator) {
        static Format draw(Trial trial) {
            return new Format(trial.draw("prefix", TEXTS), trial.draw("suffix", TEXTS), trial.draw("separator", TEXTS));
        }

        Collector<CharSequence, ?, String> collector() {
            return HiddenParts.joining(prefix, suffix, separator);
        }

        String join(List<CharSequence> elements) {
            StringJoiner text = new StringJoiner(separator);
            elements.forEach(element -> text.add(prefix + element + suffix));
            return text.toString();
        }
    }

    private static String join(String prefix, String suffix, String separator, String... elements) {
        given("prefix, suffix, separator", List.of(prefix, suffix, separator));
        return given("elements", Arrays.asList(elements)).stream()
                .collect(Delimiters.joining(prefix, suffix, separator));
    }

    private static String combine(String prefix, String suffix, List<List<String>> parts) {
        given("prefix, suffix, separator", List.of(prefix, suffix, ","));
        given("parts", parts);
        return HiddenParts.fromTheLeft(Delimiters.joining(prefix, suffix, ","), parts);
    }
}
