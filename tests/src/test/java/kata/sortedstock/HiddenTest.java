package kata.sortedstock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.CollectionContract;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Sequences;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private record Crate(String label, int weight) {
        @Override
        public String toString() {
            return label + " " + weight;
        }
    }

    private static final Comparator<Crate> BY_WEIGHT = Comparator.comparingInt(Crate::weight);

    private SortedStock<Crate> stock = new SortedStock<>(BY_WEIGHT);

    @Test
    @Why("the comparator goes from light to heavy, and the stock the other way")
    void keepsTheHeaviestFirst() {
        add("tea", 5);
        add("tin", 9);
        add("silk", 1);
        add("salt", 7);
        assertItems("[tin 9, salt 7, tea 5, silk 1]");
    }

    @Test
    @Why("the index is the item's place just after the call, counted from 0")
    void saysWhereEachItemWent() {
        assertEquals(List.of(0, 0, 2), List.of(add("tea", 5), add("tin", 9), add("rice", 5)), "the results of add");
        assertItems("[tin 9, tea 5, rice 5]");
    }

    @Test
    @Why("a newcomer goes behind all items of its weight; a TreeSet drops it, and binarySearch lands among them")
    void keepsTiesInArrivalOrder() {
        List.of("tea", "rice", "oil", "wax", "jam").forEach(label -> add(label, 5));
        assertItems("[tea 5, rice 5, oil 5, wax 5, jam 5]");
    }

    @Test
    @Why("a stock is no set, and indexOf would find the earlier of two equal items")
    void listsAnItemThatWasAddedTwice() {
        Crate tea = given("added twice", new Crate("tea", 5));
        stock.add(tea);
        assertEquals(1, stock.add(tea), "the second add");
        assertItems("[tea 5, tea 5]");
    }

    @Test
    @Why("a comparator promises only a sign, and negating Integer.MIN_VALUE does not change that sign")
    void readsOnlyTheSignOfAComparison() {
        after("with a comparator that says MIN_VALUE, 0 or MAX_VALUE");
        stock = new SortedStock<>((Crate a, Crate b) ->
                a.weight() == b.weight() ? 0 : a.weight() < b.weight() ? Integer.MIN_VALUE : Integer.MAX_VALUE);
        add("tea", 5);
        add("tin", 9);
        add("silk", 1);
        assertItems("[tin 9, tea 5, silk 1]");
    }

    @Test
    @Why("the first item is never compared, so the comparator will not catch a null for you")
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> stock.add(null), "add(null) to an empty stock");
        assertItems("[]");
    }

    @Test
    @Why(
            "after every add, the stock is what a stable sort of all arrivals would give; null is refused and changes nothing")
    void agreesWithAStableSortOnAnyCalls() {
        adding(Values.rankedItems().orNull())
                .observe("items", model -> model, actual -> new ArrayList<>(actual.items()))
                .by(Match.IDENTICAL)
                .agree();
    }

    @Test
    @Why("items() is a List, and has to answer every question as one")
    void showsTheItemsAsAList() {
        CollectionContract<Item> contract =
                CollectionContract.of(Values.rankedItems()).readsOnly();
        adding(Values.rankedItems())
                .observe((trial, model, actual) -> contract.call(trial, "items()", model, actual.items()))
                .observe((trial, model, actual) -> contract.compare(trial, "items()", model, actual.items()))
                .upTo(20)
                .agree();
    }

    private static Sequences<List<Item>, SortedStock<Item>> adding(Gen<Item> items) {
        // The order accepts null, so that it is the stock that has to refuse it.
        Gen<Comparator<Item>> orders = Callbacks.comparators("by rank", Comparator.nullsFirst(Item.BY_RANK));
        return Sequences.<Comparator<Item>, List<Item>, SortedStock<Item>>against(
                        "order", orders, order -> new ArrayList<>(), order -> new SortedStock<Item>(order))
                .call("add", items, HiddenTest::insert, SortedStock::add)
                .often();
    }

    private static int insert(List<Item> model, Item item) {
        int weight = item.rank();
        int at = model.size();
        while (at > 0 && model.get(at - 1).rank() < weight) {
            at--;
        }
        model.add(at, item);
        return at;
    }

    private int add(String label, int weight) {
        after("add " + label + " " + weight);
        return stock.add(new Crate(label, weight));
    }

    private void assertItems(String expected) {
        assertEquals(expected, new ArrayList<>(stock.items()).toString(), "items()");
    }
}
