package stepwise.classroom.gradebook;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import stepwise.classroom.download.Platform;
import stepwise.classroom.enrolment.ClassList;
import stepwise.classroom.enrolment.ClassList.GradeColumn;
import stepwise.classroom.enrolment.Form;

/** The grades in the form that a platform imports, and what to know before importing them. */
public final class ImportFile {
    private final Gradebook book;
    private final ClassList roster;
    private final Form form;
    private final String title;
    private final Optional<GradeColumn> column;
    /** Someone without a grade is left out, because to Canvas an empty cell is a change to the grade they have. */
    private final List<Row> rows;

    public ImportFile(Gradebook book) {
        this.book = book;
        roster = book.enrolment().list();
        form = book.enrolment().form();
        boolean untitled = book.scheme().title().equals(Scheme.PLAIN.title());
        title = untitled && !book.downloadTitle().isEmpty()
                ? book.downloadTitle()
                : book.scheme().title();
        column = roster.form() == form
                ? roster.column(title).or(() -> roster.column(book.downloadTitle()))
                : Optional.empty();
        rows = book.rows(Row.Status.GRADED).stream()
                .filter(row -> !id(row).isEmpty())
                .toList();
    }

    public Platform platform() {
        return form.platform();
    }

    /** The assignment's, if it sets any; or else those of its column in the gradebook. */
    public BigDecimal outOf() {
        return column.map(GradeColumn::points)
                .filter(points -> points.signum() > 0 && book.scheme().points().compareTo(Scheme.HUNDRED) == 0)
                .orElse(book.scheme().points());
    }

    /** Nothing if the platform would know none of the learners. */
    public Optional<String> csv() {
        if (book.rows().stream().allMatch(row -> id(row).isEmpty())) {
            return Optional.empty();
        }
        return Optional.of(
                switch (form) {
                    case CANVAS ->
                        Csv.of(List.of(
                                        List.of(
                                                "Student",
                                                "ID",
                                                "SIS User ID",
                                                "SIS Login ID",
                                                "Section",
                                                header(title)),
                                        List.of("Points Possible", "", "", "", "", outOf().toPlainString())))
                                + lines(row -> List.of(name(row), id(row), "", "", "", points(row)));
                    // Moodle refuses a worksheet without the last column. Empty, it spares a grade given by hand.
                    case MOODLE_WORKSHEET ->
                        heading("Identifier", "Full name", "Grade", "Last modified (grade)")
                                + lines(row -> List.of("Participant " + id(row), name(row), points(row), ""));
                    case MOODLE_GRADEBOOK ->
                        heading("Email address", "Full name", header(title))
                                + lines(row -> List.of(id(row), name(row), points(row)));
                    case BLACKBOARD ->
                        heading("Username", header(title + " [Total Pts: " + outOf().toPlainString() + "]"))
                                + lines(row -> List.of(id(row), points(row)));
                    case BRIGHTSPACE ->
                        heading(brightspaceId(), brightspaceItem(), "End-of-Line Indicator")
                                + lines(row -> List.of(id(row), points(row))).replace("\r\n", ",#\r\n");
                    case PLAIN -> throw new IllegalStateException("a plain table gives no id to import");
                });
    }

    /** A sentence or two each. */
    public List<String> advice() {
        List<String> said = new ArrayList<>();
        if (form == Form.PLAIN) {
            return said;
        }
        if (csv().isEmpty() && form == Form.BRIGHTSPACE) {
            return List.of("Brightspace's download has no ids to import by. Export its grades, with the names, and"
                    + " give that file as --roster.");
        }
        List<Row> unknown = book.rows(Row.Status.GRADED).stream()
                .filter(row -> id(row).isEmpty())
                .toList();
        if (!unknown.isEmpty()) {
            said.add("There is no " + platform().title() + " id for " + Remarks.names(unknown)
                    + ". Enter those grades from grades.csv.");
        }
        if (csv().isPresent()) {
            aboutTheColumn().ifPresent(said::add);
            said.addAll(form == Form.MOODLE_WORKSHEET ? aboutTheWorksheet() : List.of());
        }
        return said;
    }

    private Optional<String> aboutTheColumn() {
        if (column.isPresent()) {
            return column.filter(found ->
                            found.points().signum() > 0 && found.points().compareTo(outOf()) != 0)
                    .map(found -> "In " + platform().title() + ", " + found.title() + " is out of "
                            + found.points().toPlainString() + ". Set `points` to that, or leave it out.");
        }
        if (form == Form.MOODLE_GRADEBOOK) {
            return Optional.of("Import it under Grades, mapping Email address to useremail and the last column to"
                    + " the assignment. Set `points` to what that is out of.");
        }
        if (roster.form() == form && !roster.columns().isEmpty()) {
            return Optional.of("The roster has no one column named " + title + ", so the import would make a new one."
                    + " Set `title` to one of: "
                    + Remarks.some(
                            roster.columns().stream().map(GradeColumn::title).toList()) + ".");
        }
        return form == Form.BLACKBOARD
                ? Optional.of("Blackboard would make a new text column of it. To fill the assignment's own, give the"
                        + " Grade Center's download as --roster.")
                : Optional.empty();
    }

    private List<String> aboutTheWorksheet() {
        List<String> said = new ArrayList<>();
        if (roster.form() != Form.MOODLE_WORKSHEET && !namesEachMemberOfAGroup()) {
            said.add("If the download's folders are named after groups alone, upload neither the grades nor the"
                    + " feedback: Moodle would take the groups' ids for learners'. Give the grading worksheet as"
                    + " --roster, and each member gets the group's grade.");
        }
        List<Row> zeros = rows.stream().filter(row -> points(row).equals("0")).toList();
        if (!zeros.isEmpty()) {
            said.add("Moodle may not save an imported 0. Check the grade of " + Remarks.names(zeros) + ".");
        }
        said.add("Moodle takes no worksheet while the assignment uses a rubric or a marking guide.");
        return said;
    }

    /** Before 4.1, each member had a folder {@code Group-Full Name} with their own id. */
    private boolean namesEachMemberOfAGroup() {
        List<String> groups = book.submitted().stream()
                .map(each -> each.row().learner().name())
                .map(name -> name.matches("(?s).+-\\S+ .+") ? name.substring(0, name.indexOf('-')) : "")
                .toList();
        return !groups.contains("") && groups.stream().distinct().count() < groups.size();
    }

    private String brightspaceId() {
        return roster.idColumn().matches("(?i)user.?name|login") ? "Username" : "OrgDefinedId";
    }

    private String brightspaceItem() {
        return column.map(GradeColumn::title).orElse(title) + " Points Grade";
    }

    private String header(String otherwise) {
        return column.map(GradeColumn::header).orElse(otherwise);
    }

    private static String heading(String... cells) {
        return Csv.of(List.of(Stream.of(cells).toList()));
    }

    private String lines(Function<Row, List<String>> cells) {
        return Csv.of(rows.stream().map(cells).toList());
    }

    private static String name(Row row) {
        return row.learner().name();
    }

    private String id(Row row) {
        return book.enrolment().importId(book.standing(row).member());
    }

    private String points(Row row) {
        return book.total(row, outOf()).orElseThrow().toPlainString();
    }
}
