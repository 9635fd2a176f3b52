package kata.constructorfactory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.List;
import kata.constructorfactory.ConstructorFactory.Listing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.Why;

class HiddenTest {
    private interface Cipher {}

    private static final class Aes implements Cipher {}

    private static final class Rot13 implements Cipher {}

    @Test
    @Why("an alias is one more way to reach the same constructor")
    void createsByNameAndByAlias() {
        ConstructorFactory<Cipher> ciphers = ciphers();
        assertInstanceOf(Aes.class, ciphers.create("AES"), "create(AES)");
        assertInstanceOf(Aes.class, ciphers.create("AES128"), "create(AES128)");
        assertInstanceOf(Rot13.class, ciphers.create("ROT13"), "create(ROT13)");
    }

    @Test
    @Why("every create calls the constructor again, so two callers never share an object")
    void createsANewObjectEachTime() {
        ConstructorFactory<Cipher> ciphers = ciphers();
        assertNotSame(ciphers.create("AES"), ciphers.create("AES"), "create(AES), twice");
    }

    @Test
    @Why("a listing carries the main name, whichever name it was found by")
    void describesByNameAndByAlias() {
        ConstructorFactory<Cipher> ciphers = ciphers();
        for (String name : List.of("AES", "Rijndael")) {
            Listing listing = ciphers.describe(given("name", name));
            assertEquals("AES", listing.name());
            assertEquals("Advanced Encryption Standard", listing.caption());
            assertEquals(List.of("Rijndael", "AES128"), listing.aliases());
        }
        assertEquals(List.of(), ciphers.describe("ROT13").aliases(), "the aliases of ROT13");
    }

    @Test
    @Why("someone who mistypes a name needs to see what they could have typed")
    void listsTheKnownNamesForAnUnknownOne() {
        ConstructorFactory<Cipher> ciphers = ciphers();
        assertRefused("create(DES)", () -> ciphers.create("DES"), "DES", "ROT13", "AES128", "Rijndael");
        assertRefused("describe(aes)", () -> ciphers.describe("aes"), "aes", "ROT13", "AES128", "Rijndael");
    }

    @Test
    @Why("what a constructor throws reaches the caller unchanged, and is not taken for an unknown name")
    void passesOnWhatAConstructorThrows() {
        for (RuntimeException bug :
                List.of(new NullPointerException("no key"), new IllegalArgumentException("bad key"))) {
            ConstructorFactory<Cipher> ciphers = new ConstructorFactory<>();
            ciphers.register("DES", "Old", () -> {
                throw bug;
            });
            given("the constructor of DES throws", bug);
            assertSame(
                    bug, assertThrows(RuntimeException.class, () -> ciphers.create("DES")), "what create(DES) throws");
        }
    }

    @Test
    @Why("a name or an alias belongs to the first registration that has it")
    void refusesANameThatIsTaken() {
        ConstructorFactory<Cipher> ciphers = ciphers();
        for (String taken : List.of("AES", "Rijndael")) {
            assertRefused("register(" + taken + ")", () -> ciphers.register(taken, "Fake", Rot13::new), taken);
            assertRefused(
                    "register(DES, alias " + taken + ")",
                    () -> ciphers.register("DES", "Old", Rot13::new, taken),
                    taken);
            assertInstanceOf(Aes.class, ciphers.create(taken), "create(" + taken + ")");
        }
    }

    @Test
    @Why("check every name before you add the first, or a refusal leaves half a registration behind")
    void changesNothingWhenItRefuses() {
        ConstructorFactory<Cipher> ciphers = ciphers();
        assertRefused("register(DES, aliases DEA AES)", () -> ciphers.register("DES", "Old", Aes::new, "DEA", "AES"));
        assertRefused("create(DES)", () -> ciphers.create("DES"));
        assertRefused("create(DEA)", () -> ciphers.create("DEA"));
        assertEquals(List.of("ROT13", "AES"), names(ciphers));
    }

    @Test
    @Why("names match exactly and are all different; a refusal says which name it means, and changes nothing")
    void keepsEveryRegistrationThroughAnyCalls() {
        HiddenRegistry.sequences(false).agree(200);
    }

    private static ConstructorFactory<Cipher> ciphers() {
        after("register(ROT13), register(AES, aliases Rijndael AES128)");
        ConstructorFactory<Cipher> ciphers = new ConstructorFactory<>();
        ciphers.register("ROT13", "Caesar's favourite", Rot13::new);
        ciphers.register("AES", "Advanced Encryption Standard", Aes::new, "Rijndael", "AES128");
        return ciphers;
    }

    private static List<String> names(ConstructorFactory<?> factory) {
        return factory.listings().stream().map(Listing::name).toList();
    }

    private static void assertRefused(String call, Executable action, String... words) {
        after(call);
        String message = String.valueOf(
                assertThrows(IllegalArgumentException.class, action, call).getMessage());
        for (String word : words) {
            assertTrue(message.contains(word), "the message should hold " + word + ", but is: " + message);
        }
    }
}
