package stepwise.kit.search;

import java.util.Arrays;

/** The choices of one case, to be followed again. Each edit gives a new script. */
final class Script {
    static final Script EMPTY = new Script(new long[0], new byte[0]);

    static final byte INTEGER = 1;
    static final byte DECIMAL = 2;

    /** Fits no choice, which is therefore made anew. */
    static final byte OPEN = 0;

    final long[] values;
    final byte[] kinds;

    Script(long[] values, byte[] kinds) {
        this.values = values;
        this.kinds = kinds;
    }

    int length() {
        return values.length;
    }

    Script with(int position, long value) {
        long[] changed = values.clone();
        changed[position] = value;
        return new Script(changed, kinds);
    }

    Script opened(int from, int to) {
        byte[] changed = kinds.clone();
        Arrays.fill(changed, from, to, OPEN);
        return new Script(values, changed);
    }

    Script without(int from, int to) {
        return replacing(from, to, 0, 0);
    }

    /** Puts a copy of the choices from {@code start} to {@code end} in place of those from {@code from} to {@code to}. */
    Script replacing(int from, int to, int start, int end) {
        int length = length() - (to - from) + (end - start);
        Script edited = new Script(new long[length], new byte[length]);
        copy(0, from, edited, 0);
        copy(start, end, edited, from);
        copy(to, length(), edited, from + end - start);
        return edited;
    }

    private void copy(int from, int to, Script target, int at) {
        System.arraycopy(values, from, target.values, at, to - from);
        System.arraycopy(kinds, from, target.kinds, at, to - from);
    }
}
