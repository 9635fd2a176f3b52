package stepwise.practice.watch;

import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.util.function.IntConsumer;

/** One page after another, for a pipe, a file or a terminal that cannot be steered. */
final class Transcript implements Display {
    private static final int WIDTH = 80;

    private final PrintWriter out;
    private final IntConsumer keys;

    Transcript(PrintWriter out, IntConsumer keys) {
        this.out = out;
        this.keys = keys;
    }

    /** Passes on what is typed. The end of the input is no reason to stop watching: a service has none. */
    void listen(InputStream in) {
        try {
            for (int key = in.read(); key >= 0; key = in.read()) {
                keys.accept(key);
            }
        } catch (IOException closed) {
            // The same as its end.
        }
    }

    @Override
    public int width() {
        return WIDTH;
    }

    @Override
    public int columns() {
        return WIDTH;
    }

    @Override
    public void show(String page, String progress) {
        out.print(page + "\n" + progress + "\nWatching for changes.\n\n");
        if (out.checkError()) {
            keys.accept('q');
        }
    }

    @Override
    public void status(String progress) {
        // What is printed stays as it is.
    }

    @Override
    public void move(int key) {
        // Whatever shows the output scrolls it.
    }

    @Override
    public void close() {
        // The stream is the process's.
    }
}
