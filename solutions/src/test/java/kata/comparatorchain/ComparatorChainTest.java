package kata.comparatorchain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import kata.comparatorchain.ComparatorChain.Direction;
import kata.comparatorchain.ComparatorChain.SortKey;
import org.junit.jupiter.api.Test;

class ComparatorChainTest {
    private record Player(String name, int score) {}

    private static final Player AL = new Player("Al", 7);
    private static final Player BO = new Player("Bo", 9);
    private static final Player CY = new Player("Cy", 7);

    @Test
    void breaksTiesByTheNextKey() {
        SortKey<Player> best = ComparatorChain.byInt(Player::score, Direction.DESCENDING);
        SortKey<Player> name = ComparatorChain.by(Player::name, Direction.ASCENDING);
        assertEquals(
                List.of(BO, AL, CY),
                Stream.of(CY, BO, AL)
                        .sorted(ComparatorChain.of(List.of(best, name)))
                        .toList());
    }

    @Test
    void keepsNullsLastWhenDescending() {
        Player nameless = new Player(null, 0);
        SortKey<Player> name = ComparatorChain.by(Player::name, Direction.DESCENDING);
        assertEquals(
                List.of(BO, AL, nameless),
                Stream.of(nameless, AL, BO)
                        .sorted(ComparatorChain.of(List.of(name)))
                        .toList());
    }

    @Test
    void tiesWithoutKeys() {
        assertEquals(0, ComparatorChain.of(List.of()).compare(AL, BO));
    }

    @Test
    void comparesIntsThatAreFarApart() {
        SortKey<Integer> value = ComparatorChain.byInt(number -> number, Direction.ASCENDING);
        assertTrue(ComparatorChain.of(List.of(value)).compare(Integer.MIN_VALUE, Integer.MAX_VALUE) < 0);
    }

    @Test
    void readsNoColumnAfterTheOneThatDecides() {
        List<Player> read = new ArrayList<>();
        SortKey<Player> score = ComparatorChain.byInt(Player::score, Direction.ASCENDING);
        SortKey<Player> watched = ComparatorChain.by(read::add, Direction.ASCENDING);
        assertTrue(ComparatorChain.of(List.of(score, watched)).compare(AL, BO) < 0);
        assertEquals(List.of(), read);
    }

    @Test
    void doesNotFollowTheListOfKeys() {
        List<SortKey<Player>> keys = new ArrayList<>();
        Comparator<Player> order = ComparatorChain.of(keys);
        keys.add(ComparatorChain.byInt(Player::score, Direction.ASCENDING));
        assertEquals(0, order.compare(AL, BO));
    }
}
