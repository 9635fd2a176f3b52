package stepwise.practice.page;

import stepwise.engine.base.Text;
import stepwise.report.Palette;

/** The last line of a page: the command to go on with. */
public final class NextStep {
    private NextStep() {}

    public static String line(String step, Palette palette) {
        return "Next: " + palette.accent(Text.line(step)) + "\n";
    }
}
