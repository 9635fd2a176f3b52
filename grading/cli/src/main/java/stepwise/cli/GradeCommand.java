package stepwise.cli;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.classroom.cohort.Assignment;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Result;
import stepwise.engine.score.Weights;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Submission;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Workspace;
import stepwise.report.Worth;
import stepwise.report.output.ReportWriter;

@Command(
        description = "Grade a submission.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kata grade",
            "  kata grade min-element",
            "  kata grade --assignment week-1.toml",
            "  kata grade --dir handed-in.zip --format json --out result.json"
        })
final class GradeCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            paramLabel = "ID",
            description = "The katas to grade (default: all that the submission holds or is assigned).")
    List<String> ids = new ArrayList<>();

    @Option(
            names = "--dir",
            paramLabel = "DIR",
            description =
                    "The submission: a folder, an archive or one Java file (default: the workspace that you are in, or else this folder).")
    @Nullable
    Path dir;

    @Mixin
    AssignmentOption assignmentFile = new AssignmentOption();

    @Mixin
    ReportOptions reports = new ReportOptions();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    GradeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Path given = console.resolve(dir == null ? Path.of("") : dir);
        Optional<Workspace> workspace = dir == null ? Workspace.around(given) : Workspace.at(given);
        Path path = workspace.map(Workspace::root).orElse(given);
        ReportWriter writer = reports.writer(console, path);
        Supplier<Catalog> katasOnOffer = Suppliers.memoize(() -> common.catalog(console, workspace));
        // Without an assignment, the grader's worker starts while the catalog is read.
        Optional<Assignment> assignment =
                assignmentFile.file(console).flatMap(file -> assignmentFile.read(console, katasOnOffer.get(), ids));
        assignment.ifPresent(found -> AssignmentOption.mentionDueDate(found, console));
        Settings assigned =
                assignment.map(found -> found.applyTo(grading.settings())).orElseGet(grading::settings);
        Settings settings =
                writer.showsGrowth() && !reports.feedback.isBrief() ? assigned.withReferenceCurves() : assigned;
        try (Grader grader = new Grader(settings)) {
            Catalog catalog = katasOnOffer.get();
            List<Kata> named = AssignmentOption.katas(assignment, ids, catalog);
            Worth worth = assignment
                    .map(found -> Worth.ofAssignment(found.scheme().points()))
                    .orElseGet(() -> Worth.ofKatas(named.size()));
            Optional<Course> course =
                    workspace.map(found -> new Course(found, catalog, grading.settings(), console::complain));
            Submission submission = read(path, workspace, catalog, named, writer, worth);
            List<Kata> katas = named.isEmpty() ? heldOrAssigned(submission, course, catalog) : named;
            if (katas.isEmpty()) {
                throw writer.unreadable(
                        new InputException(
                                "No Java file in " + path
                                        + " belongs to a kata. Keep the stub's class name and package line; `kata list` shows the katas."),
                        worth);
            }
            Result graded = grader.grade(katas, submission, kata -> {
                if (katas.size() > 1) {
                    console.progress(
                            "Grading " + kata.id() + " (" + (katas.indexOf(kata) + 1) + " of " + katas.size() + ")");
                }
            });
            // With other weights a dimension may go ungraded, and progress means the same for everyone.
            if (assigned.weights().equals(Weights.STANDARD)) {
                course.ifPresent(found -> found.recordGrade(katas, graded));
            }
            Result result =
                    assignment.map(found -> found.scheme().grade(graded)).orElse(graded);
            writer.write(reports.feedback.filter(result));
            return Exit.of(result);
        }
    }

    private Submission read(
            Path path,
            Optional<Workspace> workspace,
            Catalog catalog,
            List<Kata> named,
            ReportWriter writer,
            Worth worth) {
        try {
            return workspace.isPresent()
                    ? workspace.get().submission(catalog, named)
                    : new Intake(catalog, named).read(path);
        } catch (InputException e) {
            throw writer.unreadable(e, worth);
        }
    }

    private static List<Kata> heldOrAssigned(Submission submission, Optional<Course> course, Catalog catalog) {
        Set<String> held = submission.answers().keySet();
        return course.map(found -> found.katasAnd(held)).orElseGet(() -> catalog.inOrder(held));
    }
}
