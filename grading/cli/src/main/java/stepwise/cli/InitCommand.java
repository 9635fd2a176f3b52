package stepwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.AssignedKatas;
import stepwise.practice.workspace.Workspace;

@Command(
        description = "Make a workspace: a Maven project with tasks, stubs and example tests.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kata init my-katas",
            "  kata init week-1 --only min-element,duplicate-by-key",
            "  kata init searching --track search"
        })
final class InitCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "DIR", description = "A new or empty folder. Without options, it gets the core katas.")
    Path dir = Path.of("");

    @Option(names = "--only", paramLabel = "ID", split = ",", description = "These katas.")
    List<String> ids = new ArrayList<>();

    @Option(names = "--track", paramLabel = "TRACK", split = ",", description = "The katas of these tracks.")
    List<String> tracks = new ArrayList<>();

    @Option(names = "--all", description = "Every kata.")
    boolean all;

    @Mixin
    CommonOptions common = new CommonOptions();

    InitCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Catalog catalog = common.catalog(console);
        AssignedKatas chosen = AssignedKatas.chosen(catalog, all, tracks, ids);
        Path root = console.resolve(dir);
        List<Kata> katas =
                Workspace.create(root, catalog, chosen.equals(AssignedKatas.NONE) ? AssignedKatas.CORE : chosen);
        common.rememberPacksIn(new Workspace(root), console);
        console.say("Made a workspace with " + Text.count(katas.size(), "kata") + " in " + root + ".");
        console.say("`kata serve` there opens it in your browser; `kata watch` stays in the terminal.");
        console.next((root.equals(console.workingDirectory()) ? "" : "cd " + Console.quoted(dir) + ", then ")
                + "kata watch");
        return Exit.OK;
    }
}
