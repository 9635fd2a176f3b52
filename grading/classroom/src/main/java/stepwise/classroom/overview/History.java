package stepwise.classroom.overview;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stepwise.classroom.enrolment.Member;
import stepwise.classroom.enrolment.Names;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Row;

/** One learner through all the assignments. */
final class History {
    /** Stands in where an assignment has no rule for a pass. */
    static final BigDecimal LOW = BigDecimal.valueOf(60);

    static final BigDecimal DROP = BigDecimal.valueOf(20);

    private final List<Week> weeks;
    private final Map<Week, Row> rows = new HashMap<>();
    private final Set<String> ids = new HashSet<>();
    private final Set<String> names = new HashSet<>();
    private String name = "";
    private String id = "";
    private boolean isOnARoster;

    /** A row, and what it may be known by in other assignments. */
    private record Entry(Row row, List<String> ids, Set<String> names) {}

    private History(List<Week> weeks) {
        this.weeks = weeks;
    }

    /** Rows are joined by an id that lasts, and else by a name that only one learner has. */
    static List<History> of(List<Week> weeks) {
        List<History> all = new ArrayList<>();
        for (Week week : weeks) {
            List<Entry> entries = entries(week.book());
            List<History> open = new ArrayList<>(all);
            List<Entry> left = new ArrayList<>();
            for (Entry entry : entries) {
                Optional<History> same = open.stream()
                        .filter(history -> !Collections.disjoint(history.ids, entry.ids()))
                        .findFirst();
                same.ifPresent(open::remove);
                same.ifPresentOrElse(history -> history.add(week, entry), () -> left.add(entry));
            }
            boolean idsCompare = left.size() < entries.size();
            for (Entry entry : left) {
                List<History> namesakes = open.stream()
                        .filter(history -> !Collections.disjoint(history.names, entry.names()))
                        .filter(history -> !idsCompare
                                || history.ids.isEmpty()
                                || entry.ids().isEmpty())
                        .toList();
                boolean isAlone = left.stream()
                        .noneMatch(
                                other -> !other.equals(entry) && !Collections.disjoint(other.names(), entry.names()));
                History history = isAlone && namesakes.size() == 1 ? namesakes.get(0) : new History(weeks);
                if (!open.remove(history)) {
                    all.add(history);
                }
                history.add(week, entry);
            }
        }
        return all;
    }

    String name() {
        return name;
    }

    String id() {
        return id;
    }

    /** Whether another line may be the same learner's, because there is nothing but a shared name to go by. */
    boolean mayBeAlso(History other) {
        return !equals(other)
                && ids.isEmpty()
                && !Collections.disjoint(names, other.names)
                && rows.size() < weeks.size();
    }

    Optional<Row> row(Week week) {
        return Optional.ofNullable(rows.get(week));
    }

    /** Someone whom an assignment's roster does not list was not in the class then. */
    boolean missed(Week week) {
        return row(week)
                .map(row -> row.status() == Row.Status.MISSING)
                .orElse(!week.book().enrolment().hasRoster());
    }

    Optional<BigDecimal> score(Week week) {
        return row(week).flatMap(row -> week.book().total(row));
    }

    /** What was missed counts as 0, and what is not graded yet does not count. */
    Optional<BigDecimal> mean() {
        return mean(weeks.stream()
                .flatMap(week -> (missed(week) ? Optional.of(BigDecimal.ZERO) : score(week)).stream())
                .toList());
    }

    /** Why they are falling behind, a clause each; nothing if they are not. */
    List<String> worries() {
        List<String> worries = new ArrayList<>();
        List<Week> missed = weeks.stream().filter(this::missed).toList();
        Week last = weeks.get(weeks.size() - 1);
        if (missed.contains(last) || missed.size() > 1) {
            worries.add(
                    "handed in nothing for " + missed.stream().map(Week::title).collect(Collectors.joining(", ")));
        }
        List<Week> graded =
                weeks.stream().filter(week -> score(week).isPresent()).toList();
        if (graded.isEmpty()) {
            return worries;
        }
        Week latest = graded.get(graded.size() - 1);
        BigDecimal score = score(latest).orElseThrow();
        Optional<Boolean> passed = latest.book().passed(row(latest).orElseThrow());
        if (!passed.orElse(score.compareTo(LOW) >= 0)) {
            worries.add((passed.isPresent() ? "did not pass " : "is below " + LOW + " in ") + latest.title());
        }
        mean(graded.subList(0, graded.size() - 1).stream()
                        .flatMap(week -> score(week).stream())
                        .toList())
                .filter(before -> before.subtract(score).compareTo(DROP) >= 0)
                .ifPresent(
                        before -> worries.add("fell from " + before.toPlainString() + " to " + score.toPlainString()));
        return worries;
    }

    private static Optional<BigDecimal> mean(List<BigDecimal> scores) {
        return scores.stream()
                .reduce(BigDecimal::add)
                .map(sum -> sum.divide(BigDecimal.valueOf(scores.size()), 2, RoundingMode.DOWN)
                        .stripTrailingZeros());
    }

    private void add(Week week, Entry entry) {
        rows.put(week, entry.row());
        ids.addAll(entry.ids());
        names.addAll(entry.names());
        boolean listed = week.book().standing(entry.row()).member().person().isPresent();
        if (listed || !isOnARoster) {
            name = entry.row().learner().name();
            id = entry.ids().isEmpty() ? "" : shownId(entry);
            isOnARoster = listed;
        }
    }

    /** Moodle's number for them holds in one assignment only. */
    private static String shownId(Entry entry) {
        String own = entry.row().learner().id();
        return entry.ids().contains(Names.id(own)) ? own : entry.ids().get(0);
    }

    private static List<Entry> entries(Gradebook book) {
        // Clones are often named after the assignment first, as week-1-ann is.
        String start = Names.sharedStart(book.enrolment().members().stream()
                .flatMap(member -> member.submitter().stream())
                .filter(learner -> learner.id().isEmpty())
                .map(learner -> learner.name())
                .toList());
        List<Entry> entries = new ArrayList<>();
        for (Row row : book.rows()) {
            Member member = book.standing(row).member();
            Set<String> names = new HashSet<>();
            member.person().ifPresent(person -> names.add(Names.sorted(person.name())));
            member.submitter()
                    .filter(own -> !member.inGroup())
                    .map(own -> own.name().startsWith(start) ? own.name().substring(start.length()) : own.name())
                    .ifPresent(own -> names.add(Names.sorted(own)));
            entries.add(new Entry(row, book.enrolment().lastingIds(member), names));
        }
        return entries;
    }
}
