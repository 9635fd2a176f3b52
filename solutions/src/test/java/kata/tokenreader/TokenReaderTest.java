package kata.tokenreader;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import java.util.List;
import java.util.NoSuchElementException;
import kata.tokenreader.TokenReader.BadTokenException;
import org.junit.jupiter.api.Test;

class TokenReaderTest {
    @Test
    void readsValuesOfSeveralTypes() throws IOException {
        TokenReader in = reader(" Ada\t1.5 2\r\n10 20");
        assertEquals("Ada", in.next(token -> token));
        assertEquals(1.5, in.nextDouble());
        assertEquals(List.of(10, 20), in.take(in.nextInt(), Integer::parseInt));
    }

    @Test
    void knowsWhereTheTokensEnd() throws IOException {
        TokenReader in = reader("7 \n");
        assertTrue(in.hasNext());
        assertEquals(7, in.nextInt());
        assertFalse(in.hasNext());
        assertThrows(NoSuchElementException.class, in::nextInt);
    }

    @Test
    void reportsABadTokenAndGoesOn() throws IOException {
        TokenReader in = reader("\n\noops\n4");
        BadTokenException bad = assertThrows(BadTokenException.class, in::nextInt);
        assertEquals("oops", bad.token());
        assertEquals(3, bad.line());
        assertEquals(4, in.nextInt());
    }

    @Test
    void takesNoneButNotFewer() throws IOException {
        assertEquals(List.of(), reader("1").take(0, Integer::parseInt));
        assertThrows(IllegalArgumentException.class, () -> reader("1").take(-1, Integer::parseInt));
    }

    @Test
    void refusesToTakeMoreThanThereIs() {
        assertThrows(NoSuchElementException.class, () -> reader("1").take(2, Integer::parseInt));
    }

    @Test
    void reportsTheFailureOfAnyParser() {
        assertThrows(BadTokenException.class, () -> reader("a").next(token -> token.charAt(1)));
    }

    @Test
    void letsAFailureOfTheSourceThrough() throws IOException {
        Reader closed = Reader.nullReader();
        closed.close();
        assertThrows(IOException.class, new TokenReader(closed)::hasNext);
    }

    private static TokenReader reader(String text) {
        return new TokenReader(new StringReader(text));
    }
}
