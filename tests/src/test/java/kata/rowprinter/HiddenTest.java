package kata.rowprinter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static stepwise.kit.Cases.after;
import static stepwise.kit.Cases.given;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.Flushable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.PrintStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import java.lang.reflect.Array;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Exotic;
import stepwise.kit.Gen;
import stepwise.kit.Input;
import stepwise.kit.Inputs;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Texts;
import stepwise.kit.Trial;
import stepwise.kit.Values;
import stepwise.kit.Why;
import stepwise.kit.Widened;

class HiddenTest {
    private static final Widened PRINT = Widened.method(RowPrinter.class, "print");
    private static final Gen<Object> PLAIN = Gen.<Object>oneOf(
                    Texts.mostlyOf("a", ",", " ", "}", "[", "]"), Values.objects())
            .orNull();
    private static final Gen<Object> ARRAYS = Gen.oneOf(
            Values.arrays(),
            Gen.from(HiddenTest::primitives),
            PLAIN.lists(0, 40).map(List::toArray));
    private static final Gen<Object> VALUES = Gen.<Object>oneOf(PLAIN, PLAIN, ARRAYS, Gen.from(HiddenTest::nested))
            .orHard(Gen.oneOf(
                    ARRAYS.map(List::of),
                    PLAIN.map(Optional::ofNullable),
                    Gen.of(Map.of("a", 1), new BigDecimal("1E+3"), new StringBuilder("a"))));

    private record Player(int id, double score, String name) {}

    @Test
    @Why("commas stand between values, so none follows the last")
    void printsOneLineForEachRow() throws IOException {
        RowPrinter<Player> printer = new RowPrinter<>(List.of(Player::id, Player::score, Player::name));
        assertEquals(
                "{10,20.0,Ada}\n{11,7.5,Bo}\n",
                print(printer, List.of(new Player(10, 20.0, "Ada"), new Player(11, 7.5, "Bo"))));
    }

    @Test
    @Why("an empty input still has a well-defined output, with no comma to take back")
    void copesWithNoRowsAndNoColumns() throws IOException {
        assertEquals("", print(new RowPrinter<String>(List.of(String::length)), List.of()), "no rows");
        assertEquals("{}\n{}\n", print(new RowPrinter<String>(List.of()), List.of("a", "b")), "no columns");
    }

    @Test
    @Why("an empty string still has its commas")
    void keepsTheCommasOfEmptyValues() throws IOException {
        assertEquals("{,,a,}\n", row("", "", "a", ""));
    }

    @Test
    @Why("a value is written as String.valueOf gives it, and nothing is quoted or escaped")
    void writesValuesAsTheyAre() throws IOException {
        assertEquals("{null,a,b,{ x },[1, 2]}\n", row(null, "a,b", "{ x }", List.of(1, 2)));
    }

    @Test
    @Why("an array of any type is written by its contents")
    void printsArraysByContent() throws IOException {
        assertEquals("{[1, 2],[a, null],[]}\n", row(new int[] {1, 2}, new String[] {"a", null}, new long[0]));
        assertEquals(
                "{[a, b],[true],[0.5],[1.5],[3],[4],[5]}\n",
                row(
                        new char[] {'a', 'b'},
                        new boolean[] {true},
                        new double[] {0.5},
                        new float[] {1.5f},
                        new byte[] {3},
                        new short[] {4},
                        new long[] {5}));
    }

    @Test
    @Why("arrays inside arrays are written by their contents too")
    void printsNestedArrays() throws IOException {
        assertEquals("{x,[[1], [2, 3]]}\n", row("x", new int[][] {{1}, {2, 3}}));
    }

    @Test
    @Why("a value is written as String.valueOf gives it, and an array by its contents, at any depth")
    void writesAnyValue() {
        Gen<List<Object>> lists = VALUES.lists(1, 4);
        Search.forAll(trial -> {
            List<Object> row = trial.draw("the values of the row", lists);
            StringWriter out = new StringWriter();
            trial.call("print(...)").returns(lines(List.of(row)), () -> {
                new RowPrinter<List<Object>>(columns(row.size())).print(List.of(row), out);
                return out.toString();
            });
        });
    }

