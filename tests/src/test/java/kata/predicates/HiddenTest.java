package kata.predicates;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Item;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    private static final Predicate<Integer> EVEN = x -> x % 2 == 0;
    private static final Predicate<Integer> LARGE = x -> x > 6;
    private static final List<Integer> ALL = List.of(1, 2, 3, 4, 5, 6, 7, 8, 9);

    @Test
    @Why("one divisor that fits is enough")
    void removesMultiples() {
        List<Integer> numbers = new ArrayList<>(given("numbers", ALL));
        numbers.removeIf(Predicates.divisibleByAny(given("divisors", List.of(3, 4))));
        assertEquals(List.of(1, 2, 5, 7), numbers);
    }

    @Test
    @Why("not gives the opposite answer for every value")
    void negatesAnOverloadedMethod() {
        Predicate<Character> notDigit = Predicates.not(Character::isDigit);
        assertTrue(notDigit.test('x'), "not(isDigit) of x");
        assertFalse(notDigit.test('7'), "not(isDigit) of 7");
    }

    @Test
    @Why("negating a predicate does not change it for whoever still holds it")
    void negatesWithoutChangingItsArgument() {
        Predicate<Integer> once = Predicates.not(EVEN);
        Predicate<Integer> twice = Predicates.not(once);
        Predicate<Integer> thrice = Predicates.not(twice);
        assertEquals(List.of(2, 4, 6, 8), passing(twice), "1 to 9 that pass not(not(even))");
        assertEquals(List.of(1, 3, 5, 7, 9), passing(thrice), "1 to 9 that pass not(not(not(even)))");
        assertEquals(List.of(1, 3, 5, 7, 9), passing(once), "1 to 9 that pass not(even)");
    }

    @Test
    @Why("one false test decides allOf, and one true test decides anyOf")
    void combinesTests() {
        assertEquals(List.of(8), passing(Predicates.allOf(List.of(EVEN, LARGE))), "1 to 9 that are even and above 6");
        assertEquals(
                List.of(2, 4, 6, 7, 8, 9),
                passing(Predicates.anyOf(List.of(EVEN, LARGE))),
                "1 to 9 that are even or above 6");
    }

    @Test
    @Why("among no tests, none fails and none succeeds")
    void copesWithEmptyLists() {
        assertEquals(ALL, passing(Predicates.allOf(List.<Predicate<Integer>>of())), "1 to 9 that pass allOf()");
        assertEquals(List.of(), passing(Predicates.anyOf(List.<Predicate<Integer>>of())), "1 to 9 that pass anyOf()");
        assertEquals(List.of(), passing(Predicates.divisibleByAny(List.of())), "1 to 9 that pass divisibleByAny()");
    }

    @Test
    @Why("a division by zero inside the test would surface later, in the middle of somebody's removeIf")
    void refusesADivisorOfZeroAtOnce() {
        assertThrows(IllegalArgumentException.class, () -> Predicates.divisibleByAny(given("divisors", List.of(1, 0))));
    }

    @Test
    @Why("values and divisors may be any int, down to Integer.MIN_VALUE")
    void copesWithTheEndsOfTheIntRange() {
        List<Integer> ends = List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, -1, 2);
        for (int divisor : ends) {
            for (int value : ends) {
                assertEquals(
                        (long) value % divisor == 0,
                        Predicates.divisibleByAny(List.of(divisor)).test(value),
                        value + " is divisible by " + divisor);
            }
        }
    }

    @Test
    @Why("a test may exist precisely to look for null")
    void handsNullToTheTests() {
        Predicate<String> missing = Objects::isNull;
        assertFalse(Predicates.not(missing).test(null), "not(isNull) of null");
        assertTrue(Predicates.allOf(List.of(missing)).test(null), "allOf(isNull) of null");
        assertTrue(Predicates.anyOf(List.of(missing)).test(null), "anyOf(isNull) of null");
    }

    @Test
    @Why("a predicate never changes, whatever becomes of the list that it was made from")
    void ignoresLaterChangesToTheList() {
        List<Integer> divisors = new ArrayList<>(List.of(4));
        List<Predicate<Integer>> tests = new ArrayList<>(List.of(LARGE));
        Predicate<Integer> divisible = Predicates.divisibleByAny(divisors);
        Predicate<Integer> all = Predicates.allOf(tests);
        Predicate<Integer> any = Predicates.anyOf(tests);
        after("divisors = [4] and tests = [above 6]; later divisors.add(3) and tests.add(even)");
        divisors.add(3);
        tests.add(EVEN);
        assertEquals(List.of(4, 8), passing(divisible), "1 to 9 that pass divisibleByAny(divisors)");
        assertEquals(List.of(7, 8, 9), passing(all), "1 to 9 that pass allOf(tests)");
        assertEquals(List.of(7, 8, 9), passing(any), "1 to 9 that pass anyOf(tests)");
    }

    @Test
    @Why("not, allOf and anyOf answer by what their tests say of this very value, and never change once made")
    void combinesTestsInAnyWay() {
        Gen<List<Item>> lists = Values.rankedItems().orNull().lists(1, 4);
        Search.forAll(trial -> {
            HiddenFilters filters = new HiddenFilters(trial, true);
            HiddenFilters.Filter whole = filters.draw();
            for (Item value : trial.draw(lists)) {
                whole.check(trial, value);
                if (value != null && trial.pick(3) == 2) {
                    trial.did("the rank of that item goes up by 1");
                    value.setRank(value.rank() + 1);
                    whole.check(trial, value);
                }
                trial.draw(Gen.among(filters.made())).check(trial, value);
            }
        });
    }

    @Test
    @Why(
            "a value passes if one of the divisors, as they were given, leaves no remainder; a 0 among them is refused at once")
    void dividesByAnyDivisors() {
        Gen<Input<List<Integer>, Integer>> inputs =
                Inputs.lists(Numbers.ints().map(d -> d == 0 ? 3 : d).lists());
        Gen<List<Integer>> numbers = Numbers.ints().lists(1, 5);
        Search.forAll(trial -> {
            Input<List<Integer>, Integer> input = trial.draw(inputs);
            List<Integer> divisors = input.elements();
            if (trial.pick(6) == 5) {
                divisors.add(divisors.size() - trial.pick(divisors.size() + 1), 0);
                trial.call("divisibleByAny", divisors)
                        .refuses(() -> Predicates.divisibleByAny(divisors), IllegalArgumentException.class);
                return;
            }
            Predicate<Integer> test =
                    trial.call("divisibleByAny", input).gives(() -> Predicates.divisibleByAny(input.get()));
            input.assertUnchanged();
            HiddenFilters.mayChange(trial, input.get(), 1);
            for (int number : trial.draw(numbers)) {
                int value =
                        divisors.isEmpty() || trial.pick(2) == 0 ? number : number * trial.draw(Gen.among(divisors));
                boolean expected = divisors.stream().anyMatch(divisor -> (long) value % divisor == 0);
                trial.call("test", value).returns(expected, () -> test.test(value));
                trial.call("not(it).test", value)
                        .quietly()
                        .returns(!expected, () -> Predicates.not(test).test(value));
            }
        });
    }

    private static List<Integer> passing(Predicate<Integer> test) {
        return ALL.stream().filter(test).toList();
    }
}
