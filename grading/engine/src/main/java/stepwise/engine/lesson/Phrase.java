package stepwise.engine.lesson;

import java.util.List;
import java.util.Locale;

/**
 * Words to look for in a check's texts. They match whole words in any case, and a {@code *} at the end stands for the rest
 * of a word. It is no regular expression, so that no author's pattern can hold up a grade.
 */
public final class Phrase {
    private Phrase() {}

    public static boolean occurs(String phrase, String text) {
        return anyOccurs(List.of(phrase), text);
    }

    static boolean anyOccurs(List<String> phrases, String text) {
        String lowered = text.toLowerCase(Locale.ROOT);
        for (String phrase : phrases) {
            boolean open = phrase.endsWith("*");
            String words = phrase.substring(0, phrase.length() - (open ? 1 : 0)).toLowerCase(Locale.ROOT);
            for (int at = words.isEmpty() ? -1 : lowered.indexOf(words); at >= 0; at = lowered.indexOf(words, at + 1)) {
                if (!splitsAWord(lowered, at) && (open || !splitsAWord(lowered, at + words.length()))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean splitsAWord(String text, int at) {
        return at > 0
                && at < text.length()
                && Character.isLetterOrDigit(text.charAt(at - 1))
                && Character.isLetterOrDigit(text.charAt(at));
    }
}
