package kata.injective;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import kata.injective.Injectivity.Clash;
import org.junit.jupiter.api.Test;

class InjectivityTest {
    @Test
    void namesTheFirstClash() {
        assertEquals(Optional.of(new Clash(-1, 1, 1)), Injectivity.overRange(-3, 3, x -> x * x));
        assertEquals(Optional.of(new Clash(-32_768, -32_512, 0)), Injectivity.overShorts(x -> (byte) x));
    }

    @Test
    void remembersEveryOutputAsTheTableGrows() {
        for (int earlier = 0; earlier < 100; earlier++) {
            int twin = earlier;
            assertEquals(
                    Optional.of(new Clash(twin, 100, twin * twin)),
                    Injectivity.overRange(0, 100, x -> x == 100 ? twin * twin : x * x));
        }
    }

    @Test
    void endsAtTheLargestInt() {
        assertEquals(Optional.empty(), Injectivity.overRange(Integer.MAX_VALUE - 2, Integer.MAX_VALUE, x -> x % 5));
    }

    @Test
    void copesWithOutputsThatShareTheirLowBits() {
        assertEquals(Optional.empty(), Injectivity.overShorts(x -> x << 16));
    }

    @Test
    void takesBothEndsAndNothingFromAReversedRange() {
        assertEquals(Optional.of(new Clash(1, 2, 0)), Injectivity.overRange(1, 2, x -> 0));
        assertEquals(Optional.empty(), Injectivity.overRange(2, 1, x -> 0));
    }
}
