package kata.metaprogramming;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import stepwise.kit.Call;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Item;
import stepwise.kit.Match;
import stepwise.kit.Search;
import stepwise.kit.Values;
import stepwise.kit.Why;

class HiddenTest {
    record Point(int x, int y, double z) {}

    record Nothing() {}

    record Shelf<T>(List<T> items, Map<String, int[]> places) {}

    record Nested(Point corner, Map.Entry<String, List<Point>> entry) {}

    record Grids<T extends Number>(int[][] cells, T[] row, List<String>[][] pages) {}

    record Wild<T>(List<?> any, List<? extends Number> from, Map<? super T, ? extends List<? super Point>> to) {}

    record Parcel(String zone, Integer weight, Point origin, String address) {}

    record Circle(double radius) {
        static final int SIDES = 0;

        public double area() {
            return Math.PI * radius * radius;
        }
    }

    record Login(String password) {
        @Override
        public String password() {
            return "***";
        }
    }

    /** Its second accessor asks the supplier that the component holds. */
    record Live(Object zone, Object getURL, Object a) {
        @Override
        public Object getURL() {
            return ((Supplier<?>) getURL).get();
        }
    }

    interface MyObject {}

    @SuppressWarnings("checkstyle:TypeName") // Odd names are the input here.
    interface Odd_Name2 {}

    @SuppressWarnings("checkstyle:TypeName")
    interface lower {}

    record Broken(RuntimeException problem) {
        @Override
        public RuntimeException problem() {
            throw problem;
        }
    }

    @Test
    @Why("getRecordComponents gives them in declared order; each is its type, a space, its name and a semicolon")
    void describesPlainComponents() {
        assertEquals("{ int x; int y; double z; }", RecordMirror.describe(Point.class), "record Point");
        assertEquals(
                "{ String zone; Integer weight; Point origin; String address; }",
                RecordMirror.describe(Parcel.class),
                "record Parcel");
    }

    @Test
    @Why("getType gives the erased class; getGenericType still knows the type arguments")
    void describesTypeArguments() {
        assertEquals(
                "{ List<T> items; Map<String, int[]> places; }", RecordMirror.describe(Shelf.class), "record Shelf<T>");
    }

    @Test
    @Why("getTypeName spells out packages and enclosing classes, also inside the angle brackets")
    void usesSimpleNamesAtEveryDepth() {
        assertEquals(
                "{ Point corner; Entry<String, List<Point>> entry; }",
                RecordMirror.describe(Nested.class),
                "record Nested");
    }

    @Test
    @Why("int[][] is a Class, but an array of something generic is a GenericArrayType")
    void describesArrays() {
        assertEquals(
                "{ int[][] cells; T[] row; List<String>[][] pages; }",
                RecordMirror.describe(Grids.class),
                "record Grids<T extends Number>");
    }

    @Test
    @Why("every wildcard has an upper bound, Object if none is written, and only ? super has a lower one")
    void describesWildcards() {
        assertEquals(
                "{ List<?> any; List<? extends Number> from; Map<? super T, ? extends List<? super Point>> to; }",
                RecordMirror.describe(Wild.class),
                "record Wild<T>");
    }

    @Test
    @Why("with no components, a single space is left between the braces")
    void handlesARecordWithoutComponents() {
        assertEquals("{ }", RecordMirror.describe(Nothing.class), "record Nothing()");
        assertEquals(Map.of(), RecordMirror.converter(Nothing.class).apply(new Nothing()), "the map");
        var toMap = RecordMirror.converter(Nothing.class);
        try {
            toMap.apply(new Nothing()).put("added", null);
        } catch (UnsupportedOperationException readOnly) {
            // The task does not say whether a map can be changed.
        }
        assertEquals(Map.of(), toMap.apply(new Nothing()), "the map, after the caller wrote to an earlier one");
    }

    @Test
    @Why("a class's fields include its constants; getRecordComponents gives only what is in the record's header")
    void leavesOutStaticFieldsAndOtherMethods() {
        after("record Circle(double radius), with a constant SIDES and a method area()");
        assertEquals("{ double radius; }", RecordMirror.describe(Circle.class));
        assertEquals(Map.of("radius", 2.0), RecordMirror.converter(Circle.class).apply(new Circle(2)));
    }

