package stepwise.engine.sandbox;

/** Whether workers also run under bubblewrap. The allow-list and the worker's own limits are always on. */
public enum Isolation {
    /** If it is installed and works. */
    AUTO,
    /** Always; refuse to grade without it. */
    REQUIRE,
    OFF;

    /** Tells a bubblewrap that is missing from one that does not start. */
    public static boolean isBubblewrapInstalled() {
        return Bubblewrap.find().isPresent();
    }
}
