package stepwise.engine;

/** How much of the machine one answer may take. No verdict depends on it. */
public enum Concurrency {
    /** Where every core has an answer of its own. */
    ONE_THREAD,
    /** What needs no worker goes on beside the tests. */
    BACKGROUND,
    /** Also, cost checks run in a second worker. Starting it pays off only over many grades. */
    TWO_WORKERS
}