    @Test
    @Why("a HashMap orders its keys by hash code; a LinkedHashMap keeps the order in which they were put")
    void mapsNamesToValuesInDeclaredOrder() {
        Parcel parcel = given("record", new Parcel("north", 3, new Point(1, 2, 0.5), "Mill Lane"));
        Map<String, ?> values = RecordMirror.converter(Parcel.class).apply(parcel);
        assertEquals(List.of("zone", "weight", "origin", "address"), new ArrayList<>(values.keySet()), "the keys");
        assertEquals(List.of("north", 3, parcel.origin(), "Mill Lane"), new ArrayList<>(values.values()), "the values");
    }

    @Test
    @Why("a record may override an accessor, and then the accessor says what callers may see")
    void readsValuesThroughTheAccessors() {
        after("record Login(String password), whose accessor returns \"***\"");
        assertEquals(
                Map.of("password", "***"), RecordMirror.converter(Login.class).apply(new Login("open")));
    }

    @Test
    @Why("Record fits the bound but has no components: getRecordComponents returns null for it")
    void refusesRecordItself() {
        assertThrows(
                IllegalArgumentException.class, () -> RecordMirror.describe(Record.class), "describe(Record.class)");
        assertThrows(
                IllegalArgumentException.class, () -> RecordMirror.converter(Record.class), "converter(Record.class)");
    }

    @Test
    @Why("every type appears as in source code, by simple names, at any depth and whatever was described before")
    void describesUnusualDeclarations() {
        record Point(long id) {}
        record Bounds<T extends Comparable<T>, Item extends T>(
                T low,
                Item[][] high,
                List<? extends T[]> rows,
                List<? super Object> sink,
                List<? super int[]> cells,
                List<? extends Object[]> arrays,
                Map<?, ?>[] maps,
                List<? extends MyObject> mine) {}
        record Names(
                Odd_Name2 odd$name,
                List<Odd_Name2[]> size2,
                List<lower> _all,
                Map.Entry<Point, Thread.State>[] entries,
                Function<Map<String, List<Point[]>>, BiFunction<?, String, String>> deep,
                Object object,
                String... rest) {}
        record Primitives(boolean a, byte b, char c, short d, long e, float f, List<byte[][]> g) {}
        for (int round = 0; round < 2; round++) {
            assertEquals("{ int x; int y; double z; }", RecordMirror.describe(HiddenTest.Point.class), "record Point");
            assertEquals("{ long id; }", RecordMirror.describe(Point.class), "another, local record Point");
            assertEquals(
                    "{ T low; Item[][] high; List<? extends T[]> rows; List<? super Object> sink;"
                            + " List<? super int[]> cells; List<? extends Object[]> arrays; Map<?, ?>[] maps; List<? extends MyObject> mine; }",
                    RecordMirror.describe(Bounds.class),
                    "record Bounds");
            assertEquals(
                    "{ boolean a; byte b; char c; short d; long e; float f; List<byte[][]> g; }",
                    RecordMirror.describe(Primitives.class),
                    "record Primitives");
            assertEquals(
                    "{ Odd_Name2 odd$name; List<Odd_Name2[]> size2; List<lower> _all; Entry<Point, State>[] entries;"
                            + " Function<Map<String, List<Point[]>>, BiFunction<?, String, String>> deep; Object object; String[] rest; }",
                    RecordMirror.describe(Names.class).replace("String...", "String[]"),
                    "record Names");
        }
    }

