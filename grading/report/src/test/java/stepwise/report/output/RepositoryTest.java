package stepwise.report.output;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.Submissions;

class RepositoryTest {
    @Test
    void findsTheWayFromTheTopOfTheRepository(@TempDir Path folder) throws IOException {
        Path week = Submissions.withAwkwardTest(folder.resolve("clone/java/week 1"));
        assertThat(Repository.pathTo(week, folder)).isEqualTo("clone/java/week 1/");

        Files.createDirectory(folder.resolve("clone/.git"));
        assertThat(Repository.pathTo(week, folder)).isEqualTo("java/week 1/");
        assertThat(Repository.pathTo(folder.resolve("clone"), folder)).isEmpty();
        assertThat(Repository.pathTo(week.resolve(Submissions.TEST_FILE), folder))
                .isEqualTo("java/week 1/src/test/java/kata/minelement/");
    }
}
