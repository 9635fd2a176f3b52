package kata.oneormany;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LINEAR;

import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Tracked;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class CostTest {

    @Test
    void reachesTheFirstValueOfAMapWithoutCopying() {
        Cost.of(CostTest::squares, map -> OneOrMany.valuesOf(map).iterator().next())
                .usuallyUpTo(4_096)
                .returns(1)
                .growsAtMost(CONSTANT)
                .because("a map already has a view of its values; a copy pays for all of them to read one");
    }

    @Test
    @Why("passing over an empty part by a recursive call takes a stack frame each time; a loop takes none")
    void joinsManyPartsInLinearTime() {
        // A long run of empty parts, and then a long run of parts with one item.
        Cost.of(CostTest::emptyThenFullParts, parts -> {
                    int total = 0;
                    for (int item : OneOrMany.concat(parts)) {
                        total += item;
                    }
                    return total;
                })
                .alsoOn("a linked list of parts", n -> new LinkedList<>(emptyThenFullParts(n)))
                .alsoOn("one long linked part", n -> List.of(new LinkedList<>(Collections.nCopies(n, 1))))
                .upTo(50_000)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("a loop that keeps its place among the parts opens each once, and"
                        + " needs no stack frame for an empty one");
    }

    @Test
    void mapsOnlyWhatIsAskedFor() {
        Gen<List<Integer>> lists = Numbers.ints(0, 3).orNull().lists(0, 40);
        Search.forAll(trial -> {
            List<Integer> numbers = trial.draw("items", lists);
            Watched<Integer> items = new Watched<>(trial, numbers);
            Calls calls = trial.counter("calls of the function");
            Function<Integer, Integer> same = calls.function(number -> number);
            Iterable<Integer> mapped = OneOrMany.map(items.inSomeForm(trial), same);
            items.opened.areExactly(0).because("making a view reads nothing from its source");
            for (int loop = 0; loop < 2; loop++) {
                items.reads.reset();
                calls.reset();
                walk(trial, mapped, numbers.size(), taken -> {
                    calls.areExactly(taken).because("the function is called once for each next, and never in hasNext");
                    items.reads.areExactly(taken).because("an item is read once for each next, and never in hasNext");
                });
            }
        });
    }

    @Test
    void joinsOnlyWhatIsAskedFor() {
        Gen<List<List<Integer>>> lists = Numbers.ints(0, 3).orNull().lists(0, 3).lists(0, 12);
        Search.forAll(trial -> {
            List<List<Integer>> numbers = trial.draw("parts", lists);
            List<Watched<Integer>> each =
                    numbers.stream().map(part -> new Watched<>(trial, part)).toList();
            Watched<Iterable<Integer>> parts = new Watched<>(
                    trial, each.stream().map(part -> part.inSomeForm(trial)).toList());
            Iterable<Integer> joined = OneOrMany.concat(parts.inSomeForm(trial));
            parts.opened.areExactly(0).because("making a view reads nothing from its source");
            walk(trial, joined, numbers.stream().mapToInt(List::size).sum(), taken -> {
                int before = 0;
                int reached = 0;
                for (Watched<Integer> part : each) {
                    reached += before <= taken ? 1 : 0;
                    part.opened
                            .areAtMost(before <= taken ? Long.MAX_VALUE : 0)
                            .because("a part is opened only when those before it are used up");
                    part.reads
                            .areExactly(Math.max(0, Math.min(part.items.size(), taken - before)))
                            .because("an item is read once for each next, and never in hasNext");
                    before += part.items.size();
                }
                parts.reads.areAtMost(reached).because("a part is not needed until those before it are used up");
            });
        });
    }

    @Test
    void readsOnlyTheValuesThatAreAskedFor() {
        Search.forAll(trial -> {
            int size = trial.draw("entries", Numbers.ints(0, 20));
            Watched<Map.Entry<Integer, Integer>> entries =
                    new Watched<>(trial, List.copyOf(squares(size).entrySet()));
            Map<Integer, Integer> map = new AbstractMap<>() {
                @Override
                public Set<Entry<Integer, Integer>> entrySet() {
                    return entries.asSet();
                }

                @Override
                public Integer get(Object key) {
                    return (Integer) key * (Integer) key;
                }
            };
            Iterable<Integer> values = OneOrMany.valuesOf(map);
            entries.opened.areExactly(0).because("making a view reads nothing from its source");
            walk(
                    trial,
                    values,
                    size,
                    taken -> entries.reads
                            .areExactly(taken)
                            .because("a value is read once for each next, and never in hasNext"));
        });
    }

    @Test
    @Why("50,000 empty parts in a row are no problem, whichever call meets them")
    void passesOverALongRunOfEmptyPartsInNext() {
        List<Iterable<Integer>> parts =
                new ArrayList<>(Collections.nCopies(100_002, () -> Collections.<Integer>emptyIterator()));
        parts.set(0, List.of(1));
        parts.set(50_001, List.of(2));
        given("parts", "[1], 50,000 empty ones, [2], 50,000 empty ones");
        Tracked<Iterable<Integer>> tracked = Tracked.of(parts);
        Iterator<Integer> iterator = OneOrMany.concat(tracked.asList()).iterator();
        assertEquals(
                List.of(1, 2, false),
                List.of(iterator.next(), iterator.next(), iterator.hasNext()),
                "next(), next(), hasNext()");
        tracked.reads().areAtMost(4L * parts.size()).because("a whole loop takes time linear in the parts");
    }

    @Test
    void givesAnItemThatEndlessEmptyPartsFollow() {
        given("parts", "[1, 2], and then empty parts without end");
        Calls taken = Calls.of("empty parts taken");
        Iterable<Iterable<Integer>> parts = () -> Stream.<Iterable<Integer>>iterate(List.of(1, 2), last -> {
                    taken.add();
                    taken.areAtMost(100)
                            .because(
                                    "the list of parts may be endless, so next cannot wait for the item after its own");
                    return List.of();
                })
                .iterator();
        Iterator<Integer> iterator = OneOrMany.concat(parts).iterator();
        assertEquals(List.of(1, 2), List.of(iterator.next(), iterator.next()), "next(), next()");
        taken.areAtMost(100).because("no later part is needed for the items of the first");
    }

    private static Map<Integer, Integer> squares(int n) {
        Map<Integer, Integer> squares = new LinkedHashMap<>();
        for (int i = 1; i <= n; i++) {
            squares.put(i, i * i);
        }
        return squares;
    }

    private static List<Iterable<Integer>> emptyThenFullParts(int n) {
        List<Iterable<Integer>> parts = new ArrayList<>(Collections.nCopies(n, List.of()));
        parts.addAll(Collections.nCopies(n, List.of(1)));
        return parts;
    }

    /** Loops over all the items, and after each call tells how many have been taken. */
    private static void walk(Trial trial, Iterable<Integer> view, int size, IntConsumer check) {
        Iterator<Integer> iterator = trial.call("it = iterator").gives(view::iterator);
        for (int taken = 0; taken <= size; taken++) {
            check.accept(taken);
            for (int asks = trial.pick(3); asks > 0; asks--) {
                trial.call("it.hasNext").runs(iterator::hasNext);
                check.accept(taken);
            }
            if (taken < size) {
                trial.call("it.next").runs(iterator::next);
            }
        }
    }

    /** Counts the loops over some items, and the items read. */
    private static final class Watched<T> {
        final List<T> items;
        final Calls opened;
        final Calls reads;

        Watched(Trial trial, List<T> items) {
            this.items = items;
            opened = trial.counter("iterators taken from a source");
            reads = trial.counter("items read from a source");
        }

        Iterable<T> inSomeForm(Trial trial) {
            return trial.pick(2) == 0 ? this::iterator : asSet();
        }

        /** Only iterated, so repeats do no harm. */
        Set<T> asSet() {
            return new AbstractSet<>() {
                @Override
                public Iterator<T> iterator() {
                    return Watched.this.iterator();
                }

                @Override
                public int size() {
                    return items.size();
                }
            };
        }

        private Iterator<T> iterator() {
            opened.add();
            Iterator<T> rest = items.iterator();
            return new Iterator<>() {
                @Override
                public boolean hasNext() {
                    return rest.hasNext();
                }

                @Override
                public T next() {
                    T item = rest.next();
                    reads.add();
                    return item;
                }
            };
        }
    }
}
