package stepwise.kit.search;

/** SplitMix64. The JDK's generators are metered, which makes them slow here, and may change between releases. */
public final class Dice {
    private static final long GOLDEN = 0x9E3779B97F4A7C15L;

    private long state;

    Dice(long seed) {
        state = mix(seed + GOLDEN);
    }

    static long mix(long value) {
        long bits = (value ^ (value >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return bits ^ (bits >>> 31);
    }

    long bits() {
        state += GOLDEN;
        return mix(state);
    }

    public int below(int bound) {
        return (int) ((bits() >>> 1) % bound);
    }

    /** Both ends count, and may be any longs. */
    long between(long min, long max) {
        long count = max - min + 1;
        if (count > 0) {
            return min + (bits() >>> 1) % count;
        }
        long value = bits();
        while (value < min || value > max) {
            value = bits();
        }
        return value;
    }

    public boolean percent(int chance) {
        return chance > 0 && below(100) < chance;
    }

    double fraction() {
        return (bits() >>> 11) * 0x1p-53;
    }

    public int oneOf(int... values) {
        return values[below(values.length)];
    }
}
