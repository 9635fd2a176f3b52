package kata.comparatorchain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import kata.comparatorchain.ComparatorChain.Direction;
import kata.comparatorchain.ComparatorChain.SortKey;
import kata.comparatorchain.HiddenColumn.Loud;
import kata.comparatorchain.HiddenColumn.Row;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final Direction UP = Direction.ASCENDING;
    private static final Direction DOWN = Direction.DESCENDING;

    private record Player(String name, int score) {
        @Override
        public String toString() {
            return name + " " + score;
        }
    }

    private final List<Player> players = List.of(new Player("Cy", 7), new Player("Bo", 9), new Player("Al", 7));

    @Test
    @Why("ascending puts the smallest first, and descending the largest")
    void sortsByOneKeyInEitherDirection() {
        assertSorted("[Al 7, Bo 9, Cy 7]", players, List.of(name(UP)));
        assertSorted("[Cy 7, Bo 9, Al 7]", players, List.of(name(DOWN)));
    }

    @Test
    @Why("the first key decides, and the second only settles its ties")
    void breaksTiesByTheNextKey() {
        assertSorted("[Al 7, Cy 7, Bo 9]", players, List.of(score(UP), name(UP)));
    }

    @Test
    @Why("reversed() on a chain turns round every key so far; reverse the one key before it joins")
    void givesEachKeyItsOwnDirection() {
        assertSorted("[Cy 7, Al 7, Bo 9]", players, List.of(score(UP), name(DOWN)));
        assertSorted("[Bo 9, Al 7, Cy 7]", players, List.of(score(DOWN), name(UP)));
    }

    @Test
    @Why("a comparator has to say 0 for a tie, or sorted sets and stable sorts go wrong")
    void tiesWhenNoKeyDecides() {
        Comparator<Player> byScore = ComparatorChain.of(List.of(score(DOWN)));
        assertEquals(0, byScore.compare(players.get(0), players.get(2)), "Cy 7 against Al 7");
        Comparator<Player> none = ComparatorChain.of(List.<SortKey<Player>>of());
        assertEquals(0, none.compare(players.get(0), players.get(1)), "Cy 7 against Bo 9, with no keys");
    }

    @Test
    @Why("a - b and -a overflow for large ints and come out with the wrong sign; Integer.compare does not")
    void comparesIntsThatAreFarApart() {
        List<Player> far = List.of(
                new Player("max", Integer.MAX_VALUE), new Player("min", Integer.MIN_VALUE), new Player("one", 1));
        assertSorted("[min -2147483648, one 1, max 2147483647]", far, List.of(score(UP)));
        assertSorted("[max 2147483647, one 1, min -2147483648]", far, List.of(score(DOWN)));
    }

    @Test
    @Why("-Integer.MIN_VALUE is still negative, so reverse by swapping the arguments and not by negating")
    void reversesAnyResultOfCompareTo() {
        SortKey<Integer> loud = ComparatorChain.by((Integer value) -> new Loud(value), DOWN);
        Comparator<Integer> order = ComparatorChain.of(List.of(loud));
        assertEquals(
                1,
                Integer.signum(order.compare(1, 2)),
                "the sign for 1 against 2, descending, where compareTo says MIN_VALUE");
    }

    @Test
    @Why("reversing a nulls-last order puts nulls first, so reverse first and deal with null around that")
    void putsNullsLastInBothDirections() {
        List<Player> some = List.of(new Player(null, 2), new Player("Al", 7), new Player(null, 1), new Player("Bo", 9));
        assertSorted("[Al 7, Bo 9, null 1, null 2]", some, List.of(name(UP), score(UP)));
        assertSorted("[Bo 9, Al 7, null 1, null 2]", some, List.of(name(DOWN), score(UP)));
    }

    @Test
    @Why("the first key on which two rows differ decides, in its own direction and with null last; nothing else does")
    void followsAnyKeys() {
        Gen<List<HiddenColumn<?>>> tables = HiddenColumn.ANY.lists(0, 40);
        Search.forAll(400, trial -> {
            List<HiddenColumn<?>> columns = trial.draw("keys", tables);
            Input<List<SortKey<Row>>, SortKey<Row>> keys =
                    trial.draw(Inputs.lists(Gen.from(unused -> HiddenColumn.keys(columns))));
            Comparator<Row> order = trial.call("of(keys)").quietly().gives(() -> ComparatorChain.of(keys.get()));
            Row a = new Row(0, 0);
            Row b = new Row(1, trial.draw("a.equals(b)", Gen.booleans()) ? 0 : 1);
            checkSigns(trial, columns, order, a, b);
            trial.call("compare(a, a)").quietly().returns(0, () -> order.compare(a, a));
            trial.check(
                    Match.IDENTICAL.test(keys.elements(), keys.get()), "expected the list of keys to stay as it was");
            trial.did("a and b exchange their values");
            columns.forEach(HiddenColumn::swapCells);
            checkSigns(trial, columns, order, a, b);
        });
    }

    @Test
    @Why("a key may serve in any number of comparators, and more than once in one")
    void sharesKeysAmongComparators() {
        Gen<List<HiddenColumn<?>>> tables = HiddenColumn.ANY.lists(1, 4);
        Search.forAll(trial -> {
            Gen<List<HiddenColumn<?>>> choices =
                    Gen.<HiddenColumn<?>>among(trial.draw(tables)).lists(0, 5);
            List<HiddenColumn<?>> first = trial.draw("first keys", choices);
            List<HiddenColumn<?>> second = trial.draw("second keys", choices);
            Comparator<Row> one = ComparatorChain.of(HiddenColumn.keys(first));
            Comparator<Row> other = ComparatorChain.of(HiddenColumn.keys(second));
            trial.did("with the first keys");
            checkSigns(trial, first, one, new Row(0, 0), new Row(1, 1));
            trial.did("with the second keys");
            checkSigns(trial, second, other, new Row(0, 0), new Row(1, 1));
        });
    }

    @Test
    @Why("however many keys tie, the next one decides, in its own direction")
    void reachesTheEndOfALongChain() {
        Gen<Integer> lengths = Gen.oneOf(Numbers.ints(0, 150), Gen.of(32, 64, 150));
        Gen<List<HiddenColumn<?>>> tables = HiddenColumn.ANY.lists(1, 3);
        Search.forAll(60, trial -> {
            SortKey<Row> tie = ComparatorChain.byInt((Row row) -> 0, trial.pick(2) == 0 ? UP : DOWN);
            List<SortKey<Row>> keys = new ArrayList<>(Collections.nCopies(trial.draw("keys that tie", lengths), tie));
            List<HiddenColumn<?>> columns = trial.draw("the keys after those", tables);
            keys.addAll(HiddenColumn.keys(columns));
            checkSigns(trial, columns, ComparatorChain.of(keys), new Row(0, 0), new Row(1, 1));
        });
    }

    private static void checkSigns(Trial trial, List<HiddenColumn<?>> columns, Comparator<Row> order, Row a, Row b) {
        int sign = 0;
        for (HiddenColumn<?> column : columns) {
            sign = sign == 0 ? column.sign() : sign;
        }
        trial.call("signum(compare(a, b))").quietly().returns(sign, () -> Integer.signum(order.compare(a, b)));
        trial.call("signum(compare(b, a))").quietly().returns(-sign, () -> Integer.signum(order.compare(b, a)));
    }

    private static SortKey<Player> name(Direction direction) {
        after("key: name, " + direction);
        return ComparatorChain.by(Player::name, direction);
    }

    private static SortKey<Player> score(Direction direction) {
        after("key: score, " + direction);
        return ComparatorChain.byInt(Player::score, direction);
    }

    private static void assertSorted(String expected, List<Player> rows, List<SortKey<Player>> keys) {
        Comparator<Player> order = ComparatorChain.of(keys);
        assertEquals(
                expected, given("rows", rows).stream().sorted(order).toList().toString(), "the sorted rows");
    }
}
