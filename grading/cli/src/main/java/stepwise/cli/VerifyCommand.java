package stepwise.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import stepwise.authoring.verify.Verification;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

@Command(
        description = "Check that katas are fit to ship. For kata authors.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata verify min-element --verbose", "  kata verify --pack our-katas"})
final class VerifyCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID", description = "The katas (default: all; with --pack, all of the pack).")
    List<String> ids = new ArrayList<>();

    @Option(
            names = {"-v", "--verbose"},
            description = "Also show the feedback that each wrong answer gets.")
    boolean verbose;

    @Mixin
    JobsOption jobs = new JobsOption();

    @Mixin
    GradingOptions grading = new GradingOptions();

    @Mixin
    CommonOptions common = new CommonOptions();

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws InterruptedException {
        Catalog catalog = common.catalog(console);
        List<Kata> katas = chosen(catalog);
        Verification verification = new Verification(grading.settings(), console.palette(), verbose);
        boolean fit = verification.run(katas, jobs.count, console.out());
        List<String> problems = catalog.lessons().problems();
        problems.forEach(problem -> console.say("FAIL  " + problem));
        return fit && problems.isEmpty() ? Exit.OK : Exit.FAULT;
    }

    private List<Kata> chosen(Catalog catalog) {
        if (!ids.isEmpty()) {
            return ids.stream().distinct().map(catalog::get).toList();
        }
        return common.packs.stream()
                .map(pack -> Catalog.ofPack(console.resolve(pack)))
                .reduce(Catalog::plus)
                .orElse(catalog)
                .all()
                .stream()
                // The whole catalog's, which know the bundled lessons too.
                .map(kata -> catalog.get(kata.id()))
                .toList();
    }
}
