package stepwise.classroom.cohort;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import stepwise.classroom.download.Platform;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.gradebook.Row;
import stepwise.classroom.terminal.ClassSummary;
import stepwise.classroom.terminal.CohortProgress;
import stepwise.engine.ScratchFolder;
import stepwise.engine.Settings;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.report.Palette;

/** Grades the folder {@code class} on the katas of {@code pack}, which has the tiny kata {@code adding}. */
final class Instructor extends ScratchFolder {
    /** How the next run is set up. */
    Assignment assignment = Assignment.PLAIN;

    boolean brief;
    Optional<Platform> layout = Optional.empty();
    ClassTables tables = ClassTables.NONE;

    Instructor(Path root) throws IOException {
        super(root);
        addKata("adding");
    }

    /** A finished run, with what it said on the way and at the end. */
    record Outcome(Gradebook book, String progress, String summary) {
        List<Row.Status> statuses() {
            return book.rows().stream().map(Row::status).toList();
        }
    }

    void assign(String toml) throws IOException {
        write("week.toml", toml);
        assignment = Assignment.read(root().resolve("week.toml"), catalog());
    }

    Outcome grade() throws InterruptedException {
        return grade("class", Shard.WHOLE, "out");
    }

    Outcome grade(String submissions, Shard part, String out) throws InterruptedException {
        StringWriter said = new StringWriter();
        Gradebook book;
        try (CohortProgress progress = new CohortProgress(part, new PrintWriter(said), false)) {
            book = new Cohort(catalog(), assignment, Settings.STANDARD, brief)
                    .grade(
                            Stream.of(submissions.split(" "))
                                    .map(root()::resolve)
                                    .toList(),
                            layout,
                            tables,
                            part,
                            root().resolve(out),
                            1,
                            progress);
        }
        return new Outcome(book, said.toString(), ClassSummary.render(book, Path.of(out), root(), Palette.PLAIN));
    }

    /** They need no worker, so they are for tests in which the grade does not matter. */
    void receiveBrokenZips(String... learners) throws IOException {
        for (String learner : learners) {
            write("class/" + learner + ".zip", "cut short");
        }
    }

    void assertRefused(ThrowingCallable action, String... words) throws IOException {
        Map<String, String> before = files();
        assertThatThrownBy(action).isInstanceOf(InputException.class).hasMessageContainingAll(words);
        assertThat(files()).isEqualTo(before);
    }

    private Catalog catalog() {
        return Catalog.ofPack(root().resolve("pack"));
    }
}
