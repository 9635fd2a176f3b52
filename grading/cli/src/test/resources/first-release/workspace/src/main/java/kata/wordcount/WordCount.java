package kata.wordcount;

import java.util.HashSet;
import java.util.Set;

/** Counts different items. */
public final class WordCount {
    private WordCount() {}

    public static int countDistinct(Iterable<?> items) {
        Set<Object> seen = new HashSet<>();
        for (Object item : items) {
            seen.add(item);
        }
        return seen.size();
    }
}
