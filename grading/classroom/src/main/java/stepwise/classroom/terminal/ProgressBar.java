package stepwise.classroom.terminal;

import java.io.PrintWriter;
import java.util.concurrent.TimeUnit;
import java.util.function.LongSupplier;

/** How far a class is, and the time left: one line that is redrawn on a terminal, and a line per tenth in a log. */
final class ProgressBar {
    private static final int WIDTH = 24;
    private static final int LINES = 10;

    private final PrintWriter err;
    private final boolean redraw;
    private final int total;
    private final LongSupplier nanos;
    private int done;
    private int graded;
    private long firstGradedAt;
    private String shown = "";

    ProgressBar(PrintWriter err, boolean redraw, int total, LongSupplier nanos) {
        this.err = err;
        this.redraw = redraw;
        this.total = total;
        this.nanos = nanos;
        if (redraw && total > 0) {
            draw();
        }
    }

    synchronized void advance(boolean wasGraded) {
        done++;
        if (wasGraded && graded++ == 0) {
            firstGradedAt = nanos.getAsLong();
        }
        if (redraw) {
            draw();
        } else if (done * LINES / total > (done - 1) * LINES / total) {
            err.println(line());
        }
    }

    synchronized int kept() {
        return done - graded;
    }

    /** Makes room for what is printed next. */
    synchronized void clear() {
        if (!shown.isEmpty()) {
            err.print("\r" + " ".repeat(shown.length()) + "\r");
            err.flush();
            shown = "";
        }
    }

    private void draw() {
        String line = line();
        err.print("\r" + line + " ".repeat(Math.max(0, shown.length() - line.length())));
        err.flush();
        shown = line;
    }

    private String line() {
        int full = done * WIDTH / total;
        return "[" + "#".repeat(full) + "-".repeat(WIDTH - full) + "] " + done + " of " + total + timeLeft();
    }

    /** The estimate leaves out the start-up, and the results that were kept, which take no time. */
    private String timeLeft() {
        if (graded < 3 || done == total) {
            return "";
        }
        long each = (nanos.getAsLong() - firstGradedAt) / (graded - 1);
        long seconds = Math.max(1, TimeUnit.NANOSECONDS.toSeconds(each * (total - done)));
        return ", about " + (seconds < 90 ? seconds + " s" : (seconds + 30) / 60 + " min") + " left";
    }
}
