package stepwise.kit;

import java.util.AbstractMap;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The same elements in every kind of container that a parameter's type admits.
 *
 * <pre>{@code
 * Input<Iterable<Integer>, Integer> items = trial.draw(Inputs.iterables(Numbers.ints().lists()));
 * trial.call("max", items).returns(model(items.elements()), () -> Extremes.max(items.get()));
 * items.assertUnchanged();
 * }</pre>
 */
public final class Inputs {
    private Inputs() {}

    /** Array lists, linked lists, unmodifiable lists, and windows of longer ones. */
    public static <T extends @Nullable Object> Gen<Input<List<T>, T>> lists(Gen<List<T>> contents) {
        return Gen.from(trial -> list(trial, trial.draw(contents)).input(trial));
    }

    /** Hash sets, linked and unmodifiable ones, and for numbers or texts sorted ones: reversed, or a range of a larger. */
    public static <T extends @Nullable Object> Gen<Input<Set<T>, T>> sets(Gen<List<T>> contents) {
        return Gen.from(trial -> set(trial, trial.draw(contents)).input(trial));
    }

    /** Sorted sets in this order, which may call unequal elements the same; also reversed, and ranges of larger ones. */
    public static <T extends @Nullable Object> Gen<Input<NavigableSet<T>, T>> sortedSets(
            Gen<List<T>> contents, Gen<? extends Comparator<? super T>> orders) {
        return Gen.from(trial -> Inputs.<T>sortedSet(trial, trial.draw(contents), trial.draw(orders))
                .input(trial));
    }

    /** Lists, sets and deques. */
    public static <T extends @Nullable Object> Gen<Input<Collection<T>, T>> collections(Gen<List<T>> contents) {
        return Gen.from(trial -> collection(trial, trial.draw(contents)).input(trial));
    }

    /** Collections, and iterables that are none. */
    public static <T extends @Nullable Object> Gen<Input<Iterable<T>, T>> iterables(Gen<List<T>> contents) {
        return iterables(contents, false);
    }

    /** Also iterables that can be read only once. For a task that promises one pass. */
    public static <T extends @Nullable Object> Gen<Input<Iterable<T>, T>> iterablesReadOnce(Gen<List<T>> contents) {
        return iterables(contents, true);
    }

    /** Maps that may be changed and find keys by {@code equals}: hashed, linked, and for numbers or texts sorted. */
    public static <K extends @Nullable Object, V extends @Nullable Object> Gen<Input<Map<K, V>, Map.Entry<K, V>>> maps(
            Gen<List<K>> keys, Gen<V> values) {
        return Gen.from(trial -> {
            List<Map.Entry<K, V>> entries = entries(trial, keys, values);
            Comparator<K> natural =
                    naturalOrder(entries.stream().map(Map.Entry::getKey).toList());
            return switch (trial.pick(natural == null ? 2 : 3)) {
                case 0 -> map(trial, "a HashMap", () -> filled(new HashMap<>(), entries));
                case 1 -> map(trial, "a LinkedHashMap", () -> filled(new LinkedHashMap<>(), entries));
                default ->
                    map(
                            trial,
                            "a TreeMap in reverse order",
                            () -> filled(new TreeMap<>(Collections.reverseOrder(natural)), entries));
            };
        });
    }

    /**
     * Maps with rules of their own, for a task that promises to work with any: one that evicts its least recently used
     * entry, and a sorted one in this order, such as a caseless one. The model has to work on a {@link Input#twin}.
     */
    public static <K extends @Nullable Object, V extends @Nullable Object>
            Gen<Input<Map<K, V>, Map.Entry<K, V>>> oddMaps(
                    Gen<List<K>> keys, Gen<V> values, Gen<? extends Comparator<? super K>> orders) {
        return Gen.from(trial -> {
            List<Map.Entry<K, V>> entries = entries(trial, keys, values);
            if (trial.pick(2) == 0) {
                int capacity = 1 + trial.pick(3);
                return map(trial, "a cache that keeps " + capacity, () -> filled(new Evicting<>(capacity), entries));
            }
            Comparator<? super K> order = trial.draw(orders);
            return map(trial, sorted(trial, "TreeMap", order), () -> filled(new TreeMap<>(order), entries));
        });
    }

    /** Sorted maps in this order; also reversed, and ranges of larger ones, which refuse bounds outside themselves. */
    public static <K extends @Nullable Object, V extends @Nullable Object>
            Gen<Input<NavigableMap<K, V>, Map.Entry<K, V>>> sortedMaps(
                    Gen<List<K>> keys, Gen<V> values, Gen<? extends Comparator<? super K>> orders) {
        return Gen.from(trial -> {
            List<Map.Entry<K, V>> entries = entries(trial, keys, values);
            Comparator<? super K> order = trial.draw(orders);
            Range<K> range =
                    Range.draw(trial, entries.stream().map(Map.Entry::getKey).toList(), order);
            return map(
                    trial,
                    range.describe(trial, sorted(trial, "TreeMap", order)),
                    () -> range.of(filled(new TreeMap<K, V>(order), entries)));
        });
    }

    @SuppressWarnings("UnnecessaryMethodReference") // It hides that there is a list.
    private static <T extends @Nullable Object> Gen<Input<Iterable<T>, T>> iterables(
            Gen<List<T>> contents, boolean once) {
        return Gen.from(trial -> {
            List<T> items = trial.draw(contents);
            int kind = trial.choices.index(once ? 3 : 2, trial.propose(0, 0, 1, once ? 2 : 0));
            if (kind == 0) {
                return collection(trial, items).input(trial);
            }
            Supplier<Iterable<T>> make = kind == 1
                    ? () -> Collections.unmodifiableList(items)::iterator
                    : () -> Tracked.of(items).once();
            String words = kind == 1 ? "an Iterable that is no Collection" : "an Iterable that can be read once";
            return new Input<>(trial, words, make, make.get(), items);
        });
    }