    @Test
    @Why("every use of a printer adds a line for each row to what out holds, and leaves out open")
    void printsAnyRowsToAnyDestination() {
        Gen<Integer> widths = Numbers.ints(0, 3).orHard(Numbers.ints(0, 20));
        Search.forAll(trial -> {
            int width = trial.draw("columns", widths);
            RowPrinter<List<Object>> printer = new RowPrinter<>(columns(width));
            HiddenOut disk = new HiddenOut(Integer.MAX_VALUE);
            Appendable out = trial.pick(3) < 2 ? disk.inAnyForm(trial) : trial.named("a StringBuilder", disk.text);
            disk.text.append(trial.draw("out holds", Gen.of("", "a,", "{")));
            for (int uses = 1 + trial.pick(2); uses > 0; uses--) {
                Input<Iterable<List<Object>>, List<Object>> rows = trial.draw(
                        Inputs.iterablesReadOnce(PLAIN.lists(width, width).lists(0, width < 3 ? 300 : 12)));
                trial.call("print", rows, out).returns(disk.text + lines(rows.elements()), () -> {
                    PRINT.callOn(printer, rows.get(), out);
                    return disk.text.toString();
                });
                trial.check(!disk.closed, "expected out to be left open, but it was closed");
                rows.assertUnchanged();
            }
        });
    }

    @Test
    @Why("the IOException that out throws leaves print; out is left open, and the printer can be used again")
    void letsAFailureOfTheDestinationThrough() {
        Search.forAll(trial -> {
            int width = trial.pick(4);
            List<List<Object>> rows =
                    trial.draw("rows", VALUES.lists(width, width).lists(1, 3));
            String expected = lines(rows);
            int room = trial.pick(2) == 0 ? trial.draw(Numbers.ints(0, expected.length() - 1)) : expected.length() - 1;
            HiddenOut disk = new HiddenOut(trial.given("characters that out takes before it fails", room));
            Appendable out = disk.inAnyForm(trial);
            RowPrinter<List<Object>> printer = new RowPrinter<>(columns(width));
            Throwable thrown = trial.call("print(rows, {})", out)
                    .refuses(() -> PRINT.callOn(printer, rows, out), IOException.class);
            trial.check(thrown == disk.failure, "expected the exception that out threw first, but print threw another");
            trial.check(!disk.closed, "expected out to be left open, but it was closed");
            StringWriter again = new StringWriter();
            trial.call("print(rows, a StringWriter)").returns(expected, () -> {
                printer.print(rows, again);
                return again.toString();
            });
        });
    }

    @Test
    @Why("each column gives a value, even if it is the same function as another, and of the row as it is then")
    void printsRepeatedColumnsAndRows() throws IOException {
        Function<StringBuilder, Object> whole = row -> row;
        RowPrinter<StringBuilder> printer = new RowPrinter<>(List.of(whole, whole));
        after("a printer that has the column row -> row twice");
        StringBuilder row = new StringBuilder("a");
        assertEquals("{a,a}\n{a,a}\n", print(printer, List.of(row, row)));
        after("row.append(\"b\")");
        assertEquals("{ab,ab}\n", print(printer, List.of(row.append("b"))));
    }

    @Test
    @Exotic
    @Why("a value is written as it is when its column returns it")
    void readsEachValueWhenItsColumnReturnsIt() throws IOException {
        StringBuilder text = new StringBuilder();
        int[] array = new int[1];
        List<Function<Integer, Object>> columns = new ArrayList<>();
        for (int offset : new int[] {0, 1}) {
            columns.add(row -> text.delete(0, text.length()).append(row + offset));
            columns.add(row -> {
                array[0] = row + offset;
                return array;
            });
        }
        after("a printer whose columns refill one StringBuilder and one int[] with row, and then with row + 1");
        assertEquals("{1,[1],2,[2]}\n{5,[5],6,[6]}\n", print(new RowPrinter<Integer>(columns), List.of(1, 5)));
    }

    @Test
    @Exotic
    @Why("a value is written in full, however long it is")
    void writesLongValues() throws IOException {
        String word = "0123456789".repeat(2_000);
        int[] numbers = IntStream.range(0, 1_500).toArray();
        assertEquals("{a," + word + "," + Arrays.toString(numbers) + "}\n", row("a", word, numbers));
    }

    @Test
    @Exotic
    @Why("a row is only handed to the columns, whatever it is, so null or a container is one row like any other")
    void handsAnyRowToTheColumns() throws IOException {
        RowPrinter<Object> printer = new RowPrinter<>(List.of(row -> "x", row -> row == null));
        after("a printer with the columns row -> \"x\" and row -> row == null");
        List<Object> rows = Arrays.asList(null, "", new int[] {1, 2}, List.of(1, 2), Optional.empty(), null);
        assertEquals("{x,true}\n" + "{x,false}\n".repeat(4) + "{x,true}\n", print(printer, rows));
    }

