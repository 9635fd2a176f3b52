package stepwise.kit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stepwise.kit.Searches.failureOf;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Literals;

class SearchTest {
    @Test
    void shrinksToTheSmallestInput() {
        assertThat(smallest(Numbers.ints(), n -> n > 1_000)).isEqualTo("1001");
        assertThat(smallest(Numbers.ints().lists(), list -> list.size() > 20 && list.contains(1)))
                .matches("\\[(0, )*1(, 0)*]")
                .hasSize(3 * 21);
        assertThat(smallest(Texts.any(), text -> text.contains("%"))).isEqualTo("\"%\"");
        assertThat(smallest(Numbers.doubles(), x -> x > 0.5 && x < 100)).isEqualTo("1.0");
    }

    @Test
    void shrinksEqualValuesTogether() {
        assertThat(smallest(
                        Numbers.longs().lists(2, 2), two -> two.get(0).equals(two.get(1)) && two.get(0) != two.get(1)))
                .isIn("[128L, 128L]", "[-129L, -129L]");
    }

    @Test
    void knowsHardNumbers() {
        assertThat(smallest(Numbers.ints(), n -> Math.abs(n) < 0)).isEqualTo("Integer.MIN_VALUE");
        assertThat(smallest(Numbers.longs().lists(2, 2), two -> two.equals(List.of(-1L, Long.MIN_VALUE))))
                .isEqualTo("[-1L, Long.MIN_VALUE]");
        assertThat(smallest(
                        Numbers.longs().lists(2, 2),
                        two -> !two.get(0).equals(two.get(1)) && (double) two.get(0) == (double) two.get(1)))
                .contains("L");
        assertThat(smallest(Numbers.doubles(), x -> x.equals(-0.0))).isEqualTo("-0.0");
        assertThat(smallest(Numbers.doubles(), x -> x.isNaN())).isEqualTo("NaN");
        assertThat(smallest(Numbers.finiteDoubles(), x -> x != 0 && x * x == 0)).contains("E-");
    }

    @Test
    void knowsHardTexts() {
        assertThat(smallest(Texts.any(), text -> text.toUpperCase(Locale.ROOT).length() != text.length()))
                .isEqualTo("\"\\u00df\"");
        assertThat(smallest(Texts.any(), text -> text.codePoints().count() != text.length()))
                .startsWith("\"\\ud");
        assertThat(smallest(Texts.near(Texts.of(1, 3, "a", "b")), text -> text.matches("[ab]+\n")))
                .isEqualTo("\"a\\n\"");
    }

    @Test
    void knowsHardItemsAndContainers() {
        assertThat(failureOf(() -> Search.forAll(trial -> {
                    List<Item> two = trial.draw("two", Values.rankedItems().lists(2, 2));
                    trial.check(
                            !two.get(0).equals(two.get(1))
                                    || two.get(0).rank() == two.get(1).rank(),
                            "apart");
                })))
                .containsAnyOf("two = [item(0), item(0, rank 1)']", "two = [item(0, rank 1), item(0)']");
        assertThat(smallest(Inputs.iterables(Numbers.ints().lists()), it -> !(it.get() instanceof Collection)))
                .isEqualTo("[] (an Iterable that is no Collection)");
        Gen<Comparator<Integer>> natural = Gen.named("natural", Comparator.naturalOrder());
        assertThat(failureOf(() -> Search.forAll(trial -> {
                    var map = trial.draw(Inputs.sortedMaps(Numbers.ints().lists(), Gen.of(0), natural));
                    trial.call("headMap of", map).runs(() -> map.get().headMap(-5));
                })))
                .contains("[0=0] (the range from 0 to 0 of a TreeMap in the order \"natural\")", "IllegalArgument");
    }

    @Test
    void staysWithinItsRanges() {
        Search.forAll(2_000, trial -> {
            assertThat(trial.draw(Numbers.ints(5, 1_000))).isBetween(5, 1_000);
            assertThat(trial.draw(Numbers.longs(Long.MIN_VALUE, -3))).isLessThanOrEqualTo(-3);
            assertThat(trial.draw(Numbers.doubles(1e-9, 0.5))).isBetween(1e-9, 0.5);
            assertThat(trial.draw(Numbers.finiteDoubles())).isFinite();
            assertThat(trial.draw(Texts.of(1, 4, "a", "*"))).matches("[a*]{1,4}");
            assertThat(trial.draw(Texts.any()).codePoints())
                    .noneMatch(c -> Character.getType(c) == Character.SURROGATE);
            assertThat(trial.draw(Numbers.ints().distinctLists(2, 5)))
                    .hasSizeBetween(2, 5)
                    .doesNotHaveDuplicates();
        });
    }

