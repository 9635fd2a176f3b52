package stepwise.cli;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import stepwise.authoring.scaffold.Packs;
import stepwise.authoring.scaffold.Scaffold;
import stepwise.engine.base.Build;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;

@Command(
        description = "Start a kata of your own: in this checkout, or in the last --pack, which is made if need be.",
        footerHeading = "%nExamples:%n",
        footer = {"  kata new word-count", "  kata new word-count --pack our-katas"})
final class NewCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(paramLabel = "ID", description = "Lower-case words with hyphens.")
    String id = "";

    @Mixin
    CommonOptions common = new CommonOptions();

    NewCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Scaffold scaffold = new Scaffold(id, taken());
        Path typed = common.packs.isEmpty() ? around() : common.packs.get(common.packs.size() - 1);
        Path root = console.resolve(typed);
        for (Path file : scaffold.writeTo(root)) {
            console.out()
                    .println(Text.line(
                            typed.resolve(root.relativize(file)).normalize().toString()));
        }
        boolean bundled = common.packs.isEmpty() && Packs.isCheckout(root);
        console.out().println("This is a small kata that works. Change it into yours, and check it as you go:");
        console.out().println(Text.line("  kata verify " + id + (bundled ? "" : " --pack " + Console.quoted(typed))));
        return Exit.OK;
    }

    /** The pack that is written to may be empty yet, and the scaffold looks into that one itself. */
    private Set<String> taken() {
        Set<String> taken =
                new HashSet<>(Catalog.bundledIn(Build.home(Main.class)).folders());
        common.packs.stream()
                .limit(Math.max(0, common.packs.size() - 1))
                .forEach(pack ->
                        taken.addAll(Catalog.ofPack(console.resolve(pack)).folders()));
        return taken;
    }

    private Path around() {
        return Packs.around(console.workingDirectory())
                .orElseThrow(() -> new InputException("This folder is not in a checkout of Stepwise or in a pack. "
                        + "Name a folder for your own katas: `kata new " + id + " --pack DIR`."));
    }
}
