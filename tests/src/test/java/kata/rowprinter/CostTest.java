package kata.rowprinter;

import static stepwise.kit.Growth.LINEAR;

import java.io.IOException;
import java.io.StringWriter;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.kit.Calls;
import stepwise.kit.Cost;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Values;
import stepwise.kit.Widened;

class CostTest {
    private static final Widened PRINT = Widened.method(RowPrinter.class, "print");

    @Test
    void printsManyRowsInLinearTime() {
        Cost.of(
                        n -> new LinkedList<>(Collections.nCopies(n, "pear")),
                        rows -> print(List.of(String::length, String::strip), rows))
                .usuallyUpTo(4_096)
                .returnsFor(n -> "{4,pear}\n".repeat(n))
                .growsAtMost(LINEAR)
                .because("+= copies all the text so far for every row; append each piece to out");
    }

    @Test
    void printsAWideRowInLinearTime() {
        Cost.of(
                        n -> Collections.<Function<String, Object>>nCopies(n, String::strip),
                        columns -> print(columns, List.of("watermelon")))
                .alsoOn("a linked list of columns", n -> new LinkedList<>(Collections.nCopies(n, String::strip)))
                .usuallyUpTo(8_192)
                .returnsFor(n -> "{" + "watermelon,".repeat(n - 1) + "watermelon}\n")
                .growsAtMost(LINEAR)
                .because("+= copies the line so far for every column");
    }

    @Test
    void printsALongArrayInLinearTime() {
        Cost.<Object, String>of(n -> new int[n], array -> print(List.of(row -> array), List.of("row")))
                .alsoOn(
                        "an array of strings",
                        n -> Collections.nCopies(n, "pear").toArray(String[]::new))
                .alsoOn("an array of chars", n -> "c".repeat(n).toCharArray())
                .alsoOn("an array of booleans", n -> new boolean[n])
                .alsoOn("an array of short arrays", n -> new Object[n][1])
                .alsoOn("a long array inside another", n -> new long[1][n])
                .usuallyUpTo(4_096)
                .returnsSameAs(array -> {
                    String wrapped = Arrays.deepToString(new Object[] {array});
                    return "{" + wrapped.substring(1, wrapped.length() - 1) + "}\n";
                })
                .growsAtMost(LINEAR)
                .because("each element's text can be appended once, without copying what came before it");
    }

    @Test
    void writesEachRowBeforeFetchingTheNext() {
        Search.forAll(60, trial -> {
            int width = trial.given("columns", trial.pick(3));
            int count = trial.draw("rows", Numbers.ints(0, 40));
            int lineLength = width == 0 ? "{}\n".length() : "{3}\n".length() + ",3".length() * (width - 1);
            HiddenOut disk = new HiddenOut(Integer.MAX_VALUE);
            Calls early = trial.counter("rows fetched before the one ahead of them was written");
            Calls fetched = trial.counter("rows fetched");
            List<String> list = new AbstractList<>() {
                @Override
                public String get(int index) {
                    fetched.add();
                    if (disk.text.length() < index * lineLength) {
                        early.add();
                    }
                    return "fig";
                }

                @Override
                public int size() {
                    return count;
                }

                @Override
                public String toString() {
                    return count + " times fig";
                }
            };
            // Like a cursor, the iterator of a stream fetches a row as soon as it is asked whether there is one.
            Iterable<String> cursor =
                    () -> IntStream.range(0, count).mapToObj(list::get).iterator();
            Iterable<String> rows = trial.pick(2) == 0
                    ? trial.named("a list", list)
                    : trial.named("an Iterable that fetches in hasNext", cursor);
            Appendable out = trial.pick(3) < 2 ? disk.inAnyForm(trial) : trial.named("a StringBuilder", disk.text);
            RowPrinter<String> printer =
                    new RowPrinter<>(Collections.<Function<String, Object>>nCopies(width, String::length));
            trial.call("print", rows, out).runs(() -> PRINT.callOn(printer, rows, out));
            early.areExactly(0).because("rows that are collected first have to fit in memory, and show up late");
            fetched.areAtMost(count).because("rows from a database cursor come by only once");
        });
    }

    @Test
    void callsEachColumnOnceForEachRow() {
        Gen<List<Object>> values = Values.objectsAndArrays().orNull().lists(1, 4);
        Gen<List<String>> words = Gen.of("fig", "pear").lists(0, 6);
        Search.forAll(trial -> {
            List<Calls> counts = new ArrayList<>();
            List<Function<String, Object>> columns = new ArrayList<>();
            for (Object value : trial.draw("the columns give", values)) {
                Calls calls = trial.counter("calls of column " + counts.size());
                counts.add(calls);
                columns.add(calls.function(row -> value));
            }
            List<String> rows = trial.draw(words);
            trial.call("print({}, out)", rows).runs(() -> print(columns, rows));
            counts.forEach(calls ->
                    calls.areExactly(rows.size()).because("each column's function is called once for each row"));
        });
    }

    private static String print(List<Function<String, Object>> columns, List<String> rows) throws IOException {
        StringWriter out = new StringWriter();
        new RowPrinter<String>(columns).print(rows, out);
        return out.toString();
    }
}
