package kata.constructorfactory;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import kata.constructorfactory.ConstructorFactory.Listing;
import org.junit.jupiter.api.Test;

class ConstructorFactoryTest {
    private final ConstructorFactory<CharSequence> texts = new ConstructorFactory<>();

    @Test
    void createsANewObjectByNameOrAlias() {
        texts.register("builder", "Grows", StringBuilder::new, "sb");
        assertInstanceOf(StringBuilder.class, texts.create("sb"));
        assertNotSame(texts.create("builder"), texts.create("builder"));
    }

    @Test
    void listsEachRegistrationOnce() {
        texts.register("string", "Fixed", String::new);
        texts.register("builder", "Grows", StringBuilder::new, "sb");
        Listing builder = new Listing("builder", "Grows", List.of("sb"));
        assertEquals(builder, texts.describe("sb"));
        assertEquals(List.of(new Listing("string", "Fixed", List.of()), builder), texts.listings());
    }

    @Test
    void leavesNothingOfARefusedRegistration() {
        texts.register("builder", "Grows", StringBuilder::new, "sb");
        assertThrows(IllegalArgumentException.class, () -> texts.register("buffer", "Locks", StringBuffer::new, "sb"));
        String message = assertThrows(IllegalArgumentException.class, () -> texts.create("buffer"))
                .getMessage();
        assertTrue(message.contains("buffer") && message.contains("builder") && message.contains("sb"), message);
    }

    @Test
    void refusesANameThatIsTakenOrRepeated() {
        texts.register("builder", "Grows", StringBuilder::new);
        assertThrows(IllegalArgumentException.class, () -> texts.register("builder", "Locks", StringBuffer::new));
        assertThrows(IllegalArgumentException.class, () -> texts.register("text", "Fixed", String::new, "text"));
    }
}
