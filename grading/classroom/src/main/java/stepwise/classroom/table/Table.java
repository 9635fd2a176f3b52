package stepwise.classroom.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;

/** A table in a text file. Its encoding, its separator and the line of its header are found from the file. */
public final class Table {
    private static final int MOST_BYTES = 32 << 20;
    private static final int MOST_TITLE_LINES = 30;
    private static final String SEPARATORS = ",;\t|";
    private static final Pattern ENDS = Pattern.compile("^[\\s\\h\\p{Cf}]+|(?<![\\s\\h\\p{Cf}])[\\s\\h\\p{Cf}]+$");
    /** How spreadsheets are told to keep a cell as text: {@code ="007"} and {@code '007}. */
    private static final Pattern KEPT_AS_TEXT = Pattern.compile("=\"([^\"]*)\"|'([-=+@0-9][^']*)");

    private final Path file;
    private final String encoding;
    private final char separator;
    private final Line header;
    private final List<Line> lines;
    private final int unclosedQuote;

    /** A row, and the line of the file on which it starts. It ends with its last cell that is not empty. */
    public record Line(int number, List<String> cells) {
        /** Empty for a column that is not there. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }
    }

    private Table(Path file, String encoding, char separator, List<Line> fromHeader, int unclosedQuote) {
        this.file = file;
        this.encoding = encoding;
        this.separator = separator;
        this.unclosedQuote = unclosedQuote;
        header = fromHeader.get(0);
        // Tables that were pasted together repeat their header.
        lines = fromHeader.stream()
                .filter(line -> !line.cells().equals(header.cells()))
                .toList();
    }

    /**
     * Refuses a file that is no such table.
     *
     * @param fits whether a table that starts at some line has the columns that are needed
     * @param needed those columns, in words
     */
    public static Table read(Path file, Predicate<Table> fits, String needed) {
        Text.Decoded decoded = Text.decode(bytes(file));
        if (decoded.text().isBlank()) {
            throw new InputException(file + " is empty. It should be a table with " + needed + ".");
        }
        if (decoded.text().indexOf('\0') >= 0 || decoded.text().stripLeading().startsWith("<")) {
            throw new InputException(file + " is not a table in plain text. Save it as CSV.");
        }
        List<Table> readings = new ArrayList<>();
        SEPARATORS.chars().forEach(separator -> readings.addAll(readings(file, decoded, (char) separator)));
        Comparator<Table> widest =
                Comparator.comparingInt(table -> table.headers().size());
        Table table = readings.stream()
                .filter(fits)
                .min(Comparator.<Table>comparingInt(each -> each.header.number())
                        .thenComparing(widest.reversed()))
                .orElseThrow(() -> new InputException(file + " should have a header with " + needed + "."
                        + readings.stream()
                                .max(widest)
                                .map(seen -> " Line " + seen.header.number() + " has " + seen.shortHeader() + ".")
                                .orElse("")
                        + " Name the columns so, and save it as CSV."));
        if (table.unclosedQuote > 0) {
            throw new InputException(file + ":" + table.unclosedQuote
                    + ": a quote opens here and is never closed. Close it, or write it twice inside quotes.");
        }
        return table;
    }

    public List<String> headers() {
        return header.cells();
    }

    /** Those below the header that are not empty. */
    public List<Line> lines() {
        return lines;
    }

    /** The place of the first of these columns that there is, or -1. Case, accents, spaces and signs do not matter. */
    public int column(String... names) {
        for (String name : names) {
            int place = headers().stream().map(Table::plain).toList().indexOf(plain(name));
            if (place >= 0) {
                return place;
            }
        }
        return -1;
    }

    public boolean has(String... anyOfThese) {
        return column(anyOfThese) >= 0;
    }

    /** Refuses a table in which another column has the name of this one, and other cells. */
    public void requireOnce(int column) {
        String name = plain(header.cell(column));
        if (column >= 0
                && IntStream.range(0, headers().size())
                        .filter(other -> plain(header.cell(other)).equals(name))
                        .anyMatch(other -> lines.stream()
                                .anyMatch(line -> !line.cell(other).equals(line.cell(column))))) {
            throw mistake(header, "two columns are named `" + header.cell(column) + "`. Rename one of them");
        }
    }

