package kata.wordcount;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

// Tests as a good learner would write them: they have to kill the mutants of the reference.
class WordCountTest {
    @Test
    void countsNothingInNothing() {
        assertEquals(0, WordCount.countDistinct(List.of()));
    }

    @Test
    void countsARepeatedItemOnce() {
        assertEquals(2, WordCount.countDistinct(List.of("a", "b", "a")));
    }
}
