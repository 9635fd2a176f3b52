package kata.oneof;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.given;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Match;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    @Test
    @Why("a value is one of the candidates if any of them equals it, wherever that one stands")
    void matchesAnyCandidateAndNothingElse() {
        assertBoth(true, "sat", "sat", "sun");
        assertBoth(true, "sun", "sat", "sun");
        assertBoth(false, "mon", "sat", "sun");
    }

    @Test
    @Why("== compares objects, and seems to work only for string literals and for boxes from -128 to 127")
    void comparesStringsAndBoxesByValue() {
        assertBoth(true, new String("sun"), "sat", "sun");
        assertTrue(OneOf.isOneOf(1000, 999, 1000), "isOneOf(1000, 999, 1000)");
        assertTrue(OneOf.oneOf(999, 1000).test(1000), "oneOf(999, 1000).test(1000)");
    }

    @Test
    @Why("null is a value like any other, on either side")
    void takesNullOnEitherSide() {
        assertBoth(true, null, "sat", null);
        assertBoth(true, "sat", null, "sat");
        assertBoth(false, null, "sat", "sun");
    }

    @Test
    @Why("saying a candidate twice changes nothing, though Set.of throws on it")
    void allowsARepeatedCandidate() {
        assertBoth(true, "sat", "sat", "sat");
    }

    @Test
    @Why("only the sign of compareTo counts: \"fig\".compareTo(\"yam\") is -19")
    void followsTheNaturalOrder() {
        assertEquals(1, OneOf.min(3, 1, 4, 2), "min(3, 1, 4, 2)");
        given("arguments", List.of("fig", "yam", "pear"));
        assertEquals("yam", OneOf.max("fig", "yam", "pear"), "max");
        assertEquals("fig", OneOf.min("fig", "yam", "pear"), "min");
    }

    @Test
    @Why("compareTo may answer with any number, even Integer.MIN_VALUE, whose negation is still negative")
    void takesAnyResultOfCompareTo() {
        record Loud(int value) implements Comparable<Loud> {
            @Override
            public int compareTo(Loud other) {
                return value == other.value ? 0 : value < other.value ? Integer.MIN_VALUE : Integer.MAX_VALUE;
            }
        }
        given("arguments", "2, 1, 4, 3, of a type whose compareTo says MIN_VALUE, 0 or MAX_VALUE");
        assertEquals(
                1, OneOf.min(new Loud(2), new Loud(1), new Loud(4), new Loud(3)).value(), "min");
        assertEquals(
                4, OneOf.max(new Loud(2), new Loud(1), new Loud(4), new Loud(3)).value(), "max");
    }

    @Test
    @Why("1.0 and 1.00 tie, and only a strict win may replace the best so far")
    void returnsTheFirstOfATie() {
        BigDecimal first = new BigDecimal("1.0");
        BigDecimal second = new BigDecimal("1.00");
        assertEquals(first, OneOf.min(first, second), "min(1.0, 1.00)");
        assertEquals(first, OneOf.max(first, second), "max(1.0, 1.00)");
    }

    @Test
    @Why("a value matches if it equals a candidate, whatever its type, and the caller's array stays as it is")
    void matchesAnyValuesByEquals() {
        Gen<Object> values = Gen.<Object>oneOf(Texts.any(), Numbers.ints(), Values.objects())
                .orHard(Gen.oneOf(Values.arrays(), Values.rankedComparableItems(), HiddenExtremes.DECIMALS))
                .orNull();
        List<Gen<?>> kinds = List.of(
                values,
                values,
                Texts.any(),
                Numbers.ints(),
                Values.objectsAndArrays(),
                HiddenExtremes.DECIMALS,
                Values.rankedComparableItems(),
                Numbers.doubles(),
                Gen.of(Values.OddEnum.values()));
        Search.forAll(trial -> {
            Gen<?> kind = trial.draw(Gen.among(kinds));
            List<?> candidates = trial.draw(kind.lists());
            Object[] array = candidates.toArray(
                    candidates.stream().allMatch(String.class::isInstance) ? new String[0] : new Object[0]);
            Predicate<Object> predicate = trial.call("oneOf({})", candidates).gives(() -> OneOf.<Object>oneOf(array));
            for (int round = 0; round < 3; round++) {
                int source = trial.pick(4);
                Gen<?> from =
                        source == 3 ? values : source == 2 && array.length > 0 ? Gen.<Object>among(candidates) : kind;
                Object value = trial.draw(from);
                boolean expected = candidates.contains(value);
                trial.call("isOneOf({}, {})", value, candidates)
                        .quietly()
                        .returns(expected, () -> OneOf.<Object>isOneOf(value, array));
                trial.call("test", value).returns(expected, () -> predicate.test(value));
            }
            trial.call("the array (afterwards)").by(Match.IDENTICAL).returns(candidates, () -> Arrays.asList(array));
        });
    }

    @Test
    @Why("min and max go by compareTo alone, and return the very first of the arguments that tie")
    void findsTheExtremesOfAnyArguments() {
        Search.forAll(500, trial -> {
            switch (trial.pick(8)) {
                case 0 -> HiddenExtremes.check(trial, Numbers.ints());
                case 1 -> HiddenExtremes.check(trial, Numbers.longs());
                case 2 -> HiddenExtremes.check(trial, Numbers.doubles());
                case 3 -> HiddenExtremes.check(trial, Texts.any());
                case 4 -> HiddenExtremes.check(trial, HiddenExtremes.DECIMALS);
                default -> HiddenExtremes.check(trial, HiddenExtremes.weights(trial.counter("comparisons")));
            }
        });
    }

    @Test
    @Exotic
    @Why("equals alone decides: an array equals only itself, 0.0 is not -0.0, and two kinds of list may be equal")
    void tellsLookAlikesApart() {
        List<Object> values = Arrays.asList(
                new int[] {1},
                new int[] {1},
                0.0,
                -0.0,
                1,
                1L,
                "1",
                "Aa",
                "BB",
                "aa",
                null,
                "null",
                Optional.empty(),
                new BigDecimal("1.0"),
                new BigDecimal("1.00"),
                List.of(1),
                new ArrayList<>(List.of(1)));
        Search.forAll(1, trial -> {
            for (Object candidate : values) {
                for (Object[] candidates : new Object[][] {{candidate}, {candidate, candidate}}) {
                    Predicate<Object> predicate = OneOf.<Object>oneOf(candidates);
                    for (Object value : values) {
                        boolean equal = Objects.equals(value, candidate);
                        trial.call("isOneOf", value, candidates)
                                .quietly()
                                .returns(equal, () -> OneOf.<Object>isOneOf(value, candidates));
                        trial.call("oneOf({}).test({})", candidates, value)
                                .quietly()
                                .returns(equal, () -> predicate.test(value));
                    }
                }
            }
        });
    }

    private static void assertBoth(boolean expected, String value, String... candidates) {
        given("value", value);
        given("candidates", Arrays.asList(candidates));
        assertEquals(expected, OneOf.isOneOf(value, candidates), "isOneOf");
        assertEquals(expected, OneOf.oneOf(candidates).test(value), "the predicate from oneOf");
    }
}
