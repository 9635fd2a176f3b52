package stepwise.practice.page;

import java.io.IOException;
import java.util.OptionalInt;
import org.jline.terminal.Terminal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.WCWidth;

/** Widths in a terminal, where a character takes no column, one or two. */
public final class Columns {
    private Columns() {}

    /** Those of the terminal that standard output goes to. Asking is too slow for the commands that only print a page. */
    public static OptionalInt ofTerminal() {
        try (Terminal terminal = TerminalBuilder.builder()
                .system(true)
                .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                .providers("jni,exec")
                .graphemeCluster(false)
                .nativeSignals(false)
                .dumb(false)
                .build()) {
            int columns = terminal.getSize().getColumns();
            return columns > 0 ? OptionalInt.of(columns) : OptionalInt.empty();
        } catch (IOException | IllegalStateException noTerminal) {
            return OptionalInt.empty();
        }
    }

    static int of(String text) {
        return text.codePoints().map(Columns::of).sum();
    }

    /** The end of the longest part from {@code start} on that fits. It has at least one character, if any is left. */
    static int fitting(String text, int start, int columns) {
        int end = start;
        int used = 0;
        while (end < text.length()) {
            int c = text.codePointAt(end);
            used += of(c);
            if (used > columns && end > start) {
                break;
            }
            end += Character.charCount(c);
        }
        return end;
    }

    private static int of(int codePoint) {
        return Math.max(0, WCWidth.wcwidth(codePoint));
    }
}
