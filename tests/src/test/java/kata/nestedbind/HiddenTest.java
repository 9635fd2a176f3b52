package kata.nestedbind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import kata.nestedbind.Binding.TriFunction;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Object> VALUES = Gen.<Object>oneOf(Gen.of("a", "b"), Values.objectsAndArrays())
            .orHard(Gen.<Supplier<String>>named("a Supplier", () -> "called, though it was only an argument"))
            .orNull();
    private static final Gen<Throwable> FAILURES = Callbacks.exceptions();
    private static final Function<String, String> F1 = a -> "f(" + a + ")";
    private static final Function<String, String> G1 = a -> "g(" + a + ")";
    private static final BiFunction<String, String, String> F2 = (a, b) -> "f(" + a + ", " + b + ")";
    private static final TriFunction<String, String, String, String> F3 =
            (a, b, c) -> "f(" + a + ", " + b + ", " + c + ")";

    @Test
    @Why("the bound value is the first argument, and the others follow in their order")
    void bindsTheFirstArgument() {
        assertEquals("f(a)", Binding.bind1(F1, "a").get(), "bind1(f, a)");
        assertEquals("f(a, b)", Binding.bind2(F2, "a").apply("b"), "bind2(f, a) of b");
        assertEquals("f(a, b, c)", Binding.bind3(F3, "a").apply("b", "c"), "bind3(f, a) of b and c");
    }

    @Test
    @Why("each partial call keeps its own arguments, so it can be continued in several ways")
    void curriesOneArgumentAtATime() {
        Function<String, Function<String, String>> two = Binding.curry2(F2);
        Function<String, String> withA = two.apply("a");
        assertEquals("f(x, y)", two.apply("x").apply("y"), "curry2(f) of x, then y");
        assertEquals("f(a, b)", withA.apply("b"), "curry2(f) of a, continued later with b");

        Function<String, Function<String, String>> three = Binding.curry3(F3).apply("a");
        Function<String, String> withB = three.apply("b");
        assertEquals("f(a, y, z)", three.apply("y").apply("z"), "curry3(f) of a, then y, then z");
        assertEquals("f(a, b, c)", withB.apply("c"), "curry3(f) of a, then b, continued later with c");
    }

    @Test
    @Why("compose reads as in mathematics: the function on the right runs first")
    void composesFromTheInsideOut() {
        assertEquals("f(g(a))", Binding.compose(F1, G1).apply("a"), "compose(f, g) of a");
    }

    @Test
    @Why("a bound function is an ordinary function, so it can be bound, nested and composed again")
    void nestsBoundFunctions() {
        BiFunction<Integer, Integer, Integer> times = (count, size) -> count * size;
        Function<Integer, Integer> sixOf = Binding.bind2(times, 6);
        Function<Integer, Integer> plusOne = x -> x + 1;
        Supplier<Integer> halfADozen = Binding.bind1(sixOf, 1);
        assertEquals(
                72, Binding.nest(times, halfADozen, Binding.bind1(sixOf, 2)).get(), "the task's nest");
        assertEquals(13, Binding.compose(plusOne, sixOf).apply(2), "compose(plusOne, sixOf) of 2");
        assertEquals(18, Binding.pipeline(List.of(plusOne, sixOf)).apply(2), "pipeline(plusOne, sixOf) of 2");
    }

    @Test
    @Why("functions with effects, such as taking the next ticket, show when and in which order they run")
    void runsLeftThenRightOnEveryCall() {
        AtomicInteger tickets = new AtomicInteger();
        Supplier<String> next = () -> "#" + tickets.incrementAndGet();
        Supplier<String> pair = Binding.nest(F2, next, next);
        assertEquals(List.of("f(#1, #2)", "f(#3, #4)"), List.of(pair.get(), pair.get()), "nest(f, next, next), twice");
    }

    @Test
    @Why("binding fixes an argument, not a result")
    void runsABoundFunctionAnewEachTime() {
        AtomicInteger total = new AtomicInteger();
        Function<Integer, Integer> add = total::addAndGet;
        Supplier<Integer> addFive = Binding.bind1(add, 5);
        assertEquals(List.of(5, 10), List.of(addFive.get(), addFive.get()), "bind1(add to a total, 5), twice");
        BiFunction<Integer, Integer, Integer> add2 = (a, b) -> total.addAndGet(a + b);
        TriFunction<Integer, Integer, Integer, Integer> add3 = (a, b, c) -> total.addAndGet(a + b + c);
        BiFunction<Integer, Integer, Integer> bound = Binding.bind3(add3, 0);
        assertAddsTwice("bind2", Binding.bind2(add2, 0));
        assertAddsTwice("bind3", c -> bound.apply(0, c));
        assertAddsTwice("curry2", Binding.curry2(add2).apply(0));
        assertAddsTwice("curry3", Binding.curry3(add3).apply(0).apply(0));
        assertAddsTwice("compose", Binding.compose(add, Function.<Integer>identity()));
        assertAddsTwice("pipeline", Binding.pipeline(List.of(add)));
    }

    @Test
    @Why("a pipeline reads from left to right, unlike compose, and each use starts afresh")
    void runsStagesFromFirstToLast() {
        Function<String, String> pipeline = Binding.pipeline(List.of(F1, G1));
        assertEquals("g(f(a))", pipeline.apply("a"), "pipeline(f, g) of a");
        assertEquals("g(f(b))", pipeline.apply("b"), "the same pipeline of b");
    }

    @Test
    @Why("a pipeline keeps the stages that it was made with")
    void keepsItsStagesWhenTheListChanges() {
        List<Function<String, String>> stages = new ArrayList<>(List.of(F1));
        Function<String, String> pipeline = Binding.pipeline(stages);
        after("pipeline(stages) with f alone, stages.add(g)");
        stages.add(G1);
        assertEquals("f(a)", pipeline.apply("a"));
    }

    @Test
    @Why("every use runs the functions anew on the very arguments given, null too, and disturbs no other use")
    void servesAnyUsesOfABoundOrCurriedFunction() {
        Search.forAll(trial -> {
            Object a = trial.draw(VALUES);
            HiddenRuns plain = new HiddenRuns(trial);
            HiddenRuns runs = new HiddenRuns(trial);
            Use made = switch (trial.pick(7)) {
                case 0 ->
                    new Use(
                            (Supplier<Object>) () -> plain.run("f", a),
                            trial.call("it = bind1(f, {})", a).gives(() -> Binding.bind1(runs.one("f"), a)));
                case 1 ->
                    new Use(
                            function(b -> plain.run("f", a, b)),
                            trial.call("it = bind2(f, {})", a).gives(() -> Binding.bind2(runs.two(), a)));
                case 2 ->
                    new Use(
                            (BiFunction<Object, Object, Object>) (b, c) -> plain.run("f", a, b, c),
                            trial.call("it = bind3(f, {})", a).gives(() -> Binding.bind3(runs.three(), a)));
                case 3 ->
                    new Use(
                            function(x -> function(y -> plain.run("f", x, y))),
                            trial.call("it = curry2(f)").gives(() -> Binding.curry2(runs.two())));
                case 4 ->
                    new Use(
                            function(x -> function(y -> function(z -> plain.run("f", x, y, z)))),
                            trial.call("it = curry3(f)").gives(() -> Binding.curry3(runs.three())));
                case 5 ->
                    new Use(
                            function(x -> plain.run("f", plain.run("g", x))),
                            trial.call("it = compose(f, g)")
                                    .gives(() -> Binding.compose(runs.one("f"), runs.one("g"))));
                default -> {
                    String second = trial.pick(3) == 2 ? "g" : "h";
                    Supplier<Object> left = () -> runs.run("g");
                    Supplier<Object> right = second.equals("g") ? left : () -> runs.run(second);
                    yield new Use(
                            (Supplier<Object>) () -> plain.run("f", plain.run("g"), plain.run(second)),
                            trial.call("it = nest(f, g, " + second + ")")
                                    .gives(() -> Binding.nest(runs.two(), left, right)));
                }
            };
            useOften(trial, made, plain, runs);
        });
    }

    @Test
    @Why("every use passes its own value, null too, through each of the stages that the pipeline was made with")
    void servesAnyUsesOfAPipeline() {
        Gen<List<String>> lists =
                Gen.of("f", "g", "h", "pipeline(f, g)", "compose(f, g)").lists();
        Search.forAll(trial -> {
            HiddenRuns plain = new HiddenRuns(trial);
            HiddenRuns runs = new HiddenRuns(trial);
            List<String> names = trial.draw(lists);
            Map<String, Function<Object, Object>> byName = new HashMap<>();
            List<Function<Object, Object>> stages = new ArrayList<>();
            List<String> order = new ArrayList<>();
            for (String name : names) {
                stages.add(byName.computeIfAbsent(name, unused -> trial.named(name, stage(name, runs))));
                order.addAll(
                        name.length() == 1
                                ? List.of(name)
                                : name.startsWith("p") ? List.of("f", "g") : List.of("g", "f"));
            }
            Input<List<Function<Object, Object>>, Function<Object, Object>> input =
                    trial.draw(Inputs.lists(Gen.of(stages)));
            boolean wrapped = trial.pick(4) == 3;
            Function<Object, Object> pipeline = trial.call(
                            wrapped ? "it = pipeline(a read-only view of {})" : "it = pipeline", input)
                    .gives(() -> Binding.pipeline(wrapped ? Collections.unmodifiableList(input.get()) : input.get()));
            input.assertUnchanged();
            if (trial.pick(2) == 1) {
                addAStage(trial, input.get(), runs.one("late"));
            }
            Function<Object, Object> model = value -> {
                for (String name : order) {
                    value = plain.run(name, value);
                }
                return value;
            };
            useOften(trial, new Use(model, pipeline), plain, runs);
        });
    }

    private static void assertAddsTwice(String method, Function<Integer, Integer> add) {
        int first = add.apply(5);
        assertEquals(first + 5, add.apply(5), method + " of a function that adds to a total, given 5 a second time");
    }

    /** A function that still waits for its arguments: the plain one, and the learner's. */
    private record Use(Object model, Object actual) {}

    /** Applies the function, and those that currying makes of it, in any order. */
    private static void useOften(Trial trial, Use first, HiddenRuns plain, HiddenRuns runs) {
        List<Use> uses = new ArrayList<>(List.of(first));
        trial.draw(Gen.from(unused -> useOnce(trial, uses, plain, runs)).lists(1, 10));
    }

    private static boolean useOnce(Trial trial, List<Use> uses, HiddenRuns plain, HiddenRuns runs) {
        int index = uses.size() - 1 - trial.pick(uses.size());
        Use use = uses.get(index);
        String name = index == 0 ? "it" : "part" + index;
        Object x = trial.draw(VALUES);
        Object y = trial.draw(VALUES);
        int at = trial.pick(3);
        int kind = trial.pick(6);
        Throwable failure = kind == 4 ? trial.draw(FAILURES) : null;
        String twist = switch (kind) {
            case 3 -> "gives null";
            case 4 -> "throws";
            case 5 -> "uses " + name + " again";
            default -> "";
        };
        plain.plan(
                at,
                kind == 3,
                () -> kind == 4 ? Callbacks.raise(failure) : kind == 5 ? apply(use.model(), y, x) : null);
        runs.plan(
                at,
                kind == 3,
                () -> kind == 4 ? Callbacks.raise(failure) : kind == 5 ? apply(use.actual(), y, x) : null);
        String text = name
                + (use.model() instanceof Supplier
                        ? ".get()"
                        : use.model() instanceof Function ? ".apply({})" : ".apply({}, {})");
        Call call = trial.call(twist.isEmpty() ? text : text + " (whose run " + (at + 1) + " " + twist + ")", x, y);
        Object expected;
        try {
            expected = apply(use.model(), x, y);
        } catch (RuntimeException thrown) {
            call.agrees(() -> Callbacks.raise(thrown), () -> apply(use.actual(), x, y));
            return true;
        }
        if (expected instanceof Function) {
            uses.add(new Use(
                    expected,
                    trial.call("part" + uses.size() + " = " + text, x).gives(() -> apply(use.actual(), x, y))));
        } else {
            call.by(HiddenRuns::same).returns(expected, () -> apply(use.actual(), x, y));
        }
        return true;
    }

    @SuppressWarnings("unchecked")
    private static Object apply(Object function, Object x, Object y) {
        if (function instanceof Function) {
            return ((Function<Object, Object>) function).apply(x);
        }
        return function instanceof Supplier<?> supplier
                ? supplier.get()
                : ((BiFunction<Object, Object, Object>) function).apply(x, y);
    }

    private static Function<Object, Object> function(Function<Object, Object> lambda) {
        return lambda;
    }

    private static Function<Object, Object> stage(String name, HiddenRuns runs) {
        if (name.length() == 1) {
            return runs.one(name);
        }
        return name.startsWith("p")
                ? Binding.pipeline(List.of(runs.one("f"), runs.one("g")))
                : Binding.compose(runs.one("f"), runs.one("g"));
    }

    private static void addAStage(Trial trial, List<Function<Object, Object>> stages, Function<Object, Object> late) {
        try {
            stages.add(0, late);
            trial.did("the caller adds a stage to the list");
        } catch (UnsupportedOperationException unmodifiable) {
            // Such a list cannot change under the pipeline.
        }
    }
}
