package kata.commontype;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class CommonSumTest {
    @Test
    void keepsFloatsAsFloat() {
        Object total = CommonSum.sum(1.5f, 2f);
        assertEquals(3.5f, total);
    }

    @Test
    void addsBoxedIntegersAsAnInteger() {
        assertEquals(3, CommonSum.boxedSum(List.of(1, 2)));
    }

    @Test
    void addsInEachPrimitiveType() {
        assertEquals(6, CommonSum.sum(1, 2, 3));
        assertEquals(Long.MAX_VALUE, CommonSum.sum(1, Long.MAX_VALUE - 1));
        assertEquals(3.5, CommonSum.sum(1.5f, 2.0));
    }

    @Test
    void findsTheCommonTypeOfBoxes() {
        assertEquals(3, CommonSum.boxedSum(List.of((byte) 1, (short) 2)));
        assertEquals(3.5f, CommonSum.boxedSum(List.of(1, 0.5f, 2L)));
        assertEquals(3.5, CommonSum.boxedSum(List.of(3.0, 0.5f)));
    }

    @Test
    void convertsBeforeItAdds() {
        assertEquals(2_147_483_649L, CommonSum.boxedSum(List.of(Integer.MAX_VALUE, 1, 1L)));
    }

    @Test
    void refusesOtherKindsOfNumber() {
        assertThrows(IllegalArgumentException.class, () -> CommonSum.boxedSum(List.of(BigDecimal.ONE)));
    }

    @Test
    void keepsTheDigitsOfLongsAndRoundsFloats() {
        assertEquals(Long.MAX_VALUE - 1, CommonSum.boxedSum(List.of(Long.MAX_VALUE - 2, 1)));
        assertEquals(16_777_216f, CommonSum.boxedSum(List.of(16_777_216f, 1f, 1f)));
    }

    @Test
    void refusesNull() {
        assertThrows(NullPointerException.class, () -> CommonSum.boxedSum(Arrays.asList(1, null)));
    }

    @Test
    void namesTheClassThatItRefuses() {
        var thrown = assertThrows(IllegalArgumentException.class, () -> CommonSum.boxedSum(List.of(BigDecimal.ONE)));
        assertTrue(thrown.getMessage().contains("BigDecimal"));
    }
}
