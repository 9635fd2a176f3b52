package stepwise.report.output;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;

/** A CI system wants paths from the top of the repository, and a result has them from the top of the submission. */
final class Repository {
    private Repository() {}

    /**
     * The way from the one to the other: empty, or ending with a slash. The top is the nearest folder with a
     * {@code .git}; in a checkout without one, the CI system's workspace, or else the working directory.
     */
    static String pathTo(Path submission, Path workingDirectory) {
        Path folder = real(Files.isDirectory(submission) ? submission : submission.resolveSibling("."));
        Stream<Path> clones = Stream.iterate(folder, Objects::nonNull, Path::getParent)
                .filter(above -> Files.exists(above.resolve(".git")));
        Stream<Path> workspaces = Stream.of(
                        System.getenv("GITHUB_WORKSPACE"), System.getenv("CI_PROJECT_DIR"), workingDirectory.toString())
                .filter(name -> name != null && !name.isEmpty())
                .map(name -> real(Path.of(name)))
                .filter(folder::startsWith);
        Path top = Stream.concat(clones, workspaces).findFirst().orElse(folder);
        return top.equals(folder) ? "" : Disk.relative(top, folder) + "/";
    }

    /** With links followed, if it exists. */
    static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException missing) {
            return path.normalize();
        }
    }
}
