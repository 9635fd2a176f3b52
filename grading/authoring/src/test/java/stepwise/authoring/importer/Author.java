package stepwise.authoring.importer;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.mockito.Mockito;
import stepwise.engine.Fixtures;
import stepwise.engine.ScratchFolder;
import stepwise.engine.Settings;
import stepwise.engine.base.Build;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.result.Result;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Submission;
import stepwise.report.Palette;

/** A folder in which exercises are imported into {@code pack}, and submissions graded on them. */
final class Author extends ScratchFolder {
    /** Exercises in each shape that a course may have. */
    static final Path COURSE = Path.of("src/test/resources/course").toAbsolutePath();

    private static final Path REPOSITORY =
            Build.home(Mockito.class).resolve("../../../../..").normalize();

    Author(Path root) {
        super(root);
    }

    record Imported(boolean ready, String rows) {
        /** With the lines below it. */
        String row(String id) {
            return List.of(rows.split("\n(?! )", -1)).stream()
                    .filter(row -> row.startsWith(id + " ", "ready  ".length()))
                    .findFirst()
                    .orElseThrow(() -> new AssertionError("no row for " + id + " in\n" + rows));
        }
    }

    Imported bringIn(Path source, Optional<String> id) throws InterruptedException {
        StringWriter rows = new StringWriter();
        boolean ready = new Importer(
                        root().resolve(source),
                        root().resolve("pack"),
                        id,
                        Set.of("minelement"),
                        new LocalJars(REPOSITORY, root().resolve("gradle")))
                .run(Settings.STANDARD, 2, line -> {}, new PrintWriter(rows), Palette.PLAIN);
        return new Imported(ready, rows.toString());
    }

    Imported bringIn(String folder) throws InterruptedException {
        return bringIn(Path.of(folder), Optional.empty());
    }

    Catalog catalog() {
        return Catalog.ofPack(root().resolve("pack"));
    }

    /** On the katas that the folder turns out to hold. */
    Result grade(String folder) {
        Catalog catalog = catalog();
        Submission submission = new Intake(catalog, List.of()).read(root().resolve(folder));
        return Fixtures.GRADER.grade(catalog.inOrder(submission.answers().keySet()), submission, kata -> {});
    }
}
