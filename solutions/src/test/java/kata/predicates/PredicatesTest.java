package kata.predicates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class PredicatesTest {
    private static final Predicate<Integer> EVEN = x -> x % 2 == 0;
    private static final Predicate<Integer> LARGE = x -> x > 6;

    @Test
    void negatesAgainAndAgain() {
        assertEquals(List.of(1, 3, 5, 7, 9), passing(Predicates.not(EVEN)));
        assertEquals(List.of(2, 4, 6, 8), passing(Predicates.not(Predicates.not(EVEN))));
    }

    @Test
    void combinesTests() {
        assertEquals(List.of(8), passing(Predicates.allOf(List.of(EVEN, LARGE))));
        assertEquals(List.of(2, 4, 6, 7, 8, 9), passing(Predicates.anyOf(List.of(EVEN, LARGE))));
    }

    @Test
    void keepsTheDivisorsThatItWasGiven() {
        List<Integer> divisors = new ArrayList<>(List.of(3, 4));
        Predicate<Integer> test = Predicates.divisibleByAny(divisors);
        divisors.clear();
        assertEquals(List.of(3, 4, 6, 8, 9), passing(test));
    }

    @Test
    void refusesZero() {
        assertThrows(IllegalArgumentException.class, () -> Predicates.divisibleByAny(List.of(2, 0)));
    }

    @Test
    void holdsAllOfNoTests() {
        assertEquals(9, passing(Predicates.allOf(List.<Predicate<Integer>>of())).size());
    }

    @Test
    void stopsAtTheFirstTestThatDecides() {
        Predicate<Integer> unreachable = x -> {
            throw new AssertionError("ran a needless test");
        };
        assertTrue(Predicates.anyOf(List.of(EVEN, unreachable)).test(2));
    }

    private static List<Integer> passing(Predicate<Integer> test) {
        return IntStream.rangeClosed(1, 9).boxed().filter(test).toList();
    }
}
