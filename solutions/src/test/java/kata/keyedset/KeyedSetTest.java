package kata.keyedset;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;

class KeyedSetTest {
    private record User(StringBuilder name) {}

    private final KeyedSet<User> users = new KeyedSet<>(User::name);
    private final User ada = new User(new StringBuilder("ada"));

    @Test
    void holdsOneValueForEachKey() {
        assertTrue(users.add(ada));
        assertFalse(users.add(new User(new StringBuilder("ada"))));
        assertEquals(Optional.of(ada), users.find(new StringBuilder("ada")));
        assertEquals(List.of(ada), List.copyOf(users.values()));
    }

    @Test
    void removesByTheKeyThatWasFiled() {
        users.add(ada);
        ada.name().append("m");
        assertEquals(Optional.empty(), users.remove("adam"));
        assertEquals(Optional.of(ada), users.remove("ada"));
        assertFalse(users.refresh("ada"));
    }

    @Test
    void movesARenamedValue() {
        users.add(ada);
        assertTrue(users.refresh("ada"));
        ada.name().append("m");
        assertTrue(users.refresh("ada"));
        assertEquals(Set.of("adam"), users.keys());
    }

    @Test
    void keepsBothValuesWhenTheNewKeyIsTaken() {
        users.add(ada);
        users.add(new User(new StringBuilder("adam")));
        ada.name().append("m");
        assertFalse(users.refresh("ada"));
        assertEquals(Set.of("ada", "adam"), users.keys());
    }

    @Test
    void mindsTheCaseOfAKey() {
        users.add(ada);
        assertEquals(Optional.empty(), users.find("Ada"));
    }

    @Test
    void refusesChangesThroughItsViews() {
        users.add(ada);
        assertThrows(UnsupportedOperationException.class, users.keys()::clear);
        assertThrows(UnsupportedOperationException.class, users.values()::clear);
    }
}
