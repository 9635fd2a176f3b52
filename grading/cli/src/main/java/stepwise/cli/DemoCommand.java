package stepwise.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import stepwise.engine.Grader;
import stepwise.engine.result.Result;
import stepwise.practice.demo.Demo;
import stepwise.practice.demo.DemoPage;
import stepwise.report.output.ReportWriter;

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

    @Override
    public Integer call() {
        ReportWriter writer = reports.writer(console, console.workingDirectory());
        boolean page = reports.isDefault();
        boolean plots = page || (writer.showsGrowth() && !reports.feedback.isBrief());
        try (Grader grader = new Grader(plots ? grading.settings().withReferenceCurves() : grading.settings())) {
            Result result = Demo.grade(
                    grader,
                    common.catalog(console),
                    kata -> console.progress("Grading a learner's first try at " + kata.id() + ".\n"));
            Result shown = reports.feedback.filter(result);
            writer.write(shown);
            if (page) {
                console.flush();
                console.progress("\n" + DemoPage.save(shown, console.workingDirectory()));
            }
            return result.hasError() ? Exit.FAULT : Exit.OK;
        }
    }
}
