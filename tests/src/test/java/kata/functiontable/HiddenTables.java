package kata.functiontable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import stepwise.kit.Callbacks;
import stepwise.kit.Calls;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Numbers;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Values;

/** A learner's table beside the plainest one. Each has functions of its own, which do as the test tells both. */
final class HiddenTables {
    private static final Gen<Integer> SIZES = Gen.oneOf(Numbers.ints(0, 4), Numbers.ints(0, 300));
    private static final Gen<Object> RESULTS = Values.objectsAndArrays();
    private static final Gen<Throwable> FAILURES = Callbacks.exceptionsAndErrors();

    /** What one run of a function does: call another entry first, if there is one, and then give or throw. */
    private record Plan(Integer other, Plan otherPlan, IntFunction<Object> outcome, Supplier<String> words) {
        @Override
        public String toString() {
            return (other == null ? "" : "calls entry " + other + " (which " + otherPlan + ") and ") + words.get();
        }
    }

    private static final class Functions {
        private IntFunction<Object> table;
        private Plan plan = new Plan(null, null, i -> "a result from before any call", () -> "");
        private Calls runs;

        Object run(int number) {
            runs.add();
            Plan mine = plan;
            if (mine.other() == null) {
                return mine.outcome().apply(number);
            }
            plan = mine.otherPlan();
            Object part = table.apply(mine.other());
            Object own = mine.outcome().apply(number);
            return own == null ? null : Arrays.asList(part, own);
        }
    }

    private final Functions expected = new Functions();
    private final Functions actual = new Functions();
    private final Map<Integer, Object> remembered = new HashMap<>();
    private final List<Integer> used = new ArrayList<>();
    private final List<Supplier<?>> suppliers = new ArrayList<>();
    private final int size;
    private final FunctionTable<Object> table;

    private HiddenTables(Trial trial, boolean menu) {
        expected.runs = trial.counter("runs that are needed");
        actual.runs = trial.counter("runs of an action or the formula");
        size = trial.draw(SIZES);
        if (menu) {
            int different = trial.pick(3) == 2 ? 2 : Math.max(size, 1);
            List<Supplier<Object>> actions = new ArrayList<>();
            for (int i = 0; i < size; i++) {
                int number = i;
                actions.add(
                        i < different
                                ? trial.named("action" + i, () -> actual.run(number))
                                : actions.get(i % different));
            }
            Input<List<Supplier<Object>>, Supplier<Object>> input = trial.draw(Inputs.lists(Gen.of(actions)));
            table = trial.call("of", input).gives(() -> FunctionTable.of(input.get()));
            expected.table = i -> expected.run(Objects.checkIndex(i, size) % different);
        } else {
            IntFunction<Object> formula = actual::run;
            table = trial.call("segments({}, formula)", size).gives(() -> FunctionTable.segments(size, formula));
            expected.table = i -> {
                if (!remembered.containsKey(Objects.checkIndex(i, size))) {
                    remembered.put(i, expected.run(i));
                }
                return remembered.get(i);
            };
        }
        actual.table = table::call;
    }

    static Sequences<HiddenTables, FunctionTable<Object>> sequences(boolean menu, boolean countsRuns) {
        return Sequences.from(Gen.from(trial -> new HiddenTables(trial, menu)), both -> both.table)
                .step((trial, both, table) -> both.call(trial))
                .often()
                .upTo(150)
                .step((trial, both, table) -> both.takeSuppliers(trial))
                .step((trial, both, table) -> both.getFromASupplier(trial))
                .observe((trial, both, table) -> {
                    trial.call("size").returns(both.size, table::size);
                    if (countsRuns) {
                        both.actual
                                .runs
                                .areExactly(both.expected.runs.count())
                                .because(
                                        "only a call runs a function, once, and a segment that has a result runs none");
                    }
                });
    }

    private void call(Trial trial) {
        int index = drawIndex(trial);
        Plan plan = plan(trial, index);
        trial.call("call({}) (if run, it {})", index, plan)
                .agrees(() -> expected.table.apply(index), () -> table.call(index));
    }

    private void takeSuppliers(Trial trial) {
        suppliers.clear();
        trial.call("entries = actions").runs(() -> {
            for (Supplier<?> supplier : table.actions()) {
                suppliers.add(supplier);
            }
        });
        trial.check(suppliers.size() == size, "expected {} entries, but got {}", size, suppliers.size());
    }

    private void getFromASupplier(Trial trial) {
        if (suppliers.isEmpty()) {
            takeSuppliers(trial);
        }
        int index = drawIndex(trial);
        if (index >= 0 && index < size) {
            Plan plan = plan(trial, index);
            trial.call("entries.get({}).get() (if run, it {})", index, plan)
                    .agrees(() -> expected.table.apply(index), suppliers.get(index)::get);
        }
    }

    private int drawIndex(Trial trial) {
        used.add(trial.draw(trial.pick(2) == 0 && !used.isEmpty() ? Gen.among(used) : Numbers.indexes(size)));
        return used.get(used.size() - 1);
    }

    private Plan plan(Trial trial, int index) {
        Plan plan = drawOutcome(trial);
        int other = trial.pick(4) == 3 ? drawIndex(trial) : index;
        if (other != index) {
            plan = new Plan(other, drawOutcome(trial), plan.outcome(), plan.words());
        }
        expected.plan = plan;
        actual.plan = plan;
        return plan;
    }

    private Plan drawOutcome(Trial trial) {
        int kind = trial.pick(6);
        if (kind == 5) {
            Throwable failure = trial.draw(FAILURES);
            return new Plan(null, null, i -> Callbacks.raise(failure), () -> "throws " + trial.show(failure));
        }
        if (kind > 2) {
            Object value = kind == 3 ? null : trial.draw(RESULTS);
            return new Plan(null, null, i -> value, () -> "gives " + trial.show(value));
        }
        int stamp = used.size();
        return new Plan(null, null, i -> List.of(i, stamp), () -> "gives [its number, " + stamp + "]");
    }
}
