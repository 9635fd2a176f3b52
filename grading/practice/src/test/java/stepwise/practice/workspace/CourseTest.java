package stepwise.practice.workspace;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static stepwise.engine.Checkout.CATALOG;
import static stepwise.engine.ScratchFolder.CODE;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.Fixtures;
import stepwise.engine.ScratchFolder;
import stepwise.engine.Settings;
import stepwise.engine.base.Build;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;
import stepwise.practice.page.CoursePages;
import stepwise.report.Palette;

/** Each step gets a new course, as each command does. */
class CourseTest {
    private static final String PROGRESS = ".stepwise/progress.toml";

    private final Kata kata = CATALOG.get("min-element");
    private final List<String> notices = new ArrayList<>();
    private ScratchFolder learner;

    @BeforeEach
    void makeAWorkspace(@TempDir Path root) {
        Workspace.create(
                root,
                CATALOG,
                AssignedKatas.chosen(CATALOG, false, List.of(), List.of("duplicate-by-key", "min-element")));
        learner = new ScratchFolder(root);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "\0\0\0\0",
                "format = 99\n[katas]",
                "[katas]\nmin-element = { status = 'failed', hints = -1 }"
            })
    void setsADamagedProgressFileAside(String damage) throws IOException {
        learner.write(PROGRESS, damage);

        assertThat(course().current()).contains(kata);
        assertThat(course().nextHint(kata)).isOne();
        assertThat(notices).anyMatch(notice -> notice.contains("rebuilt"));
        assertThat(learner.read(".stepwise/progress.damaged")).isEqualTo(damage);
        notices.clear();
        list();
        assertThat(notices).isEmpty();
    }

    @Test
    void rebuildsLostProgressFromTheCodeEvenAfterAnotherKataIsGraded() throws IOException {
        learner.solve();
        learner.write(PROGRESS, "[[[");
        List<Kata> other = List.of(CATALOG.get("duplicate-by-key"));
        course().recordGrade(
                        other,
                        Fixtures.GRADER.grade(other, course().workspace().submission(CATALOG, other), starting -> {}));
        notices.clear();

        String list = list();

        assertThat(notices).anyMatch(notice -> notice.contains("by grading 1 kata"));
        assertThat(list).contains("1 of 2 katas passed");
        notices.clear();
        assertThat(list()).isEqualTo(list);
        assertThat(notices).isEmpty();
    }

    @Test
    void aPassFromTheFirstReleaseOutlastsAnUpdateAndSharperChecks() throws IOException {
        learner.solve();
        learner.write(
                CODE.replace("main", "test").replace(".java", "Test.java"),
                kata.exampleTests().get(0).text());
        learner.write(PROGRESS, Build.text(CourseTest.class, "progress-of-first-release.toml"));
        Update.of(course().workspace(), CATALOG, course().workspace().assignment());
        assertThat(list()).contains("1 of 2 katas passed");

        assertThat(grade()).isEqualTo(KataResult.Status.FAILED);

        assertThat(list()).contains("1 of 2 katas passed");
        course().reset(kata);
        assertThat(list()).contains("0 of 2 katas passed");
    }

    @Test
    void theChecksThatGaveAPassTakeItBack() throws IOException {
        learner.solve();
        assertThat(grade()).isEqualTo(KataResult.Status.PASSED);
        learner.write(CODE, learner.read(CODE).replace("< 0", "<= 0"));

        assertThat(grade()).isEqualTo(KataResult.Status.FAILED);

        assertThat(list()).contains("0 of 2 katas passed");
    }

    private KataResult.Status grade() {
        List<Kata> katas = List.of(kata);
        Result result = Fixtures.GRADER.grade(katas, course().workspace().submission(CATALOG, katas), starting -> {});
        course().recordGrade(katas, result);
        return result.katas().get(0).status();
    }

    @Test
    void resetKeepsACopyEachTime() throws IOException {
        String stub = learner.read(CODE);
        String extra = CODE.replace("MinElement", "deep/Extra");
        learner.write(CODE, "first");
        learner.write(extra, "extra");
        course().nextHint(kata);

        assertThat(course().reset(kata)).contains(learner.root().resolve(".stepwise/backups/min-element/1"));
        learner.write(CODE, "second");
        course().reset(kata);

        assertThat(learner.files())
                .containsEntry(CODE, stub)
                .doesNotContainKey(extra)
                .containsEntry(".stepwise/backups/min-element/1/" + CODE, "first")
                .containsEntry(".stepwise/backups/min-element/1/" + extra, "extra")
                .containsEntry(".stepwise/backups/min-element/2/" + CODE, "second");
        assertThat(course().nextHint(kata)).isOne();
        assertThat(course().reset(kata)).isEmpty();
    }

    @Test
    void resetChangesNothingIfItCannotCopy() throws IOException {
        learner.write(CODE, "mine");
        learner.write(".stepwise/backups", "in the way");
        Map<String, String> before = learner.files();

        assertThatThrownBy(() -> course().reset(kata))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("Nothing was changed");
        assertThatThrownBy(() -> course().reset(CATALOG.get("unique-priority-queue")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("kata update --add");
        assertThat(learner.files()).isEqualTo(before);
    }

    private Course course() {
        return new Course(new Workspace(learner.root()), CATALOG, Settings.STANDARD, notices::add);
    }

    private String list() {
        return new CoursePages(course(), Palette.PLAIN).list(false);
    }
}