    /** Refuses a row that is longer than the header, because its cells may have slipped. */
    public void requireFits(Line line) {
        if (line.cells().size() > headers().size()) {
            throw mistake(
                    line,
                    "this row has " + line.cells().size() + " cells and the header has "
                            + headers().size() + ". Put quotes around a cell that holds `" + separator
                            + "`, or name every column");
        }
    }

    /** The cells from this column on, as the one text that they were before the separator cut it up. */
    public String rest(Line line, int column) {
        return String.join(separator + " ", line.cells().stream().skip(column).toList());
    }

    /** A cell that holds an id, without what a spreadsheet adds to a number. */
    public String id(Line line, int column) {
        String id = line.cell(column);
        if (id.matches("[0-9][.,][0-9]+[Ee]\\+[0-9]+")) {
            throw mistake(
                    line,
                    "a spreadsheet has rounded an id to " + id
                            + ". Format that column as text, enter the ids again, and save it");
        }
        return id.matches("[0-9]+[.,]0{1,2}") ? id.replaceFirst("[.,].*", "") : id;
    }

    /** A sentence, if the encoding had to be guessed or letters were lost. */
    public Optional<String> doubtAboutEncoding() {
        if (lines.stream().anyMatch(line -> line.cells().toString().indexOf('\uFFFD') >= 0)) {
            return Optional.of("Some letters in " + file.getFileName() + " are damaged. Save it as CSV UTF-8.");
        }
        return Optional.of(encoding)
                .filter(name -> !name.isEmpty() && !name.startsWith("UTF"))
                .map(name -> "Read " + file.getFileName() + " as " + name
                        + ". If letters look wrong, save it as CSV UTF-8.");
    }

    public InputException mistake(Line line, String problem) {
        return new InputException(file + ":" + line.number() + ": " + problem + ".");
    }

    /** Letters and digits only, in lower case and without accents. */
    public static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("[^\\p{L}\\p{N}]", "")
                .toLowerCase(Locale.ROOT);
    }

    private String shortHeader() {
        String all = String.join(", ", headers());
        return all.length() > 120 ? all.substring(0, 120) + "..." : all;
    }

    /** One for each line that could be the header. */
    private static List<Table> readings(Path file, Text.Decoded decoded, char separator) {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .setTrailingData(true)
                .get();
        List<Line> all = new ArrayList<>();
        int number = 1;
        int unclosedQuote = 0;
        try (CSVParser parser = CSVParser.parse(decoded.text(), format)) {
            for (CSVRecord row : parser) {
                List<String> cells =
                        new ArrayList<>(row.stream().map(Table::tidy).toList());
                while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
                    cells.remove(cells.size() - 1);
                }
                if (!cells.isEmpty()) {
                    all.add(new Line(number, List.copyOf(cells)));
                }
                number = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException endsInsideQuotes) {
            unclosedQuote = number;
        }
        List<Table> readings = new ArrayList<>();
        for (int first = 0; first < Math.min(all.size(), MOST_TITLE_LINES); first++) {
            readings.add(new Table(file, decoded.encoding(), separator, all.subList(first, all.size()), unclosedQuote));
        }
        return readings;
    }

    private static String tidy(String cell) {
        String text = ENDS.matcher(cell).replaceAll("").replace('\u00a0', ' ');
        Matcher kept = KEPT_AS_TEXT.matcher(text);
        return Normalizer.normalize(kept.matches() ? kept.replaceFirst("$1$2") : text, Normalizer.Form.NFC);
    }

    private static byte[] bytes(Path file) {
        byte[] bytes;
        try (InputStream in = Files.newInputStream(file)) {
            bytes = in.readNBytes(MOST_BYTES + 1);
        } catch (IOException e) {
            throw new InputException("Cannot read " + file + ": " + Disk.explain(e) + ". Give a CSV file.", e);
        }
        String start = new String(bytes, 0, Math.min(4, bytes.length), StandardCharsets.ISO_8859_1);
        if (start.equals("PK\3\4") || start.equals("\u00d0\u00cf\21\u00e0")) {
            throw new InputException(file + " is a workbook or an archive, not a table in plain text. Save it as CSV.");
        }
        if (bytes.length > MOST_BYTES) {
            throw new InputException(file + " is larger than 32 MB. Give a table with one row for each learner.");
        }
        return bytes;
    }
}
