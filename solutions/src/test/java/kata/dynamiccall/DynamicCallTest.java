package kata.dynamiccall;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.NoSuchElementException;
import kata.dynamiccall.DynamicCall.Pool;
import org.junit.jupiter.api.Test;

class DynamicCallTest {
    private final Pool pool = new Pool();

    @Test
    void callsWithArgumentsFromThePool() {
        var text = pool.add(String.class, "ab");
        var count = pool.add(Integer.class, 3);
        var repeat = DynamicCall.of(String.class, Integer.class, (s, n) -> s.repeat(n));
        assertEquals("ababab", repeat.invoke(pool, List.of(text, count)));
    }

    @Test
    void findsAValueByTypeAndIndex() {
        pool.add(String.class, "ab");
        assertEquals("ab", pool.get(DynamicCall.ref(String.class, 0)));
    }

    @Test
    void refusesTooManyArguments() {
        var answer = DynamicCall.of(() -> "yes");
        var text = pool.add(String.class, "ab");
        assertEquals("yes", answer.invoke(pool, List.of()));
        assertThrows(IllegalArgumentException.class, () -> answer.invoke(pool, List.of(text)));
    }

    @Test
    void takesSubtypesOnly() {
        var show = DynamicCall.of(Number.class, number -> "#" + number);
        var text = pool.add(String.class, "ab");
        assertEquals(List.of(Number.class), show.signature());
        assertEquals("#3", show.invoke(pool, List.of(pool.add(Integer.class, 3))));
        assertThrows(IllegalArgumentException.class, () -> show.invoke(pool, List.of(text)));
    }

    @Test
    void refusesAnIndexOutOfRange() {
        pool.add(String.class, "ab");
        assertThrows(NoSuchElementException.class, () -> pool.get(DynamicCall.ref(String.class, 1)));
        assertThrows(NoSuchElementException.class, () -> pool.get(DynamicCall.ref(String.class, -1)));
    }

    @Test
    void goesByTheTypeOfTheRef() {
        var vague = pool.add(Object.class, "ab");
        var length = DynamicCall.of(String.class, String::length);
        assertThrows(IllegalArgumentException.class, () -> length.invoke(pool, List.of(vague)));
    }
}
