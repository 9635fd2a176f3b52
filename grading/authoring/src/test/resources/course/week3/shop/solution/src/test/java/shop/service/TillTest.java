package shop.service;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.MethodSource;
import shop.model.Item;

class TillTest {
    static int total(int cents) {
        Item tea = new shop.model.stock.Item(new Item("tea", cents), 1).sold();
        return new Till().total(List.of(tea));
    }

    static IntStream small() {
        return IntStream.of(1, 2);
    }

    @Test
    void readsAResource() throws Exception {
        Path file = Path.of(TillTest.class.getResource("price.txt").toURI());
        assertEquals(250, total(Integer.parseInt(Files.readString(file).strip())));
    }

    @Test
    void readsByRelativePath() throws Exception {
        assertEquals(1800, total(Integer.parseInt(Files.readString(Path.of("data/price.txt")).strip())));
    }

    @Nested
    class WithOneItem {
        @ParameterizedTest
        @CsvFileSource(resources = "/totals.csv", numLinesToSkip = 1)
        void takesATenthOff(int cents, int total) {
            assertEquals(total, total(cents));
        }

        @ParameterizedTest
        @MethodSource("shop.service.TillTest#small")
        void leavesSmallSums(int cents) {
            assertEquals(cents, total(cents));
        }
    }
}
