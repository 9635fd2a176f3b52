package kata.notemultiset;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import kata.notemultiset.PlayingNotes.Note;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Sequences;

/** The model: one list, by ascending number and then by age. */
final class HiddenNotes {
    private static final Gen<Integer> NUMBERS = Gen.oneOf(Numbers.ints(60, 62), Numbers.ints());
    private static final Gen<Integer> VELOCITIES = Numbers.ints();
    private static final Gen<Note> NOTES = Gen.from(trial -> new Note(trial.draw(NUMBERS), trial.draw(VELOCITIES)));

    final List<Note> notes = new ArrayList<>();

    /** The calls that take an argument. A test adds what it observes. */
    static Sequences<HiddenNotes, PlayingNotes> calls() {
        return Sequences.against(HiddenNotes::new, PlayingNotes::new)
                .run("press", NOTES.orNull(), HiddenNotes::press, PlayingNotes::press)
                .often()
                .call("releaseOldest", NUMBERS, HiddenNotes::releaseOldest, PlayingNotes::releaseOldest)
                .call("count", NUMBERS, HiddenNotes::count, PlayingNotes::count)
                .step((trial, model, actual) -> {
                    if (!model.notes.isEmpty()) {
                        Note again = trial.draw(Gen.among(model.notes));
                        model.press(again);
                        trial.call("press({}) (the same object again)", again).runs(() -> actual.press(again));
                    }
                })
                .step((trial, model, actual) -> {
                    if (!model.notes.isEmpty()) {
                        int number = trial.draw(Gen.among(model.notes)).number();
                        for (int left = trial.draw(Numbers.ints(1, model.count(number))); left > 0; left--) {
                            trial.call("releaseOldest", number)
                                    .returns(model.releaseOldest(number), () -> actual.releaseOldest(number));
                        }
                    }
                });
    }

    void press(Note note) {
        int number = note.number();
        int at = notes.size();
        while (at > 0 && notes.get(at - 1).number() > number) {
            at--;
        }
        notes.add(at, note);
    }

    Optional<Note> releaseOldest(int number) {
        for (int at = 0; at < notes.size(); at++) {
            if (notes.get(at).number() == number) {
                return Optional.of(notes.remove(at));
            }
        }
        return Optional.empty();
    }

    int count(int number) {
        int count = 0;
        for (Note note : notes) {
            count += note.number() == number ? 1 : 0;
        }
        return count;
    }

    Set<Integer> numbers() {
        Set<Integer> numbers = new LinkedHashSet<>();
        notes.forEach(note -> numbers.add(note.number()));
        return numbers;
    }
}
