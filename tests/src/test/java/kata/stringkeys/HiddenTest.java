package kata.stringkeys;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    /** Letters that are one to equalsIgnoreCase, or that look as if they might be. */
    private static final List<List<String>> FORMS = List.of(
            List.of("a", "A"),
            List.of("i", "I", "\u0130", "\u0131", "i\u0307"),
            List.of("k", "K", "\u212a"),
            List.of("s", "S", "\u017f"),
            List.of("\u00df", "\u1e9e", "ss", "SS"),
            List.of("\u03c3", "\u03a3", "\u03c2"),
            List.of("\u00b5", "\u039c", "\u03bc"),
            List.of("\u03b8", "\u0398", "\u03d1", "\u03f4"),
            List.of("\u01c6", "\u01c4", "\u01c5"),
            List.of("\u00e9", "\u00c9", "e", "e\u0301"),
            List.of("\u00ff", "\u0178"),
            List.of("\ud801\udc28", "\ud801\udc00", "\u0428"),
            List.of("\u2170", "\u2160"),
            List.of("\u24d0", "\u24b6"),
            List.of("\u03b9", "\u0399", "\u0345", "\u1fbe"),
            List.of("[", "{"),
            List.of("@", "`"),
            List.of("", " ", "\0", "-"));

    private static final Gen<String> WORDS = Gen.oneOf(
                    Texts.any(),
                    Texts.of(1, 3, FORMS.stream().flatMap(List::stream).toArray(String[]::new)))
            .orNull();

    private final CaselessDictionary<Integer> words = new CaselessDictionary<>();

    @Test
    @Why("a second put replaces the value, and leaves the key as it was first spelled")
    void keepsTheFirstSpellingAndTheLastValue() {
        put("iPad", 5);
        put("IPAD", 7);
        assertEquals(Optional.of(7), words.get("ipad"), "get(\"ipad\")");
        assertEquals(Optional.of("iPad"), words.spelling("ipad"), "spelling(\"ipad\")");
        assertEquals(1, words.size(), "size()");
    }

    @Test
    @Why("equalsIgnoreCase goes letter by letter, so every form of the Greek sigma is one letter")
    void matchesEveryFormOfALetter() {
        put("\u039f\u0394\u039f\u03a3", 1);
        assertEquals(Optional.of(1), words.get(given("word", "\u03bf\u03b4\u03bf\u03c2")));
        assertEquals(Optional.of(1), words.get(given("word", "\u03bf\u03b4\u03bf\u03c3")));
    }

    @Test
    @Why("a letter that takes two chars has a case too")
    void matchesALetterThatTakesTwoChars() {
        put("\ud801\udc00", 1);
        assertEquals(Optional.of(1), words.get(given("word", "\ud801\udc28")));
    }

    @Test
    @Why("equalsIgnoreCase never takes one letter for two")
    void keepsWordsOfDifferentLengthsApart() {
        put("stra\u00dfe", 1);
        put("STRASSE", 2);
        assertEquals(2, words.size(), "size()");
    }

    @Test
    @Why("a null word or value is refused, by an empty dictionary too, and nothing changes")
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> words.get(null), "get(null)");
        assertThrows(NullPointerException.class, () -> words.spelling(null), "spelling(null)");
        assertThrows(NullPointerException.class, () -> words.remove(null), "remove(null)");
        assertThrows(NullPointerException.class, () -> words.put(null, 1), "put of a null word");
        assertThrows(NullPointerException.class, () -> words.put("fig", null), "put of a null value");
        assertEquals(Optional.empty(), words.spelling("fig"), "spelling(\"fig\")");
        assertEquals(0, words.size(), "size()");
    }

    @Test
    @Why("a sorted map takes a tie for the same key, so length alone makes all words of one length one key")
    void holdsOnlyTheKeysThatWerePut() {
        Map<String, Integer> map = LengthOrder.newMap();
        map.put(given("key", "fig"), 1);
        assertFalse(map.containsKey("yam"), "containsKey(\"yam\")");
        assertFalse(map.containsKey("Fig"), "containsKey(\"Fig\")");
        assertEquals(0, LengthOrder.newMap().size(), "the size of a second new map");
    }

    @Test
    @Why("length decides first, and the text only between words of one length")
    void listsKeysByLengthAndThenByText() {
        Map<String, Integer> map = LengthOrder.newMap();
        given("keys", List.of("pear", "yam", "clementine", "", "fig", "Yam")).forEach(word -> map.put(word, 0));
        assertEquals(List.of("", "Yam", "fig", "yam", "pear", "clementine"), new ArrayList<>(map.keySet()));
    }

    @Test
    @Why("the dictionary acts like a list of first spellings that is searched with equalsIgnoreCase")
    void agreesWithEqualsIgnoreCase() {
        Gen<Item> values = Values.items().orNull();
        Sequences.against(Model::new, CaselessDictionary<Item>::new)
                .step((trial, model, actual) -> {
                    String word = model.anyWord(trial);
                    Item value = trial.draw(values);
                    trial.call("put", word, value)
                            .actsLike(() -> model.put(word, value), () -> actual.put(word, value));
                })
                .often()
                .step((trial, model, actual) -> {
                    String word = model.anyWord(trial);
                    trial.call("remove", word)
                            .agrees(
                                    () -> model.spelling(word)
                                            .map(model.values::remove)
                                            .isPresent(),
                                    () -> actual.remove(word));
                })
                .observe((trial, model, actual) -> {
                    String word = model.anyWord(trial);
                    trial.call("get", word)
                            .by(Match.IDENTICAL)
                            .agrees(() -> model.spelling(word).map(model.values::get), () -> actual.get(word));
                    trial.call("spelling", word).agrees(() -> model.spelling(word), () -> actual.spelling(word));
                })
                .observe("size", model -> model.values.size(), CaselessDictionary::size)
                .upTo(70)
                .agree(260);
    }

    @Test
    @Exotic
    @Why("equalsIgnoreCase knows the case of every script, and of some signs that are not letters")
    void matchesEveryCharacterThatHasACase() {
        int[] cased = IntStream.range(0, 0x20000)
                .filter(point -> Character.toUpperCase(point) != Character.toLowerCase(point))
                .toArray();
        Search.forAll(60, trial -> {
            int from = trial.pick(cased.length);
            int[] points = Arrays.copyOfRange(cased, from, Math.min(cased.length, from + 1 + trial.pick(400)));
            String word = new String(points, 0, points.length);
            CaselessDictionary<Integer> dictionary = new CaselessDictionary<>();
            trial.call("put", word, 1).runs(() -> dictionary.put(word, 1));
            for (IntUnaryOperator change : List.<IntUnaryOperator>of(Character::toUpperCase, Character::toLowerCase)) {
                String other = new String(IntStream.of(points).map(change).toArray(), 0, points.length);
                trial.call("get", other)
                        .returns(
                                word.equalsIgnoreCase(other) ? Optional.of(1) : Optional.empty(),
                                () -> dictionary.get(other));
            }
        });
    }

    @Test
    @Why("the order goes by length(), and within one length by compareTo, in the comparator and in a new map")
    void comparesByLengthAndThenByText() {
        // All but the first give texts of one length. By code points, or by a collator, the last have another order.
        List<Gen<String>> kinds = List.of(
                Texts.any(),
                Texts.of(2, 2, "a", "B", "b", " "),
                Texts.of(12, 12, "a", "b"),
                Texts.of(2, 2, "Aa", "BB", "\ud801\udc00", "\uff21a", "\u00e9a", "fa", "10", "9 "));
        Gen<Integer> paddings = Gen.of(0).orHard(Gen.of(0, 8, 9, 99, 127, 128, 255, 256, 999, 65_535));
        Search.forAll(trial -> {
            int padding = trial.draw(paddings);
            String start = "x".repeat(padding);
            Gen<String> texts = trial.draw(Gen.among(kinds));
            String a = trial.draw("a", texts);
            String b = trial.draw("b", texts);
            boolean onlyA = padding > 0 && trial.pick(3) == 2;
            if (padding > 0) {
                trial.did(onlyA ? "{} x are put before a" : "{} x are put before both", padding);
            }
            String first = start + a;
            String second = onlyA ? b : start + b;
            int expected = Integer.signum(
                    first.length() == second.length() ? first.compareTo(second) : first.length() - second.length());
            trial.call("shortestFirst().compare(a, b)")
                    .by(Match.SIGN)
                    .returns(expected, () -> LengthOrder.shortestFirst().compare(first, second));
            trial.call("shortestFirst().compare(b, a)")
                    .quietly()
                    .by(Match.SIGN)
                    .returns(-expected, () -> LengthOrder.shortestFirst().compare(second, first));
            Map<String, String> map = trial.call("map = newMap()").gives(LengthOrder::newMap);
            trial.call("map.put(a, \"a\"); map.put(b, \"b\"); map.values()")
                    .returns(
                            expected == 0 ? List.of("b") : expected < 0 ? List.of("a", "b") : List.of("b", "a"), () -> {
                                map.put(first, "a");
                                map.put(second, "b");
                                return new ArrayList<>(map.values());
                            });
        });
    }

    private void put(String word, int value) {
        after("put \"" + word + "\", " + value);
        words.put(word, value);
    }

    private static final class Model {
        private final Map<String, Item> values = new LinkedHashMap<>();

        void put(String word, Item value) {
            values.put(spelling(word).orElse(word), Objects.requireNonNull(value));
        }

        Optional<String> spelling(String word) {
            return values.keySet().stream().filter(word::equalsIgnoreCase).findFirst();
        }

        /** Often a word that is there, with its letters in other forms. */
        String anyWord(Trial trial) {
            if (values.isEmpty() || trial.pick(2) == 0) {
                return trial.draw(WORDS);
            }
            StringBuilder word = new StringBuilder();
            for (int point : trial.draw(Gen.among(new ArrayList<>(values.keySet())))
                    .codePoints()
                    .toArray()) {
                String letter = Character.toString(point);
                List<String> forms = FORMS.stream()
                        .filter(group -> group.contains(letter))
                        .findFirst()
                        .orElseGet(() ->
                                List.of(letter, letter.toUpperCase(Locale.ROOT), letter.toLowerCase(Locale.ROOT)));
                word.append(trial.draw(Gen.among(forms)));
            }
            return word.toString();
        }
    }
}
