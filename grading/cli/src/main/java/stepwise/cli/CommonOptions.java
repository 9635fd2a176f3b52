package stepwise.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine.Option;
import stepwise.engine.base.Build;
import stepwise.engine.catalog.Catalog;
import stepwise.practice.workspace.RememberedPacks;
import stepwise.practice.workspace.Workspace;

/** What every command takes. */
final class CommonOptions {
    @Option(names = "--pack", paramLabel = "DIR", description = "Also use the katas in this folder. May be repeated.")
    List<Path> packs = new ArrayList<>();

    @Option(
            names = {"-h", "--help"},
            usageHelp = true,
            description = "Show this help.")
    boolean help;

    /** The bundled katas and those of the packs. */
    Catalog catalog(Console console) {
        return catalog(console, Optional.empty());
    }

    /** Also those of the packs that the workspace remembers. */
    Catalog catalog(Console console, Optional<Workspace> workspace) {
        List<Path> given = given(console);
        List<Path> all = new ArrayList<>();
        workspace.ifPresent(found -> all.addAll(new RememberedPacks(found, console::complain).besides(given)));
        all.addAll(given);
        Catalog catalog = Catalog.bundledIn(Build.home(Main.class));
        for (Path pack : all) {
            catalog = catalog.plus(Catalog.ofPack(pack));
        }
        return catalog;
    }

    void rememberPacksIn(Workspace workspace, Console console) {
        new RememberedPacks(workspace, console::complain).add(given(console));
    }

    private List<Path> given(Console console) {
        return packs.stream().map(console::resolve).toList();
    }
}
