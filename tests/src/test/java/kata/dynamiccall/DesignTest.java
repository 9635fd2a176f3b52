package kata.dynamiccall;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;

class DesignTest {

    @Test
    void givesOutNoListOfThePool() {
        AddedApi.ofMutable(DynamicCall.Pool.class, DesignTest::filled, DesignTest::strings)
                .arguments(String.class, DynamicCall.ref(String.class, 0))
                .because("a caller who reaches the lists can store a value under the wrong type");
    }

    private static DynamicCall.Pool filled() {
        var pool = new DynamicCall.Pool();
        pool.add(String.class, "a");
        pool.add(String.class, "b");
        return pool;
    }

    private static List<Object> strings(DynamicCall.Pool pool) {
        List<Object> found = new ArrayList<>();
        Object end = pool.add(String.class, "end");
        for (int i = 0; i < 100 && !end.equals(DynamicCall.ref(String.class, i)); i++) {
            found.add(pool.get(DynamicCall.ref(String.class, i)));
        }
        return found;
    }
}
