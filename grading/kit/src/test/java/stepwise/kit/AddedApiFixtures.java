package stepwise.kit;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Types with many members, of which each test lets one through. Those named {@code leaks...} have to be caught. */
public final class AddedApiFixtures {
    private AddedApiFixtures() {}

    public static final class Value {
        private final int[] numbers;
        private final List<List<Integer>> rows = new ArrayList<>(List.of(new ArrayList<>(List.of(1, 2))));
        private final BitSet bits = BitSet.valueOf(new long[] {5});
        private final Collection<Integer> extra;
        private int count;

        private Value(int[] numbers, Collection<Integer> extra) {
            this.numbers = numbers;
            this.extra = extra;
        }

        static Value sample() {
            return new Value(new int[] {3, 5, 8}, List.of());
        }

        List<Object> state() {
            return List.of(numbers, rows, bits, extra, count);
        }

        boolean ascends() {
            return IntStream.range(1, numbers.length).allMatch(i -> numbers[i - 1] <= numbers[i]);
        }

        public int[] leaksArray() {
            return numbers;
        }

        public BitSet leaksBits() {
            return bits;
        }

        public List<List<Integer>> leaksNested() {
            return Collections.unmodifiableList(rows);
        }

        public Optional<List<Integer>> leaksOptional() {
            return Optional.of(rows.get(0));
        }

        public Stream<List<Integer>> leaksStream() {
            return rows.stream();
        }

        public Iterable<Integer> leaksIterable() {
            return () -> rows.get(0).iterator();
        }

        public Supplier<int[]> leaksSupplier() {
            return () -> numbers;
        }

        public List<Integer> leaksRow(int index) {
            return rows.get(index);
        }

        public IntBuffer leaksBuffer() {
            return IntBuffer.wrap(numbers);
        }

        public Parts leaksRecord() {
            return new Parts(numbers);
        }

        public void leaksCallback(Consumer<int[]> reader) {
            reader.accept(numbers);
        }

        public void leaksSetter(int value) {
            count = value;
        }

        public int leaksCounter() {
            return count++;
        }

        public static int[] leaksStatically(Value value) {
            return value.numbers;
        }

        public static Value leaksVarargs(int... numbers) {
            Arrays.sort(numbers);
            return new Value(numbers, List.of());
        }

        public static Value leaksUnsorted(int[] numbers) {
            return new Value(numbers.clone(), List.of());
        }

        public static Value leaksKeptSet(Set<Integer> extra) {
            return new Value(new int[0], Collections.unmodifiableSet(extra));
        }

        public static Value leaksInnerList(List<List<Integer>> lists) {
            return new Value(new int[0], List.copyOf(lists).get(0));
        }

        public Builder leaksBuilder() {
            return new Builder(false);
        }

        public int[] copy() {
            return numbers.clone();
        }

        public List<List<Integer>> deepCopy() {
            return rows.stream().<List<Integer>>map(ArrayList::new).toList();
        }

        public List<Integer> view() {
            return Collections.unmodifiableList(rows.get(0));
        }

        public Stream<Integer> endless() {
            return Stream.iterate(0, n -> n + 1);
        }

        public IntBuffer readOnlyBuffer() {
            return IntBuffer.wrap(numbers).asReadOnlyBuffer();
        }

        public int[] into(int[] room) {
            System.arraycopy(numbers, 0, room, 0, 3);
            return room;
        }

        public Value self() {
            return this;
        }

        public Value with(Collection<Integer> more) {
            return new Value(numbers, List.copyOf(more));
        }

        public Parts parts() {
            return new Parts(numbers.clone());
        }

        public Builder builder() {
            return new Builder(true);
        }

        public void each(Consumer<int[]> reader) {
            reader.accept(numbers.clone());
        }

        public void refuses() {
            throw new IllegalStateException();
        }

        public static Value sorted(int... numbers) {
            return new Value(Arrays.stream(numbers).sorted().toArray(), List.of());
        }
    }

    @SuppressWarnings("ArrayRecordComponent") // The flaw under test.
    public record Parts(int[] numbers) {}

    public static final class Builder {
        private final List<Integer> items = new ArrayList<>();
        private final boolean copies;

        private Builder(boolean copies) {
            this.copies = copies;
        }

        public Builder add(int item) {
            items.add(item);
            return this;
        }

        public Value build() {
            return new Value(new int[0], copies ? List.copyOf(items) : items);
        }
    }

    public static final class Bag<T> {
        public final List<T> leaksField = new ArrayList<>();
        public int leaksVariable;
        private Map<Integer, List<T>> groups = new TreeMap<>();
        private final Node node = new Node();

        static Bag<String> sample() {
            return new Bag<String>().add(1, "a").add(1, "b").add(2, "c");
        }

        List<Object> state() {
            return List.of(groups, leaksField, leaksVariable, node.value);
        }

        boolean hasNoEmptyGroup() {
            return groups.values().stream().noneMatch(List::isEmpty);
        }

        public Map<Integer, List<T>> leaksMap() {
            return groups;
        }

        public Map<Integer, List<T>> leaksShallowCopy() {
            return new TreeMap<>(groups);
        }

        public Iterator<Integer> leaksIterator() {
            return groups.keySet().iterator();
        }

        public Map.Entry<Integer, ?> leaksEntry() {
            return groups.entrySet().iterator().next();
        }

        public Node leaksNode() {
            return node;
        }

        public void leaksAdopted(List<T> group) {
            groups.put(7, group);
        }

        public void leaksEmptyGroup(int key) {
            groups.computeIfAbsent(key, k -> new ArrayList<>());
        }

        public Bag<T> leaksCopy() {
            Bag<T> copy = new Bag<>();
            copy.groups = groups;
            return copy;
        }

        public Bag<T> add(int key, T item) {
            groups.computeIfAbsent(key, k -> new ArrayList<>()).add(item);
            return this;
        }

        public void addAll(List<? extends T> items) {
            items.forEach(item -> add(1, item));
        }

        public void clear() {
            groups.clear();
        }

        public List<T> removeGroup(int key) {
            return Objects.requireNonNull(groups.remove(key));
        }

        public Stream<List<T>> drain() {
            return List.copyOf(groups.keySet()).stream().map(this::removeGroup);
        }

        public Set<Integer> keys() {
            return Collections.unmodifiableSet(groups.keySet());
        }

        public T first() {
            return groups.values().iterator().next().get(0);
        }

        public Consumer<T> adder() {
            return item -> add(3, item);
        }

        public Bag<T> copy() {
            Bag<T> copy = new Bag<>();
            groups.forEach((k, items) -> items.forEach(item -> copy.add(k, item)));
            return copy;
        }
    }

    public static final class Node {
        private int value;

        public void setValue(int value) {
            this.value = value;
        }
    }

    public static final class Inheriting extends ArrayList<Integer> {
        private static final long serialVersionUID = 1L;
    }

    public sealed interface Open {
        non-sealed interface Custom extends Open {}
    }

    public sealed interface Closed {
        record One() implements Closed {}

        sealed interface More extends Closed {}

        final class Two implements More {}
    }

    abstract static class Base {
        public int inherited;
    }

    public static final class Heir extends Base {}
}
