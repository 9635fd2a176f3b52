package kata.generalcontains;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Growth.CONSTANT;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Tracked;

class CostTest {
    private static final List<Object> WANTED = Arrays.asList(5, -1, null, "five");

    @Test
    void stopsAtTheFirstHitInAnArray() {
        Cost.of(n -> ascendingInts(n).stream().map(String::valueOf).toArray(String[]::new), tags -> {
                    tags[3] = null;
                    return Containment.contains(tags, "2") && Containment.contains(tags, null);
                })
                .usuallyUpTo(2_048)
                .returns(true)
                .growsAtMost(CONSTANT)
                .because("an early element matches, so the rest need be neither compared nor copied");
    }

    @Test
    void neverScansASet() {
        Cost.<Iterable<Object>, List<Boolean>>of(
                        n -> new HashSet<>(ascendingInts(n)),
                        set -> WANTED.stream()
                                .map(wanted -> Containment.contains(set, wanted))
                                .toList())
                .alsoOn("a TreeSet", n -> new TreeSet<Object>(ascendingInts(n)))
                .alsoOn("a range of a TreeSet", n -> new TreeSet<Object>(ascendingInts(n)).tailSet(1))
                .alsoOn("a set of an unknown class", n -> Collections.unmodifiableSet(new HashSet<>(ascendingInts(n))))
                .alsoOn("the keys of a map", n -> filled(new TreeMap<>(), n).keySet())
                .each("search", n -> WANTED.size())
                .usuallyUpTo(2_048)
                .returns(List.of(true, false, false, false))
                .growsAtMost(LOGARITHMIC)
                .because("any set can look a value up by itself, null too; a scan or a copy reads every element");
    }

    @Test
    void neverScansAMap() {
        Cost.<Map<Object, Object>, List<Boolean>>of(
                        n -> filled(new TreeMap<>(), n),
                        map -> WANTED.stream()
                                .map(wanted -> Containment.containsKey(map, wanted))
                                .toList())
                .alsoOn("a HashMap", n -> filled(new HashMap<>(), n))
                .alsoOn("a range of a TreeMap", n -> filled(new TreeMap<>(), n).tailMap(1))
                .alsoOn("a map of an unknown class", n -> Collections.unmodifiableMap(filled(new HashMap<>(), n)))
                .each("search", n -> WANTED.size())
                .usuallyUpTo(2_048)
                .returns(List.of(true, false, false, false))
                .growsAtMost(LOGARITHMIC)
                .because("a map finds a key without visiting the others, and so does its keySet");
    }

    @Test
    void scansNoSetOrMapWhateverItAnswers() {
        Search.forAll(trial -> {
            HiddenContainer container = HiddenContainer.draw(trial);
            trial.call(container.call()).agrees(container::expected, container::ask);
            if (container.kind() == HiddenContainer.Kind.SET || container.kind() == HiddenContainer.Kind.MAP) {
                container
                        .scans()
                        .areExactly(0)
                        .because("a set or a map is asked and never scanned, whatever the wanted value");
            }
        });
    }

    @Test
    void stopsAtTheFirstHit() {
        Gen<List<Integer>> lists = Numbers.ints().orNull().lists(1, 70);
        Search.forAll(trial -> {
            List<Integer> elements = trial.draw("items", lists);
            Integer wanted = trial.draw("wanted", Gen.among(elements));
            int needed = elements.indexOf(wanted) + 1;
            Tracked<Integer> items = Tracked.of(elements);
            Iterable<Integer> input =
                    trial.draw("as a List", Gen.booleans()) ? items.asList() : items.asList()::iterator;
            trial.call("contains(items, wanted)").returns(true, () -> Containment.contains(input, wanted));
            items.reads()
                    .areAtMost(needed)
                    .because("the answer is known at the first hit, and the rest may be endless");

            items.reads().reset();
            Calls tests = trial.counter("calls of the test");
            Predicate<Integer> test = tests.predicate(item -> item.equals(wanted));
            trial.call("find(items, x -> x.equals(wanted))")
                    .returns(Optional.ofNullable(wanted), () -> Containment.find(input, test));
            List<Integer> read = wanted == null ? elements : elements.subList(0, needed);
            items.reads().areAtMost(read.size()).because("find wants only the first match");
            tests.areAtMost(read.size() - Collections.frequency(read, null))
                    .because("a test may be costly, and asking twice tells nothing new");
        });
    }

    @Test
    void findsWithoutCopying() {
        Predicate<Integer> any = item -> true;
        Cost.<Iterable<Integer>, Boolean>of(
                        n -> new HashSet<>(ascendingInts(n)),
                        set -> Containment.find(set, any).isPresent())
                .alsoOn("a TreeSet", n -> new TreeSet<>(ascendingInts(n)))
                .alsoOn("a LinkedList", n -> new LinkedList<>(ascendingInts(n)))
                .usuallyUpTo(2_048)
                .returns(true)
                .growsAtMost(LOGARITHMIC)
                .because("the first element passes, so the rest need be neither tested nor copied");
    }

    /** Every other key maps to null. */
    private static <M extends Map<Object, Object>> M filled(M map, int n) {
        ascendingInts(n).forEach(key -> map.put(key, key % 2 == 0 ? key : null));
        return map;
    }
}
