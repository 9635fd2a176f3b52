package kata.handleregistry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.HashMap;
import java.util.Map;
import kata.handleregistry.HandleStore.Handle;
import org.junit.jupiter.api.Test;

class HandleStoreTest {
    private final HandleStore<String> store = new HandleStore<>();
    private final Handle<String> a = store.add("a");
    private final Handle<String> b = store.add("b");
    private final Handle<String> c = store.add("c");

    @Test
    void movesOnlyTheLastElement() {
        assertEquals("a", store.remove(a));
        assertEquals(2, store.size());
        assertEquals(c, store.handleAt(0));
        assertEquals(1, store.indexOf(b));
        assertEquals("c", store.get(c));
    }

    @Test
    void keepsAHandleStaleWhenItsIndexIsUsedAgain() {
        store.remove(c);
        assertFalse(store.contains(c));
        store.add("d");
        assertThrows(IllegalArgumentException.class, () -> store.get(c));
    }

    @Test
    void refusesAHandleFromAnotherStore() {
        assertFalse(store.contains(new HandleStore<String>().add("a")));
    }

    @Test
    void findsAMovedHandleInAHashMap() {
        Map<Handle<String>, String> names = new HashMap<>(Map.of(c, "c"));
        store.remove(a);
        assertEquals("c", names.get(c));
    }

    @Test
    void holdsNull() {
        assertNull(store.get(store.add(null)));
    }
}