    @Test
    @Why("each conversion gives a map of its own, of what the accessors return then, null too, in declared order")
    void convertsAnyValues() {
        Gen<Object> values = Gen.<Object>oneOf(
                        Values.objectsAndArrays(),
                        Values.items(),
                        Gen.of(
                                new Point(1, 2, 3),
                                new Nothing(),
                                Optional.empty(),
                                Optional.of(1),
                                List.of(new Nothing())))
                .orNull();
        Gen<Throwable> failures = Gen.<Throwable>oneOf(
                Callbacks.exceptions().orHard(Callbacks.exceptionsAndErrors()),
                Gen.of(
                        new IllegalArgumentException(),
                        new RuntimeException(new IllegalStateException("a cause")),
                        new ClassCastException()));
        Search.forAll(400, trial -> {
            var toMap = RecordMirror.converter(Live.class);
            Object[] middle = new Object[1];
            Throwable[] failure = new Throwable[1];
            Supplier<Object> source = () -> failure[0] == null ? middle[0] : Callbacks.raise(failure[0]);
            Live record = null;
            List<Map<String, ?>> maps = new ArrayList<>();
            List<List<Object>> expected = new ArrayList<>();
            for (int rounds = 1 + trial.pick(4); rounds > 0; rounds--) {
                Live live = record == null || trial.pick(2) == 0
                        ? new Live(trial.draw(values), source, trial.draw(values))
                        : record;
                record = live;
                middle[0] = trial.draw(values);
                failure[0] = trial.pick(5) == 4 ? trial.planted(trial.draw(failures)) : null;
                Call apply = trial.call(
                        "apply(a record whose accessors give {}, {} and {})",
                        live.zone(),
                        failure[0] == null ? middle[0] : failure[0],
                        live.a());
                if (failure[0] != null) {
                    apply.actsLike(source::get, () -> toMap.apply(live));
                    continue;
                }
                Map<String, ?> map = apply.gives(() -> toMap.apply(live));
                trial.check(
                        maps.stream().noneMatch(earlier -> earlier == map), "expected a new map, found an earlier one");
                maps.add(map);
                expected.add(Arrays.asList(live.zone(), middle[0], live.a()));
            }
            failure[0] = null;
            middle[0] = "a later value";
            for (int i = 0; i < maps.size(); i++) {
                Map<String, ?> map = maps.get(i);
                trial.call("keys(of map {})", i)
                        .returns(List.of("zone", "getURL", "a"), () -> new ArrayList<>(map.keySet()));
                trial.call("values(of map {})", i)
                        .by(Match.IDENTICAL)
                        .returns(expected.get(i), () -> new ArrayList<>(map.values()));
            }
        });
    }

    @Test
    @Why("the converter throws the very exception that the accessor threw")
    void passesOnWhatAnAccessorThrows() {
        var toMap = RecordMirror.converter(Broken.class);
        RuntimeException problem = given("the accessor throws", new ArithmeticException("no value"));
        assertSame(problem, assertThrows(ArithmeticException.class, () -> toMap.apply(new Broken(problem))));
    }

    @Test
    @Why("each converter reads its own class, with every primitive in its own box, also while another conversion runs")
    void keepsConversionsApart() {
        record Point(boolean b, byte y, char c, short s, long l, float f) {}
        var first = RecordMirror.converter(HiddenTest.Point.class);
        var second = RecordMirror.converter(Point.class);
        assertEquals(Map.of("x", 0, "y", 2, "z", -0.0), first.apply(new HiddenTest.Point(0, 2, -0.0)), "a Point");
        assertEquals(
                Map.of("b", false, "y", (byte) 1, "c", 'c', "s", (short) 2, "l", 3L, "f", 4f),
                second.apply(new Point(false, (byte) 1, 'c', (short) 2, 3, 4)),
                "another record called Point");
        var toMap = RecordMirror.converter(Live.class);
        Supplier<Object> inner =
                () -> toMap.apply(new Live(3, (Supplier<Object>) () -> 4, 5)).get("a");
        assertEquals(
                Map.of("zone", 1, "getURL", 5, "a", 2),
                toMap.apply(new Live(1, inner, 2)),
                "a record whose accessor uses the converter");
    }

    @Test
    @Why("a value is the very object that the accessor returns, and no copy of it")
    void copiesNoValue() {
        for (Object value : List.of(new String[] {"a"}, new int[0], new ArrayList<>(List.of(1)), new HashMap<>())) {
            Live record = new Live(given("value", value), (Supplier<Object>) () -> 1, 2);
            assertSame(value, RecordMirror.converter(Live.class).apply(record).get("zone"));
        }
    }
}
