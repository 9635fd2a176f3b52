package stepwise.classroom.enrolment;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepwise.classroom.enrolment.ClassList.GradeColumn;
import stepwise.classroom.table.Table;
import stepwise.classroom.table.Table.Line;
import stepwise.classroom.table.WrittenTime;
import stepwise.engine.base.InputException;

/** Reads a platform's export of its gradebook, or an instructor's own table of names and ids. */
public final class RosterFile {
    private static final String[] NAME = {"name", "full name", "student name", "student", "learner"};
    private static final String[] FIRST = {"first name", "given name", "Vorname", "Prénom", "Nombre", "Voornaam"};
    private static final String[] LAST = {
        "last name", "surname", "family name", "Nachname", "Nom de famille", "Nom", "Apellido(s)", "Achternaam"
    };
    private static final String[] EMAIL = {
        "email address", "email", "E-Mail-Adresse", "Adresse de courriel", "Dirección de correo", "E-mailadres"
    };
    private static final String[] ID_NUMBER = {"ID number", "ID-Nummer", "Numéro d'identification", "Número de ID"};
    private static final String[] ID = {"id", "student id", "student number", "user id", "username", "login"};
    private static final String[] GROUP = {"group", "group name", "team"};
    private static final String[] HANDED_IN = {"handed in", "last modified (submission)"};
    private static final List<String> HANDLES = Stream.of(
                    ID,
                    ID_NUMBER,
                    new String[] {"SIS User ID", "SIS Login ID", "login id", "OrgDefinedId"},
                    new String[] {"folder", "repository", "github", "github username", "gitlab"})
            .flatMap(Stream::of)
            .toList();

    private static final Pattern PARTICIPANT = Pattern.compile("\\p{L}[\\p{L}/:*_ ]{5,}([0-9]+)");
    private static final Map<Form, Pattern> GRADE_COLUMN = Map.of(
            Form.CANVAS, Pattern.compile("(?s)(?<title>.+) \\([0-9]+\\)(?<points>)"),
            Form.MOODLE_GRADEBOOK, Pattern.compile("(?s)(?:Assignment: )?(?<title>.+) \\(Real\\)(?<points>)"),
            Form.BLACKBOARD,
                    Pattern.compile("(?s)(?<title>.+?) ?\\[[^\\]0-9]*(?<points>[0-9.,]*)[^\\]]*\\] ?\\|[0-9]+"),
            Form.BRIGHTSPACE,
                    Pattern.compile("(?s)(?<title>.+) Points Grade(?: <(?:.*MaxPoints:)?(?<points>[0-9.,]*).*>)?"));

    private final Table table;
    private final Form form;
    private final int idColumn;

    private RosterFile(Table table) {
        this.table = table;
        form = form(table).orElseThrow();
        idColumn = switch (form) {
            case PLAIN -> table.has(ID) ? table.column(ID) : table.column(EMAIL);
            case CANVAS -> table.column("ID");
            case MOODLE_WORKSHEET -> Math.max(0, table.column("Identifier"));
            case MOODLE_GRADEBOOK -> filled(table.column(ID_NUMBER), table.column(EMAIL));
            case BLACKBOARD -> table.column("Username");
            case BRIGHTSPACE -> filled(table.column("OrgDefinedId"), table.column("Username"));
        };
    }

    /** {@code notes} hears what had to be assumed. */
    public static ClassList read(Path file, Consumer<String> notes) {
        Table table = Table.read(
                file,
                candidate -> form(candidate).isPresent(),
                "the columns `name` and `id`, or be the gradebook's export from Canvas, Moodle, Blackboard or Brightspace");
        ClassList list = new RosterFile(table).read();
        if (list.people().isEmpty()) {
            throw new InputException(file + " lists nobody below its header. Give it a row for each learner.");
        }
        table.doubtAboutEncoding().ifPresent(notes);
        return list;
    }

    private static Optional<Form> form(Table table) {
        boolean parted = table.has(FIRST) && table.has(LAST);
        boolean named = parted || table.has(NAME);
        if (table.has("OrgDefinedId") || (table.has("End-of-Line Indicator") && table.has("Username"))) {
            return Optional.of(Form.BRIGHTSPACE);
        }
        if (table.has("ID")
                && (table.has("Student") || parted)
                && (table.has("SIS Login ID", "SIS User ID")
                        || (table.has("Section") && table.has("Student", "LastName") && isCanvasOrder(table)))) {
            return Optional.of(Form.CANVAS);
        }
        if (isWorksheet(table)) {
            return Optional.of(Form.MOODLE_WORKSHEET);
        }
        if (table.has("Username")
                && (table.has("Last Access", "Availability")
                        || table.headers().stream().anyMatch(header -> header.matches("(?s).*\\] ?\\|[0-9]+")))) {
            return Optional.of(Form.BLACKBOARD);
        }
        if (parted && table.has(EMAIL) && (table.has(ID_NUMBER) || table.has("Last downloaded from this course"))) {
            return Optional.of(Form.MOODLE_GRADEBOOK);
        }
        return named && (table.has(ID) || table.has(EMAIL)) ? Optional.of(Form.PLAIN) : Optional.empty();
    }

    private static boolean isCanvasOrder(Table table) {
        return table.column("Student", "LastName") == 0 && table.column("Section") == table.column("ID") + 1;
    }

