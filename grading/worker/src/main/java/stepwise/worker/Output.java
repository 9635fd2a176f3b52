package stepwise.worker;

import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * The standard streams of guest code. The start of each test's output is kept. Past that, and while cost is measured,
 * the stream is muted: it does not even turn objects into text, so that a debug print never decides a verdict.
 */
final class Output extends PrintStream {
    private static final int KEPT_BYTES = 2_000;
    private static final long FLOOD_PRINTS = 2_000_000;
    private static final long SUSPICIOUS_PRINTS = 500_000;

    private final Budget budget;
    private final Sink sink;
    private long prints;
    private boolean measuring;

    Output(Budget budget) {
        this(budget, new Sink());
    }

    private Output(Budget budget, Sink sink) {
        super(sink, true, StandardCharsets.UTF_8);
        this.budget = budget;
        this.sink = sink;
    }

    void install() {
        System.setOut(this);
        System.setErr(this);
        System.setIn(new InputStream() {
            @Override
            public int read() {
                throw budget.haltHere(Halt.STANDARD_INPUT, "");
            }

            @Override
            public int read(byte[] buffer, int offset, int length) {
                return read();
            }
        });
    }

    void reset() {
        sink.kept.reset();
        prints = 0;
    }

    void setMeasuring(boolean measuring) {
        this.measuring = measuring;
        prints = 0;
    }

    long prints() {
        return prints;
    }

    boolean muted() {
        return measuring || sink.isFull();
    }

    String text() {
        return sink.kept.toString(StandardCharsets.UTF_8) + (sink.isFull() ? "\n(further output is not shown)" : "");
    }

    @Override
    public void print(@Nullable String text) {
        if (audible()) {
            super.print(text);
        }
    }

    @Override
    public void print(@Nullable Object value) {
        if (audible()) {
            super.print(value);
        }
    }

    @Override
    public void print(char character) {
        if (audible()) {
            super.print(character);
        }
    }

    @Override
    public void print(int number) {
        if (audible()) {
            super.print(number);
        }
    }

    @Override
    public void println() {
        print("\n");
    }

    @Override
    public void println(@Nullable String text) {
        print(text);
        println();
    }

    @Override
    public void println(@Nullable Object value) {
        print(value);
        println();
    }

    @Override
    public void println(int number) {
        print(number);
        println();
    }

    @Override
    public PrintStream format(String pattern, @Nullable Object... values) {
        return audible() ? super.format(pattern, values) : this;
    }

    @Override
    public PrintStream format(@Nullable Locale locale, String pattern, @Nullable Object... values) {
        return audible() ? super.format(locale, pattern, values) : this;
    }

    @Override
    public void close() {
        // One test must not take the stream away from the next.
    }

    /** Counts one print, and says whether it is kept. */
    boolean audible() {
        if (++prints > SUSPICIOUS_PRINTS) {
            budget.blamePrinting();
        }
        if (prints > FLOOD_PRINTS && !measuring) {
            throw budget.haltHere(Halt.FLOOD, "");
        }
        return !muted();
    }

    private static final class Sink extends OutputStream {
        final ByteArrayOutputStream kept = new ByteArrayOutputStream(KEPT_BYTES);

        boolean isFull() {
            return kept.size() >= KEPT_BYTES;
        }

        @Override
        public void write(int value) {
            if (!isFull()) {
                kept.write(value);
            }
        }

        @Override
        public void write(byte[] bytes, int offset, int length) {
            kept.write(bytes, offset, Math.min(length, KEPT_BYTES - kept.size()));
        }
    }
}
