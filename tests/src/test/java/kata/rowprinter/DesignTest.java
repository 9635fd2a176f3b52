package kata.rowprinter;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("a later change to the list of columns does not reach the printer")
    void keepsItsOwnColumns() {
        Search.forAll(30, trial -> {
            int width = trial.given("columns", trial.pick(4));
            List<Function<String, Object>> columns = new ArrayList<>(Collections.nCopies(width, String::length));
            List<Function<String, Object>> handed = switch (trial.pick(3)) {
                case 0 -> columns;
                case 1 -> Collections.unmodifiableList(columns);
                default -> columns.subList(0, width);
            };
            RowPrinter<String> printer = new RowPrinter<>(handed);
            trial.did("the caller replaces every column in the list, and adds one");
            Collections.fill(columns, String::strip);
            columns.add(String::strip);
            trial.call("print([\"fig\"], out)")
                    .returns(
                            "{" + String.join(",", Collections.nCopies(width, "3")) + "}\n",
                            () -> print(printer, "fig"));
        });
    }

    @Test
    @Why("an immutable printer keeps nothing of a line, so one use cannot disturb another")
    void keepsNothingOfALine() {
        List<RowPrinter<String>> self = new ArrayList<>();
        self.add(new RowPrinter<>(List.of(String::length, row -> switch (row) {
            case "outer" -> print(self.get(0), "fig").strip();
            case "bad" -> throw new IllegalStateException("from the column");
            default -> row;
        })));
        assertEquals("{5,{3,fig}}\n", print(self.get(0), "outer"), "a row whose second column prints the row fig");
        assertThrows(RuntimeException.class, () -> print(self.get(0), "bad"), "a row whose second column throws");
        assertEquals("{3,fig}\n", print(self.get(0), "fig"), "the row fig, after one whose second column threw");
    }

    @Test
    void offersNoWayToChangeAPrinter() {
        AddedApi.<RowPrinter<String>>ofImmutable(
                        RowPrinter.class,
                        () -> new RowPrinter<>(List.of(String::length, String::strip)),
                        printer -> print(printer, "fig"))
                .typeArguments(String.class)
                .because("a printer that can be changed cannot be shared");
    }

    private static String print(RowPrinter<String> printer, String row) {
        StringWriter out = new StringWriter();
        try {
            printer.print(List.of(row), out);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return out.toString();
    }
}
