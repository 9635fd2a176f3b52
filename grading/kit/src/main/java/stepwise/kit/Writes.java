package stepwise.kit;

import java.lang.reflect.Array;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.DoubleBuffer;
import java.nio.IntBuffer;
import java.nio.LongBuffer;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Date;
import java.util.Iterator;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Queue;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The ways to change one object of a type that the JDK defines. Only writes that would change something are listed,
 * because the JDK's empty collections let the others pass.
 */
final class Writes {
    private final Object target;
    private final String path;
    private final List<Write> found = new ArrayList<>();

    private Writes(Object target, String path) {
        this.target = target;
        this.path = path;
    }

    /** @param items the first elements of a collection, an iterator or an array, or the first entries of a map */
    @SuppressWarnings("unchecked") // What is written was read from the same container, or is meant to be noticed.
    static List<Write> to(Object target, String path, List<@Nullable Object> items) {
        Writes writes = new Writes(target, path);
        if (target instanceof Collection<?> collection) {
            writes.collection((Collection<@Nullable Object>) collection, items);
        } else if (target instanceof Map<?, ?> map) {
            writes.map((Map<@Nullable Object, @Nullable Object>) map, items);
        } else if (target instanceof Map.Entry<?, ?> entry) {
            writes.call(
                    "setValue(...)", () -> ((Map.Entry<?, @Nullable Object>) entry).setValue(other(entry.getValue())));
        } else if (target instanceof Iterator<?> iterator) {
            writes.iterator((Iterator<@Nullable Object>) iterator, items);
        } else if (target instanceof AtomicReference<?> holder) {
            writes.store(".set(...)", () -> ((AtomicReference<@Nullable Object>) holder).set(other(holder.get())));
        } else if (target.getClass().isArray() && !items.isEmpty()) {
            writes.store("[0] = ...", () -> Array.set(target, 0, other(items.get(0))));
            writes.store("[last] = ...", () -> {
                int last = Array.getLength(target) - 1;
                Array.set(target, last, other(Array.get(target, last)));
            });
        } else {
            writes.holder();
        }
        return writes.found;
    }

    /** A different value of the same type, or null if none is known. */
    static @Nullable Object other(@Nullable Object value) {
        if (value == null) {
            return 1;
        }
        if (value instanceof Number number) {
            int n = number.intValue() == 77 ? 78 : 77;
            return Stream.<Object>of(n, (long) n, (double) n, (float) n, (short) n, (byte) n)
                    .filter(value.getClass()::isInstance)
                    .findFirst()
                    .orElse(null);
        }
        if (value instanceof Boolean flag) {
            return !flag;
        }
        if (value instanceof Character letter) {
            return (char) (letter ^ 1);
        }
        return value instanceof String text ? text + "!" : null;
    }

    private void collection(Collection<@Nullable Object> all, List<@Nullable Object> items) {
        Object first = items.isEmpty() ? null : items.get(0);
        Object fresh = other(first) == null ? first : other(first);
        if (!items.isEmpty()) {
            call("clear()", all::clear);
            call("remove(...)", () -> all.remove(first));
            call("removeIf(...)", () -> all.removeIf(item -> true));
            call("removeAll(...)", () -> all.removeAll(items));
            call("retainAll(...)", () -> all.retainAll(Collections.emptySet()));
            call("iterator().remove()", () -> advanced(all.iterator()).remove());
            if (all instanceof List<@Nullable Object> list) {
                list(list, other(first), items.size());
            }
            if (all instanceof Queue<?> queue) {
                call("poll()", queue::poll);
            }
            if (all instanceof NavigableSet<?> set) {
                call("pollFirst()", set::pollFirst);
                call("descendingSet().clear()", () -> set.descendingSet().clear());
            }
        }
        call("add(...)", () -> all.add(fresh));
        call("addAll(...)", () -> all.addAll(Collections.singleton(fresh)));
    }

