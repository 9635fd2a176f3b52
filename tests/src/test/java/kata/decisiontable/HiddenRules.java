package kata.decisiontable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import kata.decisiontable.DecisionTable.Builder;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.kit.Gen;
import stepwise.kit.Trial;
import stepwise.kit.Values;

/** Gives rules to a builder, and works out by plain search what it has to build from them. */
final class HiddenRules<R extends Enum<R>, C extends Enum<C>> {
    private static final Gen<Object> OUTCOMES = Gen.<Object>oneOf(Gen.of("go", "stop"), Values.items())
            .orHard(Gen.oneOf(Values.objectsAndArrays(), Values.rankedComparableItems()));

    /** A null side stands for "any". */
    private record Pair<R, C>(R row, C column) {}

    private final Trial trial;
    private final List<R> rows;
    private final List<C> columns;
    private final List<Pair<R, C>> pairs = new ArrayList<>();
    private final Map<Pair<R, C>, List<Object>> rules = new HashMap<>();
    private final Builder<R, C, Object> builder;

    HiddenRules(Trial trial, Class<R> rowType, Class<C> columnType) {
        this.trial = trial;
        rows = List.of(rowType.getEnumConstants());
        columns = List.of(columnType.getEnumConstants());
        rows.forEach(row -> columns.forEach(column -> pairs.add(new Pair<>(row, column))));
        builder = trial.call("builder", rowType, columnType)
                .gives(() -> DecisionTable.<R, C, Object>builder(rowType, columnType));
        trial.named("the same builder", builder);
    }

    /** Builds up to three times, and reads the tables only at the end, so that a later rule can disturb an earlier one. */
    void buildSomeTables() {
        List<Runnable> reads = new ArrayList<>();
        if (trial.pick(3) == 1) {
            add(null, null, trial.draw(OUTCOMES));
        }
        for (int round = 1, rounds = 1 + trial.pick(3); round <= rounds; round++) {
            trial.draw(Gen.from(unused -> addAnyRule()).lists(0, 8));
            if (pairs.size() < 20 && trial.pick(2) == 1) {
                for (Pair<R, C> pair : faulty()) {
                    add(pair.row(), pair.column(), trial.draw(OUTCOMES));
                }
            }
            reads.add(build("table" + round));
        }
        reads.forEach(Runnable::run);
    }

    /** Leaves one gap at first, and then closes it. */
    void coverPairByPair() {
        Pair<R, C> gap = pairs.get(pairs.size() - 1 - trial.pick(100));
        trial.did("when(row, column, a number of its own) for every pair but ({}, {})", gap.row(), gap.column());
        for (Pair<R, C> pair : pairs) {
            if (pair != gap) {
                rules.put(pair, List.of(rules.size()));
                builder.when(pair.row(), pair.column(), rules.get(pair).get(0));
            }
        }
        build("table");
        add(gap.row(), gap.column(), -1);
        build("table").run();
    }

    /** Has two outcomes meet in one exact rule (0), where a row crosses a column (1), or in otherwise (2). */
    void letMeet(Object one, Object other, int where) {
        add(null, null, one);
        add(where < 2 ? rows.get(0) : null, where == 0 ? columns.get(0) : null, one);
        add(where == 0 ? rows.get(0) : null, where < 2 ? columns.get(0) : null, other);
        build("table").run();
    }

    private boolean addAnyRule() {
        int kind = trial.pick(4);
        R row = kind % 2 == 0 || rows.isEmpty() ? null : trial.draw(Gen.among(rows));
        C column = kind < 2 || columns.isEmpty() ? null : trial.draw(Gen.among(columns));
        Object outcome = trial.draw(OUTCOMES);
        switch (trial.pick(12)) {
            case 9 -> add(row, column, null);
            case 10 ->
                trial.call("when", row, null, outcome)
                        .refuses(() -> builder.when(row, null, outcome), NullPointerException.class);
            case 11 -> refusesANullSide(column, outcome);
            default -> add(row, column, outcome);
        }
        return true;
    }

