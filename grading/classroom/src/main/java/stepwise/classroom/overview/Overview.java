package stepwise.classroom.overview;

import java.io.IOException;
import java.math.BigDecimal;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import stepwise.classroom.cohort.ResultsFolder;
import stepwise.classroom.gradebook.Dashboard;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Remarks;
import stepwise.classroom.gradebook.Row;
import stepwise.classroom.gradebook.Scheme;
import stepwise.classroom.table.Table;
import stepwise.engine.base.Build;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;
import stepwise.report.Page;

/** Several graded assignments on one page that works offline. It grades nothing. */
public final class Overview {
    private static final int MOST_TOPICS = 12;
    private static final int MOST_OWN_TOPICS = 4;
    private static final int MOST_NAMED = 10;
    private static final String MARK = "<main id=\"overview\">";
    private static final Page PAGE = new Page(
            "classroom/overview/overview.jte",
            Build.text(Dashboard.class, "dashboard.css") + Build.text(Overview.class, "overview.css"),
            Build.text(Dashboard.class, "dashboard.js"));

    final List<Week> weeks = new ArrayList<>();
    final List<History> learners;
    /** Those in most trouble first. */
    final List<History> behind;

    final List<Topic> listed;
    private final List<Topic> topics;
    private final Path file;

    /** A square of the heat map. {@code rank} sorts it, and {@code link} is empty where there is no report. */
    record Cell(String text, String meaning, String look, String rank, String link) {}

    /** {@code folders} are from first to last, and {@code file} is where the page will lie. */
    public Overview(List<Path> folders, Catalog catalog, Path file) {
        this.file = file.toAbsolutePath().normalize();
        List<Path> roots = folders.stream()
                .map(folder -> folder.toAbsolutePath().normalize())
                .distinct()
                // The second time, a pattern such as graded/* matches the page as well.
                .filter(folder -> !folder.equals(this.file))
                .toList();
        if (roots.isEmpty()) {
            throw new InputException("Name the folders that `kata cohort` wrote, and give --out a file.");
        }
        List<Gradebook> books =
                roots.stream().map(root -> new ResultsFolder(root).gradebook()).toList();
        for (int i = 0; i < roots.size(); i++) {
            String title = books.get(i).scheme().title();
            boolean telling = !title.equals(Scheme.PLAIN.title())
                    && books.stream()
                                    .filter(book -> book.scheme().title().equals(title))
                                    .count()
                            == 1;
            weeks.add(new Week(telling ? title : folderName(roots, i), link(roots.get(i)), books.get(i)));
        }
        learners = History.of(weeks).stream()
                .sorted(Comparator.comparing(learner -> Table.plain(learner.name())))
                .toList();
        behind = learners.stream()
                .filter(learner -> !learner.worries().isEmpty())
                .sorted(Comparator.comparing(learner -> learner.mean().orElse(BigDecimal.ZERO)))
                .toList();
        topics = Topic.of(weeks, learners, catalog);
        listed = topics.stream().limit(MOST_TOPICS).toList();
    }

    /** Refuses to replace any file but an earlier overview. */
    public void write() {
        try {
            if (Files.exists(file)
                    && !(Files.isRegularFile(file)
                            && Files.readString(file, StandardCharsets.ISO_8859_1)
                                    .contains(MARK))) {
                throw new InputException(file
                        + " was not written by `kata overview`, and would be overwritten. Give --out another file.");
            }
            Disk.writeAtomically(file, PAGE.render("Overview", this));
        } catch (IOException e) {
            throw new InputException("Cannot write " + file + ": " + Disk.explain(e) + ". Give --out another file.", e);
        }
    }

