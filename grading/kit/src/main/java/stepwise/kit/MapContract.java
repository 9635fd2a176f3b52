package stepwise.kit;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import stepwise.kit.CollectionContract.Access;

/**
 * The contract of {@link Map}, with its default methods, its three live views, their iterators, and its entries. An
 * entry is used only until its iterator moves on.
 *
 * <pre>{@code
 * MapContract.of(Values.items(), Numbers.ints().orNull()).sequences(HashMap::new, TinyMap::new).agree();
 * }</pre>
 *
 * Each option gives a new contract.
 */
public final class MapContract<K extends @Nullable Object, V extends @Nullable Object> implements Contract<Map<K, V>> {
    private static final int READS = 9;
    private static final int CHANGES = 11;

    private final Gen<K> keys;
    private final Gen<V> values;
    private final Gen<?> sought;
    private final boolean ordered;
    private final boolean changes;
    private final Match match;

    private MapContract(Gen<K> keys, Gen<V> values, Gen<?> sought, boolean ordered, boolean changes, Match match) {
        this.keys = keys;
        this.values = values;
        this.sought = sought;
        this.ordered = ordered;
        this.changes = changes;
        this.match = match;
    }

    /** All calls, with keys and values that the map has to accept. */
    public static <K extends @Nullable Object, V extends @Nullable Object> MapContract<K, V> of(
            Gen<K> keys, Gen<V> values) {
        return new MapContract<>(keys, values, keys, false, true, Match.EQUAL);
    }

    /** Its views have to iterate, and it has to print, in the model's order. */
    public MapContract<K, V> inOrder() {
        return new MapContract<>(keys, values, sought, true, changes, match);
    }

    /** No call that would change it is tried. {@link Views} checks that such calls are refused. */
    public MapContract<K, V> readsOnly() {
        return new MapContract<>(keys, values, sought, ordered, false, match);
    }

    /** Lookups and removals are also asked for these keys, such as null or objects of other types. */
    public MapContract<K, V> asking(Gen<?> strangers) {
        return new MapContract<>(keys, values, Gen.oneOf(keys, keys, strangers), ordered, changes, match);
    }

    /** With {@link Match#IDENTICAL}, it has to keep the same one of equal keys and values as the model. */
    public MapContract<K, V> by(Match other) {
        return new MapContract<>(keys, values, sought, ordered, changes, other);
    }

    @Override
    public void grow(Trial trial, String name, Map<K, V> model, Map<K, V> actual) {
        if (changes) {
            Both<Map<K, V>> both = new Both<>(trial, name, model, actual);
            K key = trial.draw(keys);
            V value = trial.draw(values);
            both.agree(both.call("put", key, value).by(match), map -> map.put(key, value));
        }
    }

    @Override
    public void compare(Trial trial, String name, Map<K, V> model, Map<K, V> actual) {
        Both<Map<K, V>> both = new Both<>(trial, name, model, actual);
        both.agree(both.call("size").quietly(), Map::size);
        both.agree(both.call("entrySet").by(contents()), MapContract::entries);
        // Not the model's get, which may count as a use of the key.
        if (!ordered) {
            model.forEach(
                    (key, value) -> both.call("get", key).quietly().by(match).returns(value, () -> actual.get(key)));
        }
    }

    @Override
    public void call(Trial trial, String name, Map<K, V> model, Map<K, V> actual) throws Throwable {
        Both<Map<K, V>> both = new Both<>(trial, name, model, actual);
        int choice = trial.pick(changes ? READS + CHANGES : READS);
        if (choice < READS) {
            read(both, choice);
        } else {
            change(both, choice - READS);
        }
    }

    /** Also takes the views at any point, and reads them after later changes. */
    @Override
    public <M extends Map<K, V>, A extends Map<K, V>> Sequences<M, A> addTo(Sequences<M, A> sequences) {
        return Contract.super.addTo(sequences).step((trial, model, actual) -> {
            Both<Map<K, V>> both = new Both<>(trial, "", model, actual);
            switch (trial.anyBelow(3)) {
                case 0 -> keep(both, "keys", "keySet()", keys, Map::keySet);
                case 1 -> keep(both, "values", "values()", values, Map::values);
                default -> keep(both, "entries", "entrySet()", anyEntry(), Map::entrySet);
            }
        });
    }

