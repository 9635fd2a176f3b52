package stepwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.classroom.cohort.Assignment;
import stepwise.classroom.export.GradescopeBundle;
import stepwise.classroom.export.Installation;
import stepwise.engine.base.Build;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Javac;
import stepwise.report.output.Destination;

@Command(
        description = "Pack the grader as an autograder for Gradescope.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kata export gradescope min-element duplicate-by-key",
            "  kata export gradescope --assignment week-1.toml --visibility after_due_date",
            "  kata export gradescope my-kata --pack ../our-katas --feedback brief"
        })
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "SYSTEM", description = "gradescope")
    String system = "";

    @Parameters(index = "1..*", paramLabel = "ID", description = "The katas to grade, each worth 100 points.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--out", paramLabel = "FILE", description = "The zip to write (default: autograder.zip).")
    Path out = Path.of("autograder.zip");

    @Mixin
    AssignmentOption assignmentFile = new AssignmentOption();

    @Mixin
    VisibilityOption visibility = new VisibilityOption();

    @Mixin
    FeedbackOption feedback = new FeedbackOption();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    ExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (!system.equals("gradescope")) {
            throw new InputException("There is no export for `" + system
                    + "`. Use `kata export gradescope ID...`; docs/ci.md has the files for other systems.");
        }
        Catalog catalog = common.catalog(console);
        Optional<Assignment> assignment = assignmentFile.read(console, catalog, ids);
        List<Kata> katas = AssignmentOption.katas(assignment, ids, catalog);
        if (katas.isEmpty()) {
            throw new InputException(
                    "Name the katas to grade, as in `kata export gradescope min-element`, or list them in the file of --assignment; `kata list` shows them.");
        }
        if (grading.settings().release() < Javac.KATA_RELEASE) {
            throw new InputException("The katas need Java " + Javac.KATA_RELEASE + ". Give --release that or more.");
        }
        Destination to = Destination.of(out, console.workingDirectory());
        Path file = to.path();
        if (to.isStandardOutput() || (Files.exists(file) && !Files.isRegularFile(file))) {
            throw new InputException("A zip cannot be written to " + out + ". Give --out a plain file.");
        }
        try {
            new GradescopeBundle(
                            Installation.around(Build.home(Main.class)),
                            katas,
                            common.packs.stream().map(console::resolve).toList(),
                            assignmentFile.file(console),
                            assignment
                                    .map(found -> found.applyTo(grading.settings()))
                                    .orElseGet(grading::settings),
                            feedback.isBrief(),
                            visibility.when)
                    .write(file);
        } catch (IOException e) {
            throw new InputException(
                    "Cannot make " + out + ": " + Disk.explain(e)
                            + ". Check that its folder can be written, and that each pack can be read.",
                    e);
        }
        console.out()
                .println("Wrote " + Text.line(out.toString()) + ", which grades " + Text.count(katas.size(), "kata")
                        + ".");
        console.out()
                .println("Upload it as the autograder of a programming assignment worth "
                        + assignment
                                .map(found -> found.scheme().points().toPlainString())
                                .orElse(String.valueOf(100 * katas.size()))
                        + " points.");
        console.out().println("It holds the hidden tests and the solutions, so keep it from learners.");
        return Exit.OK;
    }
}
