package stepwise.kit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ViewsTest {
    @Test
    void acceptsTheJdksUnmodifiableContainers() {
        for (Object view : List.of(
                List.of(),
                List.of(2, 1),
                Set.of(1),
                Map.of(),
                Map.of(1, List.of(2)),
                Collections.emptyList(),
                Collections.emptySet(),
                Collections.emptyMap(),
                Collections.emptyIterator(),
                Collections.emptyListIterator(),
                Collections.emptyNavigableMap(),
                Collections.singletonList(1),
                Collections.singleton(1),
                Collections.singletonMap(1, 2),
                Collections.nCopies(2, "a"),
                Stream.of(1, null).toList(),
                Collections.unmodifiableNavigableMap(new TreeMap<>(Map.of(1, 2))),
                Collections.unmodifiableNavigableSet(new TreeSet<>(Set.of("a"))),
                Collections.unmodifiableCollection(new ArrayDeque<>(List.of(1))))) {
            assertDoesNotThrow(
                    () -> Views.assertUnmodifiable("view", view),
                    view.getClass().getName());
        }
    }

    @Test
    void findsAnyMutatorAtAnyDepth() {
        for (Object view : List.of(
                new ArrayList<>(),
                new TreeMap<>(),
                Arrays.asList(1, 2),
                List.of(new ArrayList<>()),
                Map.of(1, new TreeSet<>()),
                new TreeMap<>(Map.of(1, 2)).keySet(),
                new ArrayList<>(List.of(1)).iterator(),
                Optional.of(new ArrayList<>()))) {
            assertThrows(
                    AssertionError.class,
                    () -> Views.assertUnmodifiable("view", view),
                    view.getClass().getName());
        }
    }

    @Test
    void tellsADeepCopyFromAShallowOne() {
        int[][] rows = {{1, 2}, {3}};
        Views.assertIsolated("rows()", () -> Stream.of(rows).map(int[]::clone).toList());
        assertThrows(AssertionError.class, () -> Views.assertIsolated("rows()", rows::clone));
        List<Integer> empty = new ArrayList<>();
        Views.assertIsolated("items()", () -> Collections.unmodifiableList(empty));
        assertThrows(AssertionError.class, () -> Views.assertIsolated("items()", () -> empty));
    }
}