    private <E extends @Nullable Object> void keep(
            Both<Map<K, V>> both,
            String noun,
            String getter,
            Gen<E> elements,
            Function<Map<K, V>, Collection<E>> take) {
        Trial trial = both.trial();
        String name = noun + (trial.pending.isEmpty() ? "" : trial.pending.size() + 1);
        Collection<E> model = take.apply(both.model());
        Collection<E> kept = trial.call(name + " = " + getter).gives(() -> take.apply(both.actual()));
        trial.later(() -> new CollectionContract<>(elements, elements, ordered, Access.READ, match)
                .compare(trial, name, model, kept));
    }

    private Gen<Map.Entry<K, V>> anyEntry() {
        return Gen.from(trial -> new AbstractMap.SimpleImmutableEntry<>(trial.draw(keys), trial.draw(values)));
    }

    private void read(Both<Map<K, V>> both, int choice) throws Throwable {
        Trial trial = both.trial();
        switch (choice) {
            case 0, 1 -> {
                Object key = sought(both);
                V value = trial.draw(values);
                both.agree(both.call("containsKey", key).quietly(), map -> map.containsKey(key));
                both.agree(both.call("containsValue", value).quietly(), map -> map.containsValue(value));
                both.agree(both.call("getOrDefault", key, value).quietly(), map -> map.getOrDefault(key, value));
                both.agree(both.call("get", key).by(match), map -> map.get(key));
            }
            case 2 -> whole(both);
            case 3 -> walkEntries(both);
            case 4, 5 -> view(both, "keySet()", keys, sought, Map::keySet);
            case 6 -> view(both, "values()", values, values, Map::values);
            default -> {
                Gen<Map.Entry<K, V>> entries = anyEntry();
                view(both, "entrySet()", entries, Gen.oneOf(entries, entries, keys), Map::entrySet);
            }
        }
    }

    private void whole(Both<Map<K, V>> both) {
        Trial trial = both.trial();
        switch (trial.anyBelow(ordered ? 5 : 4)) {
            case 0 -> both.agree(both.call("isEmpty"), Map::isEmpty);
            case 1 -> both.agree(both.call("hashCode"), Map::hashCode);
            case 2 -> {
                Map<K, V> other = new LinkedHashMap<>(both.model());
                if (trial.pick(2) == 1) {
                    other.remove(sought(both));
                    other.put(trial.draw(keys), trial.draw(values));
                }
                both.agree(both.call("equals", other), map -> map.equals(other));
            }
            case 3 ->
                both.agree(both.call("forEach(...)").by(contents()), map -> {
                    List<Map.Entry<K, V>> seen = new ArrayList<>();
                    map.forEach((key, value) -> seen.add(new AbstractMap.SimpleEntry<>(key, value)));
                    return seen;
                });
            default -> both.agree(both.call("toString"), Map::toString);
        }
    }

    private <E extends @Nullable Object> void view(
            Both<Map<K, V>> both, String getter, Gen<E> elements, Gen<?> asked, Function<Map<K, V>, Collection<E>> take)
            throws Throwable {
        Trial trial = both.trial();
        Collection<E> model = take.apply(both.model());
        // Which of two equal values goes depends on the order, so without one a view of values only reads.
        boolean removes = changes && (ordered || model instanceof Set);
        CollectionContract<E> contract =
                new CollectionContract<>(elements, asked, ordered, removes ? Access.REMOVE : Access.READ, match);
        Collection<E> view = both.call(getter).quietly().gives(() -> take.apply(both.actual()));
        contract.call(trial, both.member(getter), model, view);
    }

    private void walkEntries(Both<Map<K, V>> both) throws Throwable {
        Trial trial = both.trial();
        Map<K, V> model = both.model();
        IteratorContract<Map.Entry<K, V>> contract = IteratorContract.<Map.Entry<K, V>>over(entries(model))
                .by(match)
                .visiting((expected, entry) -> useEntry(both, expected, entry));
        if (!ordered) {
            contract.inAnyOrder();
        }
        if (changes) {
            contract.removing(entry -> model.remove(entry.getKey()));
        }
        contract.walk(
                trial,
                both.member("entrySet().iterator()"),
                () -> both.actual().entrySet().iterator());
    }

