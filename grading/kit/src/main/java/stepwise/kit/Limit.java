package stepwise.kit;

/**
 * What a check of growth demands.
 *
 * @param growth of one of the {@code operations}
 * @param strict whether a log factor beyond {@code growth} fails
 */
record Limit(Unit unit, Growth growth, Operations operations, boolean strict) {
    /** The power of n that the whole work may grow with. */
    int degree() {
        return growth.degree + operations.degree();
    }

    String expected() {
        return operations.name().isEmpty()
                ? "expected " + growth.words + " " + unit.ofWhole
                : "expected " + growth.words + " " + unit.ofOne + " for each " + operations.name();
    }

    enum Unit {
        STEPS("steps", "growth", "time", 100),
        ALLOCATED("bytes", "allocation", "allocation", 1024),
        HELD("bytes held", "memory", "memory", 1024),
        ADDED("bytes held", "extra memory", "extra memory", 1024);

        final String word;
        final String ofWhole;
        final String ofOne;

        /** A difference this small is not growth. */
        final double noise;

        Unit(String word, String ofWhole, String ofOne, double noise) {
            this.word = word;
            this.ofWhole = ofWhole;
            this.ofOne = ofOne;
            this.noise = noise;
        }
    }
}
