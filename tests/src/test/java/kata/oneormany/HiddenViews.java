package kata.oneormany;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Tracked;
import stepwise.kit.Trial;
import stepwise.kit.Values;

/** Draws a call of one of the six adapters, with what it has to yield. */
final class HiddenViews {
    private static final Gen<Object> VALUES =
            Gen.<Object>oneOf(Gen.of("a", "b", ""), Values.objectsAndArrays()).orNull();
    private static final Gen<List<Object>> LISTS = VALUES.lists();
    private static final Gen<List<Object>> PARTS = Gen.oneOf(VALUES.lists(0, 0), VALUES.lists(0, 4));

    private HiddenViews() {}

    /** {@code expected} reads the source as it is now, and {@code change} changes the source if there is one. */
    record View(Iterable<Object> result, Supplier<List<Object>> expected, Runnable change) {}

    /** For one loop, the sources are of every kind, and some can be read only once. They cannot be changed then. */
    static View draw(Trial trial, boolean oneLoop) {
        return switch (trial.pick(6)) {
            case 0 -> single(trial);
            case 1 -> valuesOf(trial);
            case 2, 3 -> mapped(trial, oneLoop);
            default -> joined(trial, oneLoop);
        };
    }

    private static View single(Trial trial) {
        Object value = trial.draw(VALUES);
        Optional<Object> optional = Optional.ofNullable(value);
        int method = trial.pick(3);
        Iterable<Object> result = switch (method) {
            case 0 -> trial.call("result = one", value).gives(() -> OneOrMany.one(value));
            case 1 -> trial.call("result = ofNullable", value).gives(() -> OneOrMany.ofNullable(value));
            default -> trial.call("result = ofOptional", optional).gives(() -> OneOrMany.ofOptional(optional));
        };
        return new View(
                result, () -> method > 0 && value == null ? List.of() : Collections.singletonList(value), () -> {});
    }

    private static View valuesOf(Trial trial) {
        Map<Integer, Object> map =
                switch (trial.draw("kind", Gen.of("linked", "hashed", "descending", "in access order"))) {
                    case "linked" -> new LinkedHashMap<>();
                    case "hashed" -> new HashMap<>();
                    case "descending" -> new TreeMap<>(Comparator.reverseOrder());
                    default -> new LinkedHashMap<>(4, 0.75f, true);
                };
        trial.draw(LISTS).forEach(value -> map.put(-7 * map.size(), value));
        Iterable<Object> result = trial.call("result = valuesOf", map).gives(() -> OneOrMany.valuesOf(map));
        return new View(result, () -> new ArrayList<>(map.values()), () -> {
            if (trial.pick(3) == 2) {
                map.clear();
            } else {
                map.put(-7 * trial.pick(map.size() + 1), trial.draw(VALUES));
            }
            trial.did("the caller changes the map to {}", map);
        });
    }

    private static View mapped(Trial trial, boolean oneLoop) {
        Source items = source(trial, LISTS, oneLoop);
        Function<Object, Object> function = switch (trial.pick(3)) {
            case 0 -> trial.named("item -> item", item -> item);
            case 1 -> trial.named("item -> item == null", item -> item == null);
            default ->
                trial.named("item -> item is a String ? null : 0", item -> item instanceof String ? null : (Object) 0);
        };
        Iterable<Object> result = trial.call("result = map", items.iterable, function)
                .gives(() -> OneOrMany.map(items.iterable, function));
        return new View(result, () -> items.now.stream().map(function).toList(), () -> {
            change(trial, items.now, () -> trial.draw(VALUES));
            trial.did("the caller changes the items to {}", items.now);
        });
    }

    private static View joined(Trial trial, boolean oneLoop) {
        List<Source> sources =
                trial.draw(Gen.from(each -> source(each, PARTS, oneLoop)).lists(0, 40));
        if (!oneLoop && !sources.isEmpty() && trial.pick(4) == 3) {
            sources.add(sources.get(sources.size() - 1));
        }
        List<Iterable<Object>> parts = new ArrayList<>();
        sources.forEach(source -> parts.add(source.iterable));
        Iterable<Iterable<Object>> argument =
                trial.pick(2) == 0 ? parts : oneLoop ? Tracked.of(parts).once() : parts::iterator;
        trial.did(argument == parts ? "result = concat({})" : "result = concat(an Iterable over {})", parts);
        Iterable<Object> result = trial.call("concat").quietly().gives(() -> OneOrMany.concat(argument));
        return new View(
                result,
                () -> sources.stream().flatMap(source -> source.now.stream()).toList(),
                () -> {
                    if (sources.isEmpty() || trial.pick(2) == 0) {
                        change(trial, sources, () -> source(trial, PARTS, false));
                        parts.clear();
                        sources.forEach(source -> parts.add(source.iterable));
                    } else {
                        change(trial, sources.get(trial.pick(sources.size())).now, () -> trial.draw(VALUES));
                    }
                    trial.did("the caller changes the parts to {}", parts);
                });
    }

    private static Source source(Trial trial, Gen<List<Object>> contents, boolean oneLoop) {
        if (oneLoop) {
            Input<Iterable<Object>, Object> input = trial.draw(Inputs.iterablesReadOnce(contents));
            return new Source(input.get(), input.elements());
        }
        List<Object> items = trial.draw(contents);
        return new Source(items, items);
    }

    private static <T> void change(Trial trial, List<T> list, Supplier<T> element) {
        switch (list.isEmpty() ? 0 : trial.pick(3)) {
            case 0 -> list.add(element.get());
            case 1 -> list.set(0, element.get());
            default -> list.clear();
        }
    }

    private record Source(Iterable<Object> iterable, List<Object> now) {}
}