    private void useEntry(Both<Map<K, V>> both, Map.Entry<K, V> expected, Map.Entry<K, V> entry) {
        Trial trial = both.trial();
        int use = trial.choices.index(changes ? 3 : 2, trial.propose(0, 0, 0, 1, changes ? 2 : 0));
        if (use == 2) {
            V value = trial.draw(values);
            trial.call("entry.setValue", value)
                    .by(match)
                    .returns(expected.setValue(value), () -> entry.setValue(value));
            for (Map.Entry<K, V> held : both.model().entrySet()) {
                if (Objects.equals(held.getKey(), expected.getKey())) {
                    held.setValue(value);
                }
            }
            trial.call("entry.getValue").quietly().by(match).returns(value, entry::getValue);
        } else if (use == 1) {
            Map.Entry<K, V> other = new AbstractMap.SimpleEntry<>(expected.getKey(), trial.draw(values));
            trial.call("entry.equals", expected).quietly().returns(true, () -> entry.equals(expected));
            trial.call("entry.equals", other).quietly().returns(expected.equals(other), () -> entry.equals(other));
            trial.call("entry.hashCode").quietly().returns(expected.hashCode(), entry::hashCode);
        }
    }

    private void change(Both<Map<K, V>> both, int choice) {
        Trial trial = both.trial();
        if (choice < 3) {
            Object key = sought(both);
            both.agree(both.call("remove", key).by(match), map -> map.remove(key));
        } else if (choice < 10) {
            update(both, heldOr(both, keys), trial.draw(values));
        } else {
            V value = trial.draw(values);
            switch (trial.anyBelow(4)) {
                case 0 -> both.act(both.call("clear"), Map::clear);
                case 1 ->
                    both.act(both.call("replaceAll((k, v) -> {})", value), map -> map.replaceAll((k, v) -> value));
                default -> {
                    Map<K, V> more = new LinkedHashMap<>();
                    trial.draw(keys.lists(0, 20)).forEach(key -> more.put(key, value));
                    both.act(both.call("putAll", more), map -> map.putAll(more));
                }
            }
        }
    }

    private void update(Both<Map<K, V>> both, K key, V value) {
        Trial trial = both.trial();
        switch (trial.anyBelow(8)) {
            case 0 -> both.agree(both.call("putIfAbsent", key, value), map -> map.putIfAbsent(key, value));
            case 1 -> both.agree(both.call("replace", key, value), map -> map.replace(key, value));
            case 2 -> both.agree(both.call("remove", key, value), map -> map.remove(key, value));
            case 3 -> {
                V other = trial.draw(values);
                both.agree(both.call("replace", key, value, other), map -> map.replace(key, value, other));
            }
            case 4 ->
                both.agree(
                        both.call("computeIfAbsent({}, k -> {})", key, value),
                        map -> map.computeIfAbsent(key, k -> value));
            case 5 ->
                both.agree(
                        both.call("computeIfPresent({}, (k, v) -> {})", key, value),
                        map -> map.computeIfPresent(key, (k, v) -> value));
            case 6 ->
                both.agree(
                        both.call("compute({}, (k, v) -> {})", key, value), map -> map.compute(key, (k, v) -> value));
            default -> {
                V merged = trial.draw(values);
                both.agree(
                        both.call("merge({}, {}, (a, b) -> {})", key, value, merged),
                        map -> map.merge(key, value, (a, b) -> merged));
            }
        }
    }

    private @Nullable Object sought(Both<Map<K, V>> both) {
        return heldOr(both, sought);
    }

    /** Often a key that is there. */
    @SuppressWarnings("unchecked") // T is K, or Object.
    private <T extends @Nullable Object> T heldOr(Both<Map<K, V>> both, Gen<T> others) {
        Map<K, V> model = both.model();
        int place = both.trial().anyBelow(2) == 0 ? both.trial().anyBelow(Math.max(1, model.size())) : -1;
        return place >= 0 && !model.isEmpty()
                ? (T) model.keySet().toArray()[place]
                : both.trial().draw(others);
    }

    private Match contents() {
        return ordered ? match : Match.inAnyOrder(match);
    }

    private static <K extends @Nullable Object, V extends @Nullable Object> List<Map.Entry<K, V>> entries(
            Map<K, V> map) {
        List<Map.Entry<K, V>> entries = new ArrayList<>();
        for (Map.Entry<K, V> entry : map.entrySet()) {
            entries.add(new AbstractMap.SimpleEntry<>(entry));
        }
        return entries;
    }
}
