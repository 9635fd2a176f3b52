package stepwise.practice.watch;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.jline.utils.AttributedString;
import org.junit.jupiter.api.Test;

class ScreenTest {
    @Test
    void foldsAtSpacesAndKeepsTheIndent() {
        assertThat(fold("  one two three four")).containsExactly("  one two", "  three", "  four");
    }

    @Test
    void cutsAWordThatIsWiderThanTheScreen() {
        assertThat(fold(" abcdefghijklm")).containsExactly(" abcdefghi", " jklm");
    }

    @Test
    void countsWideCharactersTwice() {
        assertThat(fold("型".repeat(7))).containsExactly("型".repeat(5), "型".repeat(2));
    }

    private static List<String> fold(String line) {
        return Screen.fold(new AttributedString(line), 10).stream()
                .map(AttributedString::toString)
                .toList();
    }
}
