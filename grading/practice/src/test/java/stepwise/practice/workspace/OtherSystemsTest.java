package stepwise.practice.workspace;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.jimfs.Configuration;
import com.google.common.jimfs.Jimfs;
import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import stepwise.engine.Fixtures;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/** A learner's paths on Windows and macOS, where names ignore case, and on Windows are joined by backslashes. */
class OtherSystemsTest {
    private static final Kata KATA = Fixtures.MIN_ELEMENT;

    static Stream<FileSystem> systems() {
        return Stream.of(Configuration.windows(), Configuration.osX()).map(Jimfs::newFileSystem);
    }

    @ParameterizedTest
    @MethodSource("systems")
    void aWorkspaceIsMadeFoundAndReadWithForwardSlashes(FileSystem system) throws IOException {
        Path root = system.getPath("Zoë's katas").toAbsolutePath();
        Workspace.create(root, Fixtures.CATALOG, new AssignedKatas(false, false, List.of(), List.of(KATA.id())));
        Files.writeString(root.resolve(ScratchFolder.CODE), Fixtures.REFERENCE.replace("\n", "\r\n"));
        Path inside = root.resolve(Workspace.codeFolder(KATA));

        Workspace found = Workspace.around(inside).orElseThrow();

        assertThat(found.kataAround(inside, Fixtures.CATALOG)).contains(KATA);
        assertThat(found.submission(Fixtures.CATALOG, List.of(KATA))
                        .answerTo(KATA)
                        .main())
                .singleElement()
                .satisfies(source -> {
                    assertThat(source.path()).isEqualTo(ScratchFolder.CODE);
                    assertThat(source.sameCodeAs(KATA.reference().get(0))).isTrue();
                });
    }

    @ParameterizedTest
    @MethodSource("systems")
    void aPackHasTheSameDigestAsOnThisSystem(FileSystem system, @TempDir Path here) throws IOException {
        Path there = system.getPath("pack").toAbsolutePath();
        for (Path root : List.of(here, there)) {
            new ScratchFolder(root).addKata("sum");
        }

        Kata kata = Catalog.ofPack(there.resolve("pack")).get("sum");

        assertThat(kata.hiddenTests()).extracting(Source::name).containsExactly("kata/sum/SumTest.java");
        assertThat(kata.digest())
                .isEqualTo(Catalog.ofPack(here.resolve("pack")).get("sum").digest());
    }
}
