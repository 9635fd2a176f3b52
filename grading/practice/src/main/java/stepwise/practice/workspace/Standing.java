package stepwise.practice.workspace;

import java.util.Arrays;
import stepwise.engine.base.Toml;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.KataResult.Status;

/**
 * One kata, as it was last graded.
 *
 * @param hints how many the learner has seen
 * @param passedOnce stays true when a later experiment breaks the code
 * @param passedUnder names the version of the checks that it last passed; empty if that is not known
 */
public record Standing(Status status, int score, int hints, boolean passedOnce, String passedUnder) {
    static final Standing NEW = new Standing(Status.NOT_STARTED, 0, 0, false, "");

    static Standing read(Toml toml) {
        Status status = Arrays.stream(Status.values())
                .filter(each -> each.key().equals(toml.text("status")))
                .findFirst()
                .orElseThrow(() -> toml.mistake("status", "this is no status"));
        Standing standing = new Standing(
                status,
                toml.integer("score", 0),
                toml.integer("hints", 0),
                toml.flag("passed-once", false),
                toml.text("passed-under", ""));
        if (standing.score < 0 || standing.score > 100 || standing.hints < 0) {
            throw toml.mistake("score", "a number is out of range");
        }
        return standing;
    }

    public boolean passed() {
        return status == Status.PASSED;
    }

    public boolean started() {
        return status != Status.NOT_STARTED;
    }

    /** A pass is lost only to the {@code checks} that gave it. Sharper ones do not take back what was earned. */
    Standing after(KataResult result, String checks) {
        if (result.status() == Status.PASSED) {
            return new Standing(Status.PASSED, result.score(), hints, true, checks);
        }
        if (passed() && result.status() != Status.NOT_STARTED && !checks.equals(passedUnder)) {
            return this;
        }
        return new Standing(result.status(), result.score(), hints, passedOnce, "");
    }

    Standing withHints(int seen) {
        return new Standing(status, score, Math.max(hints, seen), passedOnce, passedUnder);
    }

    String toml() {
        return "{ status = \"" + status.key() + "\", score = " + score + ", hints = " + hints + ", passed-once = "
                + passedOnce + (passedUnder.isEmpty() ? "" : ", passed-under = " + TomlText.quote(passedUnder)) + " }";
    }
}
