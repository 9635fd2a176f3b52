package stepwise.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.kit.Searches.failureOf;

import java.util.AbstractCollection;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.junit.jupiter.api.Test;

class ContractsTest {
    private static final Gen<Integer> INTS = Numbers.ints();

    @Test
    void theJdksOwnContainersKeepTheContracts() {
        Gen<Item> items = Values.items().orNull();
        CollectionContract.of(items)
                .by(Match.IDENTICAL)
                .sequences(ArrayList::new, LinkedList::new)
                .agree(600);
        CollectionContract.of(INTS).sequences(HashSet::new, TreeSet::new).agree(600);
        CollectionContract.of(items)
                .asking(Values.objects())
                .sequences(HashSet::new, LinkedHashSet::new)
                .agree(600);
        CollectionContract.of(INTS)
                .inOrder()
                .sequences(ArrayDeque::new, LinkedList::new)
                .agree(600);
        MapContract.of(INTS, items).sequences(HashMap::new, TreeMap::new).agree(600);
        MapContract.of(items, items)
                .inOrder()
                .by(Match.IDENTICAL)
                .sequences(LinkedHashMap::new, LinkedHashMap::new)
                .agree(600);
        Search.forAll(trial -> {
            List<Item> model = trial.draw(items.lists());
            CollectionContract.of(items)
                    .readsOnly()
                    .exercise(trial, "view", model, Collections.unmodifiableList(model));
            IteratorContract.over(model).readOnly().walk(trial, "iterator()", Collections.unmodifiableList(model));
        });
    }

    @Test
    void showsTheShortestSequenceWithTheReadThatMatters() {
        assertThat(failureOf(() -> Sequences.against(ArrayList<Integer>::new, StaleSize::new)
                        .call("add", INTS, List::add, StaleSize::add)
                        .observe("size", List::size, StaleSize::size)
                        .agree()))
                .isEqualTo("after: size(); add(0)\nsize() ==> expected: <1> but was: <0>");
    }

    @Test
    void goesOnAfterARefusedCall() {
        assertThat(failureOf(() -> Sequences.against(ArrayDeque<Integer>::new, ArrayList<Integer>::new)
                        .run("add", INTS.orNull(), Collection::add, (list, n) -> {
                            list.add(n);
                            n.hashCode();
                        })
                        .observe("size", Collection::size, Collection::size)
                        .agree()))
                .isEqualTo("after: add(null) threw NullPointerException\nsize() ==> expected: <0> but was: <1>");
    }

    @Test
    void makesEnoughCallsToPassAThreshold() {
        assertThat(failureOf(() -> Sequences.against(HashSet<Integer>::new, HashSet<Integer>::new)
                        .run("add", INTS, Set::add, (set, n) -> set.addAll(set.size() == 128 ? Set.of() : Set.of(n)))
                        .often()
                        .run("clear", Set::clear, Set::clear)
                        .observe("size", Set::size, Set::size)
                        .agree()))
                .endsWith("size() ==> expected: <129> but was: <128>");
    }

    @Test
    void findsAViewThatIsNotLive() {
        assertThat(failureOf(() -> MapContract.of(INTS, INTS)
                        .sequences(HashMap::new, () -> new HashMap<>() {
                            @Override
                            public Collection<Integer> values() {
                                return isEmpty() ? List.of() : super.values();
                            }
                        })
                        .agree()))
                .contains("values = values(); ", "values.size() ==> expected: <1> but was: <0>");
    }

    @Test
    void findsAnIteratorThatMovesOnPastItsEnd() {
        assertThat(failureOf(() -> Search.forAll(trial -> {
                    List<Integer> items = trial.draw("items", INTS.lists());
                    IteratorContract.over(items).walk(trial, "iterator()", () -> new Overrun(items));
                })))
                .startsWith("items = []\nafter: it = iterator(); it.next() threw NoSuchElementException\nit.");
    }

    @Test
    void findsEqualValuesWithDifferentHashCodes() {
        record Sloppy(int value, int noise) {
            @Override
            public boolean equals(Object other) {
                return other instanceof Sloppy that && that.value == value;
            }
        }
        assertThat(failureOf(() -> Search.forAll(trial -> {
                    Gen<Sloppy> all = Gen.from(t -> new Sloppy(t.draw(INTS), t.draw(INTS)));
                    Sloppy a = trial.draw("a", all);
                    Sloppy b = trial.draw("b", all);
                    Equality.check(trial, a, b, a.value == b.value);
                })))
                .contains("b.hashCode() (which has to be a's)");
    }

    private static final class StaleSize extends AbstractCollection<Integer> {
        private final List<Integer> items = new ArrayList<>();
        private int size = -1;

        @Override
        public boolean add(Integer item) {
            return items.add(item);
        }

        @Override
        public Iterator<Integer> iterator() {
            return items.iterator();
        }

        @Override
        public int size() {
            size = size < 0 ? items.size() : size;
            return size;
        }
    }

    private static final class Overrun implements Iterator<Integer> {
        private final List<Integer> items;
        private int next;

        Overrun(List<Integer> items) {
            this.items = items;
        }

        @Override
        public boolean hasNext() {
            return next != items.size();
        }

        @Override
        public Integer next() {
            if (next++ == items.size()) {
                throw new NoSuchElementException();
            }
            return items.get(next - 1);
        }
    }
}
