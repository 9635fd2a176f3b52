package kata.wordcount;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

// Add your own tests here. They are graded by the bugs that they would catch.
class WordCountTest {
    @Test
    void countsNothingInNothing() {
        assertEquals(0, WordCount.countDistinct(List.of()));
    }

    @Test
    void doesNotCountARepeat() {
        assertTrue(WordCount.countDistinct(List.of("a", "a")) < 2);
    }
}
