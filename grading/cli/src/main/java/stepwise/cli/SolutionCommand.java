package stepwise.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.compare.Comparison;
import stepwise.practice.page.ComparisonPage;
import stepwise.practice.page.KataPages;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Spoilers;

@Command(
        description = "Show your solution beside the reference, with both costs and the notes, once you have passed.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata solution min-element", "  kata solution min-element --spoil --tests"})
final class SolutionCommand implements Callable<Integer> {
    private static final int NARROWEST = 20;
    private static final int WIDEST = 9999;

    private final Console console;

    @Parameters(paramLabel = "ID", description = "The kata.")
    String id = "";

    @Option(names = "--spoil", description = "Show it although the kata is not passed.")
    boolean spoil;

    @Option(names = "--tests", description = "Show the model tests too.")
    boolean tests;

    @Option(names = "--reference", description = "Show only the reference and its notes, and measure nothing.")
    boolean referenceOnly;

    @Option(
            names = "--width",
            paramLabel = "N",
            description = "The columns to fill (default: the terminal's). From 120 on, the two stand side by side.")
    @Nullable
    Integer width;

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    WorkspaceOption where = new WorkspaceOption();

    @Mixin
    CommonOptions common = new CommonOptions();

    SolutionCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = where.catalog(console, common);
        Kata kata = catalog.get(id);
        Optional<Course> course = where.find(console, catalog);
        if (!spoil) {
            Spoilers.requirePassed(kata, course);
        }
        if (width != null && (width < NARROWEST || width > WIDEST)) {
            throw new InputException(
                    "--width is " + width + "; give a number from " + NARROWEST + " to " + WIDEST + ".");
        }
        int columns = width == null ? console.columns() : width;
        KataPages pages = console.pages(kata, columns);
        Optional<Comparison> comparison = referenceOnly
                ? Optional.empty()
                : course.flatMap(found -> Comparison.inWorkspace(found, kata, grading.settings(), console::complain));
        console.out()
                .print(comparison
                        .map(both -> new ComparisonPage(both, pages, columns).render(tests))
                        .orElseGet(() -> pages.solution(tests)));
        return Exit.OK;
    }
}
