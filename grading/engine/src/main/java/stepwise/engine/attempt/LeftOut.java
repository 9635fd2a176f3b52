package stepwise.engine.attempt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import stepwise.engine.result.Place;

/** What was taken out of a learner's tests, so that the rest could run. */
final class LeftOut {
    private final List<Part> parts = new ArrayList<>();
    private final List<String> notes = new ArrayList<>();
    private final Set<String> excused = new HashSet<>();
    private boolean allExcused;

    /** A test, or something that tests may need. */
    record Part(String name, boolean isTest, String reason, Place place) {
        String note() {
            return "Left out " + (isTest ? "the test " : "") + name + " in " + place.file() + ": " + reason + ".";
        }
    }

    /** Without a set-up method or an extension, any test may fail through no fault of its own. */
    void add(Part part) {
        parts.add(part);
        allExcused |= !part.isTest();
    }

    /** {@code method} may fail where the learner did not mean it to run. If it is empty, any may. */
    void excuse(String method, String note) {
        excused.add(method);
        allExcused |= method.isEmpty();
        notes.add(note);
    }

    void note(String note) {
        notes.add(note);
    }

    boolean excuses(String method) {
        return allExcused || excused.contains(method);
    }

    List<Part> parts() {
        return parts;
    }

    List<String> notes() {
        return notes;
    }
}
