package kata.metaprogramming;

import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Search;
import stepwise.kit.Values;

class CostTest {
    private static final long BYTES_PER_RECORD = 3_000;

    record Wide(
            String a,
            String b,
            String c,
            String d,
            String e,
            String f,
            String g,
            String h,
            String i,
            String j,
            String k,
            String l,
            String m,
            String n,
            String o,
            String p) {}

    record Pair(Object first, Object second) {
        @Override
        public Object first() {
            return ((Supplier<?>) first).get();
        }

        @Override
        public Object second() {
            return ((Supplier<?>) second).get();
        }
    }

    record Watched(Object value) {
        @Override
        public Object value() {
            return ((Supplier<?>) value).get();
        }
    }

    @Test
    void inspectsTheClassOncePerConverter() {
        Wide wide = new Wide("a", "b", "c", "d", "e", "f", "g", "h", "i", "j", "k", "l", "m", "n", "o", "p");
        var toMap = RecordMirror.converter(Wide.class);
        // The JDK generates code for a reflective call once it has been made often. That is not the solution's cost.
        for (int i = 0; i < 200; i++) {
            toMap.apply(wide);
        }
        Cost.of(n -> n, n -> {
                    int entries = 0;
                    for (int i = 0; i < n; i++) {
                        entries += toMap.apply(wide).size();
                    }
                    return entries;
                })
                .upTo(256)
                .returnsFor(n -> 16 * n)
                .allocatesAtMost(n -> BYTES_PER_RECORD * n)
                .because("getRecordComponents builds new objects on every call; call it"
                        + " before the lambda, not inside it");
    }

    @Test
    void callsEachAccessorOnce() {
        Gen<Object> values = Values.objectsAndArrays().orNull();
        Search.forAll(trial -> {
            var toMap = RecordMirror.converter(Watched.class);
            Calls calls = trial.counter("calls of the accessor");
            Object value = trial.draw("the accessor returns", values);
            Watched watched = new Watched(calls.supplier(() -> value));
            for (int conversions = 1; conversions <= 3; conversions++) {
                toMap.apply(watched).get("value");
                calls.areExactly(conversions).because("an accessor may do real work, so each conversion calls it once");
            }
        });
    }

    @Test
    void callsEveryAccessorOnceAlsoIfOneThrows() {
        Gen<Object> values = Values.objects().orNull();
        Search.forAll(trial -> {
            var toMap = RecordMirror.converter(Pair.class);
            Calls first = trial.counter("calls of the first accessor");
            Calls second = trial.counter("calls of the second accessor");
            Object value = trial.draw("the accessors return", values);
            boolean failing = trial.draw("the second throws instead", Gen.booleans());
            Pair pair = new Pair(first.supplier(() -> value), second.supplier(() -> {
                if (failing) {
                    throw new IllegalStateException();
                }
                return value;
            }));
            if (failing) {
                trial.call("apply").refuses(() -> toMap.apply(pair), IllegalStateException.class);
                first.areAtMost(1).because("a conversion that fails is not tried again");
            } else {
                trial.call("apply").runs(() -> toMap.apply(pair));
                first.areExactly(1).because("one conversion calls each accessor exactly once");
            }
            second.areExactly(1).because("one conversion calls each accessor exactly once");
        });
    }
}
