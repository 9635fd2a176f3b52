package stepwise.engine.base;

import java.util.Collection;
import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.apache.commons.text.similarity.LevenshteinDistance;

/** Finds what a mistyped name stands for. */
public final class Spelling {
    private Spelling() {}

    /** A name that holds the typed one, or else the one that the fewest edits lead to. */
    public static Optional<String> nearest(String typed, Collection<String> names) {
        String wanted = letters(typed);
        return names.stream()
                .min(Comparator.<String, Boolean>comparing(
                                name -> wanted.length() < 3 || !letters(name).contains(wanted))
                        .thenComparing(
                                name -> LevenshteinDistance.getDefaultInstance().apply(wanted, letters(name))));
    }

    /** Without capitals, spaces and punctuation. */
    public static String letters(String name) {
        StringBuilder letters = new StringBuilder();
        for (char c : name.toLowerCase(Locale.ROOT).toCharArray()) {
            if (Character.isLetterOrDigit(c)) {
                letters.append(c);
            }
        }
        return letters.toString();
    }
}
