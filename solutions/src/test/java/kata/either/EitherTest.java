package kata.either;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.junit.jupiter.api.Test;

class EitherTest {
    private final Either<String, Integer> six = Either.right(6);

    @Test
    void mapsARight() {
        assertEquals(Either.right(42), six.map(n -> n * 7));
    }

    @Test
    void foldsARight() {
        assertEquals("n=6", six.fold(why -> "no: " + why, n -> "n=" + n));
    }

    @Test
    void keepsALeftAsItIs() {
        Either<String, Integer> bad = Either.left("not a number");
        assertEquals("not a number", bad.map(n -> n * 7).fold(why -> why, n -> "a right"));
    }

    @Test
    void flatMapsToEitherSide() {
        assertEquals(Either.right(3), six.flatMap(n -> Either.right(n / 2)));
        assertEquals(Either.left("even"), six.flatMap(n -> Either.left("even")));
    }

    @Test
    void sequencesUpToTheFirstLeft() {
        assertEquals(Either.right(List.of(6, 6)), Either.sequence(List.of(six, six)));
        assertEquals(Either.left("a"), Either.sequence(List.of(six, Either.left("a"), Either.left("b"))));
    }

    @Test
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> Either.left(null));
        assertThrows(NullPointerException.class, () -> six.map(n -> null));
    }

    @Test
    void sequencesIntoAnUnmodifiableList() {
        Either<String, List<Integer>> all = Either.sequence(List.of(six));
        List<Integer> values = all.fold(why -> List.of(), list -> list);
        assertThrows(UnsupportedOperationException.class, () -> values.add(1));
    }
}
