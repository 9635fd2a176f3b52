package kata.threeresults;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import kata.threeresults.LongDivision.Division;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Equality;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class DesignTest {
    private static final Gen<Integer> PARTS = Numbers.ints(0, Integer.MAX_VALUE);
    private static final Gen<Integer> DIGIT = Numbers.ints(0, 9);
    private static final Gen<List<Integer>> DIGITS = DIGIT.lists();

    @Test
    @Why("two divisions are equal, with one hash code, when their quotients, remainders and digits are")
    void comparesByContent() {
        Search.forAll(trial -> {
            List<Integer> first = new ArrayList<>(List.of(trial.draw(PARTS), trial.draw(PARTS)));
            first.addAll(trial.draw(DIGITS));
            List<Integer> second = new ArrayList<>(first);
            int at = trial.pick(2) == 0 ? trial.pick(first.size()) : first.size() - 1;
            switch (trial.pick(7)) {
                case 1 -> second.set(at, trial.draw(at < 2 ? PARTS : DIGIT));
                case 2 -> second.add(trial.draw(DIGIT));
                case 3 -> second.add(2, 0);
                case 4 -> Collections.swap(second, at, at < 2 ? 1 - at : 2);
                case 5 -> second.set(trial.pick(2), trial.draw(PARTS));
                default -> {}
            }
            Equality.check(trial, made(trial, "a", first), made(trial, "b", second), first.equals(second));
        });
    }

    @Test
    @Why("a result of divide equals a Division that is made of the same three parts")
    void equalsWhatCallersWriteDown() {
        Search.forAll(trial -> {
            int dividend = trial.draw(PARTS);
            int divisor = 1 + trial.pick(12);
            int places = trial.pick(4);
            Division a = trial.call("a = divide({}, {}, {})", dividend, divisor, places)
                    .gives(() -> LongDivision.divide(dividend, divisor, places));
            trial.did("b = new Division(a.quotient(), a.remainder(), a.digits())");
            Equality.check(trial, a, new Division(a.quotient(), a.remainder(), a.digits()), true);
        });
    }

    @Test
    @Why("different values can have the same hash, so equals has to compare the parts themselves")
    void tellsApartDivisionsWhoseHashesCollide() {
        assertFalse(
                division(0, 1, 7, 5, 9, 4, 0, 7, 1, 4, 6, 6).equals(division(0, 1, 0, 5, 9, 7, 9, 6, 5, 8, 2, 2)),
                "one with the digits 7594071466 equals one with 0597965822");
        assertFalse(division(4, 32, 6).equals(division(5, 1, 6)), "Division(4, 32, [6]) equals Division(5, 1, [6])");
    }

    @Test
    @Why("equal divisions have the same hash code, and every digit counts towards it")
    void hashesByContent() {
        assertTrue(
                division(4, 2, 6, 6).hashCode() == division(4, 2, 6, 6).hashCode(),
                "two of Division(4, 2, [6, 6]) have one hash");
        Gen<List<Integer>> someDigits = DIGIT.lists(1, 6);
        Gen<Integer> paddings = Gen.of(0, 0, 10, 40, 300, 1_100);
        Search.forAll(trial -> {
            int quotient = trial.draw("quotient", PARTS);
            int remainder = trial.draw("remainder", PARTS);
            int[] start = arrayOf(trial.draw("digits", someDigits));
            int[] digits = Arrays.copyOf(start, start.length + trial.draw("zeros after them", paddings));
            int at = trial.pick(3) == 2 ? digits.length - 1 : trial.pick(digits.length);
            Set<Integer> hashes = new HashSet<>();
            for (digits[at] = 0; digits[at] < 10; digits[at]++) {
                hashes.add(division(quotient, remainder, digits.clone()).hashCode());
            }
            trial.check(
                    hashes.size() > 1, "expected digits[{}] to count, but the hash is the same for 0 to 9 there", at);
        });
    }

    @Test
    @Why("toString shows the digits in the form [6, 6, 6]")
    void printsItsDigits() {
        Search.forAll(trial -> {
            List<Integer> digits = trial.draw("digits", DIGITS);
            String text = division(4, 2, arrayOf(digits)).toString();
            trial.check(text.contains(digits.toString()), "expected toString() to hold {}, but it is {}", digits, text);
        });
    }

    @Test
    @Why("changing the array that the constructor was given does not change the division")
    void copiesTheArrayThatItIsGiven() {
        Search.forAll(trial -> {
            int[] digits = arrayOf(trial.draw("digits", DIGITS));
            int[] before = digits.clone();
            Division division = new Division(trial.draw("quotient", PARTS), trial.draw("remainder", PARTS), digits);
            Arrays.setAll(digits, i -> 9 - digits[i]);
            trial.did("the caller changes every digit in its array");
            trial.call("digits").returns(before, division::digits);
        });
    }

    @Test
    @Why("changing an array that digits() returned does not change the division")
    void doesNotLeakItsArray() {
        Search.forAll(trial -> {
            int dividend = trial.draw(PARTS);
            int divisor = 1 + trial.pick(12);
            int places = trial.draw(Numbers.ints(0, 300));
            Division division = trial.call("divide", dividend, divisor, places)
                    .gives(() -> LongDivision.divide(dividend, divisor, places));
            int[] before = division.digits().clone();
            for (int round = 0; round < 2; round++) {
                Arrays.setAll(division.digits(), i -> 9 - before[i]);
                trial.did("the caller changes every digit in the result of digits()");
                trial.call("digits").returns(before, division::digits);
            }
        });
    }

    @Test
    void offersNoWayToChangeADivision() {
        AddedApi.ofImmutable(
                        Division.class,
                        () -> division(4, 2, 1, 2, 3),
                        division -> List.of(division.quotient(), division.remainder(), division.digits()))
                .because("callers can trust a value only if nothing can change it");
    }

    /** From the quotient, the remainder and then the digits. */
    private static Division made(Trial trial, String name, List<Integer> parts) {
        int[] digits = arrayOf(parts.subList(2, parts.size()));
        return trial.call(name + " = new Division({}, {}, {})", parts.get(0), parts.get(1), digits)
                .gives(() -> new Division(parts.get(0), parts.get(1), digits));
    }

    private static int[] arrayOf(List<Integer> digits) {
        return digits.stream().mapToInt(Integer::intValue).toArray();
    }

    private static Division division(int quotient, int remainder, int... digits) {
        return new Division(quotient, remainder, digits);
    }
}
