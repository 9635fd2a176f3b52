package kata.decisiontable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;

public final class DecisionTable<R extends Enum<R>, C extends Enum<C>, V> {
    private final List<V> cells;
    private final int width;

    private DecisionTable(List<V> cells, int width) {
        this.cells = cells;
        this.width = width;
    }

    public static <R extends Enum<R>, C extends Enum<C>, V> Builder<R, C, V> builder(Class<R> rows, Class<C> columns) {
        return new Builder<>(rows.getEnumConstants(), columns.getEnumConstants());
    }

    public V get(R row, C column) {
        return cells.get(row.ordinal() * width + column.ordinal());
    }

    private record Rule<V>(int row, int column, int rank, V outcome) {}

    public static final class Builder<R extends Enum<R>, C extends Enum<C>, V> {
        private final R[] rows;
        private final C[] columns;
        private final List<Rule<V>> rules = new ArrayList<>();

        private Builder(R[] rows, C[] columns) {
            this.rows = rows;
            this.columns = columns;
        }

        public Builder<R, C, V> when(R row, C column, V outcome) {
            return add(row.ordinal(), column.ordinal(), 2, outcome);
        }

        public Builder<R, C, V> whenRow(R row, V outcome) {
            return add(row.ordinal(), -1, 1, outcome);
        }

        public Builder<R, C, V> whenColumn(C column, V outcome) {
            return add(-1, column.ordinal(), 1, outcome);
        }

        public Builder<R, C, V> otherwise(V outcome) {
            return add(-1, -1, 0, outcome);
        }

        private Builder<R, C, V> add(int row, int column, int rank, V outcome) {
            rules.add(new Rule<>(row, column, rank, Objects.requireNonNull(outcome)));
            return this;
        }

        public DecisionTable<R, C, V> build() {
            rules.sort(Comparator.comparingInt(rule -> -rule.rank));
            List<V> cells = new ArrayList<>();
            for (R row : rows) {
                for (C column : columns) {
                    cells.add(search(row, column));
                }
            }
            return new DecisionTable<>(cells, columns.length);
        }

        private V search(R row, C column) {
            Rule<V> best = null;
            for (Rule<V> rule : rules) {
                if ((rule.row >= 0 && rule.row != row.ordinal())
                        || (rule.column >= 0 && rule.column != column.ordinal())) {
                    continue;
                }
                if (best == null) {
                    best = rule;
                } else if (rule.rank == best.rank && !rule.outcome.equals(best.outcome)) {
                    throw new IllegalStateException("conflict at " + row.name() + "/" + column.name());
                }
            }
            if (best == null) {
                throw new IllegalStateException("gap at " + row.name() + "/" + column.name());
            }
            return best.outcome;
        }
    }
}
