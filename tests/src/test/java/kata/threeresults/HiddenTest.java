package kata.threeresults;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;

import java.util.Arrays;
import java.util.List;
import kata.threeresults.LongDivision.Division;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Integer> DIVIDENDS = Numbers.ints(0, Integer.MAX_VALUE);
    private static final Gen<Integer> DIVISORS = Gen.oneOf(Numbers.ints(1, Integer.MAX_VALUE), Numbers.ints(1, 1_000));
    private static final Gen<Integer> PLACES =
            Gen.oneOf(Numbers.ints(0, 24), Numbers.ints(0, 24), Numbers.ints(0, 300));

    @Test
    @Why("the remainder is that of the whole-number division, not what is left after the last digit")
    void givesAllThreeResults() {
        assertDivides(22, 7, "3 remainder 1", "142857");
        assertDivides(22, 7, "3 remainder 1", "14");
    }

    @Test
    @Why("a digit stays what it is, however many follow it")
    void cutsOffWithoutRounding() {
        assertDivides(14, 3, "4 remainder 2", "666");
    }

    @Test
    @Why("zeros are digits too, at the front and at the end")
    void keepsZeros() {
        assertDivides(1, 4, "0 remainder 1", "2500");
        assertDivides(1, 200, "0 remainder 1", "005");
        assertDivides(12, 4, "3 remainder 0", "00");
    }

    @Test
    @Why("the dividend and the divisor may be as large as Integer.MAX_VALUE")
    void copesWithAHugeRemainder() {
        assertDivides(Integer.MAX_VALUE - 1, Integer.MAX_VALUE, "0 remainder 2147483646", "9999999995");
        assertDivides(Integer.MAX_VALUE, 2, "1073741823 remainder 1", "50");
    }

    @Test
    @Why("there are exactly places digits, those of the exact fraction, whatever was divided before")
    void dividesAnyNumbersExactly() {
        Search.forAll(500, trial -> {
            int divisor = trial.draw(DIVISORS);
            for (int calls = 1 + trial.pick(2); calls > 0; calls--) {
                int dividend = trial.pick(4) < 3 ? trial.draw(DIVIDENDS) : divisor - trial.pick(2);
                check(trial, dividend, divisor, trial.draw(PLACES));
            }
        });
    }

    @Test
    @Exotic
    @Why("the digits stay exact however many are asked for, also past the point where they repeat")
    void staysExactForManyPlaces() {
        Search.forAll(6, trial -> check(trial, 1, trial.draw(Gen.of(7, 1_019 * 8, 1 << 30, Integer.MAX_VALUE)), 2_500));
        Search.forAll(1, trial -> check(trial, 1, 1_000_003, 70_000));
    }

    @Test
    @Why("a negative dividend, a divisor below 1 or negative places is refused, whatever the other two are")
    void refusesArgumentsOutOfRange() {
        Gen<Integer> negative = Gen.oneOf(Gen.of(-1), Numbers.ints(Integer.MIN_VALUE, -1));
        Gen<Integer> belowOne = Gen.oneOf(Gen.of(0), negative);
        Search.forAll(trial -> {
            int bad = trial.draw(Gen.of(1, 2, 4, 1, 2, 4, 3, 5, 6, 7));
            int dividend = trial.draw((bad & 1) != 0 ? negative : Gen.oneOf(Gen.of(0, 1), DIVIDENDS));
            int divisor = trial.draw((bad & 2) != 0 ? belowOne : Gen.oneOf(Gen.of(1), DIVISORS));
            int places = trial.draw((bad & 4) != 0 ? negative : Gen.oneOf(Gen.of(0), PLACES));
            trial.call("divide", dividend, divisor, places)
                    .refuses(() -> LongDivision.divide(dividend, divisor, places), IllegalArgumentException.class);
        });
    }

    private static void check(Trial trial, int dividend, int divisor, int places) {
        int[] digits = new int[places];
        long rest = dividend % divisor;
        for (int i = 0; i < places; i++) {
            digits[i] = (int) (rest * 10 / divisor);
            rest = rest * 10 % divisor;
        }
        Division division = trial.call("divide", dividend, divisor, places)
                .gives(() -> LongDivision.divide(dividend, divisor, places));
        trial.call("quotient").quietly().returns(dividend / divisor, division::quotient);
        trial.call("remainder").quietly().returns(dividend % divisor, division::remainder);
        trial.call("digits").quietly().returns(digits, division::digits);
    }

    private static void assertDivides(int dividend, int divisor, String whole, String digits) {
        given("dividend, divisor, places", List.of(dividend, divisor, digits.length()));
        Division division = LongDivision.divide(dividend, divisor, digits.length());
        assertEquals(whole, division.quotient() + " remainder " + division.remainder());
        assertEquals(
                Arrays.toString(digits.chars().map(digit -> digit - '0').toArray()),
                Arrays.toString(division.digits()),
                "the digits");
    }
}