    /** For the terminal. {@code shownAs} is the page's path as the user typed it. */
    public String summary(Path shownAs) {
        List<String> lines = new ArrayList<>();
        lines.add("Over " + Text.count(weeks.size(), "assignment") + ", " + behind.size() + " of "
                + Text.count(learners.size(), "learner") + (behind.size() == 1 ? " is" : " are") + " falling behind.");
        for (History learner : behind.subList(0, Math.min(behind.size(), MOST_NAMED))) {
            String weak = weakAt(learner).stream().map(topic -> topic.title).collect(Collectors.joining("; "));
            lines.add("  " + learner.name() + " " + String.join("; ", learner.worries()) + "."
                    + (weak.isEmpty() ? "" : " Failed at: " + weak + "."));
        }
        if (behind.size() > MOST_NAMED) {
            lines.add("  and " + (behind.size() - MOST_NAMED) + " more, on the page");
        }
        doubt().ifPresent(lines::add);
        lines.add("Overview: " + shownAs);
        return lines.stream().map(line -> Text.line(line) + "\n").collect(Collectors.joining());
    }

    /** Says so where rows could not be joined. */
    Optional<String> doubt() {
        List<String> names = learners.stream()
                .filter(learner -> learners.stream().anyMatch(learner::mayBeAlso))
                .map(History::name)
                .distinct()
                .toList();
        String advice = " Grade each assignment with --roster.";
        if (weeks.size() > 1
                && learners.stream()
                        .allMatch(learner -> weeks.stream()
                                        .filter(week -> learner.row(week).isPresent())
                                        .count()
                                < 2)) {
            return Optional.of("No learner was found in two assignments, so their names or ids may differ." + advice);
        }
        return names.isEmpty()
                ? Optional.empty()
                : Optional.of("Nothing tells the learners of one name apart, so they have a line for each assignment: "
                        + Remarks.some(names) + "." + advice);
    }

    /** What they failed at in most assignments first. */
    List<Topic> weakAt(History learner) {
        return topics.stream()
                .filter(topic -> topic.failures(learner) > 0)
                .sorted(Comparator.comparingLong(topic -> -topic.failures(learner)))
                .limit(MOST_OWN_TOPICS)
                .toList();
    }

    /** The values of the page's filter that show this learner. */
    String filters(History learner) {
        return Stream.concat(
                        behind.contains(learner) ? Stream.of("behind") : Stream.empty(),
                        IntStream.range(0, listed.size())
                                .filter(topic -> listed.get(topic).failures(learner) > 0)
                                .mapToObj(String::valueOf))
                .collect(Collectors.joining(" "));
    }

    static long handedIn(Week week) {
        return week.book().rows().stream()
                .filter(row -> row.marks().stream().anyMatch(Row.Mark::attempted))
                .count();
    }

    static Cell mean(History learner) {
        return learner.mean().map(mean -> scored(mean, "")).orElse(new Cell("?", "not graded", "blank", "-3", ""));
    }

    static Cell cell(History learner, Week week) {
        String link = learner.row(week)
                .filter(row -> !row.learner().key().isEmpty())
                .map(row -> week.link() + Dashboard.link(row))
                .orElse("");
        if (learner.missed(week)) {
            return new Cell("\u2013", "handed in nothing", "blank", "-1", "");
        }
        return learner.row(week).isEmpty()
                ? new Cell("", "not on the roster", "", "-3", "")
                : learner.score(week)
                        .map(score -> scored(score, link))
                        .orElse(new Cell("?", "not graded", "blank", "-2", link));
    }

    private static Cell scored(BigDecimal score, String link) {
        return new Cell(score.toPlainString(), "", "heat" + score.intValue() / 20, score.toPlainString(), link);
    }

    /** With as much of its path as tells it from the others, as in week-1/graded. */
    private static String folderName(List<Path> roots, int index) {
        Path root = roots.get(index);
        for (int from = root.getNameCount() - 1; from >= 0; from--) {
            Path end = root.subpath(from, root.getNameCount());
            if (roots.stream().filter(other -> other.endsWith(end)).count() == 1) {
                return end.toString();
            }
        }
        return root.toString();
    }

    private String link(Path root) {
        Path here = Objects.requireNonNullElse(file.getParent(), file);
        if (!Objects.equals(here.getRoot(), root.getRoot())) {
            return root.toUri().toString();
        }
        return "./"
                + Stream.of(Disk.relative(here, root).split("/", -1))
                        .filter(name -> !name.isEmpty())
                        .map(name ->
                                URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20") + "/")
                        .collect(Collectors.joining());
    }
}
