package kata.wildcardfind;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class WildcardPatternTest {
    private static final WildcardPattern HELL = WildcardPattern.of("hell*");

    @Test
    void matchesWholeTextsInAnyCase() {
        assertTrue(HELL.test("Hello"));
        assertTrue(HELL.test("hell"));
        assertFalse(HELL.test("shell"));
        assertFalse(HELL.test("help"));
    }

    @Test
    void takesOneCharacterForAQuestionMark() {
        assertTrue(WildcardPattern.of("?at").test("cat"));
        assertFalse(WildcardPattern.of("?at").test("at"));
    }

    @Test
    void letsLeadingStarsBeEmpty() {
        assertTrue(WildcardPattern.of("**").test(""));
        assertFalse(WildcardPattern.of("*a").test(""));
    }

    @Test
    void findsTheFirstThatFits() {
        assertEquals(Optional.of("HELLO"), HELL.findFirst(List.of("help", "HELLO", "hell")));
        assertEquals(Optional.empty(), HELL.findFirst(List.of("help")));
    }

    @Test
    void goesByFoldedCodePoints() {
        assertTrue(WildcardPattern.of("?").test(Character.toString(0x1F600)));
        assertTrue(WildcardPattern.of("\u03a3\u03a3").test("\u03c3\u03c2"));
    }
}
