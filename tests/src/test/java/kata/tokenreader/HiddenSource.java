package kata.tokenreader;

import java.io.IOException;
import java.io.Reader;

/** A source that hands out its text in pieces, as a pipe or a keyboard does. */
final class HiddenSource extends Reader {
    /** What happens when more is asked for than the text holds. */
    interface End {
        void reach() throws IOException;
    }

    private final String text;
    private final int piece;
    private final End end;
    private int delivered;

    HiddenSource(String text, int piece, End end) {
        this.text = text;
        this.piece = piece;
        this.end = end;
    }

    int delivered() {
        return delivered;
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        if (delivered == text.length()) {
            end.reach();
            return -1;
        }
        int count = Math.min(Math.min(piece, length), text.length() - delivered);
        text.getChars(delivered, delivered + count, buffer, offset);
        delivered += count;
        return count;
    }

    @Override
    public void close() {}
}
