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
        Search.forAll(100, trial -> {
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
}
