package stepwise.report;

import java.util.List;
import stepwise.engine.base.Text;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Place;

/** A failed check, with the kata and the dimension that it belongs to. */
record Finding(KataResult kata, Dimension dimension, Check check) {
    /** The most pressing first. */
    static List<Finding> of(KataResult kata) {
        return kata.dimensions().entrySet().stream()
                .flatMap(entry ->
                        entry.getValue().failures().stream().map(check -> new Finding(kata, entry.getKey(), check)))
                .toList();
    }

    /** Whether the code itself is at fault, and not its tests or its looks. */
    boolean isSerious() {
        return dimension != Dimension.TESTS && dimension != Dimension.STYLE;
    }

    /** For systems that need a line: the check's own, or else the top of the answer. Nowhere if there is no file. */
    Place anchor() {
        if (check.place().exists()) {
            return new Place(check.place().file(), Math.max(1, check.place().line()));
        }
        return kata.sources().isEmpty()
                ? Place.NOWHERE
                : new Place(kata.sources().get(0).path(), 1);
    }

    String title() {
        return kata.id() + ", " + dimension.key() + ": " + Text.line(check.name());
    }

    boolean isComparison() {
        return !check.evidence().expected().isEmpty()
                || !check.evidence().actual().isEmpty();
    }

    /** What a comparison was about, in the words of the test's author; empty if there are none. */
    String subject() {
        return check.message().replaceFirst("(?s)( ==> )?expected: .*", "");
    }

    /** The further lines, but for the counts that a plot's table repeats. */
    String details() {
        boolean plotted = !check.evidence().curves().isEmpty();
        return String.join(
                "\n",
                check.evidence().details().stream()
                        .filter(line -> !(plotted && line.startsWith("n = ")))
                        .toList());
    }

    /** In full, as the terminal shows it. */
    String text() {
        return new TextReport(Palette.PLAIN, true).failure(check, "");
    }
}