    private void list(List<@Nullable Object> list, @Nullable Object fresh, int size) {
        call("set(0, ...)", () -> list.set(0, fresh));
        call("add(0, ...)", () -> list.add(0, fresh));
        call("remove(0)", () -> list.remove(0));
        call("replaceAll(...)", () -> list.replaceAll(item -> fresh));
        call("listIterator().set(...)", () -> advanced(list.listIterator()).set(fresh));
        call("subList(0, 1).set(0, ...)", () -> list.subList(0, 1).set(0, fresh));
        call("subList(0, 1).clear()", () -> list.subList(0, 1).clear());
        if (size > 1) {
            Comparator<@Nullable Object> byText = Comparator.comparing(Snapshot::of);
            call(
                    "sort(...)",
                    () -> list.sort(byText.compare(list.get(0), list.get(1)) < 0 ? byText.reversed() : byText));
        }
    }

    private void map(Map<@Nullable Object, @Nullable Object> map, List<@Nullable Object> entries) {
        if (entries.isEmpty() || !(entries.get(0) instanceof Map.Entry<?, ?> first)) {
            call("put(...)", () -> map.put(1, 1));
            return;
        }
        Object key = first.getKey();
        Object value = first.getValue();
        call("clear()", map::clear);
        call("put(...)", () -> map.put(key, other(value)));
        call("putAll(...)", () -> map.putAll(Collections.singletonMap(other(key), value)));
        call("remove(...)", () -> map.remove(key));
        call("replaceAll(...)", () -> map.replaceAll((k, v) -> other(v)));
        call("compute(...)", () -> map.compute(key, (k, v) -> null));
        call("keySet().clear()", () -> map.keySet().clear());
        call("values().clear()", () -> map.values().clear());
        call(
                "entrySet().iterator().remove()",
                () -> advanced(map.entrySet().iterator()).remove());
        if (map instanceof NavigableMap<?, ?> sorted) {
            call("pollFirstEntry()", sorted::pollFirstEntry);
            call("descendingMap().clear()", () -> sorted.descendingMap().clear());
        }
    }

    private void iterator(Iterator<@Nullable Object> iterator, List<@Nullable Object> items) {
        if (!items.isEmpty()) {
            call("remove()", iterator::remove);
        }
        if (iterator instanceof ListIterator<@Nullable Object> cursor) {
            Object fresh = other(items.isEmpty() ? null : items.get(items.size() - 1));
            call("set(...)", () -> cursor.set(fresh));
            call("add(...)", () -> cursor.add(fresh));
        }
    }

    @SuppressWarnings({"JdkObsolete", "JavaUtilDate"}) // A result may have any type.
    private void holder() {
        if (target instanceof BitSet bits) {
            store(".flip(0, 8)", () -> bits.flip(0, 8));
        } else if (target instanceof StringBuilder text) {
            store(".insert(0, '!')", () -> text.insert(0, '!'));
        } else if (target instanceof StringBuffer text) {
            store(".insert(0, '!')", () -> text.insert(0, '!'));
        } else if (target instanceof AtomicInteger number) {
            store(".incrementAndGet()", number::incrementAndGet);
        } else if (target instanceof AtomicLong number) {
            store(".incrementAndGet()", number::incrementAndGet);
        } else if (target instanceof AtomicBoolean flag) {
            store(".set(...)", () -> flag.set(!flag.get()));
        } else if (target instanceof Date date) {
            store(".setTime(...)", () -> date.setTime(date.getTime() + 86_400_000));
        } else if (target instanceof ByteBuffer buffer) {
            store(".put(0, ...)", () -> buffer.put(0, (byte) ~buffer.get(0)));
        } else if (target instanceof CharBuffer buffer) {
            store(".put(0, ...)", () -> buffer.put(0, (char) (buffer.get(0) ^ 1)));
        } else if (target instanceof IntBuffer buffer) {
            store(".put(0, ...)", () -> buffer.put(0, ~buffer.get(0)));
        } else if (target instanceof LongBuffer buffer) {
            store(".put(0, ...)", () -> buffer.put(0, ~buffer.get(0)));
        } else if (target instanceof DoubleBuffer buffer) {
            store(".put(0, ...)", () -> buffer.put(0, buffer.get(0) + 77));
        }
    }

    private static <I extends Iterator<?>> I advanced(I iterator) {
        iterator.next();
        return iterator;
    }

    private void call(String code, Runnable action) {
        found.add(new Write(target, Write.Kind.CONTAINER, path + "." + code, action));
    }

    private void store(String code, Runnable action) {
        found.add(new Write(target, Write.Kind.STORE, path + code, action));
    }
}
