package kata.wildcardfind;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import stepwise.kit.Gen;
import stepwise.kit.Texts;
import stepwise.kit.Trial;

/** The model, with patterns and texts to try it on. */
final class HiddenWildcards {
    /** Letters that match one another, and ones that only seem to. */
    static final List<List<String>> KIN = List.of(
            List.of("a", "A"),
            List.of("b", "B"),
            List.of("\u03a3", "\u03c3", "\u03c2"),
            List.of("i", "I", "\u0130", "\u0131"),
            List.of("k", "K", "\u212a"),
            List.of("s", "S", "\u017f", "\u00df", "\u1e9e", "ss"),
            List.of("\u01c4", "\u01c5", "\u01c6"),
            List.of("\u00b5", "\u03bc", "\u039c", "\u00ff", "\u0178"),
            List.of("\u00e9", "\u00c9", "e\u0301", "e"),
            List.of("\u24b6", "\u24d0", "\u2160", "\u2170"),
            List.of("\u0416", "\u0436", "\u0345", "\u03b9"),
            List.of("[", "{", "@", "`", "\n", "\r", "\r\n"),
            List.of("\ud801\udc00", "\ud801\udc28", "\ud801\udc01", "\u0400"),
            List.of("\ud83d\ude00", "\ud83d\ude01", "\uf600"),
            List.of("\ud800\udc2a", "\ud800\udc3f", "\u012a", "\u013f", "\0", "\uffff"));

    private static final Gen<String> PLAIN = Texts.mostlyOf("a", "b", "a", "B", "*", "?");
    private static final Gen<String> LETTERS =
            Gen.among(KIN.stream().flatMap(List::stream).toList());
    private static final Gen<String> FILLERS =
            Texts.of(0, 4, "a", "b", "*", "?", "\n").orHard(LETTERS);
    private static final Gen<String> CHARACTERS =
            Gen.of("a", "b", "*", "?", "\n").orHard(LETTERS);

    static final Gen<String> PATTERNS = Gen.oneOf(Texts.of(0, 9, "a", "b", "*", "?", "a", "*"), PLAIN)
            .orHard(Gen.oneOf(LETTERS, LETTERS, Gen.of("*", "?")).lists(1, 5).map(pieces -> String.join("", pieces)))
            .map(HiddenWildcards::withFewStars);

    private HiddenWildcards() {}

    /** Mostly a text that fits, or nearly. */
    static String textFor(Trial trial, String pattern) {
        int kind = trial.pick(5);
        if (kind == 4) {
            return trial.draw(PLAIN);
        }
        // A star that takes something hides a character that is missing next to it.
        boolean emptyStars = trial.pick(4) == 3;
        List<String> pieces = new ArrayList<>();
        pattern.codePoints()
                .forEach(symbol -> pieces.add(
                        switch (symbol) {
                            case '*' -> emptyStars ? "" : trial.draw(FILLERS);
                            case '?' -> trial.draw(CHARACTERS);
                            default -> kinOf(trial, Character.toString(symbol));
                        }));
        if (kind == 1 || kind == 2) {
            if (!pieces.isEmpty()) {
                pieces.set(trial.pick(pieces.size()), kind == 1 ? "" : trial.draw(CHARACTERS));
            }
        } else if (kind == 3) {
            pieces.add(pieces.size() - trial.pick(pieces.size() + 1), trial.draw(CHARACTERS));
        }
        return String.join("", pieces);
    }

    static boolean fits(String pattern, CharSequence text) {
        int[] characters = folded(text);
        // reached[i]: the symbols so far can account for the first i characters.
        boolean[] reached = new boolean[characters.length + 1];
        reached[0] = true;
        for (int symbol : folded(pattern)) {
            boolean[] next = new boolean[reached.length];
            next[0] = symbol == '*' && reached[0];
            for (int i = 1; i < next.length; i++) {
                next[i] = symbol == '*'
                        ? reached[i] || next[i - 1]
                        : reached[i - 1] && (symbol == '?' || symbol == characters[i - 1]);
            }
            reached = next;
        }
        return reached[characters.length];
    }

    /** Whether this method takes more than strings. If it does not, it is a design rule that says so. */
    static boolean takesAnyText(String name) {
        return Arrays.stream(WildcardPattern.class.getDeclaredMethods())
                .filter(method ->
                        method.getName().equals(name) && !method.isBridge() && Modifier.isPublic(method.getModifiers()))
                .anyMatch(method -> method.getParameterCount() == 1
                        && !method.toGenericString().contains("java.lang.String"));
    }

    private static String kinOf(Trial trial, String letter) {
        for (List<String> kin : KIN) {
            if (kin.contains(letter)) {
                return trial.pick(2) == 0 ? letter : kin.get(trial.pick(kin.size()));
            }
        }
        return letter;
    }

    /** Many stars in a long pattern are a matter of cost, and are judged there. */
    private static String withFewStars(String pattern) {
        char[] symbols = pattern.toCharArray();
        for (int at = 0, stars = 0; symbols.length > 12 && at < symbols.length; at++) {
            if (symbols[at] == '*' && ++stars > 2) {
                symbols[at] = '?';
            }
        }
        return new String(symbols);
    }

    private static int[] folded(CharSequence text) {
        return text.codePoints()
                .map(c -> Character.toLowerCase(Character.toUpperCase(c)))
                .toArray();
    }
}
