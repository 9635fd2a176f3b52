package stepwise.kit;

import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The contract of {@link Collection}; and of {@link Set} or {@link List}, if the model is one.
 *
 * <pre>{@code
 * CollectionContract.of(Values.items()).sequences(HashSet::new, TinySet::new).agree();
 * CollectionContract.of(items).readsOnly().exercise(trial, "view", model, view);
 * }</pre>
 *
 * Each option gives a new contract.
 */
public final class CollectionContract<E extends @Nullable Object> implements Contract<Collection<E>> {
    private static final int READS = 8;
    private static final int REMOVALS = 6;

    private final Gen<E> elements;
    private final Gen<?> sought;
    private final boolean ordered;
    private final Access access;
    private final Match match;

    /** Which calls are tried. */
    enum Access {
        READ,
        REMOVE,
        ALL
    }

    CollectionContract(Gen<E> elements, Gen<?> sought, boolean ordered, Access access, Match match) {
        this.elements = elements;
        this.sought = sought;
        this.ordered = ordered;
        this.access = access;
        this.match = match;
    }

    /** All calls, with these elements. Only a list has to keep the model's order. */
    public static <E extends @Nullable Object> CollectionContract<E> of(Gen<E> elements) {
        return new CollectionContract<>(elements, elements, false, Access.ALL, Match.EQUAL);
    }

    /** It has to iterate, stream and print in the model's order. */
    public CollectionContract<E> inOrder() {
        return new CollectionContract<>(elements, sought, true, access, match);
    }

    /** No call that would change it is tried. {@link Views} checks that such calls are refused. */
    public CollectionContract<E> readsOnly() {
        return new CollectionContract<>(elements, sought, ordered, Access.READ, match);
    }

    public CollectionContract<E> withoutAdding() {
        return new CollectionContract<>(elements, sought, ordered, Access.REMOVE, match);
    }

    /** {@code contains} and {@code remove} are also asked for these, such as null or objects of other types. */
    public CollectionContract<E> asking(Gen<?> strangers) {
        return new CollectionContract<>(elements, Gen.oneOf(elements, elements, strangers), ordered, access, match);
    }

    /** With {@link Match#IDENTICAL}, it has to keep the same one of equal elements as the model. */
    public CollectionContract<E> by(Match other) {
        return new CollectionContract<>(elements, sought, ordered, access, other);
    }

    @Override
    public void grow(Trial trial, String name, Collection<E> model, Collection<E> actual) {
        if (access == Access.ALL) {
            Both<Collection<E>> both = new Both<>(trial, name, model, actual);
            E element = trial.draw(elements);
            both.agree(both.call("add", element), target -> target.add(element));
        }
    }

    @Override
    public void compare(Trial trial, String name, Collection<E> model, Collection<E> actual) {
        Both<Collection<E>> both = new Both<>(trial, name, model, actual);
        both.agree(both.call("size").quietly(), Collection::size);
        both.agree(both.call("iterator").by(contents(model)), CollectionContract::iterated);
    }

    @Override
    public void call(Trial trial, String name, Collection<E> model, Collection<E> actual) throws Throwable {
        Both<Collection<E>> both = new Both<>(trial, name, model, actual);
        if (model instanceof List<E> wanted && actual instanceof List<E> found && trial.pick(2) == 1) {
            listCall(new Both<>(trial, name, wanted, found));
            return;
        }
        int choice = trial.pick(access == Access.READ ? READS : READS + REMOVALS + (access == Access.ALL ? 2 : 0));
        if (choice < READS) {
            read(both, choice);
        } else if (choice < READS + REMOVALS) {
            remove(both, choice - READS);
        } else if (choice == READS + REMOVALS) {
            grow(trial, name, model, actual);
        } else {
            List<E> more = trial.draw(elements.lists(0, 20));
            both.agree(both.call("addAll", more), target -> target.addAll(more));
        }
    }

    private void read(Both<Collection<E>> both, int choice) throws Throwable {
        Match contents = contents(both.model());
        switch (choice) {
            case 0 -> both.agree(both.call("isEmpty"), Collection::isEmpty);
            case 1, 2 -> {
                Object element = sought(both);
                both.agree(both.call("contains", element), target -> target.contains(element));
            }
            case 3 -> {
                Collection<?> some = some(both);
                both.agree(both.call("containsAll", some), target -> target.containsAll(some));
            }
            case 4 -> copy(both, contents);
            case 5 -> walk(both);
            default -> identity(both);
        }
    }

    private void copy(Both<Collection<E>> both, Match contents) {
        switch (both.trial().pick(4)) {
            case 0 -> both.agree(both.call("toArray").by(contents), target -> Arrays.asList(target.toArray()));
            case 1 ->
                both.agree(
                        both.call("stream").by(contents),
                        target -> target.stream().toList());
            case 2 ->
                both.agree(both.call("forEach(...)").by(contents), target -> {
                    List<E> seen = new ArrayList<>();
                    target.forEach(seen::add);
                    return seen;
                });
            default -> {
                int length = both.trial().anyBelow(both.model().size() + 2);
                both.agree(
                        both.call("toArray(new Object[{}])", length).by(contents),
                        target -> Arrays.asList(target.toArray(new Object[length])));
            }
        }
    }