    private static <T extends @Nullable Object> Kind<? extends Collection<T>, T> collection(
            Trial trial, List<T> items) {
        int kind = trial.choices.index(3, trial.propose(0, 0, 0, 1, 1, 2));
        if (kind == 2 && items.stream().allMatch(Objects::nonNull)) {
            return new Kind<>("an ArrayDeque", () -> new ArrayDeque<>(items));
        }
        return kind == 1 ? set(trial, items) : list(trial, items);
    }

    @SuppressWarnings("JdkObsolete")
    private static <T extends @Nullable Object> Kind<List<T>, T> list(Trial trial, List<T> items) {
        int kind = trial.pick(4);
        if (kind == 2) {
            return items.stream().allMatch(Objects::nonNull)
                    ? new Kind<>("made by List.of", () -> List.copyOf(items))
                    : new Kind<>("unmodifiable", () -> Collections.unmodifiableList(new ArrayList<>(items)));
        }
        if (kind == 3) {
            return new Kind<>("a subList", () -> {
                List<T> twice = new ArrayList<>(items);
                twice.addAll(items);
                return twice.subList(items.size(), twice.size());
            });
        }
        return kind == 0
                ? new Kind<>("", () -> new ArrayList<>(items))
                : new Kind<>("a LinkedList", () -> new LinkedList<>(items));
    }

    private static <T extends @Nullable Object> Kind<? extends Set<T>, T> set(Trial trial, List<T> items) {
        int kind = trial.pick(4);
        Comparator<T> natural = kind == 3 ? naturalOrder(items) : null;
        if (natural != null) {
            return sortedSet(trial, items, trial.named("natural order", natural));
        }
        // The order of a hashed set would vary from run to run with arrays in it.
        boolean hashable =
                items.stream().noneMatch(item -> item != null && item.getClass().isArray());
        if (kind == 2 && hashable && items.stream().allMatch(Objects::nonNull)) {
            return new Kind<>("made by Set.of", () -> Set.copyOf(items));
        }
        return kind == 1 && hashable
                ? new Kind<>("a HashSet", () -> new HashSet<>(items))
                : new Kind<>("a LinkedHashSet", () -> new LinkedHashSet<>(items));
    }

    private static <T extends @Nullable Object> Kind<NavigableSet<T>, T> sortedSet(
            Trial trial, List<T> items, Comparator<? super T> order) {
        Range<T> range = Range.draw(trial, items, order);
        return new Kind<>(range.describe(trial, sorted(trial, "TreeSet", order)), () -> {
            TreeMap<T, Boolean> whole = new TreeMap<>(order);
            items.forEach(item -> whole.put(item, true));
            return range.of(new TreeSet<>(whole.navigableKeySet()));
        });
    }

    private static String sorted(Trial trial, String type, Comparator<?> order) {
        return trial.choices.isShown() ? "a " + type + " in the order \"" + trial.show(order) + "\"" : "";
    }

    /** The order of elements that are all Integers, all Longs or all Strings, since it agrees with equals. Else null. */
    @SuppressWarnings("unchecked")
    private static <T extends @Nullable Object> @Nullable Comparator<T> naturalOrder(List<T> items) {
        for (Class<?> type : List.of(Integer.class, Long.class, String.class)) {
            if (!items.isEmpty() && items.stream().allMatch(type::isInstance)) {
                return (Comparator<T>) Comparator.naturalOrder();
            }
        }
        return null;
    }

    private static <K extends @Nullable Object, V extends @Nullable Object> List<Map.Entry<K, V>> entries(
            Trial trial, Gen<List<K>> keys, Gen<V> values) {
        List<Map.Entry<K, V>> entries = new ArrayList<>();
        for (K key : trial.draw(keys)) {
            entries.add(new AbstractMap.SimpleImmutableEntry<>(key, trial.draw(values)));
        }
        return entries;
    }

    private static <K extends @Nullable Object, V extends @Nullable Object, M extends Map<K, V>> M filled(
            M map, List<Map.Entry<K, V>> entries) {
        entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
        return map;
    }

    private static <K extends @Nullable Object, V extends @Nullable Object, M extends Map<K, V>>
            Input<M, Map.Entry<K, V>> map(Trial trial, String kind, Supplier<M> make) {
        M map = make.get();
        List<Map.Entry<K, V>> entries = new ArrayList<>();
        map.forEach((key, value) -> entries.add(new AbstractMap.SimpleImmutableEntry<>(key, value)));
        return new Input<>(trial, kind, make, map, entries);
    }

    private record Kind<C extends Collection<T>, T extends @Nullable Object>(String words, Supplier<C> make) {
        @SuppressWarnings("unchecked") // Every caller asks for a supertype of C, which Java cannot say.
        <S> Input<S, T> input(Trial trial) {
            C container = make.get();
            return new Input<>(trial, words, () -> (S) make.get(), (S) container, new ArrayList<>(container));
        }
    }

    private static final class Evicting<K extends @Nullable Object, V extends @Nullable Object>
            extends LinkedHashMap<K, V> {
        private static final long serialVersionUID = 1L;

        private final int capacity;

        Evicting(int capacity) {
            super(4, 0.75f, true);
            this.capacity = capacity;
        }

        @Override
        protected boolean removeEldestEntry(Map.Entry<K, V> eldest) {
            return size() > capacity;
        }
    }
}
