package kata.symmetricequals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.List;
import java.util.function.LongBinaryOperator;
import kata.symmetricequals.ExactNumber.Decimal;
import kata.symmetricequals.ExactNumber.Fraction;
import kata.symmetricequals.ExactNumber.Whole;
import org.junit.jupiter.api.Test;
import stepwise.kit.Equality;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final long MIN = Long.MIN_VALUE;
    private static final long MAX = Long.MAX_VALUE;

    @Test
    @Why("equals, hashCode and compareTo go by the number, whatever its form and its spelling, and both ways round")
    void equalsEveryOtherFormBothWays() {
        assertSameNumber(new Whole(2), new Fraction(6, 3), new Decimal(200, 2));
        assertSameNumber(new Fraction(5, 2), new Fraction(10, 4), new Decimal(25, 1), new Decimal(250, 2));
        assertSameNumber(new Whole(0), new Fraction(0, 5), new Fraction(0, -3), new Decimal(0, 18));
    }

    @Test
    @Why("the sign may stand above or below the line, so a canonical form has to pick one place for it")
    void movesTheSignOutOfTheDenominator() {
        assertSameNumber(new Fraction(1, -2), new Fraction(-1, 2), new Decimal(-5, 1));
        assertSameNumber(new Fraction(-1, -2), new Fraction(1, 2));
        assertAscending(new Fraction(1, -2), new Fraction(1, -3), new Whole(0), new Fraction(-1, -3));
    }

    @Test
    @Why("the value decides the order, not the form and not the size of the parts")
    void ordersByValue() {
        assertAscending(new Whole(-1), new Decimal(33, 2), new Fraction(1, 3), new Fraction(1, 2), new Decimal(1, 0));
    }

    @Test
    @Why("a double has about 16 digits, and takes numbers that differ after those for the same")
    void tellsApartWhatADoubleCannot() {
        assertAscending(new Whole(1L << 53), new Whole((1L << 53) + 1));
        assertAscending(new Decimal(333_333_333_333_333_333L, 18), new Fraction(1, 3));
    }

    @Test
    @Why("a product of two longs may overflow, and so does the negation of Long.MIN_VALUE")
    void staysExactAtTheLimitsOfLong() {
        assertAscending(
                new Whole(MIN),
                new Fraction(MAX - 2, MAX - 1),
                new Fraction(MAX - 1, MAX),
                new Fraction(MAX, 2),
                new Whole(MAX),
                new Fraction(MIN, -1));
        assertSameNumber(new Fraction(MIN, MIN), new Whole(1), new Decimal(1_000_000_000_000_000_000L, 18));
        assertSameNumber(new Fraction(MIN, -2), new Whole(1L << 62));
        assertSameNumber(new Fraction(2, MIN), new Fraction(-1, 1L << 62));
        assertSameNumber(new Decimal(MIN, 1), new Fraction(1L << 62, -5));
    }

    @Test
    @Why("every spelling of a number equals every other, with the same hash code and a compareTo of 0")
    void treatsEverySpellingAlike() {
        Search.forAll(400, trial -> {
            HiddenNumber a = trial.draw(HiddenNumber.ANY);
            compare(trial, a, a.respelled(trial));
        });
    }

    @Test
    @Why("equals and compareTo go by the exact number, however close two numbers are and however large their parts")
    void comparesAnyTwoNumbersExactly() {
        Search.forAll(700, trial -> {
            HiddenNumber a = trial.draw(HiddenNumber.ANY);
            compare(trial, a, trial.pick(3) == 0 ? trial.draw(HiddenNumber.ANY) : a.lookAlike(trial));
        });
    }

    @Test
    @Why("no ExactNumber equals null or an object of another kind, which would never return the favour")
    void equalsNothingOutsideTheFamily() {
        for (ExactNumber two : List.of(new Whole(2), new Fraction(2, 1), new Decimal(2, 0))) {
            assertRelation(0, two, new Whole(2));
            for (Object other : Arrays.<Object>asList(
                    null, 2L, 2, 2.0, "2", two.toString(), BigInteger.TWO, BigDecimal.valueOf(2))) {
                String kind = other == null ? "null" : "the " + other.getClass().getSimpleName() + " " + other;
                assertFalse(two.equals(other), HiddenSpelling.of(two) + " equals " + kind);
            }
        }
    }

    @Test
    @Why("a denominator of 0, and places outside 0 to 18, are refused, whatever the other argument is")
    void refusesWhatIsNoNumber() {
        Gen<Integer> badPlaces =
                Gen.oneOf(Gen.of(19, -1), Numbers.ints(19, Integer.MAX_VALUE), Numbers.ints(Integer.MIN_VALUE, -1));
        Gen<Long> longs = Gen.oneOf(Numbers.longs(), Gen.of(0L, 10L, 1_000L));
        Search.forAll(trial -> {
            long top = trial.draw(longs);
            if (trial.pick(3) == 0) {
                trial.call("new Fraction", top, 0).refuses(() -> new Fraction(top, 0), IllegalArgumentException.class);
            } else {
                int places = trial.draw(badPlaces);
                trial.call("new Decimal", top, places)
                        .refuses(() -> new Decimal(top, places), IllegalArgumentException.class);
            }
        });
    }

    @Test
    @Why("different numbers can share a hash code, so equals and compareTo have to look at the numbers themselves")
    void tellsApartNumbersWhoseHashCodesCollide() {
        Gen<Long> odd = Numbers.longs(1, 1_000).map(n -> 2 * n + 1);
        Search.forAll(trial -> {
            // If a hash code adds up weighted parts, a step in one part can be made up for in the other.
            long part = trial.draw(odd);
            boolean above = trial.pick(2) == 0;
            LongBinaryOperator hash = (a, b) -> fraction(above, a, b).make().hashCode();
            long step = (hash.applyAsLong(2, part) - hash.applyAsLong(1, part)) & Integer.MAX_VALUE;
            compare(trial, fraction(above, 2, part), fraction(above, 1, part + step));
        });
    }

    private static HiddenNumber fraction(boolean firstAbove, long first, long second) {
        return new HiddenNumber(HiddenNumber.Form.FRACTION, firstAbove ? first : second, firstAbove ? second : first);
    }

    private static void compare(Trial trial, HiddenNumber first, HiddenNumber second) {
        ExactNumber a = trial.call("a = new " + first).gives(first::make);
        ExactNumber b = trial.call("b = new " + second).gives(second::make);
        int sign = first.compareTo(second);
        trial.call("a.compareTo(b)").quietly().by(Match.SIGN).returns(sign, () -> a.compareTo(b));
        Equality.check(trial, a, b, sign == 0);
        trial.call("b.compareTo(a)").quietly().by(Match.SIGN).returns(-sign, () -> b.compareTo(a));
        trial.call("a.compareTo(a)").quietly().returns(0, () -> a.compareTo(a));
        trial.call("a (as its accessors give it)").quietly().returns(first.toString(), () -> HiddenSpelling.of(a));
        trial.call("b (as its accessors give it)").quietly().returns(second.toString(), () -> HiddenSpelling.of(b));
    }

    private static void assertSameNumber(ExactNumber... numbers) {
        for (ExactNumber a : numbers) {
            for (ExactNumber b : numbers) {
                assertRelation(0, a, b);
            }
        }
    }

    private static void assertAscending(ExactNumber... numbers) {
        for (int i = 0; i < numbers.length; i++) {
            for (int j = 0; j < numbers.length; j++) {
                assertRelation(Integer.compare(i, j), numbers[i], numbers[j]);
            }
        }
    }

    private static void assertRelation(int sign, ExactNumber a, ExactNumber b) {
        String left = HiddenSpelling.of(a);
        String right = HiddenSpelling.of(b);
        assertEquals(sign == 0, a.equals(b), left + ".equals(" + right + ")");
        assertEquals(sign, Integer.signum(a.compareTo(b)), "the sign of " + left + ".compareTo(" + right + ")");
        if (sign == 0) {
            assertEquals(a.hashCode(), b.hashCode(), "the hash codes of " + left + " and " + right);
        }
    }
}
