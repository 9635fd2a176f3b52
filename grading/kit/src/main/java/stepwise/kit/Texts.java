package stepwise.kit;

import java.nio.CharBuffer;
import java.util.List;
import stepwise.kit.search.TextProposals;

/**
 * Texts, plain ones and hard ones: what means something in a format, a pattern or a replacement, spaces and line ends of
 * every kind, NUL, surrogate pairs, letters that change their length with their case, equal hash codes, and the learner's
 * own constants. Later texts of a case are often prefixes, suffixes or copies of earlier ones. None has a lone surrogate.
 */
public final class Texts {
    private static final Gen<String> ANY = mostlyOf("a", "b", "c", "a", "b", "A", "x", "1");

    private Texts() {}

    /** Any text, the empty one too. */
    public static Gen<String> any() {
        return ANY;
    }

    /** Any text, but rich in these pieces, such as the syntax that the task is about. */
    public static Gen<String> mostlyOf(String... pieces) {
        String[] plain = pieces.clone();
        return Gen.from(trial -> trial.choices.text(plain));
    }

    /** From {@code min} to {@code max} of these pieces, and nothing else. */
    public static Gen<String> of(int min, int max, String... pieces) {
        return Gen.of(pieces)
                .lists(min, max)
                .map(parts -> new String(String.join("", parts).toCharArray()));
    }

    /** A well-formed text with a hard piece put in, most often at one end, or with a char taken out. For validation. */
    public static Gen<String> near(Gen<String> wellFormed) {
        List<String> pieces = TextProposals.hardPieces();
        return Gen.from(trial -> {
            String text = trial.draw(wellFormed);
            int points = text.codePointCount(0, text.length());
            int place = trial.anyBelow(4);
            int at = text.offsetByCodePoints(0, place == 0 ? points : place == 1 ? 0 : trial.anyBelow(points + 1));
            if (place == 3 && at < text.length()) {
                return text.substring(0, at) + text.substring(text.offsetByCodePoints(at, 1));
            }
            int kind = trial.anyBelow(3);
            String piece = kind == 0
                    ? trial.draw(Gen.of("\n", " ", "\r", "\0"))
                    : kind == 1 ? pieces.get(trial.anyBelow(pieces.size())) : trial.draw(ANY);
            return text.substring(0, at) + piece + text.substring(at);
        });
    }

    /** This text as a String, a StringBuilder or a window of a CharBuffer. */
    @SuppressWarnings("UnnecessaryStringBuilder")
    public static Gen<CharSequence> charSequences(String text) {
        return Gen.from(trial -> switch (trial.pick(3)) {
            case 0 -> text;
            case 1 -> new StringBuilder(text);
            default -> CharBuffer.wrap("[" + text + "]", 1, text.length() + 1);
        });
    }
}
