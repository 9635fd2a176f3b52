package stepwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.classroom.cohort.Merge;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.classroom.terminal.ClassSummary;
import stepwise.engine.base.Text;

@Command(
        description = "Join the parts of a class that was graded with --shard.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata merge part-1 part-2 part-3 --out graded", "  kata merge parts/* --out graded"})
final class MergeCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "DIR", arity = "1..*", description = "The folders of the parts, in any order.")
    List<Path> parts = new ArrayList<>();

    @Option(names = "--out", paramLabel = "DIR", required = true, description = "The folder for the whole class.")
    Path out = Path.of("");

    @Mixin
    TableOptions tables = new TableOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    MergeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Gradebook book = Merge.join(
                parts.stream().map(console::resolve).toList(),
                tables.tables(console),
                console.resolve(out),
                note -> console.err().println(Text.line(note)));
        console.out().print(ClassSummary.render(book, out, console.workingDirectory(), console.palette()));
        return Exit.of(book);
    }
}
