package stepwise.kit.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Which texts are worth trying. */
public final class TextProposals {
    private static final int LONGEST = 300;

    private static final String[][] HARD = {
        {" ", " ", "  ", "\t", "\n", "\n", "\r", "\r\n", "\0", "\f", "\u00a0", "\u2003", "\u2028", "\u0085", "\ufeff"},
        {"%", "%s", "%n", "%%", "$", "$1", "${a}", "\\", "\\\\", "\\E", "\\n", "{", "}", "{}", "{0}", "'", "\""},
        {".", "*", "?", "+", "^", "|", "(", ")", "[", "]", "[]", ",", ", ", "/", ":", ";", "=", "-", "_", "#", "<"},
        // Letters whose case changes their length or does not change back, and two ways to write one letter.
        {"\u00df", "SS", "\u0130", "\u0131", "I", "i", "\u03a3", "\u03c2", "\u212a", "k", "\u00e9", "e\u0301", "A"},
        // Surrogate pairs, which sort before the last chars as text and after them as code points; and narrower types.
        {
            "\ud83d\ude00",
            "\ud83d\ude01",
            "\ud801\udc00",
            "\udbff\udfff",
            "\uffff",
            "\ue000",
            "\u0161",
            "\u00ff",
            "\u007f"
        },
        // Equal hash codes, and what looks like something else.
        {"Aa", "BB", "Aa", "BB", "null", "0", "-0", "+1", "007", "1e3", "\u0663", "2147483648", "true"}
    };

    private final List<String> earlier = new ArrayList<>();

    /** All the pieces that break careless code. */
    public static List<String> hardPieces() {
        List<String> pieces = new ArrayList<>();
        for (String[] kind : HARD) {
            pieces.addAll(List.of(kind));
        }
        return pieces;
    }

    void remember(String text) {
        earlier.add(text);
    }

    String next(Bias bias, String[] pieces) {
        Dice dice = bias.dice;
        if (!earlier.isEmpty() && bias.repeats()) {
            return like(bias, earlier.get(dice.below(earlier.size())), pieces);
        }
        int count = bias.longSize(LONGEST, 25);
        if (count == 0) {
            count = bias.spread() > 100 ? 4 + dice.below(3) : bias.size(0, dice.oneOf(1, 2, 4, 14));
        }
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(piece(bias, pieces));
        }
        return text.toString();
    }

    private static String like(Bias bias, String text, String[] pieces) {
        int points = text.codePointCount(0, text.length());
        int cut = text.offsetByCodePoints(0, bias.dice.below(points + 1));
        return switch (bias.dice.below(12)) {
            case 0 -> text.toUpperCase(Locale.ROOT);
            case 1 -> text.substring(0, cut);
            case 2 -> text.substring(cut);
            case 3, 4 -> text + piece(bias, pieces);
            case 5 -> piece(bias, pieces) + text;
            default -> text;
        };
    }

    private static String piece(Bias bias, String[] pieces) {
        Dice dice = bias.dice;
        if (!dice.percent(bias.hard * 2 / 3)) {
            return pieces[dice.below(pieces.length)];
        }
        List<String> literals = bias.literals.texts();
        int kind = bias.theme > 0 ? bias.theme % (HARD.length + 1) : dice.below(HARD.length + 1);
        if (kind < HARD.length) {
            return HARD[kind][dice.below(HARD[kind].length)];
        }
        if (!literals.isEmpty() && dice.percent(50)) {
            return literals.get(dice.below(literals.size()));
        }
        List<Long> numbers = bias.literals.integers();
        long letter = numbers.isEmpty() ? -1 : numbers.get(dice.below(numbers.size())) + dice.oneOf(-1, 0, 0, 1);
        return String.valueOf((char) (letter >= 0 && letter < Character.MIN_SURROGATE ? letter : ' ' + dice.below(95)));
    }
}
