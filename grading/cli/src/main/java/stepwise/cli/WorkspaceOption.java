package stepwise.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepwise.engine.Settings;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Workspace;

/** Which workspace a command works in. */
final class WorkspaceOption {
    @Option(names = "--dir", paramLabel = "DIR", description = "The workspace, or a folder inside it (default: here).")
    @Nullable
    Path dir;

    /** With the packs of the workspace, if there is one. */
    Catalog catalog(Console console, CommonOptions common) {
        return common.catalog(console, Workspace.around(start(console)));
    }

    /** For a command that also works outside one. A --dir that leads to none is still a mistake. */
    Optional<Course> find(Console console, Catalog catalog) {
        return (dir == null ? Workspace.around(start(console)) : Optional.of(require(console)))
                .map(workspace -> course(console, catalog, workspace));
    }

    Course require(Console console, Catalog catalog) {
        return course(console, catalog, require(console));
    }

    Workspace require(Console console) {
        Path start = start(console);
        if (!Files.exists(start)) {
            throw new InputException("There is no folder " + start + ". Give --dir a workspace that `kata init` made.");
        }
        return Workspace.around(start)
                .orElseThrow(
                        () -> new InputException(start + " is not in a workspace: neither it nor a folder above has "
                                + Workspace.RECORD + ". Go to one, or make one with `kata init DIR`."));
    }

    /** The kata whose folder the learner is in, or else the one that they are working on. */
    Optional<Kata> kataAtHand(Console console, Course course) {
        return course.workspace().kataAround(start(console), course.catalog()).or(course::current);
    }

    /** The kata with this id, or without an id the one at hand. */
    Kata kata(Console console, Catalog catalog, Optional<Course> course, @Nullable String id) {
        if (id != null) {
            return catalog.get(id);
        }
        return course.flatMap(found -> kataAtHand(console, found))
                .orElseThrow(() -> new InputException(
                        (course.isPresent() ? "No kata here is left to do" : "This is not a workspace")
                                + ", so name a kata. `kata list` shows the ids."));
    }

    private Path start(Console console) {
        return dir == null ? console.workingDirectory().normalize() : console.resolve(dir);
    }

    private static Course course(Console console, Catalog catalog, Workspace workspace) {
        return new Course(workspace, catalog, Settings.STANDARD, console::complain);
    }
}
