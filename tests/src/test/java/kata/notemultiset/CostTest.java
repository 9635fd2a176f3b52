package kata.notemultiset;

import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.LINEARITHMIC;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.Collections;
import java.util.List;
import kata.notemultiset.PlayingNotes.Note;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;
import stepwise.kit.Families;

class CostTest {

    @Test
    void handlesManyNotesOfOneNumberWithoutAScan() {
        Cost.over(List.of(Families.allEqual()), CostTest::pressAndRelease)
                .each("note that is pressed and released", n -> n)
                .usuallyUpTo(8_192)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("a queue gives up its head and tells its size at once, while remove(0) shifts a whole list");
    }

    @Test
    void handlesManyDifferentNumbersWithoutAScan() {
        Cost.over(
                        List.of(Families.shuffled(), Families.sorted(), Families.reversed(), Families.multiples()),
                        CostTest::pressAndRelease)
                .each("note that is pressed and released", n -> n)
                .usuallyUpTo(4_096)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("a map leads straight to a number's notes, and a counter saves adding up the groups for size");
    }

    @Test
    void iteratesWithoutStartingOver() {
        Cost.of(n -> pressed(distinctInts(n)), CostTest::sumOfNumbers)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n * (n - 1L) / 2)
                .growsAtMost(LINEARITHMIC)
                .because("an iterator should keep its place, and not search for the next note from the beginning");
    }

    @Test
    void iteratesOverOneNumberWithoutStartingOver() {
        Cost.of(n -> pressed(Collections.nCopies(n, 60)), CostTest::sumOfNumbers)
                .usuallyUpTo(2_048)
                .returnsFor(n -> 60L * n)
                .growsAtMost(LINEARITHMIC)
                .because("walk a group with its own iterator; get(i) on a linked list starts from an end each time");
    }

    private static PlayingNotes pressed(List<Integer> numbers) {
        PlayingNotes playing = new PlayingNotes();
        numbers.forEach(number -> playing.press(new Note(number, 80)));
        return playing;
    }

    /** Releases from the last pressed to the first, which a scan in order of arrival finds last. */
    private static int pressAndRelease(List<Integer> numbers) {
        PlayingNotes playing = pressed(numbers);
        // While all notes play, changes and questions take turns, so that nothing worked out earlier stays true.
        for (int number : numbers) {
            playing.releaseOldest(number);
            playing.press(new Note(number, 70));
            playing.count(-1);
            playing.releaseOldest(-1);
        }
        int released = 0;
        for (int i = numbers.size() - 1; i >= 0; i--) {
            int number = numbers.get(i);
            if (playing.size() == i + 1
                    && playing.count(number) > 0
                    && playing.releaseOldest(number).isPresent()) {
                released++;
            }
        }
        return released;
    }

    private static long sumOfNumbers(PlayingNotes playing) {
        long sum = 0;
        for (Note note : playing) {
            sum += note.number();
        }
        return sum;
    }
}
