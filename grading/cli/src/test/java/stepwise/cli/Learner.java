package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import stepwise.engine.ScratchFolder;

/** Someone at work in a workspace, mostly on min-element. */
final class Learner extends ScratchFolder {
    Learner(Path root) {
        super(root);
    }

    /** In a new workspace, made by {@code kata init} with these options. */
    static Learner in(Path parent, String... options) {
        List<String> args = new ArrayList<>(List.of("init", "my katas"));
        args.addAll(List.of(options));
        Run init = Run.kata(parent, args.toArray(String[]::new));
        assertThat(init.exit()).as("%s", init).isZero();
        return new Learner(parent.resolve("my katas"));
    }

    Run kata(String... args) {
        return Run.kata(root(), args);
    }

    /** In place, and not by a rename. */
    @Override
    public void write(String path, String text) throws IOException {
        Files.createDirectories(root().resolve(path).getParent());
        Files.writeString(root().resolve(path), text);
    }

    /** As many editors save. */
    void writeByRename(String path, String text) throws IOException {
        write(path + ".tmp", text);
        Files.move(root().resolve(path + ".tmp"), root().resolve(path), StandardCopyOption.ATOMIC_MOVE);
    }
}
