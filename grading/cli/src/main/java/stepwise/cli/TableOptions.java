package stepwise.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepwise.classroom.cohort.ClassTables;

/** What {@code cohort} and {@code merge} are told about the people of a class. */
final class TableOptions {
    @Option(
            names = "--roster",
            paramLabel = "FILE",
            description = "A gradebook's export, or a table with the columns name and id.")
    @Nullable
    Path roster;

    @Option(
            names = "--overrides",
            paramLabel = "FILE",
            description = "A table with the columns id, score (out of 100) and reason.")
    @Nullable
    Path overrides;

    @Option(
            names = "--fresh",
            description = "Leave out the downloads, roster and overrides of earlier runs into this folder.")
    boolean fresh;

    ClassTables tables(Console console) {
        return new ClassTables(
                Optional.ofNullable(roster).map(console::resolve),
                Optional.ofNullable(overrides).map(console::resolve),
                fresh);
    }
}