    @Test
    @Exotic
    @Why("the JDK's own destinations get the same text as any other, and are left open")
    void printsToTheDestinationsOfTheJdk() {
        Gen<String> kinds = Gen.of("a PrintStream", "a PrintWriter", "an OutputStreamWriter", "a BufferedWriter");
        Search.forAll(20, trial -> {
            String kind = trial.draw(kinds);
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            Appendable out = destination(kind, bytes);
            RowPrinter<String> printer = new RowPrinter<>(List.of(String::length, String::strip));
            trial.call("print([\"fig\", \"5%\"], {}), and then the caller appends end", kind)
                    .returns(
                            "{3,fig}\n{2,5%}\nend",
                            () -> {
                                PRINT.callOn(printer, List.of("fig", "5%"), out);
                                ((Flushable) out.append("end")).flush();
                                return bytes.toString(UTF_8);
                            });
        });
    }

    @Test
    @Exotic
    @Why("if out throws an IOException, that same exception leaves print, whichever kind of Writer out is")
    void letsAFailureOfAStreamThrough() {
        for (String kind : List.of("an OutputStreamWriter", "a BufferedWriter")) {
            IOException full = new IOException("the disk is full");
            Writer out = (Writer) destination(given("out, over a stream that fails", kind), new OutputStream() {
                @Override
                public void write(int value) throws IOException {
                    throw full;
                }
            });
            RowPrinter<String> printer = new RowPrinter<>(List.of(String::strip));
            // More than the writers' buffers hold.
            List<String> rows = Collections.nCopies(30, "x".repeat(1_000));
            String call = "print of 30 rows of 1,000 characters";
            assertSame(full, assertThrows(IOException.class, () -> printer.print(rows, out), call), call);
        }
    }

    private static Appendable destination(String kind, OutputStream bytes) {
        Writer writer = new OutputStreamWriter(bytes, UTF_8);
        return switch (kind) {
            case "a PrintStream" -> new PrintStream(bytes, false, UTF_8);
            case "a PrintWriter" -> new PrintWriter(writer);
            case "a BufferedWriter" -> new BufferedWriter(writer);
            default -> writer;
        };
    }

    private static Object primitives(Trial trial) {
        int n = trial.draw(Numbers.ints());
        return switch (trial.pick(8)) {
            case 0 -> new int[] {n, -1};
            case 1 -> new char[] {'a', ',', (char) (' ' + (n & 63))};
            case 2 -> new long[] {n, Long.MIN_VALUE + 1};
            case 3 -> new double[] {n, trial.draw(Numbers.doubles())};
            case 4 -> new float[] {n, 0.1f};
            case 5 -> new byte[] {(byte) n, -1};
            case 6 -> new short[] {(short) n, -1};
            default -> new boolean[] {n % 2 == 0, false};
        };
    }

    /** Up to a dozen deep, and now and then with one array in two places. */
    private static Object nested(Trial trial) {
        Object inner = trial.draw(ARRAYS);
        Object outer = trial.pick(2) == 0 ? new Object[] {trial.draw(PLAIN), inner} : new Object[] {inner, inner};
        for (int depth = trial.pick(12); depth > 0; depth--) {
            outer = new Object[] {outer};
        }
        return outer;
    }

    private static List<Function<List<Object>, Object>> columns(int width) {
        return IntStream.range(0, width)
                .<Function<List<Object>, Object>>mapToObj(i -> row -> row.get(i))
                .toList();
    }

    private static String lines(List<List<Object>> rows) {
        StringBuilder lines = new StringBuilder();
        for (List<Object> row : rows) {
            StringJoiner line = new StringJoiner(",", "{", "}\n");
            row.forEach(value -> line.add(text(value)));
            lines.append(line);
        }
        return lines.toString();
    }

    private static String text(Object value) {
        if (value == null || !value.getClass().isArray()) {
            return String.valueOf(value);
        }
        StringJoiner text = new StringJoiner(", ", "[", "]");
        for (int i = 0; i < Array.getLength(value); i++) {
            text.add(text(Array.get(value, i)));
        }
        return text.toString();
    }

    private static String row(Object... values) throws IOException {
        List<Function<String, Object>> columns = new ArrayList<>();
        for (Object value : given("values", values)) {
            columns.add(row -> value);
        }
        StringWriter out = new StringWriter();
        new RowPrinter<String>(columns).print(List.of("row"), out);
        return out.toString();
    }

    private static <T> String print(RowPrinter<T> printer, List<T> rows) throws IOException {
        StringWriter out = new StringWriter();
        printer.print(given("rows", rows), out);
        return out.toString();
    }
}
