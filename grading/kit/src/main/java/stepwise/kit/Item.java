package stepwise.kit;

import java.util.Comparator;
import org.jspecify.annotations.Nullable;

/**
 * An element that generic code can know nothing about. Items are equal when their {@link #key} is, and are ordered by
 * their {@link #rank}, so equal ones may be apart in the order and unequal ones tied. In some cases all hash codes
 * collide or differ only in their upper bits, and {@code toString} is the same for all. {@link Values} makes them.
 */
public class Item {
    public static final Comparator<Item> BY_RANK = (a, b) -> Integer.compare(a.rank, b.rank);

    private final int key;
    private final int hash;
    private final boolean faceless;
    private int rank;

    Item(int key, int rank, int hash, boolean faceless) {
        this.key = key;
        this.rank = rank;
        this.hash = hash;
        this.faceless = faceless;
    }

    public final int key() {
        return key;
    }

    public final int rank() {
        return rank;
    }

    /** For a task that lets an element change while no container holds it. */
    public final void setRank(int rank) {
        this.rank = rank;
    }

    @Override
    public final boolean equals(@Nullable Object other) {
        return other instanceof Item item && item.key == key;
    }

    @Override
    public final int hashCode() {
        return hash;
    }

    @Override
    public final String toString() {
        return faceless ? "item" : "item(" + key + ")";
    }

    /** An item whose natural order is by rank. Only the sign of a comparison means anything: it is never 1 or -1. */
    @SuppressWarnings("ComparableType") // Like LocalDate, it needs Comparable<? super T>.
    public static final class Ordered extends Item implements Comparable<Item> {
        Ordered(int key, int rank, int hash, boolean faceless) {
            super(key, rank, hash, faceless);
        }

        @Override
        public int compareTo(Item other) {
            return rank() < other.rank() ? Integer.MIN_VALUE : rank() > other.rank() ? 2 : 0;
        }
    }
}
