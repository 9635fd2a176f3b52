package stepwise.kit.spi;

/** How hard hidden tests search for a counterexample. */
public enum Effort {
    /** The whole search, which decides whether an answer is right. */
    FULL,
    /** A few cases of plain values, such as a learner's own tests could be expected to try. */
    TAME
}