    @SuppressWarnings("UndefinedEquals") // Only for sets and lists.
    private void identity(Both<Collection<E>> both) {
        Collection<E> model = both.model();
        if (isOrdered(model) && both.trial().pick(2) == 1) {
            both.agree(both.call("toString"), Object::toString);
        } else if (model instanceof Set || model instanceof List) {
            List<E> others = new ArrayList<>(model);
            int change = both.trial().pick(4);
            if (change % 2 == 1 && !others.isEmpty()) {
                others.remove(both.trial().anyBelow(others.size()));
            }
            if (change >= 2) {
                others.add(both.trial().draw(elements));
            }
            Collection<E> other = model instanceof Set ? new LinkedHashSet<>(others) : others;
            both.agree(both.call("equals", other), target -> target.equals(other));
            both.agree(both.call("hashCode"), Object::hashCode);
        }
    }

    private void remove(Both<Collection<E>> both, int choice) throws Throwable {
        switch (choice) {
            case 0, 1 -> {
                Object element = sought(both);
                both.agree(both.call("remove", element), target -> target.remove(element));
            }
            case 2, 3 -> walk(both);
            case 4 -> {
                Collection<?> some = some(both);
                if (both.trial().pick(2) == 0) {
                    both.agree(both.call("removeAll", some), target -> target.removeAll(some));
                } else {
                    both.agree(both.call("retainAll", some), target -> target.retainAll(some));
                }
            }
            default -> {
                if (both.trial().pick(3) == 0) {
                    both.act(both.call("clear"), Collection::clear);
                } else {
                    Collection<?> doomed = some(both);
                    both.agree(
                            both.call("removeIf({}::contains)", doomed), target -> target.removeIf(doomed::contains));
                }
            }
        }
    }

    private void walk(Both<Collection<E>> both) throws Throwable {
        Collection<E> model = both.model();
        IteratorContract<E> contract = IteratorContract.<E>over(model).by(match);
        if (!isOrdered(model)) {
            contract.inAnyOrder();
        }
        if (access != Access.READ) {
            int[] kept = {0};
            contract.visiting((expected, actual) -> kept[0]++).removing(element -> {
                if (isOrdered(model)) {
                    removeAt(model, --kept[0]);
                } else {
                    model.remove(element);
                }
            });
        }
        contract.walk(both.trial(), both.member("iterator()"), both.actual());
    }

    /** By position, since an earlier element may be an equal one. */
    private static void removeAt(Collection<?> model, int position) {
        var iterator = model.iterator();
        for (int i = 0; i <= position; i++) {
            iterator.next();
        }
        iterator.remove();
    }

    private void listCall(Both<List<E>> both) throws Throwable {
        Trial trial = both.trial();
        int choice = trial.pick(access == Access.READ ? 5 : access == Access.REMOVE ? 6 : 8);
        int index = trial.draw(Numbers.indexes(both.model().size()));
        switch (choice) {
            case 0, 1 -> both.agree(both.call("get", index).by(match), target -> target.get(index));
            case 2 -> {
                Object element = sought(new Both<>(trial, "", both.model(), both.actual()));
                both.agree(both.call("indexOf", element), target -> target.indexOf(element));
                both.agree(both.call("lastIndexOf", element), target -> target.lastIndexOf(element));
            }
            case 3 ->
                both.agree(
                        both.call("listIterator({}), read backwards by previous()", index)
                                .by(match),
                        target -> {
                            List<E> seen = new ArrayList<>();
                            for (ListIterator<E> rest = target.listIterator(index); rest.hasPrevious(); ) {
                                seen.add(rest.previous());
                            }
                            return seen;
                        });
            case 4 -> {
                int to = trial.anyBelow(both.model().size() + 1);
                int from = trial.anyBelow(to + 1);
                List<E> part = both.call("subList", from, to)
                        .quietly()
                        .gives(() -> both.actual().subList(from, to));
                call(
                        trial,
                        both.member("subList(" + from + ", " + to + ")"),
                        both.model().subList(from, to),
                        part);
            }
            case 5 -> both.agree(both.call("remove(index {})", index).by(match), target -> target.remove(index));
            case 6 -> {
                E element = trial.draw(elements);
                both.agree(both.call("set", index, element).by(match), target -> target.set(index, element));
            }
            default -> {
                E element = trial.draw(elements);
                both.act(both.call("add", index, element), target -> target.add(index, element));
            }
        }
    }

    /** Often one that is there. */
    private @Nullable Object sought(Both<Collection<E>> both) {
        Collection<E> model = both.model();
        if (both.trial().anyBelow(3) == 0 && !model.isEmpty()) {
            Object held = model.toArray()[both.trial().anyBelow(model.size())];
            return held instanceof Map.Entry<?, ?> entry ? new AbstractMap.SimpleEntry<>(entry) : held;
        }
        return both.trial().draw(sought);
    }

    private Collection<?> some(Both<Collection<E>> both) {
        List<@Nullable Object> some = both.trial()
                .draw(Gen.<@Nullable Object>from(trial -> sought(both)).lists(0, 8));
        return both.trial().pick(2) == 0 ? some : new LinkedHashSet<>(some);
    }

    private boolean isOrdered(Collection<E> model) {
        return ordered || model instanceof List;
    }

    private Match contents(Collection<E> model) {
        return isOrdered(model) ? match : Match.inAnyOrder(match);
    }

    private static <E extends @Nullable Object> List<E> iterated(Collection<E> target) {
        List<E> seen = new ArrayList<>();
        for (E element : target) {
            seen.add(element);
        }
        return seen;
    }
}
