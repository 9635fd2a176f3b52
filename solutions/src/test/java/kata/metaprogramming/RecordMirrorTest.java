package kata.metaprogramming;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RecordMirrorTest {
    record Point(int x, int y, double z) {}

    @Test
    void describesAPoint() {
        assertEquals("{ int x; int y; double z; }", RecordMirror.describe(Point.class));
    }

    @Test
    void convertsAPoint() {
        var toMap = RecordMirror.converter(Point.class);
        assertEquals(Map.of("x", 1, "y", 2, "z", 0.5), toMap.apply(new Point(1, 2, 0.5)));
    }

    record Wild<T>(List<T>[] rows, Map<? extends Number, ? super T> links, List<?> rest) {}

    record Broken(int value) {
        @Override
        public int value() {
            throw new IllegalStateException("broken");
        }
    }

    @Test
    void describesEveryKindOfGenericType() {
        assertEquals(
                "{ List<T>[] rows; Map<? extends Number, ? super T> links; List<?> rest; }",
                RecordMirror.describe(Wild.class));
    }

    @Test
    void passesOnWhatAnAccessorThrows() {
        var toMap = RecordMirror.converter(Broken.class);
        assertThrows(IllegalStateException.class, () -> toMap.apply(new Broken(1)));
    }

    @Test
    void refusesRecordItself() {
        assertThrows(IllegalArgumentException.class, () -> RecordMirror.describe(Record.class));
    }

    record Named(String name) {}

    @Test
    void keepsNullAndEarlierMaps() {
        var toMap = RecordMirror.converter(Named.class);
        Map<String, Object> first = toMap.apply(new Named(null));
        toMap.apply(new Named("later"));
        assertEquals("{name=null}", first.toString());
    }
}
