package kata.rowprinter;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import stepwise.kit.Trial;

/** A destination that takes so many characters and then fails. It notes what happens to it. */
final class HiddenOut extends Writer {
    final StringBuilder text = new StringBuilder();
    IOException failure;
    boolean closed;
    private final int room;

    HiddenOut(int room) {
        this.room = room;
    }

    @Override
    public void write(char[] chars, int offset, int length) throws IOException {
        if (text.length() + length > room) {
            IOException full = new IOException("the disk is full");
            failure = failure == null ? full : failure;
            throw full;
        }
        text.append(chars, offset, length);
    }

    @Override
    public void flush() {}

    @Override
    public void close() {
        closed = true;
    }

    /** This destination, or the same one as an Appendable that is no Writer. */
    Appendable inAnyForm(Trial trial) {
        return trial.pick(2) == 0
                ? trial.named("a Writer", this)
                : trial.named("an Appendable that is no Writer", new Bare(this));
    }

    private record Bare(Writer out) implements Appendable, Closeable {
        @Override
        public Appendable append(CharSequence text) throws IOException {
            out.append(text);
            return this;
        }

        @Override
        public Appendable append(CharSequence text, int from, int to) throws IOException {
            out.append(text, from, to);
            return this;
        }

        @Override
        public Appendable append(char letter) throws IOException {
            out.append(letter);
            return this;
        }

        @Override
        public void close() throws IOException {
            out.close();
        }
    }
}
