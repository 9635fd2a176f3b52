package stepwise.classroom.gradebook;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import stepwise.engine.base.Text;

/** Writes CSV in which no cell is a formula to a spreadsheet. */
public final class Csv {
    /** Where the comma is the decimal sign, a spreadsheet also starts a cell at each semicolon. */
    private static final Pattern FORMULA = Pattern.compile("(?<=^|;)(?=[\\h\"]*[-=+@\uFF0D\uFF1D\uFF0B\uFF20])");

    private Csv() {}

    public static String of(List<List<String>> lines) {
        return lines.stream()
                .map(cells -> CSVFormat.RFC4180.format(cells.stream()
                                .map(cell -> FORMULA.matcher(Text.line(cell)).replaceAll("'"))
                                .toArray())
                        + "\r\n")
                .collect(Collectors.joining());
    }
}
