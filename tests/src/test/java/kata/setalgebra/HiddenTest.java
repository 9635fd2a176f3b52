package kata.setalgebra;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.CollectionContract;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final List<Gen<List<Object>>> CONTENTS = Stream.<Gen<?>>of(
                    Numbers.ints(0, 5).orNull(),
                    Numbers.ints(),
                    Gen.of("red", "RED", "Aa", "BB"),
                    Values.items().orNull(),
                    Values.rankedComparableItems(),
                    Values.objectsAndArrays().orNull())
            .map(values -> Gen.<Object>oneOf(values).lists())
            .toList();

    @Test
    @Why("the result is the list with some elements left out; passing it through a set would lose order and repeats")
    void keepsTheOrderAndTheRepeatsOfTheItems() {
        assertExcept(List.of(5, 1, 1, 4), List.of(5, 1, 3, 1, 4, 3), List.of(3, 9));
    }

    @Test
    @Why("List.remove takes out only the first match")
    void dropsEveryOccurrence() {
        assertExcept(List.of(1), List.of(3, 3, 1, 3), List.of(3));
        assertExcept(List.of(), List.of(3, 1), List.of(1, 3, 1));
    }

    @Test
    @Why("a HashSet forgets the order of arrival, and a LinkedHashSet keeps it")
    void unitesInTheOrderFirstMet() {
        assertUnion(List.of("b", "a"), List.of(Set.of("b"), Set.of("a"), Set.of("b")));
        assertUnion(List.of(9, 2, 7, 1), List.of(group(9, 2), group(7, 9, 1), group(2)));
    }

    @Test
    @Why("HashSet and ArrayList take null, while Set.copyOf and List.copyOf refuse it")
    void treatsNullAsAnElement() {
        assertExcept(List.of(1), Arrays.asList(null, 1), Arrays.asList(2, null));
        assertExcept(Arrays.asList(null, 1), Arrays.asList(null, 1, 2), List.of(2));
        assertUnion(Arrays.asList(1, null), List.of(group(1, null), group(null, 1)));
    }

    @Test
    @Why("a caller's set may refuse null or go by a comparator, so copy its values into a HashSet of your own")
    void doesNotRelyOnTheLookupOfAnUnwantedSet() {
        assertEquals(
                Arrays.asList(null, 1),
                SetAlgebra.except(Arrays.asList(null, 1, 2), Set.of(2)),
                "[null, 1, 2] except Set.of(2)");
        Set<String> anyCase = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        anyCase.add("red");
        assertEquals(
                List.of("RED"),
                SetAlgebra.except(List.of("red", "RED"), anyCase),
                "[red, RED] except a TreeSet of red that ignores case");
    }

    @Test
    @Why("the result is the very items that equal nothing unwanted, in order, whatever collections both come in")
    void subtractsAnyCollections() {
        Widened except = Widened.method(SetAlgebra.class, "except");
        Search.forAll(1_200, trial -> {
            Gen<List<Object>> contents = CONTENTS.get(trial.pick(CONTENTS.size()));
            Collection<Object> items =
                    trial.pick(2) == 0 ? trial.draw(Inputs.lists(contents)).get() : anyCollection(trial, contents);
            Collection<Object> unwanted = trial.pick(12) == 11 ? items : anyCollection(trial, contents);
            List<Object> expected = new ArrayList<>(items);
            expected.removeAll(new ArrayList<>(unwanted));
            trial.call("except", items, unwanted)
                    .by(Match.IDENTICAL)
                    .returns(expected, () -> except.call(items, unwanted));
        });
    }

    @Test
    @Why("the union is a Set that goes by equals, in the order first met, whatever collections the groups are")
    void unitesAnyGroups() {
        Widened unionAll = Widened.method(SetAlgebra.class, "unionAll");
        // Null is asked for only where it is held: a collection without it may refuse the question.
        CollectionContract<Object> contract = CollectionContract.of(
                        Gen.<Object>oneOf(Values.objects(), Gen.of("red", "RED")))
                .readsOnly()
                .inOrder();
        Search.forAll(900, trial -> {
            Gen<List<Object>> contents = CONTENTS.get(trial.pick(CONTENTS.size()));
            boolean setsOnly = trial.pick(3) == 0;
            Gen<Collection<Object>> group =
                    Gen.from(each -> setsOnly ? each.draw(Inputs.sets(contents)).get() : anyCollection(each, contents));
            List<Collection<Object>> groups = trial.draw(group.lists(0, 6));
            Iterable<Collection<Object>> argument =
                    trial.pick(3) < 2 ? groups : asIterable(trial, trial.given("groups", groups));
            Set<Object> expected = new LinkedHashSet<>();
            groups.forEach(expected::addAll);
            Set<Object> union = trial.call("union = unionAll", argument).gives(() -> unionAll.call(argument));
            contract.compare(trial, "union", expected, union);
            contract.exercise(trial, "union", expected, union);
        });
    }

    @Test
    @Exotic
    @Why("the rules are the same for input of any size")
    void worksOnThousandsOfElements() {
        List<Integer> items = new ArrayList<>(distinctInts(1_500));
        items.add(null);
        List<Integer> twice = Stream.concat(items.stream(), items.stream()).toList();
        List<Integer> unwanted = ascendingInts(1_100);
        Search.forAll(1, trial -> {
            trial.given("items", "0 to 1,499 shuffled, and null; then the same again");
            trial.call("except(items, 0 to 1,099)")
                    .returns(
                            twice.stream()
                                    .filter(item -> item == null || item >= 1_100)
                                    .toList(),
                            () -> SetAlgebra.except(twice, unwanted));
            List<Set<Integer>> groups =
                    twice.stream().map(Collections::singleton).toList();
            trial.call("unionAll(a group for each item)")
                    .returns(items, () -> new ArrayList<>(SetAlgebra.unionAll(groups)));
        });
    }

    private static Set<Integer> group(Integer... elements) {
        return new LinkedHashSet<>(Arrays.asList(elements));
    }

    private static <T> void assertExcept(List<T> expected, List<T> items, List<T> unwanted) {
        List<T> ownItems = new ArrayList<>(given("items", items));
        List<T> ownUnwanted = new ArrayList<>(given("unwanted", unwanted));
        assertEquals(expected, SetAlgebra.except(ownItems, ownUnwanted), "except");
    }

    private static <T> void assertUnion(List<T> expected, List<Set<T>> groups) {
        Set<T> union = SetAlgebra.unionAll(given("groups", groups));
        assertEquals(expected, new ArrayList<>(union), "unionAll, in its order");
    }

    private static Iterable<Collection<Object>> asIterable(Trial trial, List<Collection<Object>> groups) {
        if (trial.pick(2) == 0) {
            return trial.named(
                    "an Iterable that can be read once", Tracked.of(groups).once());
        }
        Collection<Object> buffer = trial.pick(2) == 0 ? new LinkedHashSet<>() : new ArrayList<>();
        Iterable<Collection<Object>> refilling = () -> new Iterator<>() {
            private final Iterator<Collection<Object>> rest = groups.iterator();

            @Override
            public boolean hasNext() {
                return rest.hasNext();
            }

            @Override
            public Collection<Object> next() {
                buffer.clear();
                buffer.addAll(rest.next());
                return buffer;
            }
        };
        return trial.named("an Iterable that refills one collection with each group", refilling);
    }

    /** Also sets whose own lookup does not go by equals. */
    private static Collection<Object> anyCollection(Trial trial, Gen<List<Object>> contents) {
        int kind = trial.pick(5);
        if (kind < 3) {
            return trial.draw(Inputs.collections(contents)).get();
        }
        Set<Object> set = kind == 3
                ? new TreeSet<>(Comparator.comparing(HiddenTest::sortKey, String.CASE_INSENSITIVE_ORDER))
                : Collections.newSetFromMap(new IdentityHashMap<>());
        set.addAll(trial.draw(contents));
        String words = kind == 3 ? " (a TreeSet by text, ignoring case)" : " (a set that goes by identity)";
        return trial.draw(Gen.<Set<Object>>of(set).shownAs(shown -> trial.show(new ArrayList<>(shown)) + words));
    }

    private static String sortKey(Object value) {
        return value instanceof String || value instanceof Number || value instanceof Item ? value.toString() : "";
    }
}