    @Test
    void triesTheSameCasesEveryTime() {
        List<List<Object>> first = new ArrayList<>();
        List<List<Object>> second = new ArrayList<>();
        Search.forAll(trial -> first.add(trial.draw(Values.objects().lists())));
        Search.forAll(trial -> second.add(trial.draw(Values.objects().lists())));
        assertThat(first).hasSize(300).isEqualTo(second);
        assertThat(first).extracting(List::size).contains(0, 1, 300);
    }

    @Test
    void triesTheConstantsOfTheCode() throws Throwable {
        Literals literals = new Literals(List.of(77_777L), List.of(), List.of("magic"));
        Search.forAll(trial -> trial.check(trial.draw(Numbers.ints()) != 77_777, "found without its help"));
        assertThat(new Searches(Effort.FULL, literals)
                        .failure(() -> Search.forAll(t -> t.check(t.draw("n", Numbers.ints()) != 77_777, "found"))))
                .isEqualTo("n = 77777\nfound");
    }

    @Test
    void variesCasesThatReachRareBranches() throws Throwable {
        int[] deep = new int[2];
        for (int steered = 0; steered < 2; steered++) {
            Searches searches = new Searches(Effort.FULL, Literals.NONE);
            int run = steered;
            searches.run(() -> Search.forAll(trial -> {
                List<Integer> three = trial.draw(Numbers.ints().lists(3, 3));
                searches.branches.set(0);
                if (three.get(0) == Integer.MIN_VALUE) {
                    searches.branches.set(run);
                    deep[run]++;
                }
            }));
        }
        assertThat(deep[1]).isGreaterThan(2 * deep[0]);
    }

    @Test
    void keepsToPlainValuesWhenTame() throws Throwable {
        Set<Object> seen = new HashSet<>();
        new Searches(Effort.TAME, Literals.NONE)
                .run(() -> Search.forAll(trial -> {
                    assertThat(trial.draw(Texts.any())).matches("\\w*");
                    seen.add(trial.draw(Numbers.ints().orHard(Gen.of(1_000_000))));
                }));
        assertThat(seen).hasSizeGreaterThan(3).allMatch(n -> Math.abs((Integer) n) < 20);
    }

    @Test
    void wantsTheCallbacksOwnThrowable() {
        assertThat(failureOf(() -> Search.forAll(trial -> {
                    Function<Integer, Integer> f =
                            trial.draw("f", Callbacks.functions(Gen.of(1), Callbacks.exceptions()));
                    trial.call("apply", 7).agrees(() -> f.apply(7), () -> {
                        try {
                            return f.apply(7);
                        } catch (RuntimeException e) {
                            throw new RuntimeException("wrapped", e);
                        }
                    });
                })))
                .isEqualTo("f = (7 -> throws RuntimeException)\napply(7) ==> expected: <throws the callback's own "
                        + "RuntimeException> but was: <throws RuntimeException: wrapped>");
    }

    @Test
    void saysWhenAFailureNeedsEarlierCases() {
        int[] calls = {0};
        assertThat(failureOf(() -> Search.forAll(trial -> trial.check(++calls[0] != 5, "the fifth"))))
                .contains("something is kept from one to the next", "the fifth");
    }

    @Test
    void doesNotShrinkACaseThatUsesUpTheStack() {
        int[] overflows = {0};
        assertThatThrownBy(() -> Search.forAll(trial -> {
                    if (trial.draw(Numbers.ints().lists()).size() > 5) {
                        overflows[0]++;
                        throw new StackOverflowError();
                    }
                }))
                .isInstanceOf(StackOverflowError.class);
        assertThat(overflows[0]).as("found once, and shown once").isEqualTo(2);
    }

    @Test
    void refusesASearchThatTriesNextToNothing() {
        assertThat(failureOf(() -> Search.forAll(trial -> trial.assume(trial.draw(Numbers.ints()) == 3))))
                .contains("had to discard");
    }

    @Test
    void callsWidenedSignaturesAndDropsWhatTheyDoNotTake() {
        Widened size = Widened.method(Overloads.class, "kind");
        Set<String> seen = new HashSet<>();
        Search.forAll(trial -> seen.add(size.call(trial.draw(Gen.of(List.of(), Set.of(), Map.of())))));
        assertThat(seen).containsExactlyInAnyOrder("list", "iterable");
    }

    private static <T> String smallest(Gen<T> domain, Predicate<T> fails) {
        String failure = failureOf(() -> Search.forAll(trial -> trial.check(!fails.test(trial.draw("x", domain)), "")));
        return failure.lines().findFirst().orElseThrow().substring("x = ".length());
    }

    static final class Overloads {
        public static String kind(Iterable<?> items) {
            return "iterable";
        }

        public static String kind(List<?> items) {
            return "list";
        }
    }
}
