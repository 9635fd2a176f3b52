package stepwise.authoring.verify;

import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.result.Check;
import stepwise.report.Palette;
import stepwise.report.TextReport;

/** A way in which a kata is not fit to ship. The message says what was found and what to do; it may have several lines. */
public record Flaw(Condition condition, String message) {
    /** As a learner would read them. */
    static String show(List<Check> failures) {
        return failures.stream()
                .map(check -> new TextReport(Palette.PLAIN, true).failure(check, ""))
                .collect(Collectors.joining())
                .stripTrailing();
    }

    public enum Condition {
        STUB("1. the stub"),
        REFERENCE("2. the reference"),
        MUTANTS("3. the hidden tests"),
        RIGHT_ANSWERS("4. the right answers"),
        WRONG_ANSWERS("5. the wrong answers"),
        TEXTS("6. the texts"),
        PLANTED_BUGS("7. the planted bugs");

        private final String subject;

        Condition(String subject) {
            this.subject = subject;
        }

        @Override
        public String toString() {
            return subject;
        }
    }
}
