package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RememberedPacksTest {
    private School school;

    @BeforeEach
    void setUp(@TempDir Path root) throws IOException {
        school = new School(root);
        school.addKata("adding");
    }

    @Test
    void aWorkspaceUsesThePackThatItWasMadeWithWhereverItMoves() throws IOException {
        assertThat(school.kata("init first --pack pack --only adding").exit()).isEqualTo(Exit.OK);
        Files.move(school.root().resolve("first"), school.root().resolve("work"));
        school.answer("work", "adding", "a + b");
        for (String command :
                new String[] {"list", "show adding", "grade", "solution adding", "update", "reset adding"}) {
            Run run = school.kata(command + " --dir work");
            assertThat(run.exit()).as(run.toString()).isEqualTo(Exit.OK);
            assertThat(run.err()).as(command).isEmpty();
        }
    }

    @Test
    void updateTeachesItANewPackOrWhereOneHasMoved() throws IOException {
        school.kata("init work --only min-element");
        school.kata("update --dir work --pack pack --add adding");
        Files.createDirectory(school.root().resolve("away"));
        Files.move(school.root().resolve("pack"), school.root().resolve("away/pack"));
        assertThat(school.kata("list --dir work").err()).contains("which is not there", "kata update --pack");
        school.kata("update --dir work --pack away/pack");
        Run list = school.kata("list --dir work");
        assertThat(list.out()).contains("adding");
        assertThat(list.err()).isEmpty();
    }

    @Test
    void aSubmissionCannotBringThePackThatGradesIt() throws IOException {
        School learner = new School(school.root().resolve("handed-in"));
        learner.addKata("minelement");
        learner.replace("pack/exercises/src/main/java/kata/minelement/kata.toml", "minelement", "min-element");
        Files.move(learner.root().resolve("pack"), learner.root().resolve(".pack"));
        learner.answer(".", "minelement", "a + b");
        learner.write("stepwise.toml", "format = 1");
        learner.write(".stepwise/packs.toml", "format = 1\npacks = [\".pack\"]");
        Run run = school.kata("grade min-element --dir handed-in");
        assertThat(run.exit()).isEqualTo(Exit.NOT_PASSED);
        assertThat(run.err()).contains("you have never given it");
        assertThat(school.kata("grade min-element --dir handed-in --pack handed-in/.pack")
                        .exit())
                .isEqualTo(Exit.OK);
    }
}
