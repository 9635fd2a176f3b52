package stepwise.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepwise.classroom.adjustment.Deadline;
import stepwise.classroom.cohort.Assignment;
import stepwise.classroom.gradebook.Scheme;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/** The assignment file, for the commands that also take kata ids. */
final class AssignmentOption {
    @Option(
            names = "--assignment",
            paramLabel = "FILE",
            description = "A TOML file with katas, weights and what a pass takes, as for `kata cohort`.")
    private @Nullable Path file;

    Optional<Path> file(Console console) {
        return Optional.ofNullable(file).map(console::resolve);
    }

    /** The {@code ids} of the command line are its katas, if it lists none. */
    Optional<Assignment> read(Console console, Catalog catalog, List<String> ids) {
        return file(console).map(path -> Assignment.read(path, catalog)).map(assignment -> {
            List<String> listed = idsOf(assignment);
            if (listed.isEmpty()) {
                return assignment.only(ids);
            }
            if (!ids.isEmpty() && !Set.copyOf(ids).equals(Set.copyOf(listed))) {
                throw new InputException("The assignment's katas are " + String.join(", ", listed)
                        + ", and its grade takes them all. Leave out the ids, or --assignment.");
            }
            return assignment;
        });
    }

    /** One submission does not tell when it was handed in, or by whom. */
    static void mentionDueDate(Assignment assignment, Console console) {
        if (!assignment.deadline().equals(Deadline.NONE)) {
            console.complain(
                    "The assignment's due date counts only in `kata cohort`, so no late penalty is taken here.");
        }
    }

    /** The assignment's, or else those with these {@code ids}. */
    static List<Kata> katas(Optional<Assignment> assignment, List<String> ids, Catalog catalog) {
        return assignment.map(AssignmentOption::idsOf).orElse(ids).stream()
                .distinct()
                .map(catalog::get)
                .toList();
    }

    private static List<String> idsOf(Assignment assignment) {
        return assignment.scheme().katas().stream().map(Scheme.Weighted::id).toList();
    }
}
