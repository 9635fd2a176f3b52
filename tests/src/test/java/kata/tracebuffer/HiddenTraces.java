package kata.tracebuffer;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import kata.tracebuffer.TraceBuffer.Block;
import kata.tracebuffer.TraceBuffer.Doubles;
import kata.tracebuffer.TraceBuffer.Ints;
import kata.tracebuffer.TraceBuffer.Longs;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Trial;

/** The model of a buffer, and the calls that are tried on it. */
final class HiddenTraces {
    private static final Gen<String> NAMES =
            Gen.of("a", "b", "a").orHard(Gen.oneOf(Gen.of("A", " a", "", "Aa", "BB"), Texts.any()));
    private static final Gen<Block> INTS = Numbers.ints()
            .lists(0, 70)
            .map(values -> new Ints(values.stream().mapToInt(n -> n).toArray()));
    private static final Gen<Block> LONGS = Numbers.longs()
            .lists(0, 70)
            .map(values -> new Longs(values.stream().mapToLong(n -> n).toArray()));
    private static final Gen<Block> DOUBLES = Gen.oneOf(
                    Numbers.doubles(), Numbers.longs().map(Long::doubleValue))
            .lists(0, 70)
            .map(values -> new Doubles(values.stream().mapToDouble(n -> n).toArray()));
    private static final Map<Class<?>, Gen<Block>> BY_TYPE =
            Map.of(Ints.class, INTS, Longs.class, LONGS, Doubles.class, DOUBLES);
    static final Gen<Block> BLOCKS = Gen.oneOf(INTS, LONGS, DOUBLES);

    /** What a block held when it was looked at. The numbers are boxed as they are, so -0.0 is not 0.0. */
    record Contents(Class<?> type, List<Number> numbers) {
        static Contents of(Block block) {
            Object array = arrayOf(block);
            List<Number> numbers = new ArrayList<>();
            for (int i = 0; i < Array.getLength(array); i++) {
                numbers.add((Number) Array.get(array, i));
            }
            return new Contents(
                    block instanceof Ints ? Ints.class : block instanceof Longs ? Longs.class : Doubles.class, numbers);
        }

        @Override
        public String toString() {
            return type.getSimpleName() + numbers;
        }
    }

    private final Map<String, Contents> whole = new HashMap<>();
    private final Map<String, Contents> latest = new HashMap<>();
    private final List<String> names = new ArrayList<>();
    private final boolean overwrites;

    private HiddenTraces(boolean overwrites) {
        this.overwrites = overwrites;
    }

    /** With {@code overwrites}, the caller writes into every array that it has passed or was given. */
    static Sequences<HiddenTraces, TraceBuffer> sequences(boolean overwrites) {
        return Sequences.against(() -> new HiddenTraces(overwrites), TraceBuffer::new)
                .step((trial, model, buffer) -> model.appendFitting(trial, buffer))
                .often()
                .upTo(40)
                .step((trial, model, buffer) -> model.append(trial, buffer, model.anyName(trial), trial.draw(BLOCKS)))
                .observe((trial, model, buffer) -> model.ask(trial, "read", model.whole, buffer::read))
                .observe((trial, model, buffer) -> model.ask(trial, "latest", model.latest, buffer::latest));
    }

    private String anyName(Trial trial) {
        // An equal name is not always the same object.
        return new String(
                names.isEmpty() || trial.pick(4) == 3
                        ? trial.draw(NAMES)
                        : names.get(names.size() - 1 - trial.pick(names.size())));
    }

    private void appendFitting(Trial trial, TraceBuffer buffer) {
        String name = anyName(trial);
        append(trial, buffer, name, trial.draw(whole.containsKey(name) ? BY_TYPE.get(whole.get(name).type) : BLOCKS));
    }

    private void append(Trial trial, TraceBuffer buffer, String name, Block block) {
        Contents contents = Contents.of(block);
        trial.call("append", name, contents).actsLike(() -> add(name, contents), () -> buffer.append(name, block));
        if (overwrites) {
            overwrite(trial, "the array of that block", arrayOf(block));
        }
    }

    private void add(String name, Contents block) {
        if (!whole.containsKey(name)) {
            names.add(name);
            whole.put(name, new Contents(block.type, new ArrayList<>()));
        } else if (whole.get(name).type != block.type) {
            throw new IllegalArgumentException();
        }
        whole.get(name).numbers.addAll(block.numbers);
        latest.put(name, block);
    }

    private void ask(
            Trial trial, String method, Map<String, Contents> model, Function<String, Optional<Block>> actual) {
        String name = anyName(trial);
        List<Block> found = new ArrayList<>();
        trial.call(method, name).returns(Optional.ofNullable(model.get(name)), () -> {
            actual.apply(name).ifPresent(found::add);
            return found.stream().findAny().map(Contents::of);
        });
        for (Block block : found) {
            if (overwrites) {
                overwrite(trial, "its toDoubles()", block.toDoubles());
                overwrite(trial, "its values()", arrayOf(block));
                if (!(block instanceof Doubles)) {
                    overwrite(trial, "its toLongs()", block.toLongs());
                }
            } else if (trial.pick(4) == 3) {
                Contents then = Contents.of(block);
                trial.later(() -> trial.call("(the block that " + method + "({}) gave earlier)", name)
                        .returns(then, () -> Contents.of(block)));
            }
        }
    }

    private static void overwrite(Trial trial, String what, Object array) {
        if (Array.getLength(array) > 0) {
            trial.did("the caller writes 99 into " + what);
            Array.setInt(array, 0, 99);
        }
    }

    private static Object arrayOf(Block block) {
        return block instanceof Ints ints
                ? ints.values()
                : block instanceof Longs longs ? longs.values() : ((Doubles) block).values();
    }
}
