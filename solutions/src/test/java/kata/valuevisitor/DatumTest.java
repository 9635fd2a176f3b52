package kata.valuevisitor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DatumTest {
    private final Datum settings =
            Datum.group(List.of(Datum.of(true), Datum.group(List.of(Datum.of(1), Datum.of("hi")))));

    @Test
    void describesEveryKind() {
        assertEquals("[flag true, [number 1, text \"hi\"]]", settings.accept(Datum.describer()));
    }

    @Test
    void reportsItemsBeforeTheirGroup() {
        List<String> heard = new ArrayList<>();
        String result = settings.accept(Datum.watching(Datum.describer(), heard::add));
        assertEquals(settings.accept(Datum.describer()), result);
        assertEquals(List.of("flag true", "number 1", "text \"hi\"", "[number 1, text \"hi\"]", result), heard);
    }

    @Test
    void refusesANullText() {
        assertThrows(NullPointerException.class, () -> Datum.of(null));
    }

    @Test
    void keepsItsOwnItems() {
        List<Datum> items = new ArrayList<>();
        Datum group = Datum.group(items);
        items.add(Datum.of(1));
        assertEquals("[]", group.accept(Datum.describer()));
    }

    @Test
    void letsAVisitorGiveNull() {
        Datum.Visitor<Object> silent = new Datum.Visitor<>() {
            @Override
            public Object flag(boolean value) {
                return null;
            }

            @Override
            public Object number(long value) {
                return null;
            }

            @Override
            public Object text(String value) {
                return null;
            }

            @Override
            public Object group(List<Object> results) {
                return results.size();
            }
        };
        assertEquals(2, settings.accept(silent));
    }
}