    private void refusesANullSide(C column, Object outcome) {
        switch (trial.pick(3)) {
            case 0 ->
                trial.call("when", null, column, outcome)
                        .refuses(() -> builder.when(null, column, outcome), NullPointerException.class);
            case 1 ->
                trial.call("whenRow", null, outcome)
                        .refuses(() -> builder.whenRow(null, outcome), NullPointerException.class);
            default ->
                trial.call("whenColumn", null, outcome)
                        .refuses(() -> builder.whenColumn(null, outcome), NullPointerException.class);
        }
    }

    private void add(R row, C column, Object outcome) {
        ThrowingSupplier<Object> model = () -> {
            Objects.requireNonNull(outcome);
            rules.computeIfAbsent(new Pair<>(row, column), scope -> new ArrayList<>())
                    .add(outcome);
            return builder;
        };
        if (row == null && column == null) {
            trial.call("otherwise", outcome).agrees(model, () -> builder.otherwise(outcome));
        } else if (row == null) {
            trial.call("whenColumn", column, outcome).agrees(model, () -> builder.whenColumn(column, outcome));
        } else if (column == null) {
            trial.call("whenRow", row, outcome).agrees(model, () -> builder.whenRow(row, outcome));
        } else {
            trial.call("when", row, column, outcome).agrees(model, () -> builder.when(row, column, outcome));
        }
    }

    /** Returns the reads that check the table, if there is one. */
    private Runnable build(String name) {
        List<Pair<R, C>> faulty = faulty();
        if (!faulty.isEmpty()) {
            String message = String.valueOf(trial.call("build")
                    .refuses(builder::build, IllegalStateException.class)
                    .getMessage());
            trial.check(
                    faulty.stream()
                            .anyMatch(it -> message.contains(it.row().name())
                                    && message.contains(it.column().name())),
                    "the message should name a faulty pair, such as {} and {}, but is {}",
                    faulty.get(0).row(),
                    faulty.get(0).column(),
                    message);
            return () -> {};
        }
        DecisionTable<R, C, Object> table = trial.call(name + " = build").gives(builder::build);
        Map<Pair<R, C>, Object> cells = new LinkedHashMap<>();
        pairs.forEach(pair -> cells.put(pair, outcomes(pair).get(0)));
        return () -> read(name + ".get", table, cells);
    }

    private void read(String get, DecisionTable<R, C, Object> table, Map<Pair<R, C>, Object> cells) {
        cells.forEach((pair, outcome) -> trial.call(get, pair.row(), pair.column())
                .quietly()
                .returns(outcome, () -> table.get(pair.row(), pair.column())));
        int nulls = pairs.isEmpty() ? 0 : trial.pick(3);
        if (nulls > 0) {
            R row = nulls == 1 ? null : trial.draw(Gen.among(rows));
            C column = nulls == 2 ? null : trial.draw(Gen.among(columns));
            trial.call(get, row, column).refuses(() -> table.get(row, column), NullPointerException.class);
        }
    }

    private List<Pair<R, C>> faulty() {
        List<Pair<R, C>> faulty = new ArrayList<>(pairs);
        faulty.removeIf(pair -> {
            List<Object> outcomes = outcomes(pair);
            return !outcomes.isEmpty() && Collections.frequency(outcomes, outcomes.get(0)) == outcomes.size();
        });
        return faulty;
    }

    /** Those of the most specific rules that cover the pair. */
    private List<Object> outcomes(Pair<R, C> pair) {
        List<Object> outcomes = new ArrayList<>(rulesFor(pair.row(), pair.column()));
        if (outcomes.isEmpty()) {
            outcomes.addAll(rulesFor(pair.row(), null));
            outcomes.addAll(rulesFor(null, pair.column()));
        }
        return outcomes.isEmpty() ? rulesFor(null, null) : outcomes;
    }

    private List<Object> rulesFor(R row, C column) {
        return rules.getOrDefault(new Pair<>(row, column), List.of());
    }
}
