package stepwise.kit;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.lang.ArchRule;
import java.lang.reflect.Member;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import stepwise.kit.AddedApiFixtures.Bag;
import stepwise.kit.AddedApiFixtures.Inheriting;
import stepwise.kit.AddedApiFixtures.Value;

class AddedApiTest {
    private static AddedApi<Value> value() {
        return AddedApi.ofImmutable(Value.class, Value::sample, Value::state).invariant("it ascends", Value::ascends);
    }

    private static AddedApi<Bag<String>> bag() {
        return AddedApi.ofMutable(Bag.class, Bag::sample, Bag::state)
                .typeArguments(String.class)
                .invariant("no group is empty", Bag::hasNoEmptyGroup);
    }

    @TestFactory
    Stream<DynamicTest> namesEachLeak() {
        return Stream.concat(eachLeak(Value.class, AddedApiTest::value), eachLeak(Bag.class, AddedApiTest::bag));
    }

    @Test
    void allowsAllHarmlessMembers() {
        assertDoesNotThrow(() -> value().except(leaks(Value.class, "")).because("why"));
        assertDoesNotThrow(() -> bag().except(leaks(Bag.class, "")).because("why"));
    }

    @Test
    void letsAnIteratorWriteOnlyWhileTheInvariantsHold() {
        Supplier<AddedApi<Bag<String>>> lenient =
                () -> bag().ownViewsMayWrite().except(leaks(Bag.class, "leaksIterator"));
        assertDoesNotThrow(() -> lenient.get().because("why"));
        assertTrue(failure(lenient.get()
                        .invariant("it has group 2", bag -> bag.keys().contains(2))
                        .except("clear", "removeGroup", "drain", "new"))
                .contains("result.remove()"));
        assertTrue(failure(bag().ownViewsMayWrite().except(leaks(Bag.class, "leaksMap")))
                .startsWith("Bag.leaksMap"));
    }

    @Test
    void saysWhatWasDone() {
        assertEquals(
                "Value.leaksArray() gives out mutable state: result[0] = ... changed the Value,"
                        + " from [[3, 5, 8], [[1, 2]], {0, 2}, [], 0] to [[77, 5, 8], [[1, 2]], {0, 2}, [], 0]",
                failure(value().except(leaks(Value.class, "leaksArray"))));
    }

    @Test
    void findsInheritedMutators() {
        String message = failure(AddedApi.ofImmutable(Inheriting.class, Inheriting::new, List::copyOf));
        assertTrue(message.startsWith("ArrayList.add("), message);
    }

    @Test
    void judgesAWholeFamily() {
        assertTrue(faults(Shapes.sealedFamily("Open")).contains("anyone can implement Custom"));
        assertEquals("[]", faults(Shapes.sealedFamily("Closed")));
        assertEquals("[]", faults(Shapes.immutableFamily("Closed")));
        assertTrue(faults(Shapes.immutableFamily("Heir")).contains("Base.inherited can be reassigned"));
        assertTrue(faults(Shapes.privateFamilyState("Heir")).contains("Base.inherited is not private"));
    }

    private static String faults(ArchRule rule) {
        return rule.evaluate(new ClassFileImporter().importClasses(AddedApiFixtures.class.getNestMembers()))
                .getFailureReport()
                .getDetails()
                .toString();
    }

    private static Stream<DynamicTest> eachLeak(Class<?> type, Supplier<AddedApi<?>> check) {
        return Stream.of(leaks(type, ""))
                .map(name -> dynamicTest(name, () -> {
                    String message = failure(check.get().except(leaks(type, name)));
                    assertTrue(message.startsWith(type.getSimpleName() + "." + name), message);
                }));
    }

    private static String failure(AddedApi<?> check) {
        return String.valueOf(
                assertThrows(AssertionError.class, () -> check.because("why")).getMessage());
    }

    private static String[] leaks(Class<?> type, String but) {
        return Stream.<Member>concat(Stream.of(type.getMethods()), Stream.of(type.getFields()))
                .map(Member::getName)
                .filter(name -> name.startsWith("leaks") && !name.equals(but))
                .sorted()
                .toArray(String[]::new);
    }
}
