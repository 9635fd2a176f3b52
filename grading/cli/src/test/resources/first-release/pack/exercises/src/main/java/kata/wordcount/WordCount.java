package kata.wordcount;

import java.util.List;

public final class WordCount {
    // TODO: write the method, then widen its signature as README.md asks.
    public static int countDistinct(List<String> items) {
        throw new UnsupportedOperationException("not written yet");
    }
}
