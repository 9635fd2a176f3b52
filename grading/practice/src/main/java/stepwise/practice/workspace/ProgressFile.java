package stepwise.practice.workspace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;

/** Keeps the progress. It is read anew each time, since another terminal may have changed it, and it never fails. */
final class ProgressFile {
    static final String PATH = Workspace.STATE + "progress.toml";

    private final Path file;
    private final Consumer<String> notices;
    private @Nullable Progress unsaved;

    ProgressFile(Workspace workspace, Consumer<String> notices) {
        file = workspace.root().resolve(PATH);
        this.notices = notices;
    }

    synchronized Progress read() {
        if (unsaved != null) {
            return unsaved;
        }
        if (!Files.exists(file)) {
            return Progress.LOST;
        }
        try {
            return Progress.read(TomlText.read(file));
        } catch (InputException damaged) {
            setAside();
            return Progress.LOST;
        }
    }

    synchronized Progress change(UnaryOperator<Progress> change) {
        Progress before = read();
        Progress after = change.apply(before);
        try {
            if (!after.toml().equals(before.toml())) {
                Disk.writeAtomically(file, after.toml());
                unsaved = null;
            }
        } catch (IOException e) {
            if (unsaved == null) {
                notices.accept("Your progress is not recorded in " + file + ": " + Disk.explain(e) + ".");
            }
            unsaved = after;
        }
        return after;
    }

    private void setAside() {
        Path aside = file.resolveSibling("progress.damaged");
        try {
            Files.move(file, aside, StandardCopyOption.REPLACE_EXISTING);
            notices.accept(
                    "The progress file cannot be read, and is rebuilt from your code. The old one is " + aside + ".");
        } catch (IOException e) {
            unsaved = Progress.LOST;
            notices.accept("The progress file " + file + " cannot be read or replaced: " + Disk.explain(e) + ".");
        }
    }
}
