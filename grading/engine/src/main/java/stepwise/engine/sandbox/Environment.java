package stepwise.engine.sandbox;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import stepwise.engine.catalog.Needs;
import stepwise.engine.compile.PackageRenaming;
import stepwise.worker.wire.Setup;

/**
 * All that a suite runs with besides its classes.
 *
 * @param files those of the working folder, by relative path
 * @param jars files in the cache's folder
 * @param names gives the classes the packages that they run in
 */
public record Environment(Needs needs, Map<String, byte[]> files, List<Path> jars, PackageRenaming names) {
    Setup setup() {
        return new Setup(
                needs.steps(),
                needs.threads(),
                files,
                jars.stream().map(WorkerCommand::fromWorkingFolder).toList());
    }
}
