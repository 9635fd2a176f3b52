package stepwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.classroom.cohort.Assignment;
import stepwise.classroom.download.Platform;
import stepwise.classroom.export.ClassWork;
import stepwise.classroom.export.DolosArchive;
import stepwise.classroom.export.GradescopeBundle;
import stepwise.classroom.export.JPlagFolder;
import stepwise.engine.base.Build;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Installation;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Javac;
import stepwise.report.GitHubReport;
import stepwise.report.output.Destination;

@Command(
        description = "Pack the grader for Gradescope, or a class for JPlag or Dolos, which look for copied code.",
        customSynopsis = {
            "kata export gradescope [OPTIONS] [ID...]",
            "   or: kata export jplag|dolos [OPTIONS] PATH [ID...]"
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  kata export gradescope min-element duplicate-by-key",
            "  kata export gradescope --assignment week-1.toml --visibility after_due_date",
            "  kata export gradescope my-kata --pack ../our-katas --feedback brief",
            "  kata export jplag submissions.zip",
            "  kata export dolos submissions.zip min-element"
        })
final class ExportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "0", paramLabel = "SYSTEM", description = "gradescope, jplag or dolos")
    String system = "";

    @Parameters(
            index = "1..*",
            paramLabel = "ID",
            description = "The katas. For jplag and dolos the class comes first, as for `kata cohort`.")
    List<String> words = new ArrayList<>();

    @Option(names = "--only", paramLabel = "ID", split = ",", description = "Another way to name the katas.")
    List<String> only = new ArrayList<>();

    @Option(
            names = "--out",
            paramLabel = "PATH",
            description = "What to write (default: autograder.zip, jplag or dolos.zip).")
    @Nullable
    Path out;

    @Option(
            names = "--layout",
            paramLabel = "NAME",
            description = "How the class's submissions are named, as for `kata cohort`.")
    @Nullable
    Platform layout;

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
        Path target = out != null
                ? out
                : Path.of(
                        switch (system) {
                            case "gradescope" -> "autograder.zip";
                            case "dolos" -> "dolos.zip";
                            default -> "jplag";
                        });
        try {
            switch (system) {
                case "gradescope" -> gradescope(target);
                case "jplag" -> jplag(target);
                case "dolos" -> dolos(target);
                default ->
                    throw new InputException("There is no export for `" + system
                            + "`. Use gradescope, jplag or dolos; docs/ci.md has the files for other systems.");
            }
        } catch (IOException e) {
            throw new InputException(
                    "Cannot make " + target + ": " + Disk.explain(e)
                            + ". Check that its folder can be written, and that each pack can be read.",
                    e);
        }
        return Exit.OK;
    }

    private void gradescope(Path target) throws IOException {
        Catalog catalog = common.catalog(console);
        Optional<Assignment> assignment = assignmentFile.read(console, catalog, idsFrom(0));
        List<Kata> katas = AssignmentOption.katas(assignment, idsFrom(0), catalog);
        if (katas.isEmpty()) {
            throw new InputException("Name the katas to grade, as in `kata export gradescope min-element`, or list them"
                    + " in the file of --assignment; `kata list` shows them.");
        }
        if (grading.settings().release() < Javac.KATA_RELEASE) {
            throw new InputException("The katas need Java " + Javac.KATA_RELEASE + ". Give --release that or more.");
        }
        assignment.ifPresent(found -> AssignmentOption.mentionDueDate(found, console));
        Path file = zip(target);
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
        String points = assignment
                .map(found -> found.scheme().points().toPlainString())
                .orElse(String.valueOf(100 * katas.size()));
        say("Wrote " + target + ", which grades " + Text.count(katas.size(), "kata") + ".");
        say("Upload it as the autograder of a programming assignment worth " + points + " points.");
        say("It holds the hidden tests and the solutions, so keep it from learners.");
    }

    private void jplag(Path target) throws IOException {
        ClassWork work = classWork(target);
        JPlagFolder.write(work, console.resolve(target));
        report(
                work,
                target,
                "java -jar jplag.jar -l java -bc " + quoted(target.resolve(JPlagFolder.BASE_CODE)) + " "
                        + quoted(target.resolve(JPlagFolder.SUBMISSIONS)));
    }

    private void dolos(Path target) throws IOException {
        Path file = zip(target);
        if (!target.toString().matches("(?is).*\\.zip")) {
            throw new InputException("Dolos knows a zip by its name. Give --out one that ends with .zip.");
        }
        ClassWork work = classWork(target);
        DolosArchive.write(work, file);
        report(work, target, "dolos run -f web -l java " + quoted(target));
    }

    private ClassWork classWork(Path target) {
        if (words.isEmpty()) {
            throw new InputException(
                    "Name the class's folder or download, as in `kata export " + system + " submissions.zip`.");
        }
        Path submissions = console.resolve(Path.of(words.get(0)));
        Catalog catalog = common.catalog(console);
        List<Kata> katas =
                AssignmentOption.katas(assignmentFile.read(console, catalog, idsFrom(1)), idsFrom(1), catalog);
        return ClassWork.read(submissions, Optional.ofNullable(layout), catalog, katas, console.resolve(target));
    }

    private List<String> idsFrom(int first) {
        List<String> ids = new ArrayList<>(words.subList(first, words.size()));
        ids.addAll(only);
        return ids;
    }

    private Path zip(Path target) {
        Destination to = Destination.of(target, console.workingDirectory());
        if (to.isStandardOutput() || (Files.exists(to.path()) && !Files.isRegularFile(to.path()))) {
            throw new InputException("A zip cannot be written to " + target + ". Give --out a plain file.");
        }
        return to.path();
    }

    private void report(ClassWork work, Path target, String command) {
        work.notes().forEach(note -> say("Note: " + note));
        say("Wrote " + target + ", with the work of "
                + Text.count(work.written().size(), "learner") + ".");
        say("Next: " + command);
    }

    private void say(String line) {
        console.out().println(GitHubReport.inert(Text.line(line)));
    }

    private static String quoted(Path path) {
        String name = path.toString();
        return name.matches("[\\w./:\\\\-]+") ? name : "'" + name.replace("'", "'\\''") + "'";
    }
}
