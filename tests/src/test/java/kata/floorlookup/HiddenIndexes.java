package kata.floorlookup;

import java.util.AbstractList;
import java.util.Objects;
import java.util.RandomAccess;

/** The numbers from 0, worked out on demand. Its get takes constant time, though no interface says so. */
class HiddenIndexes extends AbstractList<Integer> {
    private final int size;

    HiddenIndexes(int size) {
        this.size = size;
    }

    @Override
    public Integer get(int index) {
        return Objects.checkIndex(index, size);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public String toString() {
        return "the numbers below " + size;
    }

    /** The same, for code that asks whether get is fast. */
    static final class Marked extends HiddenIndexes implements RandomAccess {
        Marked(int size) {
            super(size);
        }
    }
}
