package kata.smallmap;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Arrays;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;

/** A map for a few keys, which it keeps in an array and finds by looking at each. Keys and values may be null. */
public final class SmallMap<K, V> extends AbstractMap<K, V> {
    private static final int ABSENT = -1;

    // The first size slots hold the entries, and all the others hold null.
    private K[] keys;
    private V[] values;
    private int size;

    @SuppressWarnings("unchecked") // The arrays never leave this class, and only a K or a V is put in.
    public SmallMap(int capacity) {
        if (capacity < 0) {
            throw new IllegalArgumentException("expected a capacity of 0 or more, found " + capacity);
        }
        keys = (K[]) new Object[capacity];
        values = (V[]) new Object[capacity];
    }

    public SmallMap(Map<? extends K, ? extends V> source) {
        this(source.size());
        putAll(source);
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    public boolean containsKey(Object key) {
        return indexOf(key) != ABSENT;
    }

    @Override
    public V get(Object key) {
        int index = indexOf(key);
        return index == ABSENT ? null : values[index];
    }

    @Override
    public V put(K key, V value) {
        int index = indexOf(key);
        if (index == ABSENT) {
            index = append(key);
        }
        V old = values[index];
        values[index] = value;
        return old;
    }

    @Override
    public V remove(Object key) {
        int index = indexOf(key);
        return index == ABSENT ? null : removeAt(index);
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
        return new AbstractSet<>() {
            @Override
            public int size() {
                return size;
            }

            @Override
            public Iterator<Entry<K, V>> iterator() {
                return new Cursor();
            }
        };
    }

    private int indexOf(Object key) {
        for (int index = 0; index < size; index++) {
            if (Objects.equals(key, keys[index])) {
                return index;
            }
        }
        return ABSENT;
    }

    private int append(K key) {
        if (size == keys.length) {
            int capacity = 2 * size + 1;
            keys = Arrays.copyOf(keys, capacity);
            values = Arrays.copyOf(values, capacity);
        }
        keys[size] = key;
        return size++;
    }

    /** The order is not promised, so the last entry fills the hole. */
    private V removeAt(int index) {
        V old = values[index];
        size--;
        keys[index] = keys[size];
        values[index] = values[size];
        keys[size] = null;
        values[size] = null;
        return old;
    }

    private final class Cursor implements Iterator<Entry<K, V>> {
        private int next;
        private boolean removable;

        @Override
        public boolean hasNext() {
            return next < size;
        }

        @Override
        public Entry<K, V> next() {
            if (!hasNext()) {
                throw new NoSuchElementException("the map has no more entries");
            }
            removable = true;
            int index = next++;
            // The entry goes by its key and not by its index, which a removal may give to another.
            return new SimpleEntry<>(keys[index], values[index]) {
                @Override
                public V setValue(V value) {
                    super.setValue(value);
                    return replace(getKey(), value);
                }
            };
        }

        @Override
        public void remove() {
            if (!removable) {
                throw new IllegalStateException("call next before each remove");
            }
            removable = false;
            // The entry that fills the hole has not been visited, so the cursor steps back to it.
            next--;
            removeAt(next);
        }
    }
}
