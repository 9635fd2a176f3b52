package kata.threeresults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Growth.LINEAR;

import java.util.List;
import java.util.stream.IntStream;
import kata.threeresults.LongDivision.Division;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void dividesInLinearTime() {
        Cost.of(
                        n -> List.of(7, n),
                        call -> LongDivision.divide(22, call.get(0), call.get(1))
                                .digits()
                                .length)
                .alsoOn("a divisor whose digits take long to repeat", n -> List.of(Integer.MAX_VALUE, n))
                .alsoOn("a divisor whose digits end in zeros", n -> List.of(8, n))
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("each digit follows from the last remainder, and the array's length is known from the start");
    }

    @Test
    void comparesInLinearTime() {
        // Whether equals goes by content is a matter of design, and is judged there.
        Cost.of(
                        n -> List.of(endingIn(0, n), endingIn(9, n)),
                        pair -> pair.get(0).equals(pair.get(1)) ? pair.get(0) : pair.get(1))
                .alsoOn("equal results", n -> List.of(endingIn(9, n), endingIn(9, n)))
                .usuallyUpTo(8_192)
                .satisfies((n, division) -> assertEquals(9, division.digits()[n - 1], "the last digit"))
                .growsAtMost(LINEAR)
                .because("digits() copies the array, so calling it for each digit makes a comparison quadratic");
    }

    private static Division endingIn(int last, int places) {
        return new Division(
                3,
                1,
                IntStream.range(0, places)
                        .map(i -> i == places - 1 ? last : i % 7)
                        .toArray());
    }
}
