package kata.notemultiset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kata.notemultiset.PlayingNotes.Note;
import org.junit.jupiter.api.Test;
import stepwise.kit.IteratorContract;
import stepwise.kit.Why;

class HiddenTest {
    private final PlayingNotes playing = new PlayingNotes();

    @Test
    @Why("first in, first out: a queue gives the oldest note, and a stack the newest")
    void releasesTheOldestFirst() {
        press(64, 50);
        press(64, 90);
        press(64, 30);
        assertEquals(Optional.of(new Note(64, 50)), release(64), "the last release");
        assertEquals(Optional.of(new Note(64, 90)), release(64), "the last release");
    }

    @Test
    @Why("one release stops one note, and the others with that number play on")
    void releasesOnlyOneNote() {
        press(64, 90);
        press(60, 80);
        press(64, 30);
        assertEquals(Optional.of(new Note(64, 90)), release(64), "the last release");
        assertPlaying(new Note(60, 80), new Note(64, 30));
        assertEquals(1, playing.count(64), "count(64)");
    }

    @Test
    @Why("a multiset keeps what a set would take for a duplicate")
    void keepsEqualNotes() {
        press(60, 80);
        press(60, 80);
        assertEquals(2, playing.count(60), "count(60)");
        assertPlaying(new Note(60, 80), new Note(60, 80));
    }

    @Test
    @Why("the nearest number is not the number, and a release that finds nothing must not lower the size")
    void ignoresANumberThatIsNotPlaying() {
        press(60, 80);
        press(64, 90);
        assertEquals(Optional.empty(), release(62), "the last release");
        assertPlaying(new Note(60, 80), new Note(64, 90));
    }

    @Test
    @Why("a HashMap lists small keys in order only by luck, and an array of 128 has no room for these")
    void ordersAnyNumbers() {
        press(Integer.MAX_VALUE, 1);
        press(64, 2);
        press(Integer.MIN_VALUE, 3);
        press(-1, 4);
        assertEquals(
                List.of(Integer.MIN_VALUE, -1, 64, Integer.MAX_VALUE), new ArrayList<>(playing.numbers()), "numbers()");
        assertPlaying(new Note(Integer.MIN_VALUE, 3), new Note(-1, 4), new Note(64, 2), new Note(Integer.MAX_VALUE, 1));
    }

    @Test
    @Why("a call that fails should leave no trace, not even in the size")
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> playing.press(null), "press(null)");
        assertPlaying();
    }

    @Test
    @Why("the notes act like a list in order of arrival, which is shown sorted by number")
    void agreesWithAListOnAnyCalls() {
        HiddenNotes.calls()
                .observe("size", model -> model.notes.size(), PlayingNotes::size)
                .observe((trial, model, actual) -> {
                    trial.call("forEach(...)").returns(model.notes, () -> {
                        List<Note> heard = new ArrayList<>();
                        actual.forEach(heard::add);
                        return heard;
                    });
                })
                .observe((trial, model, actual) -> {
                    // That no further number shows is a rule of design.
                    Set<Integer> expected = model.numbers();
                    trial.call("numbers").returns(List.copyOf(expected), () -> {
                        List<Integer> numbers = new ArrayList<>(actual.numbers());
                        numbers.retainAll(expected);
                        return numbers;
                    });
                    trial.call("numbers().containsAll({})", expected)
                            .quietly()
                            .returns(true, () -> actual.numbers().containsAll(expected));
                })
                .agree();
    }

    @Test
    @Why("each iterator goes through all notes from the first, by the contract of Iterator, and changes nothing")
    void iteratesByTheContract() {
        HiddenNotes.calls()
                .observe((trial, model, actual) ->
                        IteratorContract.over(model.notes).walk(trial, "iterator()", actual))
                .step((trial, model, actual) -> trial.call("(two iterators, taking turns)")
                        .returns(model.notes, () -> {
                            List<Note> heard = new ArrayList<>();
                            Iterator<Note> second = actual.iterator();
                            for (Iterator<Note> first = actual.iterator(); first.hasNext(); first.next()) {
                                heard.add(second.next());
                            }
                            return heard;
                        }))
                .upTo(20)
                .agree();
    }

    private Note press(int number, int velocity) {
        after("press " + number + " with velocity " + velocity);
        Note note = new Note(number, velocity);
        playing.press(note);
        return note;
    }

    private Optional<Note> release(int number) {
        after("releaseOldest(" + number + ")");
        return playing.releaseOldest(number);
    }

    private void assertPlaying(Note... expected) {
        List<Note> heard = new ArrayList<>();
        playing.iterator().forEachRemaining(heard::add);
        assertEquals(List.of(expected), heard, "the notes from iterator()");
        assertEquals(expected.length, playing.size(), "size()");
    }
}
