package stepwise.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.authoring.importer.Importer;
import stepwise.authoring.importer.LocalJars;
import stepwise.engine.base.Build;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;

@Command(
        description = "Bring existing exercises into the last --pack, which is made if need be.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  kata import course/exercises --pack our-katas",
            "  kata import week3 --pack our-katas --id word-count"
        })
final class ImportCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "PATH", description = "A Maven, Gradle or Exercism project, or a folder of them.")
    Path source = Path.of("");

    @Option(
            names = "--id",
            paramLabel = "NAME",
            description = "The id of a single exercise (default: its folder's name).")
    @Nullable
    String id;

    @Mixin
    JobsOption jobs = new JobsOption();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    ImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        if (common.packs.isEmpty()) {
            throw new InputException("Name the folder that the katas go to: `kata import PATH --pack DIR`.");
        }
        Path pack = common.packs.get(common.packs.size() - 1);
        Importer importer = new Importer(
                console.resolve(source),
                console.resolve(pack),
                Optional.ofNullable(id),
                Catalog.bundledIn(Build.home(Main.class)).folders(),
                LocalJars.ofThisUser());
        if (!importer.run(grading.settings(), jobs.count, console::progress, console.out(), console.palette())) {
            return Exit.NOT_PASSED;
        }
        console.next("kata grade --dir SUBMISSION --pack " + Console.quoted(pack));
        return Exit.OK;
    }
}
