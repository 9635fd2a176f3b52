package stepwise.authoring.importer;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import stepwise.authoring.pool.GraderPool;
import stepwise.engine.Grader;
import stepwise.engine.Settings;
import stepwise.engine.base.Disk;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Ids;
import stepwise.engine.catalog.Kata;
import stepwise.report.Palette;

/** Brings exercises into a pack. It runs none of their build files, and overwrites nothing. */
public final class Importer {
    private final Path source;
    private final PackFolder pack;
    private final Set<String> bundled;
    private final LocalJars local;
    private final Map<Project, String> ids;

    /**
     * Finds the exercises. Both paths are absolute.
     *
     * @param id for the only exercise, in place of its folder's name
     * @param bundled the folders of the grader's own katas
     */
    public Importer(Path source, Path pack, Optional<String> id, Set<String> bundled, LocalJars local) {
        this.source = source;
        this.pack = new PackFolder(pack);
        this.bundled = bundled;
        this.local = local;
        if (Files.exists(pack) && !Files.isDirectory(pack)) {
            throw new InputException(pack + " is a file. Give --pack a folder, which is made if need be.");
        }
        List<Project> projects = find(source, pack);
        if (id.isPresent() && projects.size() > 1) {
            throw new InputException("--id names one exercise, but " + source + " holds " + projects.size()
                    + ". Leave it out, or give one exercise's folder.");
        }
        if (id.isPresent() && !ProjectIds.isLegal(id.get())) {
            throw new InputException(
                    "`" + id.get()
                            + "` cannot be an id. Use lower-case words with hyphens, such as word-count, that together are no reserved word of Java's.");
        }
        ids = id.isPresent() ? Map.of(projects.get(0), id.get()) : ProjectIds.of(projects);
    }

    /** Ends with a row for each exercise, and returns whether all are ready. */
    public boolean run(Settings settings, int jobs, Consumer<String> progress, PrintWriter out, Palette palette)
            throws InterruptedException {
        List<Outcome> outcomes = new ArrayList<>();
        GraderPool.inOrder(
                List.copyOf(ids.entrySet()),
                jobs,
                settings,
                (grader, entry) -> bringIn(grader, entry.getKey(), entry.getValue()),
                outcome -> {
                    outcomes.add(outcome);
                    if (ids.size() > 1) {
                        progress.accept("Tried " + outcome.id() + " (" + outcomes.size() + " of " + ids.size() + ")");
                    }
                });
        int width = ids.values().stream().mapToInt(String::length).max().orElse(0);
        outcomes.stream()
                .sorted(Comparator.comparing(outcome -> !outcome.isReady()))
                .forEach(outcome -> out.print(outcome.row(width, palette)));
        long ready = outcomes.stream().filter(Outcome::isReady).count();
        out.println(ready + " of " + Text.count(outcomes.size(), "exercise") + " ready");
        return ready == outcomes.size();
    }

    private static List<Project> find(Path source, Path pack) {
        if (!Files.isDirectory(source)) {
            throw new InputException((Files.exists(source)
                            ? source + " is a file; unpack it if it is an archive."
                            : "There is no folder " + source + ".")
                    + " Give the folder of a Maven or Gradle project, or one that holds several.");
        }
        try {
            List<Project> projects = Project.find(source, pack);
            if (projects.isEmpty()) {
                throw new InputException("There is no exercise in " + source
                        + ". Give the folder that holds src/main/java, or one above it.");
            }
            return projects;
        } catch (IOException e) {
            throw new InputException(
                    "Cannot read all of " + source + ": " + Disk.explain(e) + ". Give a folder that you can read.", e);
        }
    }

    private Outcome bringIn(Grader grader, Project project, String id) {
        Outcome outcome = new Outcome(id);
        if (pack.has(id)) {
            outcome.leave(
                    "The pack already has this kata, and nothing was overwritten. To import it anew, use another --id or --pack.");
            return outcome;
        }
        try {
            convert(grader, project, outcome);
        } catch (IOException e) {
            outcome.leave("Cannot read it, or cannot write to the pack: " + Disk.explain(e)
                    + ". Check both folders, and import it again.");
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException e) {
            outcome.leave(Fault.describe(e));
        }
        return outcome;
    }

    private void convert(Grader grader, Project project, Outcome outcome) throws IOException {
        ProjectFiles files = new ProjectFiles(project, source, outcome::remark);
        if (files.tests().isEmpty() || files.solution().isEmpty()) {
            Path lacking = files.solution().isEmpty() ? project.solution() : project.tests();
            outcome.leave("It has no " + (files.solution().isEmpty() ? "solution" : "tests") + ". Add "
                    + (files.solution().isEmpty() ? "it" : "them") + " in " + lacking + ", and import it again.");
            return;
        }
        Draft draft = new Draft(outcome.id(), Texts.of(project, files, outcome.id()), files);
        Trial trial = new Trial(grader, draft);
        Libraries libraries = new Libraries(draft, project, files, local, pack);
        libraries.supply(trial).ifPresent(outcome::leave);
        if (!outcome.isReady()) {
            return;
        }
        String summary = new Conversion(trial, outcome).run();
        if (!outcome.isReady()) {
            libraries.stillMissing().ifPresent(outcome::remark);
        }
        if (draft.texts.task().isEmpty()) {
            outcome.remark("It has no task. Write one into " + Kata.EXERCISES + Ids.folder(draft.id) + "/README.md.");
        }
        if (bundled.contains(Ids.folder(draft.id))) {
            outcome.remark("Wherever this pack is used, it replaces the bundled kata of that id.");
        }
        pack.add(draft.files())
                .ifPresentOrElse(
                        path -> outcome.leave("The pack has another " + path
                                + ", and nothing was written. Move that away, or use another --id."),
                        () -> outcome.summarize(summary));
    }
}
