package kata.notemultiset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kata.notemultiset.PlayingNotes.Note;
import org.junit.jupiter.api.Test;

class PlayingNotesTest {
    private static final Note LOUD = new Note(64, 90);
    private static final Note LOW = new Note(60, 80);
    private static final Note SOFT = new Note(64, 30);

    private final PlayingNotes playing = new PlayingNotes();

    @Test
    void iteratesByNumberAndThenByAge() {
        List.of(LOUD, LOW, SOFT).forEach(playing::press);
        List<Note> heard = new ArrayList<>();
        playing.forEach(heard::add);
        assertEquals(List.of(LOW, LOUD, SOFT), heard);
    }

    @Test
    void releasesOnlyTheOldest() {
        List.of(LOUD, LOW, SOFT).forEach(playing::press);
        assertEquals(Optional.of(LOUD), playing.releaseOldest(64));
        assertEquals(1, playing.count(64));
        assertEquals(2, playing.size());
    }

    @Test
    void forgetsANumberWithItsLastNote() {
        List.of(LOUD, LOW).forEach(playing::press);
        playing.releaseOldest(64);
        assertEquals(Set.of(60), playing.numbers());
        assertEquals(0, playing.count(64));
        assertEquals(Optional.empty(), playing.releaseOldest(64));
    }

    @Test
    void countsEqualNotes() {
        List.of(LOW, LOW).forEach(playing::press);
        assertEquals(2, playing.count(60));
    }

    @Test
    void showsTheNumbersInOrderAndReadOnly() {
        List.of(LOUD, LOW, new Note(-1, 5)).forEach(playing::press);
        assertEquals(List.of(-1, 60, 64), List.copyOf(playing.numbers()));
        assertThrows(UnsupportedOperationException.class, playing.numbers()::clear);
    }
}
