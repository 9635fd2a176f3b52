package kata.comparatorchain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import kata.comparatorchain.ComparatorChain.Direction;
import kata.comparatorchain.ComparatorChain.SortKey;
import stepwise.kit.Calls;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Texts;
import stepwise.kit.Trial;

/** A column of a table, with its cells for two rows. It counts how often each is read. */
final class HiddenColumn<K extends Comparable<K>> {
    private static final Gen<Direction> DIRECTIONS = Gen.of(Direction.ASCENDING, Direction.DESCENDING);
    private static final Gen<Integer> INTS =
            Numbers.ints().orHard(Numbers.ints(Integer.MAX_VALUE - 3, Integer.MAX_VALUE));
    private static final Gen<Integer> BOXES = Numbers.ints().orNull();
    private static final Gen<Long> LONGS = Numbers.longs()
            .orHard(Numbers.longs(Long.MAX_VALUE - 3, Long.MAX_VALUE))
            .orNull();
    private static final Gen<Double> DOUBLES = Numbers.doubles().orNull();
    private static final Gen<String> TEXTS = Texts.any().orNull();
    private static final Gen<Loud> LOUD = Numbers.ints(0, 2).map(Loud::new).orNull();

    static final Gen<HiddenColumn<?>> ANY = Gen.from(trial -> switch (trial.pick(8)) {
        case 0, 1, 2 -> new HiddenColumn<>(trial, INTS, true);
        case 3 -> new HiddenColumn<>(trial, BOXES, false);
        case 4 -> new HiddenColumn<>(trial, TEXTS, false);
        case 5 -> new HiddenColumn<>(trial, LONGS, false);
        case 6 -> new HiddenColumn<>(trial, DOUBLES, false);
        default -> new HiddenColumn<>(trial, LOUD, false);
    });

    final SortKey<Row> key;
    final List<Calls> reads;

    private final List<K> cells = new ArrayList<>();
    private final Direction direction;
    private final boolean ofInts;

    private HiddenColumn(Trial trial, Gen<K> values, boolean ofInts) {
        this.ofInts = ofInts;
        direction = trial.draw(DIRECTIONS);
        cells.add(trial.draw(values));
        // Without many ties, no later key would ever decide.
        cells.add(trial.pick(2) == 0 ? cells.get(0) : trial.draw(values));
        reads = List.of(trial.counter("reads of a column from row a"), trial.counter("reads of a column from row b"));
        Function<Row, K> column = row -> {
            reads.get(row.index).add();
            return cells.get(row.index);
        };
        key = ofInts
                ? ComparatorChain.byInt((Row row) -> (Integer) column.apply(row), direction)
                : ComparatorChain.by(column, direction);
    }

    static List<SortKey<Row>> keys(List<HiddenColumn<?>> columns) {
        List<SortKey<Row>> keys = new ArrayList<>();
        columns.forEach(column -> keys.add(column.key));
        return keys;
    }

    /** The sign that this column alone gives to row a against row b. */
    int sign() {
        K a = cells.get(0);
        K b = cells.get(1);
        if (a == null || b == null) {
            return Boolean.compare(a == null, b == null);
        }
        return Integer.signum(a.compareTo(b)) * (direction == Direction.ASCENDING ? 1 : -1);
    }

    void swapCells() {
        Collections.swap(cells, 0, 1);
    }

    @Override
    public String toString() {
        return (ofInts ? "byInt(" : "by(") + "a: " + cells.get(0) + ", b: " + cells.get(1) + ", " + direction + ")";
    }

    /** Rows with one id are equal, whatever their columns hold. */
    static final class Row {
        private final int index;
        private final int id;

        Row(int index, int id) {
            this.index = index;
            this.id = id;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Row row && row.id == id;
        }

        @Override
        public int hashCode() {
            return id;
        }
    }

    /** Answers with the most extreme numbers that compareTo may, and equals only itself. */
    static final class Loud implements Comparable<Loud> {
        private final int value;

        Loud(int value) {
            this.value = value;
        }

        @Override
        public int compareTo(Loud other) {
            return value == other.value ? 0 : value < other.value ? Integer.MIN_VALUE : Integer.MAX_VALUE;
        }

        @Override
        public String toString() {
            return value + " (whose compareTo gives MIN_VALUE, 0 or MAX_VALUE)";
        }
    }
}
