package kata.typedstacks;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private TypedStacks stacks = new TypedStacks();
    private static final Map<Class<?>, Class<?>> BOXES = Map.of(
            int.class,
            Integer.class,
            long.class,
            Long.class,
            short.class,
            Short.class,
            byte.class,
            Byte.class,
            double.class,
            Double.class,
            float.class,
            Float.class,
            char.class,
            Character.class,
            boolean.class,
            Boolean.class);
    private static final List<Class<?>> TOKENS = List.of(
            String.class,
            Integer.class,
            int.class,
            Object.class,
            Number.class,
            CharSequence.class,
            Comparable.class,
            Long.class,
            long.class,
            Double.class,
            double.class,
            Short.class,
            short.class,
            Byte.class,
            byte.class,
            Float.class,
            float.class,
            Character.class,
            char.class,
            Boolean.class,
            boolean.class,
            List.class,
            ArrayList.class,
            int[].class,
            Integer[].class,
            Object[].class,
            Values.OddEnum.class,
            Class.class,
            void.class);
    private static final Gen<Object> VALUES = Gen.<Object>oneOf(Gen.of("a", "b", 1, 2), Values.items())
            .orHard(Gen.oneOf(
                    Values.objectsAndArrays(),
                    Gen.of(
                            1L,
                            (short) 1,
                            (byte) 1,
                            1f,
                            1.0,
                            'a',
                            true,
                            String.class,
                            int.class,
                            Values.OddEnum.ALPHA,
                            Values.OddEnum.GAMMA,
                            new int[] {1},
                            new Integer[] {1})));

    @Test
    @Why("each type has a stack of its own: last in, first out")
    void popsTheLatestOfEachType() {
        push(String.class, "a");
        push(Integer.class, 1);
        push(String.class, "b");
        assertEquals(Optional.of(1), pop(Integer.class));
        assertEquals(Optional.of("b"), pop(String.class));
        assertEquals(Optional.of("a"), pop(String.class));
        assertEquals(Optional.empty(), pop(String.class));
    }

    @Test
    @Why("pushAll goes by each value's class, and replay shows what is left in the order of its arrival")
    void sortsMixedArgumentsAndReplaysThem() {
        pushAll("a", 1, "b", 2.5);
        push(Integer.class, 7);
        assertEquals(Optional.of("b"), pop(String.class));
        assertEquals(2, stacks.size(Integer.class), "size(Integer.class)");
        assertEquals(List.of("a", 1, 2.5, 7), stacks.replay(), "replay()");
    }

    @Test
    @Why("int.class and Integer.class are different objects, and int.class.cast refuses even an Integer")
    void sharesAStackBetweenAPrimitiveAndItsBox() {
        assertShared(int.class, Integer.class, 1);
        assertShared(long.class, Long.class, 1L);
        assertShared(short.class, Short.class, (short) 1);
        assertShared(byte.class, Byte.class, (byte) 1);
        assertShared(double.class, Double.class, 1.0);
        assertShared(float.class, Float.class, 1f);
        assertShared(char.class, Character.class, 'a');
        assertShared(boolean.class, Boolean.class, true);
    }

    @Test
    @Why("two classes can have one simple name, so the token itself is the key and not its name")
    void keepsClassesOfOneNameApart() {
        record Integer(int value) {}
        pushAll(new Integer(1), 2);
        assertEquals(Optional.of(new Integer(1)), pop(Integer.class));
    }

    @Test
    @Why("removing by equals finds the first equal value, and a set of values keeps only one of them")
    void popsOnlyTheLatestOfEqualValues() {
        pushAll("a", 1, "a", 2, "a");
        pop(String.class);
        assertEquals(List.of("a", 1, "a", 2), stacks.replay(), "replay()");
        push(Object.class, "a");
        pop(String.class);
        assertEquals(List.of("a", 1, 2, "a"), stacks.replay(), "replay()");
    }

    @Test
    @Why("a HashMap keeps no order: it lists numbered keys in order only while they are small")
    void keepsTheOrderAfterManyPops() {
        List<Object> kept = new ArrayList<>();
        after("8 times: push the next integer, then push and pop a string 10 times");
        for (int number = 0; number < 8; number++) {
            stacks.push(Integer.class, number);
            kept.add(number);
            for (int round = 0; round < 10; round++) {
                stacks.push(String.class, "a");
                stacks.pop(String.class);
            }
        }
        assertEquals(kept, stacks.replay(), "replay()");
    }

    @Test
    @Why("check all the values before you store the first, so that a refused call leaves no trace")
    void refusesNullAndChangesNothing() {
        assertThrows(NullPointerException.class, () -> push(String.class, null));
        assertThrows(NullPointerException.class, () -> pushAll("a", null));
        assertEquals(0, stacks.size(String.class), "size(String.class)");
        assertEquals(List.of(), stacks.replay(), "replay()");
    }

    @Test
    @Why("a static map is one map for the whole program, however many instances there are")
    void keepsInstancesApart() {
        push(String.class, "a");
        assertEquals(Optional.empty(), new TypedStacks().pop(String.class), "pop(String.class) on another instance");
        assertEquals(List.of("a"), stacks.replay(), "replay() on the first instance");
    }

    @Test
    @Why("the stacks act like one list of all pushes, from which pop takes the last one with its token")
    void behavesLikeOneListOfPushes() {
        Gen<List<Object>> batches = VALUES.lists(0, 40);
        Sequences.against(Model::new, TypedStacks::new)
                .step((trial, model, actual) -> pushUnderAnyToken(trial, model, actual, trial.draw(VALUES)))
                .often()
                .step((trial, model, actual) -> {
                    Class<?> type = token(trial, model);
                    trial.call("push", type, null).refuses(() -> actual.push(type, null), NullPointerException.class);
                })
                .step((trial, model, actual) -> {
                    List<Object> values = trial.draw(batches);
                    Object[] array = values.toArray();
                    if (trial.pick(4) == 3 && array.length > 0) {
                        array[array.length - 1 - trial.pick(array.length)] = null;
                        trial.call("pushAll", array).refuses(() -> actual.pushAll(array), NullPointerException.class);
                    } else {
                        trial.call("pushAll", array).runs(() -> actual.pushAll(array));
                        values.forEach(value -> model.push(value.getClass(), value));
                        Arrays.fill(array, "written after the call");
                    }
                })
                .step((trial, model, actual) -> {
                    Number[] numbers = {1, 2.5};
                    trial.call("pushAll(new Number[] {1, 2.5})").runs(() -> actual.pushAll((Object[]) numbers));
                    Arrays.stream(numbers).forEach(number -> model.push(number.getClass(), number));
                })
                .step((trial, model, actual) -> {
                    List<Object> list = new ArrayList<>();
                    pushUnderAnyToken(trial, model, actual, list);
                    trial.did("the caller adds 1 to that list");
                    list.add(1);
                })
                .step((trial, model, actual) -> popAndCompare(trial, model, actual, token(trial, model)))
                .step((trial, model, actual) -> {
                    Class<?> type = token(trial, model);
                    for (int left = model.size(type) - trial.pick(3); left >= 0; left--) {
                        popAndCompare(trial, model, actual, type);
                    }
                })
                .observe((trial, model, actual) -> {
                    Class<?> type = token(trial, model);
                    trial.call("size", type).returns(model.size(type), () -> actual.size(type));
                })
                .observe("replay", model -> model.values, TypedStacks::replay)
                .by(Match.IDENTICAL)
                .step((trial, model, actual) -> {
                    List<Object> then = new ArrayList<>(model.values);
                    List<?> snapshot = trial.call("earlier = replay").gives(actual::replay);
                    trial.later(() ->
                            trial.call("earlier (read now)").by(Match.IDENTICAL).returns(then, () -> snapshot));
                })
                .step((trial, model, actual) -> {
                    List<?> snapshot = trial.call("list = replay").gives(actual::replay);
                    trial.did("the caller reverses the list and clears it, as far as it lets them");
                    try {
                        Collections.reverse(snapshot);
                        snapshot.clear();
                    } catch (UnsupportedOperationException refused) {
                        // A snapshot may be unmodifiable.
                    }
                })
                .agree(500);
    }

    @Test
    @Exotic
    @Why("the order of the pushes holds after any number of pushes and pops")
    void keepsTheOrderOverManyPushes() {
        List<Object> kept = new ArrayList<>();
        after("70,000 times: push and pop a string; every 50th time, first push that number as an Integer or a Long");
        for (int i = 0; i < 70_000; i++) {
            if (i % 50 == 0) {
                kept.add(i % 100 == 0 ? (Object) i : (Object) (long) i);
                stacks.pushAll(kept.get(kept.size() - 1));
            }
            stacks.push(String.class, "a");
            stacks.pop(String.class);
        }
        assertEquals(kept, stacks.replay(), "replay()");
    }

    @Test
    @Why("an array or a list is one value, and replay and pop give that very object")
    void copiesNoValue() {
        for (Object value : List.of(new String[] {"a", "b"}, new int[] {1}, new ArrayList<>(List.of(1, 2)))) {
            push(Object.class, value);
            pushAll(new Object[] {value});
            assertEquals(2, stacks.replay().size(), "the size of replay()");
            stacks.replay().forEach(found -> assertSame(value, found, "a value in replay()"));
            assertSame(value, pop(value.getClass()).orElse(null));
            assertSame(value, pop(Object.class).orElse(null));
        }
    }

    private <T> void assertShared(Class<T> primitive, Class<T> box, T value) {
        stacks = new TypedStacks();
        push(primitive, value);
        push(box, value);
        assertEquals(2, stacks.size(primitive), "size(" + primitive + ".class)");
        assertEquals(Optional.of(value), pop(primitive));
        assertEquals(Optional.of(value), pop(box));
        List<Class<T>> tokens = List.of(primitive, box);
        for (Class<T> pushed : tokens) {
            for (Class<T> popped : tokens) {
                stacks = new TypedStacks();
                after("start again with a new TypedStacks");
                push(pushed, value);
                assertEquals(Optional.of(value), pop(popped));
                for (Class<T> token : tokens) {
                    assertEquals(Optional.empty(), pop(token));
                    assertEquals(0, stacks.size(token), "size(" + token.getSimpleName() + ".class)");
                }
            }
        }
    }

    private <T> void push(Class<T> type, T value) {
        after("push(" + type.getSimpleName() + ".class, " + value + ")");
        stacks.push(type, value);
    }

    private void pushAll(Object... values) {
        after("pushAll of " + Arrays.toString(values));
        stacks.pushAll(values);
    }

    private <T> Optional<?> pop(Class<T> type) {
        after("pop(" + type.getSimpleName() + ".class)");
        return stacks.pop(type);
    }

    @SuppressWarnings("unchecked") // The token is one that fits the value.
    private static void pushUnderAnyToken(Trial trial, Model model, TypedStacks actual, Object value) {
        List<Class<?>> fitting = new ArrayList<>(List.of(value.getClass()));
        for (Class<?> token : TOKENS) {
            if (boxed(token).isInstance(value)) {
                fitting.add(token);
            }
        }
        Class<Object> type = (Class<Object>) fitting.get(trial.pick(fitting.size()));
        trial.call("push", type, value).runs(() -> actual.push(type, value));
        model.push(type, value);
    }

    private static void popAndCompare(Trial trial, Model model, TypedStacks actual, Class<?> type) {
        trial.call("pop", type).by(Match.IDENTICAL).returns(model.pop(type), () -> actual.pop(type));
    }

    /** Mostly one that has values. */
    private static Class<?> token(Trial trial, Model model) {
        List<Class<?>> tokens = model.tokens.isEmpty() || trial.pick(3) == 2 ? TOKENS : model.tokens;
        return tokens.get(trial.pick(tokens.size()));
    }

    private static Class<?> boxed(Class<?> type) {
        return BOXES.getOrDefault(type, type);
    }

    private static final class Model {
        final List<Class<?>> tokens = new ArrayList<>();
        final List<Class<?>> boxes = new ArrayList<>();
        final List<Object> values = new ArrayList<>();

        void push(Class<?> type, Object value) {
            tokens.add(type);
            boxes.add(boxed(type));
            values.add(value);
        }

        Optional<Object> pop(Class<?> type) {
            int last = boxes.lastIndexOf(boxed(type));
            if (last < 0) {
                return Optional.empty();
            }
            tokens.remove(last);
            boxes.remove(last);
            return Optional.of(values.remove(last));
        }

        int size(Class<?> type) {
            return Collections.frequency(boxes, boxed(type));
        }
    }
}
