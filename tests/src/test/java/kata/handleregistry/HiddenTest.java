package kata.handleregistry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import kata.handleregistry.HandleStore.Handle;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private final HandleStore<String> store = new HandleStore<>();

    @Test
    @Why("each new element goes to the end, and handle and index lead to each other")
    void linksHandlesAndIndexesBothWays() {
        add("a");
        Handle<String> b = add("b");
        assertEquals("b", store.get(b), "get(b)");
        assertEquals(1, store.indexOf(b), "indexOf(b)");
        assertTrue(b.equals(store.handleAt(1)), "handleAt(1) equals b");
        assertTrue(store.contains(b), "contains(b)");
    }

    @Test
    @Why("remove moves the last element into the hole, and no other")
    void movesTheLastElementIntoTheHole() {
        Handle<String> a = add("a");
        add("b");
        Handle<String> c = add("c");
        assertEquals("a", remove(a), "the result of remove");
        assertEquals(List.of("c", "b"), elements(), "the elements by index");
        assertEquals(0, store.indexOf(c), "indexOf(c)");
    }

    @Test
    @Why("when the last element is the one removed, it must not be moved back in")
    void removesTheLastAndTheOnlyElement() {
        Handle<String> a = add("a");
        Handle<String> b = add("b");
        remove(b);
        assertRefused("b", b);
        assertEquals(List.of("a"), elements(), "the elements by index");
        remove(a);
        assertRefused("a", a);
        assertEquals(0, store.size(), "size()");
    }

    @Test
    @Why("an index is used again, so being in range does not prove that a handle is live")
    void neverShowsANewElementToAStaleHandle() {
        Handle<String> a = add("a");
        remove(a);
        Handle<String> b = add("b");
        assertRefused("a", a);
        assertFalse(a.equals(b), "a equals b");
        assertEquals(List.of("b"), elements(), "the elements by index");
    }

    @Test
    @Why("two stores use the same indexes, and may count their handles alike")
    void refusesAHandleFromAnotherStore() {
        Handle<String> own = add("a");
        Handle<String> foreign = new HandleStore<String>().add("a");
        assertRefused("the first handle of another store", foreign);
        assertFalse(own.equals(foreign), "the first handles of two stores are equal");
        assertEquals(List.of("a"), elements(), "the elements by index");
    }

    @Test
    @Why("a handle from another store is treated like a stale one, whether that store is smaller or larger")
    void refusesAHandleFromAStoreOfAnySize() {
        Gen<Integer> sizes = Numbers.ints(0, 70);
        Search.forAll(trial -> {
            Item element = trial.draw("every element", Values.items().orNull());
            HandleStore<Item> own = new HandleStore<>();
            HandleStore<Item> other = new HandleStore<>();
            int size = trial.draw("size of the store", sizes);
            int index = trial.draw(sizes);
            IntStream.range(0, size).forEach(i -> own.add(element));
            IntStream.range(0, index).forEach(i -> other.add(element));
            Handle<Item> foreign = trial.named("the handle at " + index + " of another store", other.add(element));
            assertRefused(trial, own, foreign);
            trial.call("size").quietly().returns(size, own::size);
            trial.call("(the other store).indexOf", foreign).returns(index, () -> other.indexOf(foreign));
        });
    }

    @Test
    @Why("a HashMap does not notice when a key's hash code changes, so it must not depend on the index")
    void worksAsAHashKeyAfterAMove() {
        Handle<String> a = add("a");
        Handle<String> b = add("b");
        after("both handles become keys of a HashMap");
        Map<Handle<String>, String> names = new HashMap<>(Map.of(a, "a", b, "b"));
        remove(a);
        assertEquals("b", names.get(store.handleAt(0)), "the map's value for handleAt(0)");
        assertEquals("a", names.get(a), "the map's value for the stale handle");
    }

    @Test
    @Why("a handle works as a key in a HashMap, also after its element has changed")
    void worksAsAHashKeyAfterItsElementChanges() {
        HandleStore<List<Integer>> lists = new HandleStore<>();
        Handle<List<Integer>> handle = lists.add(new ArrayList<>());
        Set<Handle<List<Integer>>> handles = new HashSet<>(List.of(handle));
        after("the handle of a list goes into a HashSet, and then the list grows");
        lists.get(handle).add(7);
        assertTrue(handles.contains(handle), "the HashSet contains the handle");
    }

    @Test
    @Why("only the indexes from 0 to size() - 1 hold an element")
    void refusesAnIndexWithoutAnElement() {
        add("a");
        remove(add("b"));
        assertThrows(IndexOutOfBoundsException.class, () -> store.handleAt(1), "handleAt(1)");
        assertThrows(IndexOutOfBoundsException.class, () -> store.handleAt(-1), "handleAt(-1)");
    }

    @Test
    @Exotic
    @Why("a handle is stale for good, however often its index is used again")
    void keepsAHandleStaleForGood() {
        Handle<String> a = add("a");
        remove(a);
        after("then an element is added and removed, over and over");
        for (int round = 1; round <= 66_000; round++) {
            Handle<String> later = store.add("b");
            if (store.contains(a) || a.equals(later)) {
                given("rounds", round);
                assertFalse(a.equals(later), "a equals the newest handle");
                assertRefused("a", a);
            }
            store.remove(later);
        }
    }

    @Test
    @Why("a handle stands for one call of add in one store, follows its element, and is refused once that is gone")
    void agreesWithAListOfElements() {
        Gen<Item> elements = Values.items().orNull();
        Sequences.against(Model::new, HandleStore<Item>::new)
                .step((trial, model, actual) -> model.add(trial, actual, trial.draw(elements)))
                .often()
                .step((trial, model, actual) -> model.any(trial).ifPresent(added -> model.remove(trial, actual, added)))
                .step((trial, model, actual) -> model.any(trial).ifPresent(added -> model.ask(trial, actual, added)))
                .step((trial, model, actual) -> model.any(trial).ifPresent(added -> {
                    trial.call("{}.equals({})", added.handle(), added.foreign())
                            .quietly()
                            .returns(false, () -> added.handle().equals(added.foreign()));
                    assertRefused(trial, actual, added.foreign());
                }))
                .step((trial, model, actual) -> {
                    int index = trial.draw(Numbers.indexes(model.live.size()));
                    trial.call("handleAt", index)
                            .agrees(() -> model.live.get(index).handle(), () -> actual.handleAt(index));
                })
                .observe("size", model -> model.live.size(), HandleStore::size)
                .observe((trial, model, actual) -> model.compare(trial, actual))
                .agree(300);
    }

    private Handle<String> add(String element) {
        after("add " + element);
        return store.add(element);
    }

    private String remove(Handle<String> handle) {
        after("remove " + store.get(handle));
        return store.remove(handle);
    }

    private List<String> elements() {
        return IntStream.range(0, store.size())
                .mapToObj(index -> store.get(store.handleAt(index)))
                .toList();
    }

    private void assertRefused(String name, Handle<String> handle) {
        assertFalse(store.contains(handle), "contains(" + name + ")");
        assertThrows(IllegalArgumentException.class, () -> store.get(handle), "get(" + name + ")");
        assertThrows(IllegalArgumentException.class, () -> store.indexOf(handle), "indexOf(" + name + ")");
        assertThrows(IllegalArgumentException.class, () -> store.remove(handle), "remove(" + name + ")");
    }

    private static void assertRefused(Trial trial, HandleStore<Item> store, Handle<Item> handle) {
        trial.call("contains", handle).quietly().returns(false, () -> store.contains(handle));
        switch (trial.pick(3)) {
            case 0 -> trial.call("get", handle).refuses(() -> store.get(handle), IllegalArgumentException.class);
            case 1 ->
                trial.call("indexOf", handle).refuses(() -> store.indexOf(handle), IllegalArgumentException.class);
            default -> trial.call("remove", handle).refuses(() -> store.remove(handle), IllegalArgumentException.class);
        }
    }

    /** One call of add, with the handle that another store gave for the same call. */
    private record Added(int serial, Item element, Handle<Item> handle, int hash, Handle<Item> foreign) {}

    private static final class Model {
        private final List<Added> live = new ArrayList<>();
        private final List<Added> all = new ArrayList<>();

        /** Gets the same calls, so that its handles look as much like the store's own as they can. */
        private final HandleStore<Item> twin = new HandleStore<>();

        void add(Trial trial, HandleStore<Item> store, Item element) {
            String name = "h" + all.size();
            Handle<Item> handle =
                    trial.named(name, trial.call(name + " = add", element).gives(() -> store.add(element)));
            Handle<Item> foreign = trial.named(name + " of a store that got the same calls", twin.add(element));
            int hash = trial.call(name + ".hashCode").quietly().gives(handle::hashCode);
            for (Added earlier : all.subList(Math.max(0, all.size() - 16), all.size())) {
                trial.check(!handle.equals(earlier.handle()), "expected {} not to equal {}", handle, earlier.handle());
            }
            Added added = new Added(all.size(), element, handle, hash, foreign);
            all.add(added);
            live.add(added);
        }

        Optional<Added> any(Trial trial) {
            List<Added> choices = trial.pick(3) == 2 ? all : live;
            return choices.isEmpty()
                    ? Optional.empty()
                    : Optional.of(choices.get(choices.size() - 1 - trial.pick(choices.size())));
        }

        void remove(Trial trial, HandleStore<Item> store, Added added) {
            int index = indexOf(added);
            if (index >= 0) {
                Handle<Item> handle = trial.pick(2) == 0
                        ? added.handle()
                        : trial.named("handleAt(" + index + ")", store.handleAt(index));
                trial.call("remove", handle).by(Match.IDENTICAL).returns(added.element(), () -> store.remove(handle));
                trial.named("h" + added.serial(), handle);
                twin.remove(added.foreign());
                Collections.swap(live, index, live.size() - 1);
                live.remove(live.size() - 1);
            } else {
                assertRefused(trial, store, added.handle());
            }
        }

        void ask(Trial trial, HandleStore<Item> store, Added added) {
            Handle<Item> handle = added.handle();
            trial.call("{}.hashCode()", handle).quietly().returns(added.hash(), handle::hashCode);
            trial.call("{}.equals({})", handle, handle).quietly().returns(true, () -> handle.equals(handle));
            Added other = trial.draw(Gen.among(all));
            trial.call("{}.equals({})", handle, other.handle())
                    .quietly()
                    .returns(other == added, () -> handle.equals(other.handle()));
            if (indexOf(added) < 0) {
                assertRefused(trial, store, handle);
            } else {
                trial.call("get", handle).by(Match.IDENTICAL).returns(added.element(), () -> store.get(handle));
            }
        }

        void compare(Trial trial, HandleStore<Item> store) {
            for (int i = 0; i < live.size(); i++) {
                int index = i;
                Added added = live.get(index);
                Handle<Item> handle = added.handle();
                trial.call("contains", handle).quietly().returns(true, () -> store.contains(handle));
                trial.call("indexOf", handle).quietly().returns(index, () -> store.indexOf(handle));
                trial.call("get", handle)
                        .quietly()
                        .by(Match.IDENTICAL)
                        .returns(added.element(), () -> store.get(handle));
                trial.call("handleAt({}).equals({})", index, handle)
                        .quietly()
                        .returns(true, () -> store.handleAt(index).equals(handle));
                trial.call("handleAt({}).hashCode()", index)
                        .quietly()
                        .returns(added.hash(), () -> store.handleAt(index).hashCode());
            }
        }

        private int indexOf(Added added) {
            int index = live.size() - 1;
            while (index >= 0 && live.get(index) != added) {
                index--;
            }
            return index;
        }
    }
}
