package kata.listviews;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Consumer;
import kata.listviews.ListViews.AppendOnly;
import kata.listviews.ListViews.Span;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.IteratorContract;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Item> ITEMS = Values.items().orNull();
    private static final Gen<List<Item>> CONTENTS = Gen.oneOf(ITEMS.lists(), ITEMS.lists(4, 12));
    private static final Gen<List<Item>> LISTS = Gen.from(trial -> {
        List<Item> items = trial.draw(CONTENTS);
        return trial.pick(2) == 0
                ? trial.given("list", items)
                : trial.given("list (a LinkedList)", new LinkedList<>(items));
    });

    private final String[] letters = {"a", "b", "c", "d", "e"};
    private final List<String> log = new ArrayList<>(List.of("start"));

    @Test
    @Why("a slice counts from its own start, and ends before to")
    void slicesFromAnIndexUpToAnother() {
        Span<String> middle = middle();
        assertEquals(3, middle.size(), "size()");
        assertEquals("b", middle.get(0), "get(0)");
        assertEquals(List.of("b", "c", "d"), itemsOf(middle), "a loop");
        assertEquals(List.of("b", "c", "d"), itemsOf(middle), "a second loop");
    }

    @Test
    @Why("the indexes of slice count within the span, so the offsets add up")
    void slicesASlice() {
        Span<String> middle = middle();
        assertEquals(List.of("c", "d"), itemsOf(middle.slice(1, 3)), "slice(1, 3) of that");
        assertEquals(List.of("b", "c", "d"), itemsOf(middle), "the first slice afterwards");
    }

    @Test
    @Why("a span is live in both directions: each side sees what the other writes")
    void sharesItsElementsWithTheArray() {
        Span<String> middle = middle();
        after("slice(1, 3).set(0, \"X\") on that; array[3] = null");
        middle.slice(1, 3).set(0, "X");
        letters[3] = null;
        assertEquals(Arrays.asList("a", "b", "X", null, "e"), Arrays.asList(letters), "the array");
        assertEquals(Arrays.asList("b", "X", null), itemsOf(middle), "a loop over the first slice");
    }

    @Test
    @Why("the array checks only its own ends, so the span has to guard the elements on either side of it")
    void refusesAnIndexOutsideTheSpan() {
        Span<String> middle = middle();
        for (int index : new int[] {3, -1}) {
            assertThrows(IndexOutOfBoundsException.class, () -> middle.get(index), "get(" + index + ")");
            assertThrows(IndexOutOfBoundsException.class, () -> middle.set(index, "X"), "set(" + index + ", \"X\")");
        }
        assertEquals(List.of("a", "b", "c", "d", "e"), Arrays.asList(letters), "the array");
    }

    @Test
    @Why("a view is live in both directions: each side sees what the other changes")
    void sharesItsElementsWithTheList() {
        AppendOnly<String> view = ListViews.appendOnly(given("list", log));
        after("view.add(\"stop\"); view.add(null)");
        view.add("stop");
        view.add(null);
        assertEquals(Arrays.asList("start", "stop", null), log, "the list");
        after("list.remove(0)");
        log.remove(0);
        assertEquals(2, view.size(), "size()");
        assertEquals("stop", view.get(0), "get(0)");
        assertEquals(Arrays.asList("stop", null), itemsOf(view), "a loop");
        assertEquals(Arrays.asList("stop", null), itemsOf(view), "a second loop");
    }

    @Test
    @Why("a span reads and writes its own part of the array, counted from 0, and refuses whatever lies outside it")
    void actsAsAWindowOnTheArray() {
        Sequences.from(Gen.from(trial -> new Windows(trial.draw("s0, a span of the array", CONTENTS))), Windows::open)
                .step((trial, model, spans) -> {
                    int which = model.pick(trial);
                    List<Item> part = model.parts.get(which);
                    int from = trial.draw(Numbers.indexes(part.size() + 1));
                    int to = trial.pick(2) == 0
                            ? part.size() - trial.pick(2)
                            : trial.draw(Numbers.indexes(part.size() + 1));
                    if (0 <= from && from <= to && to <= part.size()) {
                        spans.add(trial.call("s{} = s{}.slice({}, {})", spans.size(), which, from, to)
                                .gives(() -> spans.get(which).slice(from, to)));
                        model.parts.add(part.subList(from, to));
                    } else {
                        trial.call("s{}.slice({}, {})", which, from, to)
                                .refuses(() -> spans.get(which).slice(from, to), IndexOutOfBoundsException.class);
                    }
                })
                .often()
                .upTo(12)
                .step((trial, model, spans) -> {
                    int which = model.pick(trial);
                    int index =
                            trial.draw(Numbers.indexes(model.parts.get(which).size()));
                    Item value = trial.draw(ITEMS);
                    trial.call("s{}.set({}, {})", which, index, value)
                            .actsLike(
                                    () -> model.parts.get(which).set(index, value),
                                    () -> spans.get(which).set(index, value));
                    trial.call("the array (as its owner sees it)")
                            .quietly()
                            .by(Match.IDENTICAL)
                            .returns(model.parts.get(0), () -> Arrays.asList(model.array));
                })
                .step((trial, model, spans) -> model.replaceAsOwner(trial))
                .observe((trial, model, spans) -> {
                    int which = model.pick(trial);
                    List<Item> part = model.parts.get(which);
                    int index = trial.draw(Numbers.indexes(part.size()));
                    trial.call("s{}.size()", which)
                            .quietly()
                            .returns(part.size(), () -> spans.get(which).size());
                    trial.call("s{}.get({})", which, index)
                            .by(Match.IDENTICAL)
                            .agrees(
                                    () -> part.get(index),
                                    () -> spans.get(which).get(index));
                })
                .observe((trial, model, spans) -> {
                    int which = model.pick(trial);
                    loop(trial, "s" + which, model.parts.get(which), spans.get(which));
                })
                .agree();
    }

    @Test
    @Why("the view shows what the list holds at that moment, and add appends to that list")
    void actsAsAWindowOnTheList() {
        Sequences.from(
                        LISTS.map(list -> new Owner(list, new ArrayList<>(list))),
                        owner -> ListViews.appendOnly(owner.list))
                .step((trial, owner, view) -> {
                    Item value = trial.draw(ITEMS);
                    trial.call("view.add", value).runs(() -> view.add(value));
                    owner.expected.add(value);
                    trial.call("the list (as its owner sees it)")
                            .quietly()
                            .by(Match.IDENTICAL)
                            .returns(owner.expected, () -> owner.list);
                })
                .often()
                .upTo(40)
                .step((trial, owner, view) -> owner.change(trial))
                .observe("view.size", owner -> owner.expected.size(), view -> view.size())
                .observe((trial, owner, view) -> {
                    int index = trial.draw(Numbers.indexes(owner.expected.size()));
                    trial.call("view.get", index)
                            .by(Match.IDENTICAL)
                            .agrees(() -> owner.expected.get(index), () -> view.get(index));
                })
                .observe((trial, owner, view) -> loop(trial, "view", owner.expected, view))
                .agree(200);
    }

    @Test
    @Why("views are live in a loop too: an element that is replaced further ahead shows its new value")
    void showsAnElementThatIsReplacedDuringALoop() {
        Search.forAll(trial -> {
            boolean ofList = trial.pick(2) == 0;
            Item[] array = ofList ? new Item[0] : trial.draw("array", CONTENTS).toArray(Item[]::new);
            List<Item> owned = ofList ? trial.draw(LISTS) : Arrays.asList(array);
            int from = ofList ? 0 : trial.pick(Math.min(array.length, 2) + 1);
            List<Item> shown = owned.subList(from, owned.size());
            Iterable<Item> view =
                    ofList ? ListViews.appendOnly(owned) : ListViews.span(array).slice(from, array.length);
            List<Item> seen = new ArrayList<>();
            Consumer<Item> body = item -> {
                seen.add(item);
                if (seen.size() < shown.size() && trial.pick(2) == 1) {
                    int ahead = seen.size() + trial.pick(shown.size() - seen.size());
                    shown.set(ahead, trial.draw(ITEMS));
                    trial.did("in round {} the owner sets index {} to {}", seen.size(), from + ahead, shown.get(ahead));
                }
            };
            String name = ofList ? "appendOnly(list)" : "span(array).slice(" + from + ", " + array.length + ")";
            boolean byForEach = trial.pick(2) == 1;
            trial.call((byForEach ? "forEach on " : "a loop over ") + name)
                    .by(Match.IDENTICAL)
                    .returns(shown, () -> {
                        (byForEach ? view : (Iterable<Item>) view::iterator).forEach(body);
                        return seen;
                    });
        });
    }

    /** The owner's array, and for each span that has been made of it, the part of a copy that it stands for. */
    private static final class Windows {
        final Item[] array;
        final List<List<Item>> parts = new ArrayList<>();

        Windows(List<Item> contents) {
            array = contents.toArray(Item[]::new);
            parts.add(contents);
        }

        List<Span<Item>> open() {
            return new ArrayList<>(List.of(ListViews.span(array)));
        }

        /** The latest span first, so that slices of slices are common. */
        int pick(Trial trial) {
            return parts.size() - 1 - trial.pick(parts.size());
        }

        void replaceAsOwner(Trial trial) {
            if (array.length > 0) {
                int index = trial.pick(array.length);
                array[index] = trial.draw(ITEMS);
                parts.get(0).set(index, array[index]);
                trial.did("array[{}] = {}", index, array[index]);
            }
        }
    }

    private record Owner(List<Item> list, List<Item> expected) {
        void change(Trial trial) {
            int kind = expected.isEmpty() ? 0 : trial.pick(4);
            int index = trial.pick(expected.size() + (kind == 0 ? 1 : 0));
            Item value = trial.draw(ITEMS);
            for (List<Item> target : List.of(list, expected)) {
                switch (kind) {
                    case 0 -> target.add(index, value);
                    case 1 -> target.set(index, value);
                    case 2 -> target.remove(index);
                    default -> target.clear();
                }
            }
            trial.did(
                    List.of("list.add({}, {})", "list.set({}, {})", "list.remove({})", "list.clear()")
                            .get(kind),
                    index,
                    value);
        }
    }

    private static void loop(Trial trial, String name, List<Item> expected, Iterable<Item> view) throws Throwable {
        if (trial.pick(2) == 0) {
            IteratorContract.over(expected).by(Match.IDENTICAL).walk(trial, name + ".iterator()", view);
            return;
        }
        trial.call("a loop over " + name + " (with another one inside its first round)")
                .by(Match.IDENTICAL)
                .returns(expected, () -> {
                    List<Item> seen = new ArrayList<>();
                    for (Item item : view) {
                        if (seen.isEmpty()) {
                            itemsOf(view);
                        }
                        seen.add(item);
                    }
                    return seen;
                });
    }

    private Span<String> middle() {
        given("array", letters);
        after("span(array).slice(1, 4)");
        return ListViews.span(letters).slice(1, 4);
    }

    private static <T> List<T> itemsOf(Iterable<T> view) {
        List<T> items = new ArrayList<>();
        for (T item : view) {
            items.add(item);
        }
        return items;
    }
}
