package stepwise.cli;

import java.nio.file.Path;
import stepwise.engine.ScratchFolder;

/** A folder in which an instructor or an author types commands. */
final class School extends ScratchFolder {
    School(Path root) {
        super(root);
    }

    /** The words of {@code line} are the arguments. */
    Run kata(String line) {
        return Run.kata(root(), line.split(" "));
    }
}
