package kata.sortedstock;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Views.assertUnmodifiable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Numbers;
import stepwise.kit.Sequences;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("one write from outside breaks the order that every later search relies on")
    void showsAnUnmodifiableList() {
        for (int size : new int[] {2, 1, 0, 20}) {
            assertUnmodifiable("items()", filled(given("items", size)).items());
        }
    }

    @Test
    @Why("a list that was fetched earlier shows the items that are added later")
    void showsLaterItemsInAnEarlierView() {
        Sequences.against(() -> new ArrayList<Integer>(), () -> filled(0))
                .step((trial, model, stock) -> {
                    int item = trial.draw(Numbers.ints());
                    trial.call("add", item).runs(() -> stock.add(item));
                    model.add(item);
                })
                .often()
                .observe((trial, model, stock) -> {
                    List<Integer> view = trial.call("items").gives(stock::items);
                    int sizeThen = model.size();
                    trial.later(() -> {
                        model.sort(Comparator.reverseOrder());
                        trial.call("(the list from items() at size {})", sizeThen)
                                .returns(model, () -> new ArrayList<>(view));
                        trial.call("(its size)").quietly().returns(model.size(), view::size);
                    });
                })
                .agree(60);
    }

    @Test
    @Why("a view looks through to the stock, however far that grows")
    void keepsAViewWhileTheStockGrows() {
        SortedStock<Integer> stock = filled(0);
        List<Integer> view = stock.items();
        for (int item = 0; item < 1_100; item++) {
            stock.add(item);
            assertEquals(item + 1, view.size(), "the size of a list that was fetched from the empty stock");
            assertEquals(item, view.get(0), "its first item, after adding 0 to " + item);
        }
    }

    @Test
    void givesOutNoWayToDisorderIt() {
        AddedApi.ofMutable(SortedStock.class, () -> filled(3), SortedStock::items)
                .and(() -> filled(0))
                .typeArguments(Integer.class)
                .arguments(1, 7)
                .ownViewsMayWrite()
                .because("choosing an item's place is the stock's job");
    }

    private static SortedStock<Integer> filled(int size) {
        SortedStock<Integer> stock = new SortedStock<>(Comparator.<Integer>naturalOrder());
        ascendingInts(size).forEach(stock::add);
        return stock;
    }
}
