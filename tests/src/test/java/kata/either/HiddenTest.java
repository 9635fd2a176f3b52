package kata.either;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Views.assertReadOnly;

import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.kit.Callbacks;
import stepwise.kit.Equality;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Search;
import stepwise.kit.Values;
import stepwise.kit.Views;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Gen<Object> VALUES = Gen.oneOf(
            Values.objectsAndArrays(),
            Values.items(),
            Gen.from(trial -> new Side(trial.pick(2) == 0, trial.pick(2)).make()),
            Gen.of(Optional.empty(), Optional.of(1)));
    private static final Gen<Side> SIDES = Gen.from(trial -> new Side(trial.pick(2) == 0, trial.draw(VALUES)));
    private static final Function<Integer, Integer> TIMES_SEVEN = n -> n * 7;
    private static final Function<Integer, Either<String, Integer>> HALVE =
            n -> n % 2 == 0 ? right(n / 2) : left("odd");

    @Test
    @Why("fold is the way out of an either: it calls the function for the side that is there")
    void foldsEachSideWithItsOwnFunction() {
        assertEquals("n=6", right(6).fold(why -> "no: " + why, n -> "n=" + n), "fold on a right of 6");
        assertEquals("no: bad", left("bad").fold(why -> "no: " + why, n -> "n=" + n), "fold on a left of bad");
    }

    @Test
    @Why("map changes a right's value, and lets a left pass")
    void mapsOnlyARight() {
        assertEquals("right 42", show(right(6).map(TIMES_SEVEN)), "a right of 6, times seven");
        assertEquals("left bad", show(left("bad").map(TIMES_SEVEN)), "a left of bad, times seven");
    }

    @Test
    @Why("the function of flatMap decides the side, so a step can fail; later steps keep the first failure")
    void flatMapsToEitherSide() {
        assertEquals("right 3", show(right(6).flatMap(HALVE)), "a right of 6, halved");
        assertEquals("left odd", show(right(6).flatMap(HALVE).flatMap(HALVE)), "a right of 6, halved twice");
        assertEquals("left bad", show(left("bad").flatMap(HALVE)), "a left of bad, halved");
    }

    @Test
    @Why("an either promises one real value, so that its callers never have to check for null")
    void refusesToHoldNull() {
        assertThrows(NullPointerException.class, () -> Either.left(null), "left(null)");
        assertThrows(NullPointerException.class, () -> Either.right(null), "right(null)");
        assertThrows(NullPointerException.class, () -> right(6).map(n -> null), "map to null");
        assertThrows(NullPointerException.class, () -> right(6).flatMap(n -> null), "flatMap to null");
    }

    @Test
    @Why("callers can go around left and right with new, so the check for null belongs in the constructors")
    void refusesNullInAPublicConstructor() {
        // The stub has no Left and Right, so their constructors cannot be named here.
        for (Class<?> side : List.of(left("a").getClass(), right(1).getClass())) {
            for (Constructor<?> constructor : side.getConstructors()) {
                if (constructor.getParameterCount() == 1) {
                    assertThrows(
                            NullPointerException.class,
                            () -> constructWithNull(constructor),
                            "new " + side.getSimpleName() + "<>(null)");
                }
            }
        }
    }

    @Test
    @Why("with no left among them, the result holds every value in its place")
    void sequencesRightsIntoAList() {
        assertSequence("right [6, 6, 1]", List.of(right(6), right(6), right(1)));
        assertSequence("right []", List.of());
    }

    @Test
    @Why("the first failure is the one to report, since later ones may only follow from it")
    void sequencesToTheFirstLeft() {
        assertSequence("left first", List.of(right(6), left("first"), right(1), left("second")));
    }

    @Test
    @Why("only the function for the either's side is called, on its value; map and flatMap refuse null, fold does not")
    void mapsAndFoldsAnyValue() {
        Gen<Object> results = VALUES.orNull();
        Gen<Throwable> failures = Callbacks.exceptions();
        Search.forAll(800, trial -> {
            Side start = trial.draw("either", SIDES);
            Either<Object, Object> either = start.make();
            for (int rounds = 1 + trial.pick(3); rounds > 0; rounds--) {
                Object result = trial.pick(6) == 5 ? start.value() : trial.draw(results);
                Throwable failure = trial.pick(8) == 7 ? trial.planted(trial.draw(failures)) : null;
                Supplier<Object> outcome = () -> failure == null ? result : Callbacks.raise(failure);
                Function<Object, Object> own = value -> {
                    trial.check(
                            value == start.value(),
                            "expected the function to get {}, but it got {}",
                            start.value(),
                            value);
                    return outcome.get();
                };
                Function<Object, Object> other = value -> {
                    trial.check(false, "the function for the other side was called, with {}", value);
                    return null;
                };
                Function<Object, Object> onRight = start.isRight() ? own : other;
                Object shown = failure == null ? result : failure;
                int operation = trial.pick(4);
                boolean toRight = operation != 3;
                ThrowingSupplier<List<Object>> mapped = () ->
                        (start.isRight() ? new Side(toRight, Objects.requireNonNull(outcome.get())) : start).parts();
                switch (operation) {
                    case 0 ->
                        trial.call("fold(to {})", shown)
                                .by(Match.IDENTICAL)
                                .agrees(outcome::get, () -> either.fold(start.isRight() ? other : own, onRight));
                    case 1 ->
                        trial.call("map(to {})", shown)
                                .by(Match.IDENTICAL)
                                .agrees(mapped, () -> parts(either.map(onRight)));
                    default ->
                        trial.call(
                                        "flatMap(to {})",
                                        result == null || failure != null ? shown : new Side(toRight, result))
                                .by(Match.IDENTICAL)
                                .agrees(
                                        mapped,
                                        () -> parts(either.flatMap(onRight.andThen(
                                                value -> value == null ? null : new Side(toRight, value).make()))));
                }
                trial.call("the either afterwards()")
                        .quietly()
                        .by(Match.IDENTICAL)
                        .returns(start.parts(), () -> parts(either));
            }
        });
    }

    @Test
    @Why("two eithers are equal, with equal hash codes, when they are on the same side and hold equal values")
    void comparesBySideAndValue() {
        Search.forAll(800, trial -> {
            Side a = trial.draw("a", SIDES);
            Side b = trial.given("b", trial.pick(3) == 0 ? new Side(trial.pick(2) == 0, a.value()) : trial.draw(SIDES));
            Equality.check(trial, a.make(), b.make(), a.equals(b));
            trial.call("a.equals(its bare value)").returns(false, () -> a.make().equals(a.value()));
        });
    }

    @Test
    @Why("an either holds the very object that it was given, and compares it as it is")
    void holdsAValueThatChanges() {
        for (boolean isRight : List.of(true, false)) {
            List<Integer> value = new ArrayList<>();
            Either<Object, Object> either = new Side(isRight, value).make();
            either.hashCode();
            value.add(1);
            Either<Object, Object> twin = given(
                            "after its empty list got a 1, an either and", new Side(isRight, List.of(1)))
                    .make();
            assertEquals(twin, either);
            assertEquals(twin.hashCode(), either.hashCode(), "the hash codes");
        }
    }

    @Test
    @Why("the result is the first left, or else an unmodifiable list of all the values; the input stays as it is")
    void sequencesAnyIterable() {
        Gen<Input<Iterable<Either<Object, Object>>, Either<Object, Object>>> inputs =
                Inputs.iterablesReadOnce(Gen.oneOf(
                        VALUES.map(value -> new Side(true, value).make()).lists(),
                        SIDES.map(Side::make).lists()));
        Widened sequence = Widened.method(Either.class, "sequence");
        Search.forAll(500, trial -> {
            var items = trial.draw(inputs);
            List<Object> values =
                    items.elements().stream().map(item -> parts(item).get(1)).toList();
            List<Object> expected = items.elements().stream()
                    .map(HiddenTest::parts)
                    .filter(item -> item.get(0).equals("left"))
                    .findFirst()
                    .orElse(List.of("right", values));
            Either<Object, Object> all = trial.call("sequence", items).gives(() -> sequence.call(items.get()));
            items.assertUnchanged();
            Either.sequence(List.of(right(1)));
            trial.call("its side and value()").by(Match.IDENTICAL).returns(expected, () -> parts(all));
            if (expected.get(0).equals("right")) {
                List<?> list = (List<?>) parts(all).get(1);
                trial.call("its list.add(null)").refuses(() -> list.add(null), UnsupportedOperationException.class);
                if (!values.isEmpty()) {
                    trial.call("its list.remove(0)").refuses(() -> list.remove(0), UnsupportedOperationException.class);
                    trial.call("Collections.swap(its list, 0, 0)")
                            .refuses(() -> Collections.swap(list, 0, 0), UnsupportedOperationException.class);
                }
            }
        });
    }

    @Test
    @Why("the list in a right is unmodifiable at any length, and holds the values as they were at the call")
    void sequencesIntoAnUnmodifiableList() {
        for (int size : new int[] {0, 1, 2, 3, 20, 6_000}) {
            List<Integer> expected =
                    IntStream.range(0, given("number of rights", size)).boxed().toList();
            List<Either<String, Integer>> items = new ArrayList<>();
            expected.forEach(n -> items.add(right(n)));
            Either<String, List<Integer>> all = Either.sequence(items);
            items.add(0, right(-1));
            List<Integer> values = all.fold(why -> null, list -> list);
            assertEquals(expected, values, "the list, after the caller has added to the input");
            if (size <= 20) {
                Views.assertUnmodifiable("the list in the right", values);
            } else {
                assertReadOnly("the list in the right", values);
            }
        }
    }

    private static List<Object> parts(Either<Object, Object> either) {
        return either == null
                ? null
                : either.fold(value -> Arrays.asList("left", value), value -> Arrays.asList("right", value));
    }

    private record Side(boolean isRight, Object value) {
        Either<Object, Object> make() {
            return isRight ? Either.right(value) : Either.left(value);
        }

        List<Object> parts() {
            return List.of(isRight ? "right" : "left", value);
        }
    }

    private static void constructWithNull(Constructor<?> constructor) throws Throwable {
        try {
            constructor.newInstance((Object) null);
        } catch (InvocationTargetException wrapper) {
            throw wrapper.getCause();
        }
    }

    private static void assertSequence(String expected, List<Either<String, Integer>> items) {
        given("items", items.stream().map(HiddenTest::show).collect(Collectors.joining(", ", "[", "]")));
        assertEquals(expected, show(Either.sequence(items)));
    }

    private static <L, R> String show(Either<L, R> either) {
        return either.fold(value -> "left " + value, value -> "right " + value);
    }

    private static <A, B> Function<A, B> never(String complaint) {
        return value -> {
            throw new AssertionError(complaint);
        };
    }

    private static Either<String, Integer> left(String value) {
        return Either.left(value);
    }

    private static Either<String, Integer> right(int value) {
        return Either.right(value);
    }
}
