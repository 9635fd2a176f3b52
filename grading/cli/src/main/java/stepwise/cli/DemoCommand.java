package stepwise.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.Build;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.result.Result;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.RawFile;
import stepwise.engine.submission.Submission;

@Command(
        description = {
            "Grade a bundled, realistically flawed submission.",
            "Without --format or --out, it also writes the report as " + DemoPage.NAME + "."
        },
        footerHeading = "%nExamples:%n",
        footer = {"  kata demo", "  kata demo --format json"})
final class DemoCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    ReportOptions reports = new ReportOptions();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    DemoCommand(Console console) {
        this.console = console;
    }

    static List<RawFile> submission() {
        return Build.text(Main.class, "demo/files.txt")
                .lines()
                .map(path -> new RawFile(path, Build.resource(Main.class, "demo/" + path)))
                .toList();
    }

    @Override
    public Integer call() {
        reports.prepare(console, console.workingDirectory());
        boolean page = reports.isDefault();
        Settings settings = page ? grading.settings().withReferenceCurves() : reports.adjust(grading.settings());
        try (Grader grader = new Grader(settings)) {
            Catalog catalog = common.catalog(console);
            Submission submission = new Intake(catalog, List.of()).read(submission());
            Result result = grader.grade(
                    catalog.inOrder(submission.answers().keySet()),
                    submission,
                    kata -> console.progress("Grading a learner's first try at " + kata.id() + ".\n"));
            reports.write(result, console);
            if (page) {
                console.flush();
                console.progress("\n" + DemoPage.save(reports.feedback.filter(result), console.workingDirectory()));
            }
            return result.hasError() ? Exit.FAULT : Exit.OK;
        }
    }
}
