package kata.notemultiset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Views.assertIsolated;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Set;
import kata.notemultiset.PlayingNotes.Note;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    private final PlayingNotes playing = new PlayingNotes();

    @Test
    @Why("a group should go with its last note, or callers see a number that makes no sound")
    void forgetsANumberWithItsLastNote() {
        playing.press(new Note(60, 80));
        playing.press(new Note(64, 90));
        after("press 60, press 64, releaseOldest(64)");
        playing.releaseOldest(64);
        assertEquals(List.of(60), new ArrayList<>(playing.numbers()), "numbers()");
    }

    @Test
    @Why("computeIfAbsent makes a group, so it belongs only where a note is about to go in")
    void makesNoGroupForAQuestion() {
        after("count(60), releaseOldest(64)");
        playing.count(60);
        playing.releaseOldest(64);
        assertEquals(List.of(), new ArrayList<>(playing.numbers()), "numbers()");
    }

    @Test
    @Why("numbers() has the numbers that are playing, and no others")
    void showsNoEmptyGroup() {
        HiddenNotes.calls()
                .observe((trial, model, actual) -> {
                    Set<Integer> numbers = actual.numbers();
                    trial.call("numbers").returns(List.copyOf(model.numbers()), () -> new ArrayList<>(numbers));
                    trial.call("numbers().size()")
                            .quietly()
                            .returns(model.numbers().size(), numbers::size);
                    trial.call("numbers().contains(60)")
                            .quietly()
                            .returns(model.count(60) > 0, () -> numbers.contains(60));
                })
                .upTo(20)
                .agree();
    }

    @Test
    @Why("callers cannot change what is playing through numbers() or through an iterator")
    void cannotBeChangedThroughWhatItShows() {
        for (int number : new int[] {60, 60, 64}) {
            assertIsolated("numbers()", playing::numbers);
            assertThrows(
                    UnsupportedOperationException.class,
                    playing.iterator()::remove,
                    "iterator().remove() with " + playing.size() + " notes");
            after("press " + number);
            playing.press(new Note(number, 80));
            assertIsolated("numbers()", playing::numbers, () -> List.of(playing, playing.numbers(), playing.size()));
            for (Iterator<Note> notes = playing.iterator(); notes.hasNext(); ) {
                notes.next();
                assertThrows(UnsupportedOperationException.class, notes::remove, "iterator().remove()");
            }
        }
    }

    @Test
    @Why("callers cannot change what is playing through numbers(), whenever they asked for it")
    void cannotBeChangedThroughAnEarlierSetOfNumbers() {
        List<Set<Integer>> earlier = new ArrayList<>();
        for (String step : List.of("press 60", "release 60", "press 64", "press 60", "press 60", "release 64")) {
            after("numbers(), " + step);
            earlier.add(playing.numbers());
            int number = step.endsWith("60") ? 60 : 64;
            if (step.startsWith("press")) {
                playing.press(new Note(number, 80));
            } else {
                playing.releaseOldest(number);
            }
            for (Set<Integer> numbers : earlier) {
                assertIsolated(
                        "(an earlier result of numbers())",
                        () -> numbers,
                        () -> List.of(playing, playing.numbers(), playing.size(), playing.count(number)));
            }
        }
    }

    @Test
    void givesOutNoGroup() {
        AddedApi.ofMutable(
                        PlayingNotes.class, DesignTest::chord, notes -> List.of(notes, notes.numbers(), notes.size()))
                .and(PlayingNotes::new)
                .arguments(60, 64)
                .invariant(
                        "no group is empty",
                        notes -> notes.numbers().stream().allMatch(number -> notes.count(number) > 0))
                .because(
                        "how the notes are grouped is nobody else's business, so only your own methods may change them");
    }

    private static PlayingNotes chord() {
        PlayingNotes notes = new PlayingNotes();
        List.of(new Note(60, 80), new Note(60, 70), new Note(64, 90)).forEach(notes::press);
        return notes;
    }
}