    /** In another language, it is known by its first column of numbered participants, and its many others. */
    private static boolean isWorksheet(Table table) {
        return ((table.has("Identifier") && !table.has("id"))
                        || (table.headers().size() >= 7 && !table.has(NAME) && !table.has(FIRST)))
                && !table.lines().isEmpty()
                && !PARTICIPANT.matcher(table.headers().get(0)).matches()
                && table.lines().stream()
                        .allMatch(line -> PARTICIPANT
                                .matcher(line.cell(Math.max(0, table.column("Identifier"))))
                                .matches());
    }

    /** The first column, unless it is missing or has gaps. */
    private int filled(int first, int second) {
        return second < 0
                        || table.lines().stream()
                                .noneMatch(line -> line.cell(first).matches("#?"))
                ? first
                : second;
    }

    private ClassList read() {
        table.requireOnce(idColumn);
        table.requireOnce(table.column(NAME));
        Map<String, Person> people = new LinkedHashMap<>();
        for (Line line : table.lines()) {
            table.requireFits(line);
            String name = name(line);
            String id = id(line, idColumn);
            // Canvas has rows for points and posting, and a pupil that it makes up for the teacher's preview.
            if (form == Form.CANVAS && ((id.isEmpty() && !name.contains(",")) || name.equals("Student, Test"))) {
                continue;
            }
            if (form == Form.BLACKBOARD && id.endsWith("_previewuser")) {
                continue;
            }
            if (id.isEmpty()) {
                throw table.mistake(
                        line,
                        "the column `" + table.headers().get(idColumn) + "` is empty"
                                + (name.isEmpty() ? "" : " for " + name) + ". Fill it in, or remove the row");
            }
            Person person = person(line, name.isEmpty() ? id : name, id);
            Person twin = people.putIfAbsent(id, person);
            if (twin != null && !twin.name().equals(person.name())) {
                throw table.mistake(
                        line, twin.name() + " and " + name + " have the same id, " + id + ". Give each their own");
            }
        }
        return new ClassList(form, table.headers().get(idColumn), List.copyOf(people.values()), columns());
    }

    private Person person(Line line, String name, String id) {
        List<String> handles = HANDLES.stream()
                .map(header -> line.cell(table.column(header)))
                .map(cell -> form == Form.BRIGHTSPACE ? cell.replaceFirst("^#", "") : cell)
                .map(cell -> cell.replaceFirst("^(https?://|git@).*[/:]([^/]+?)(\\.git)?/?$", "$2"))
                .filter(handle -> !handle.isEmpty() && !handle.equals(id))
                .distinct()
                .toList();
        String time = line.cell(table.column(HANDED_IN));
        Optional<LocalDateTime> handedIn = WrittenTime.parse(time);
        // Moodle writes a dash for no time, and may use a calendar that we do not know.
        if (handedIn.isEmpty() && time.matches(".*[0-9].*") && table.has("handed in")) {
            throw table.mistake(line, "the time `" + time + "` is not understood. Write it as 2026-10-05 14:03");
        }
        return new Person(
                name,
                id,
                line.cell(table.column(EMAIL)),
                handles,
                line.cell(table.column(GROUP)),
                handedIn.map(LocalDateTime::toString).orElse(""));
    }

    private String name(Line line) {
        if (table.has(FIRST) && table.has(LAST) && !table.has("name", "full name")) {
            return (line.cell(table.column(FIRST)) + " " + line.cell(table.column(LAST))).strip();
        }
        if (table.has(FIRST) && table.has("name") && !table.has(LAST)) {
            return (line.cell(table.column(FIRST)) + " " + line.cell(table.column("name"))).strip();
        }
        boolean translated = form == Form.MOODLE_WORKSHEET && !table.has("Identifier");
        return line.cell(translated ? 1 : table.column(NAME));
    }

    private String id(Line line, int column) {
        String id = table.id(line, column);
        return switch (form) {
            case BRIGHTSPACE -> id.replaceFirst("^#", "");
            case MOODLE_WORKSHEET -> PARTICIPANT.matcher(id).replaceFirst("$1");
            default -> id;
        };
    }

    private List<GradeColumn> columns() {
        if (form == Form.MOODLE_WORKSHEET) {
            String most = table.lines().get(0).cell(table.column("Maximum grade"));
            return List.of(new GradeColumn("this assignment", "Grade", points(most)));
        }
        Pattern pattern = GRADE_COLUMN.get(form);
        Line possible = table.lines().stream()
                .filter(line -> form == Form.CANVAS && line.cell(0).equals("Points Possible"))
                .findFirst()
                .orElse(new Line(0, List.of()));
        List<GradeColumn> columns = new ArrayList<>();
        for (int i = 0; pattern != null && i < table.headers().size(); i++) {
            Matcher header = pattern.matcher(table.headers().get(i));
            if (header.matches()) {
                String points = header.group("points") + possible.cell(i);
                columns.add(new GradeColumn(header.group("title"), header.group(), points(points)));
            }
        }
        return columns;
    }

    /** A comma before three digits parts the thousands; any other is the decimal sign. */
    private static BigDecimal points(String written) {
        String number = written.replaceAll(",(?=[0-9]{3}(\\.|$))", "").replace(',', '.');
        return number.matches("[0-9]{1,7}(\\.[0-9]{1,9})?")
                ? new BigDecimal(new BigDecimal(number).stripTrailingZeros().toPlainString())
                : BigDecimal.ZERO;
    }
}
