package stepwise.practice.watch;

/** Where the loop shows things. */
interface Display extends AutoCloseable {
    /** What a display sends, as if it were a key, when its width has changed. */
    char REDRAW = '\f';

    /** The columns that prose should fill. */
    int width();

    /** The columns that code may fill. */
    int columns();

    /** A new page, with the line that says how far the learner has come. */
    void show(String page, String progress);

    /** Changes that line alone, where that can be done. */
    void status(String progress);

    /** Scrolls, if the key is one that does. */
    void move(int key);

    @Override
    void close();
}
