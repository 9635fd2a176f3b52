package kata.symmetricequals;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.after;

import java.util.HashSet;
import java.util.List;
import java.util.TreeSet;
import kata.symmetricequals.ExactNumber.Decimal;
import kata.symmetricequals.ExactNumber.Fraction;
import kata.symmetricequals.ExactNumber.Whole;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Why;

class DesignTest {
    private static List<ExactNumber> threeNumbers() {
        List<ExactNumber> numbers = List.of(
                new Whole(2),
                new Fraction(-6, -3),
                new Decimal(200, 2),
                new Fraction(1, -2),
                new Fraction(-2, 4),
                new Decimal(-5, 1),
                new Whole(0),
                new Fraction(0, -7),
                new Decimal(0, 3));
        after("numbers = " + numbers.stream().map(HiddenSpelling::of).toList());
        return numbers;
    }

    @Test
    @Why("a HashSet asks equals only when the hash codes match, so the hash code has to ignore the spelling too")
    void hashesEqualNumbersAlike() {
        assertEquals(3, new HashSet<>(threeNumbers()).size(), "the size of a HashSet of them");
    }

    @Test
    @Why("a TreeSet never calls equals, and takes a compareTo of 0 to mean a duplicate")
    void findsTheSameDuplicatesInATree() {
        assertEquals(3, new TreeSet<>(threeNumbers()).size(), "the size of a TreeSet of them");
    }

    @Test
    void offersNoWayToChangeANumber() {
        AddedApi.<ExactNumber>ofImmutable(
                        ExactNumber.class,
                        () -> new Whole(2),
                        number -> List.of(HiddenSpelling.of(number), number.hashCode()))
                .and(() -> new Fraction(6, 4))
                .and(() -> new Decimal(250, 2))
                .because("a number that changed would be lost in every set that holds it");
    }
}
