package stepwise.cli;

import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import stepwise.engine.base.Build;
import stepwise.engine.base.ConsoleWriter;
import stepwise.engine.base.Disk;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.submission.RawFile;
import stepwise.practice.demo.Demo;
import stepwise.report.Palette;

/** Runs the everyday commands in the working directory, so that the JVM can list their classes for {@link Archives}. */
public final class TrainingRun {
    private static final Path WORKSPACE = Path.of("workspace").toAbsolutePath();

    private TrainingRun() {}

    public static void main(String[] args) throws IOException {
        Main.prepareProcess();
        List<Kata> all = Catalog.bundledIn(Build.home(Main.class)).all();
        // Between them, an easy one and a harder one use most of the language.
        List<Kata> katas = List.of(all.get(0), all.get(all.size() / 2));
        String id = katas.get(0).id();
        run(
                WORKSPACE.resolveSibling(""),
                "init",
                WORKSPACE.toString(),
                "--only",
                id + "," + katas.get(1).id());
        run(WORKSPACE, "demo");
        for (Kata kata : katas) {
            for (Source source : Stream.concat(kata.reference().stream(), kata.modelTests().stream())
                    .toList()) {
                Disk.writeAtomically(WORKSPACE.resolve(source.path()), source.text());
            }
        }
        for (RawFile file : Demo.files()) {
            try (InputStream content = file.content().open()) {
                Disk.writeAtomically(WORKSPACE.resolve(file.path()), content.readAllBytes());
            }
        }
        // The last worker's list is the one that stays, and bubblewrap would not let it be written.
        run(WORKSPACE, "grade", "--sandbox", "off", "--format", "json=result.json");
        run(WORKSPACE, "list");
        run(WORKSPACE, "show", id);
        run(WORKSPACE, "hint", id);
        run(WORKSPACE, "learn", id);
        System.exit(Exit.OK);
    }

    /** A command that is refused loads too little, and would leave an archive that only seems to work. */
    private static void run(Path folder, String... args) {
        PrintWriter nowhere = new PrintWriter(
                ConsoleWriter.writer(OutputStream.nullOutputStream(), "stdout", false, System.getProperties()));
        int code = Main.run(new Console(nowhere, nowhere, false, Palette.PLAIN, folder), args);
        if (code == Exit.USAGE || code == Exit.FAULT) {
            System.exit(code);
        }
    }
}
