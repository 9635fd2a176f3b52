package stepwise.practice.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.base.Disk;

/** Each test runs with file events and with polling. The timeout only turns a hang into a failure. */
@Timeout(120)
class SavesTest {
    private static final String CODE = "src/a/A.java";

    @TempDir
    Path root;

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noticesEveryWayOfSavingAndNoneOfAnEditorsOwnFiles(boolean poll) throws Exception {
        write(CODE, "1");
        try (Saves saves = new Saves(new Workspace(root), poll)) {
            write("src/a/.#A.java", "lock");
            write("src/a/A.java~", "backup");
            write(CODE, "2");
            assertThat(saves.next()).containsExactly(CODE);

            Files.move(write("src/a/A.tmp", "3"), root.resolve(CODE), StandardCopyOption.ATOMIC_MOVE);
            assertThat(saves.next()).containsExactly(CODE);

            write("src/new/folder/B.java", "4");
            assertThat(saves.next()).containsExactly("src/new/folder/B.java");

            Disk.discard(root.resolve("src"));
            assertThat(saves.next()).containsExactly(CODE, "src/new/folder/B.java");

            write(CODE, "5");
            assertThat(saves.next()).containsExactly(CODE);
        }
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void noticesASaveThatACoarseClockHides(boolean poll) throws Exception {
        FileTime recent = FileTime.from(Instant.now().plusSeconds(600));
        Files.setLastModifiedTime(write(CODE, "a < b"), recent);
        try (Saves saves = new Saves(new Workspace(root), poll)) {
            Files.setLastModifiedTime(write(CODE, "a > b"), recent);

            assertThat(saves.next()).containsExactly(CODE);
        }
    }

    private Path write(String path, String text) throws IOException {
        Files.createDirectories(root.resolve(path).getParent());
        return Files.writeString(root.resolve(path), text);
    }
}
