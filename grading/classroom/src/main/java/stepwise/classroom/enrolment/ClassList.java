package stepwise.classroom.enrolment;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import stepwise.classroom.table.Table;

/**
 * What {@code --roster} says.
 *
 * @param idColumn the header of the column that the ids came from
 * @param columns the assignments that a gradebook's export has
 */
public record ClassList(Form form, String idColumn, List<Person> people, List<GradeColumn> columns) {
    public static final ClassList NONE = new ClassList(Form.PLAIN, "", List.of(), List.of());

    /** {@code points} is 0 where the export does not tell. */
    public record GradeColumn(String title, String header, BigDecimal points) {}

    public ClassList {
        people = List.copyOf(people);
        columns = List.copyOf(columns);
    }

    /** The one with this title; or else the one whose title differs only in case, spaces and signs. A worksheet has just one. */
    public Optional<GradeColumn> column(String title) {
        if (form == Form.MOODLE_WORKSHEET) {
            return columns.stream().findFirst();
        }
        List<GradeColumn> exact =
                columns.stream().filter(column -> column.title().equals(title)).toList();
        List<GradeColumn> fitting = !exact.isEmpty()
                ? exact
                : columns.stream()
                        .filter(column -> loose(column.title()).equals(loose(title)))
                        .toList();
        return fitting.size() == 1 ? Optional.of(fitting.get(0)) : Optional.empty();
    }

    /** Lab 1.1 is not Lab 11. */
    private static String loose(String title) {
        return Table.plain(title.replaceAll("(?<=\\d)\\D(?=\\d)", "x"));
    }
}
