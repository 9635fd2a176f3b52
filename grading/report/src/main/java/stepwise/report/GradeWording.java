package stepwise.report;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.base.Text;
import stepwise.engine.result.Grade;
import stepwise.engine.result.Result;

/** An assignment's grade, in the same words in every report. */
final class GradeWording {
    private GradeWording() {}

    /** Such as "Week 1: 68.33 / 100 (13.66 of 20 points), not passed". */
    static String headline(Grade grade) {
        boolean scaled = grade.maxPoints().compareTo(BigDecimal.valueOf(100)) != 0;
        return Text.line(grade.title()) + ": " + grade.score().toPlainString() + " / 100"
                + (scaled
                        ? " (" + grade.points().toPlainString() + " of "
                                + grade.maxPoints().toPlainString() + " points)"
                        : "")
                + (!grade.hasPassRule() ? "" : grade.passed() ? ", passed" : ", not passed");
    }

    /** Why it is not passed, a sentence each. Without a rule, the katas' own statuses say it all. */
    static List<String> reasons(Grade grade) {
        return grade.hasPassRule()
                ? grade.shortfalls().stream().map(clause -> clause + ".").toList()
                : List.of();
    }

    /** The headline, and a line for each reason. */
    static String account(Grade grade) {
        return headline(grade) + "."
                + reasons(grade).stream().map(reason -> "\n" + reason).collect(Collectors.joining());
    }

    /** The {@link #account} and a line break; empty without an assignment. */
    static String opening(Result result) {
        return result.grade().map(grade -> account(grade) + "\n").orElse("");
    }
}
