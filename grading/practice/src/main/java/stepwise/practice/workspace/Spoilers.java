package stepwise.practice.workspace;

import java.util.Optional;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;

/** How much of a kata's hints and solution a learner gets. Outside a workspace there is no course to remember it. */
public final class Spoilers {
    private Spoilers() {}

    /** How many hints to show: one more than before. */
    public static int nextHint(Kata kata, Optional<Course> course) {
        return course.map(found -> found.nextHint(kata))
                .orElse(Math.min(1, kata.about().hints().size()));
    }

    /** Counts the hints up to {@code number} as seen, and returns it. */
    public static int hintsUpTo(int number, Kata kata, Optional<Course> course) {
        int last = kata.about().hints().size();
        if (number < 1 || number > last) {
            throw new InputException(kata.id() + " has " + Text.count(last, "hint") + ", so there is no number "
                    + number + ". Leave --number out.");
        }
        course.ifPresent(found -> found.record(progress -> progress.withHints(kata, number)));
        return number;
    }

    /** The solution opens with the first pass, and stays open. */
    public static void requirePassed(Kata kata, Optional<Course> course) {
        if (course.filter(found -> found.progress().of(kata).passedOnce()).isEmpty()) {
            String id = kata.id();
            throw new InputException((course.isPresent()
                            ? "You have not passed " + id + " yet. Try `kata grade " + id + "` or `kata hint " + id
                                    + "`"
                            : "Only a workspace knows whether you have passed " + id + ". Go to yours")
                    + ", or add --spoil to see the solution anyway.");
        }
    }
}
