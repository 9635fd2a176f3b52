package stepwise.classroom.download;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.Fixtures;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.Source;
import stepwise.engine.submission.Intake;

/** An instructor's paths on Windows and macOS. */
class DownloadOnOtherSystemsTest {
    static Stream<FileSystem> systems() {
        return Stream.of(Configuration.windows(), Configuration.osX()).map(Jimfs::newFileSystem);
    }

    @ParameterizedTest
    @MethodSource("systems")
    void eachFolderIsALearnerWhoseKeyCanNameAFile(FileSystem system) throws IOException {
        Path root = system.getPath("class of 26").toAbsolutePath();
        for (String name : List.of("Zoë", "a=b", "first last")) {
            Fixtures.write(root.resolve(name).resolve(ScratchFolder.CODE), Fixtures.REFERENCE);
        }
        Path reports = Files.createDirectory(system.getPath("reports"));

        try (Download download = Download.open(root, Optional.empty(), Fixtures.CATALOG, path -> false)) {
            assertThat(download.handIns()).hasSize(3).allSatisfy(handIn -> {
                assertThat(handIn.read(new Intake(Fixtures.CATALOG, List.of()))
                                .answerTo(Fixtures.MIN_ELEMENT)
                                .main())
                        .extracting(Source::path)
                        .containsExactly(ScratchFolder.CODE);
                assertThat(Files.createFile(reports.resolve(handIn.learner().key() + ".json"))
                                .getParent())
                        .isEqualTo(reports);
            });
        }
    }
}
