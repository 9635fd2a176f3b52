package kata.placeholderformat;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;

class PlaceholderTemplateTest {
    @Test
    void fillsThePlaceholdersInOrder() {
        assertEquals("Ada owes 5", PlaceholderTemplate.parse("{} owes {}").format("Ada", 5));
    }

    @Test
    void countsThePlaceholders() {
        assertEquals(2, PlaceholderTemplate.parse("{} owes {}").placeholders());
    }

    @Test
    void resolvesEscapesFromLeftToRight() {
        assertEquals("{1}", PlaceholderTemplate.parse("{{{}}}").format(1));
    }

    @Test
    void insertsArgumentsAsTheyAre() {
        assertEquals("{} owes $5", PlaceholderTemplate.parse("{} owes {}").formatAll(List.of("{}", "$5")));
    }

    @Test
    void refusesAStrayBrace() {
        assertThrows(IllegalArgumentException.class, () -> PlaceholderTemplate.parse("a{"));
        assertThrows(IllegalArgumentException.class, () -> PlaceholderTemplate.parse("a}"));
    }

    @Test
    void refusesAnotherNumberOfArguments() {
        PlaceholderTemplate one = PlaceholderTemplate.parse("{}");
        assertThrows(IllegalArgumentException.class, () -> one.format());
        assertThrows(IllegalArgumentException.class, () -> one.format(1, 2));
    }

    @Test
    void printsNull() {
        assertEquals("a null", PlaceholderTemplate.parse("{} {}").format("a", null));
    }

    @Test
    void saysWhereTheStrayBraceIs() {
        String message = assertThrows(IllegalArgumentException.class, () -> PlaceholderTemplate.parse("name: {a}"))
                .getMessage();
        assertTrue(message.contains("6"), message);
    }
}
