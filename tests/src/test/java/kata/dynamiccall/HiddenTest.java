package kata.dynamiccall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import kata.dynamiccall.DynamicCall.Pool;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.Call;
import stepwise.kit.Callbacks;
import stepwise.kit.Equality;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Views;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened INVOKE = Widened.method(DynamicCall.class, "invoke");
    private static final List<Kind<?>> KINDS_IN_TURN = List.of(
            new Kind<>(String.class, Texts.any()),
            new Kind<>(Integer.class, Numbers.ints()),
            new Kind<>(Object.class, Values.objectsAndArrays()),
            new Kind<>(Number.class, Numbers.ints()),
            new Kind<>(Long.class, Numbers.longs()),
            new Kind<>(CharSequence.class, Texts.any()),
            new Kind<>(Serializable.class, Numbers.ints()),
            new Kind<>(Object[].class, Texts.any().map(text -> new String[] {text})),
            new Kind<>(String[].class, Texts.any().map(text -> new String[] {text})),
            new Kind<>(CharSequence[].class, Texts.any().map(text -> new String[] {text})),
            new Kind<>(int[].class, Numbers.ints().map(n -> new int[] {n})),
            new Kind<>(Date.class, Numbers.ints().map(Date::new)),
            new Kind<>(java.util.Date.class, Numbers.longs(0, 9).map(java.util.Date::new)));
    private static final Gen<Kind<?>> KINDS = Gen.among(KINDS_IN_TURN);
    private static final Gen<List<Class<?>>> SIGNATURES =
            KINDS.<Class<?>>map(Kind::type).lists(0, 2);

    private final Pool pool = new Pool();
    private final List<String> runs = new ArrayList<>();

    @Test
    @Why("each type counts from 0 by itself, and an equal value that is added again gets a new index")
    void numbersEachTypeFromZero() {
        after("add String ab, Integer 2, Integer 2, Number 2");
        assertEquals(DynamicCall.ref(String.class, 0), pool.add(String.class, "ab"), "the first Ref");
        assertEquals(DynamicCall.ref(Integer.class, 0), pool.add(Integer.class, 2), "the second Ref");
        assertEquals(DynamicCall.ref(Integer.class, 1), pool.add(Integer.class, 2), "the third Ref");
        assertEquals(DynamicCall.ref(Number.class, 0), pool.add(Number.class, 2), "the fourth Ref");
        assertEquals("ab", pool.get(DynamicCall.ref(String.class, 0)), "get of String 0");
    }

    @Test
    @Why("each Ref is looked up in the pool, and the values reach the body in the order of the Refs")
    void callsWithNoOneOrTwoArguments() {
        fill();
        var text = DynamicCall.ref(String.class, 0);
        var three = DynamicCall.ref(Integer.class, 1);
        var repeat = DynamicCall.of(String.class, Integer.class, (s, n) -> s.repeat(n));
        assertEquals("ababab", repeat.invoke(pool, List.of(text, three)), "repeat of String 0 and Integer 1");
        assertEquals(
                "#3",
                DynamicCall.of(Integer.class, n -> "#" + n).invoke(pool, List.of(three)),
                "a label for Integer 1");
        assertEquals("yes", DynamicCall.of(() -> "yes").invoke(pool, List.of()), "a body without parameters");
    }

    @Test
    @Why("an argument that nobody reads is a mistake in the script, and dropping it would hide that")
    void refusesTooManyArguments() {
        fill();
        var text = DynamicCall.ref(String.class, 0);
        var two = DynamicCall.ref(Integer.class, 0);
        assertRefused(
                "three arguments for (String, Integer)",
                () -> logging().invoke(pool, List.of(text, two, two)),
                "2",
                "3");
        assertRefused("one argument for ()", () -> DynamicCall.of(() -> "").invoke(pool, List.of(text)), "0", "1");
    }

    @Test
    @Why("a script may pass one value twice, and each position is checked against its own parameter")
    void checksARepeatedRefAtEachPosition() {
        var text = pool.add(String.class, "ab");
        var join = DynamicCall.of(String.class, String.class, (a, b) -> a + b);
        assertEquals("abab", join.invoke(pool, List.of(text, text)), "String 0 twice for (String, String)");
        assertRefused(
                "String 0 twice for (String, Integer)",
                () -> logging().invoke(pool, List.of(text, text)),
                "Integer",
                "String");
    }

    @Test
    @Why("an Integer is a Number; parameter.isAssignableFrom(argument) asks that, and equals does not")
    void takesAnArgumentOfASubtype() {
        var show = DynamicCall.of(Number.class, CharSequence.class, (number, unit) -> number + " " + unit);
        after("(Integer, String) for (Number, CharSequence)");
        assertEquals("3 m", show.invoke(pool, List.of(pool.add(Integer.class, 3), pool.add(String.class, "m"))));
    }

    @Test
    @Why("whether a script is right should not depend on the data that it happens to run on")
    void goesByTheTypeOfTheRef() {
        var vague = pool.add(Object.class, "ab");
        var two = pool.add(Integer.class, 2);
        assertRefused(
                "a string added as Object, for a String",
                () -> logging().invoke(pool, List.of(vague, two)),
                "String",
                "Object");
    }

    @Test
    @Why("what the body has done cannot be taken back, so every check comes before it")
    void runsTheBodyOnlyForASoundCall() {
        fill();
        var text = DynamicCall.ref(String.class, 0);
        var two = DynamicCall.ref(Integer.class, 0);
        var call = logging();
        assertThrows(RuntimeException.class, () -> call.invoke(pool, List.of(text, two, two)), "too many arguments");
        assertThrows(RuntimeException.class, () -> call.invoke(pool, List.of(text, text)), "a wrong type");
        assertThrows(
                RuntimeException.class,
                () -> call.invoke(pool, List.of(text, DynamicCall.ref(Integer.class, 9))),
                "a missing value");
        assertEquals(List.of(), runs, "the runs of the body after three refused calls");
        call.invoke(pool, List.of(text, two));
        assertEquals(List.of("ab 2"), runs, "the runs of the body after one sound call");
    }

    private void fill() {
        after("a pool with the String ab, and the Integers 2 and 3");
        pool.add(String.class, "ab");
        pool.add(Integer.class, 2);
        pool.add(Integer.class, 3);
    }

    private DynamicCall<Boolean> logging() {
        return DynamicCall.of(String.class, Integer.class, (s, n) -> runs.add(s + " " + n));
    }

    @Test
    @Why("signature() gives the declared types in order, as an unmodifiable list")
    void tellsItsSignature() {
        Search.forAll(trial -> {
            List<Class<?>> types = trial.draw("types", SIGNATURES);
            DynamicCall<Object> call = declare(types, values -> "");
            trial.call("signature").returns(types, call::signature);
            Views.assertUnmodifiable("signature()", call.signature());
        });
    }

    @Test
    @Why("each type has its own numbering from 0, get finds just what was added, and a refused null uses up no index")
    void keepsAListPerType() {
        Sequences.against(Model::new, Pool::new)
                .step((trial, model, actual) -> add(trial, model, actual, trial.draw(KINDS)))
                .often()
                .step((trial, model, actual) -> {
                    Class<?> type = trial.draw(KINDS).type();
                    trial.call("add", type, null).refuses(() -> actual.add(type, null), NullPointerException.class);
                })
                .step((trial, model, actual) -> {
                    Class<?> type = trial.draw(KINDS).type();
                    int index = trial.draw(Numbers.indexes(model.of(type).size()));
                    trial.call("get(ref({}, {}))", type, index)
                            .by(Match.IDENTICAL)
                            .agrees(() -> model.get(type, index), () -> actual.get(DynamicCall.ref(type, index)));
                })
                .agree();
    }

    @Test
    @Why("two Refs name the same value only if both the type and the index are the same")
    void comparesRefsByTypeAndIndex() {
        Gen<Integer> indexes = Gen.of(0, 1, 1_000, -1);
        Search.forAll(trial -> {
            Class<?> type = trial.draw("type of a", KINDS).type();
            int index = trial.draw("index of a", indexes);
            Class<?> otherType = trial.given(
                    "type of b", trial.pick(2) == 0 ? type : trial.draw(KINDS).type());
            int otherIndex = trial.draw("index of b", indexes);
            Equality.check(
                    trial,
                    DynamicCall.ref(type, index),
                    DynamicCall.ref(otherType, otherIndex),
                    type == otherType && index == otherIndex);
        });
    }

    @Test
    @Why("every invoke checks its arguments anew, and runs the body once on their values if they are sound, else never")
    void invokesAnyCallOnAnyArguments() {
        Gen<Throwable> failures = Gen.<Throwable>oneOf(
                Callbacks.exceptionsAndErrors(),
                Gen.of(new ClassCastException(), new IndexOutOfBoundsException(), new NoSuchElementException()));
        Gen<Object> results = Values.objectsAndArrays().orNull();
        Search.forAll(1_000, trial -> {
            List<Class<?>> types = trial.draw("signature", SIGNATURES);
            Body body = new Body();
            DynamicCall<Object> call = declare(types, body);
            List<Model> models = List.of(new Model(), new Model());
            List<Pool> pools = List.of(new Pool(), new Pool());
            for (int rounds = 1 + trial.pick(4); rounds > 0; rounds--) {
                int which = trial.pick(2);
                trial.did("with pool {}", which);
                body.runs.clear();
                body.result = trial.draw(results);
                body.failure = trial.pick(4) == 3 ? trial.planted(trial.draw(failures)) : null;
                invokeOnce(trial, call, types, body, models.get(which), pools.get(which));
            }
        });
    }

    @Test
    @Why("a pool holds any number of values, each under its own index")
    void numbersTensOfThousandsOfValues() {
        for (int i = 0; i < 70_000; i++) {
            pool.add(Integer.class, -i);
        }
        after("add of the Integers 0, -1, ..., -69999");
        assertEquals(DynamicCall.ref(Integer.class, 70_000), pool.add(Integer.class, 1), "the next Ref");
        for (int i = 0; i < 70_000; i += 1_023) {
            Object found = pool.get(DynamicCall.ref(Integer.class, i));
            assertEquals(-i, found, "get of Integer " + i);
        }
    }

    @Test
    @Why("a Ref is only a type and an index, so the pool that is asked decides the value, wherever the Ref came from")
    void looksARefUpInThePoolThatIsAsked() {
        after("ref = add(String.class, \"ab\") on one pool");
        var ref = pool.add(String.class, "ab");
        var same = DynamicCall.of(String.class, s -> s);
        assertEquals("ab", pool.get(ref), "get(ref) on that pool");
        Pool other = new Pool();
        assertThrows(NoSuchElementException.class, () -> other.get(ref), "get(ref) on an empty pool");
        assertThrows(NoSuchElementException.class, () -> same.invoke(other, List.of(ref)), "invoke on an empty pool");
        other.add(String.class, "cd");
        assertEquals("cd", other.get(ref), "get(ref) on a pool that holds cd");
        assertEquals("cd", same.invoke(other, List.of(ref)), "invoke on a pool that holds cd");
    }

    @Test
    @Why("get gives the very object that was added, the body gets it too, and invoke returns the very result")
    void copiesNoValue() {
        var same = DynamicCall.of(Object.class, value -> value);
        for (Object value : List.of(new String[] {"a"}, new int[] {1}, new ArrayList<>(List.of(1)), Optional.of(1))) {
            var ref = pool.add(Object.class, given("value", value));
            assertSame(value, pool.get(ref), "get");
            assertSame(value, same.invoke(pool, List.of(ref)), "invoke of value -> value");
        }
    }

    private static void invokeOnce(
            Trial trial, DynamicCall<Object> call, List<Class<?>> types, Body body, Model model, Pool pool) {
        int count = trial.pick(5) == 4 ? trial.pick(13) : types.size();
        List<Object> refs = new ArrayList<>();
        List<Supplier<Object>> lookups = new ArrayList<>();
        List<List<String>> complaints = new ArrayList<>();
        if (count != types.size()) {
            complaints.add(List.of("" + types.size(), "" + count));
        }
        for (int i = 0; i < count; i++) {
            Class<?> wanted = i < types.size() ? types.get(i) : Object.class;
            List<Kind<?>> kinds = trial.pick(5) == 4
                    ? KINDS_IN_TURN
                    : KINDS_IN_TURN.stream()
                            .filter(kind -> wanted.isAssignableFrom(kind.type()))
                            .toList();
            Kind<?> kind = kinds.get(trial.pick(kinds.size()));
            List<Object> held = model.of(kind.type());
            if (held.isEmpty() || trial.pick(2) == 1) {
                add(trial, model, pool, kind);
            }
            int index = trial.pick(6) == 5 ? trial.draw(Numbers.indexes(held.size())) : trial.pick(held.size());
            refs.add(trial.named(kind + " " + index, DynamicCall.ref(kind.type(), index)));
            lookups.add(() -> index >= 0 && index < held.size() ? held.get(index) : null);
            if (!wanted.isAssignableFrom(kind.type())) {
                complaints.add(List.of(wanted.getSimpleName(), kind.type().getSimpleName()));
            }
        }
        List<Object> values =
                lookups.stream().map(Supplier::get).filter(Objects::nonNull).toList();
        List<Object> passed = trial.pick(2) == 0 ? List.copyOf(refs) : new LinkedList<>(refs);
        Call invoke = trial.call("invoke", passed);
        if (complaints.isEmpty() && values.size() == count) {
            invoke.by(Match.IDENTICAL).agrees(body::outcome, () -> INVOKE.callOn(call, pool, passed));
            trial.call("the runs of the body()").by(Match.IDENTICAL).returns(List.of(values), () -> body.runs);
        } else {
            // Where several rules are broken, any of them may be reported.
            Executable refused = () -> INVOKE.callOn(call, pool, passed);
            Throwable thrown = !complaints.isEmpty() && values.size() < count
                    ? invoke.refuses(refused, IllegalArgumentException.class, NoSuchElementException.class)
                    : invoke.refuses(
                            refused,
                            complaints.isEmpty() ? NoSuchElementException.class : IllegalArgumentException.class);
            String message = String.valueOf(thrown.getMessage());
            trial.check(
                    thrown instanceof NoSuchElementException
                            || complaints.stream()
                                    .anyMatch(words -> words.stream().allMatch(message::contains)),
                    "expected a message that holds one of the pairs {}, found {}",
                    complaints,
                    message);
            trial.check(body.runs.isEmpty(), "the call was refused, but the body ran on {}", body.runs);
        }
        trial.check(passed.equals(refs), "invoke changed the list of arguments to {}", passed);
        trial.call("signature").quietly().returns(types, call::signature);
    }

    private static <T> void add(Trial trial, Model model, Pool pool, Kind<T> kind) {
        T value = trial.draw(kind.values());
        List<Object> held = model.of(kind.type());
        trial.call("add", kind.type(), value)
                .returns(DynamicCall.ref(kind.type(), held.size()), () -> pool.add(kind.type(), value));
        held.add(value);
    }

    private static DynamicCall<Object> declare(List<Class<?>> types, Function<List<Object>, Object> body) {
        return switch (types.size()) {
            case 0 -> DynamicCall.of(() -> body.apply(List.of()));
            case 1 -> DynamicCall.of(types.get(0), a -> body.apply(Arrays.asList(new Object[] {a})));
            default -> DynamicCall.of(types.get(0), types.get(1), (a, b) -> body.apply(Arrays.<Object>asList(a, b)));
        };
    }

    private record Kind<T>(Class<T> type, Gen<? extends T> values) {
        @Override
        public String toString() {
            return type.getTypeName();
        }
    }

    private static final class Body implements Function<List<Object>, Object> {
        final List<List<Object>> runs = new ArrayList<>();
        Object result;
        Throwable failure;

        @Override
        public Object apply(List<Object> values) {
            runs.add(values);
            return outcome();
        }

        Object outcome() {
            return failure == null ? result : Callbacks.raise(failure);
        }
    }

    private static final class Model {
        private final Map<Class<?>, List<Object>> byType = new HashMap<>();

        List<Object> of(Class<?> type) {
            return byType.computeIfAbsent(type, key -> new ArrayList<>());
        }

        Object get(Class<?> type, int index) {
            if (index < 0 || index >= of(type).size()) {
                throw new NoSuchElementException();
            }
            return of(type).get(index);
        }
    }

    /** It has the simple name of another type. */
    private record Date(int day) {}

    private static void assertRefused(String what, Executable call, String... words) {
        after(what);
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, call).getMessage());
        for (String word : words) {
            assertTrue(message.contains(word), "the message should hold " + word + ": " + message);
        }
    }
}
