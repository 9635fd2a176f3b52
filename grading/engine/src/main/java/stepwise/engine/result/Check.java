package stepwise.engine.result;

import java.util.Optional;

/**
 * One test, cost check, rule, mutant or style finding. A text that does not apply is empty. Any text may hold words of
 * the learner's, so a report has to escape all of them.
 *
 * @param message what was expected and what happened
 * @param why why that matters
 * @param lesson the one that helps with a failure, if any does
 */
public record Check(
        String name,
        boolean passed,
        String message,
        Place place,
        String why,
        Evidence evidence,
        Optional<LessonName> lesson) {
    public Check(String name, boolean passed, String message, Place place, String why, Evidence evidence) {
        this(name, passed, message, place, why, evidence, Optional.empty());
    }

    public static Check passed(String name) {
        return new Check(name, true, "", Place.NOWHERE, "", Evidence.NONE);
    }

    public static Check failed(String name, String message, Place place, String why) {
        return new Check(name, false, message, place, why, Evidence.NONE);
    }

    public Check with(Evidence more) {
        return new Check(name, passed, message, place, why, more, lesson);
    }

    public Check with(LessonName helpful) {
        return new Check(name, passed, message, place, why, evidence, Optional.of(helpful));
    }

    /** The lesson goes too: it is chosen by what happened, and so would tell of that. */
    Check brief() {
        return new Check(name, passed, "", Place.NOWHERE, "", Evidence.NONE);
    }
}
