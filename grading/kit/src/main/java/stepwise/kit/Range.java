package stepwise.kit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import org.jspecify.annotations.Nullable;

/**
 * A view of a sorted container.
 *
 * @param bounds the lowest and the highest key, or nothing for all of it
 */
record Range<K extends @Nullable Object>(List<K> bounds, boolean descending) {
    static <K extends @Nullable Object> Range<K> draw(Trial trial, List<K> keys, Comparator<? super K> order) {
        boolean descending = trial.pick(2) == 1;
        if (keys.isEmpty() || !trial.takesHard()) {
            return new Range<>(List.of(), descending);
        }
        List<K> ends = Arrays.asList(keys.get(trial.anyBelow(keys.size())), keys.get(trial.anyBelow(keys.size())));
        ends.sort(order);
        return new Range<>(ends, descending);
    }

    <V extends @Nullable Object> NavigableMap<K, V> of(NavigableMap<K, V> whole) {
        NavigableMap<K, V> part = bounds.isEmpty() ? whole : whole.subMap(bounds.get(0), true, bounds.get(1), true);
        return descending ? part.descendingMap() : part;
    }

    NavigableSet<K> of(NavigableSet<K> whole) {
        NavigableSet<K> part = bounds.isEmpty() ? whole : whole.subSet(bounds.get(0), true, bounds.get(1), true);
        return descending ? part.descendingSet() : part;
    }

    String describe(Trial trial, String whole) {
        if (!trial.choices.isShown()) {
            return "";
        }
        return (descending ? "a descending view of " : "")
                + (bounds.isEmpty()
                        ? ""
                        : "the range from " + trial.show(bounds.get(0)) + " to " + trial.show(bounds.get(1)) + " of ")
                + whole;
    }
}
