package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.cli.Learner.CODE;
import static stepwise.cli.Learner.TESTS;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class WatchIT {
    private static final String KEYS = "h hint  t task";

    /** Sets the terminal's title, if a terminal ever gets it. */
    private static final String ESCAPE = "\u001b]2;taken\u0007";

    private static final String SPELLED = "\\u001b]2;taken\\u0007";

    @TempDir
    Path folder;

    private Learner learner;

    @BeforeEach
    void makeAWorkspace() {
        learner = Learner.in(folder, "--only", "min-element,duplicate-by-key");
    }

    @Test
    void leadsFromTheStubToTheNextKata() throws IOException {
        try (Tmux terminal = watch("")) {
            terminal.shows(
                    "not started", "What to build", "more below", "0 of 2 katas passed", "Read first: comparators");
            terminal.type("Space", "NPage", "Space", "Space");
            terminal.shows("If you know C++", "-- end");

            learner.write(CODE, Learner.sortingAnswer());
            assertThat(terminal.shows("FAIL  complexity", "ok    style")).startsWith("Fix this next");
            List<ProcessHandle> warm = terminal.shell().descendants().toList();
            terminal.type("h", "h");
            assertThat(terminal.shows("Hint 2 of 3")).doesNotContain("Hint 3");
            terminal.type("s");
            terminal.shows("The solution opens when you have passed");
            terminal.type("e");
            terminal.shows("Lesson 1 of", "Iterators");
            terminal.type("e");
            terminal.shows("Lesson 2 of");
            terminal.type("t");
            terminal.shows("What to build");

            learner.writeByRename(TESTS, Learner.solution(TESTS));
            learner.writeByRename(CODE, Learner.solution(CODE));
            terminal.shows("100 / 100", "Press n", "1 of 2 katas passed");
            assertThat(terminal.shell().descendants()).containsExactlyInAnyOrderElementsOf(warm);
            terminal.tmux("resize-window", "-x", "100", "-y", "30");
            terminal.type("s");
            terminal.shows("// Yours: " + CODE);
            terminal.tmux("resize-window", "-x", "160", "-y", "30");
            assertThat(terminal.shows("| Reference")).startsWith("Yours: MinElement.java");
            terminal.type("n");
            terminal.shows("duplicate-by-key", "not started");
            terminal.type("l");
            assertThat(terminal.shows("search  1 of 2 passed")).containsPattern("> +2 duplicate-by-key");

            terminal.tmux("resize-window", "-x", "70", "-y", "12");
            terminal.type("t");
            assertThat(terminal.shows("more below", KEYS).lines())
                    .hasSize(12)
                    .last()
                    .asString()
                    .startsWith(KEYS);

            learner.write(CODE, "package kata.minelement; class MinElement {");
            terminal.shows("Fix this next", "min-element", "not compiled");

            terminal.type("q");
            assertLeftNothingBehind(terminal, warm);
        }
        assertThat(learner.kata("hint", "min-element").out()).contains("Hint 3 of 3");
    }

    @Test
    void pollsAndShowsALearnersEscapesAsText() throws IOException {
        try (Tmux terminal = watch("--poll")) {
            terminal.shows("not started");
            learner.write(CODE, "package kata.minelement;\nclass MinElement { int x = \"<b>" + ESCAPE + "\"; }");
            terminal.shows("not compiled", "<b>" + SPELLED);

            learner.write(TESTS, """
                    package kata.minelement;
                    import org.junit.jupiter.api.*;
                    class MinElementTest {
                        @Test @DisplayName("name%1$s") void fails() {
                            System.out.println("output%1$s");
                            Assertions.fail("message%1$s");
                        }
                    }
                    """.formatted(ESCAPE));
            learner.writeByRename(CODE, Learner.solution(CODE));
            terminal.shows("FAIL  tests", "]2;taken", "output" + SPELLED, "message" + SPELLED);

            assertThat(terminal.ask("pane_title")).doesNotContain("taken");
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"Ctrl-C", "SIGTERM", "closed window"})
    void endsCleanlyInTheMiddleOfAGrade(String how) throws IOException {
        learner.solve();
        try (Tmux terminal = watch("")) {
            terminal.shows("grading min-element");
            List<ProcessHandle> started = Tmux.await(
                    () -> terminal.shell().descendants().toList(),
                    all -> all.stream().filter(WatchIT::isJava).count() == 2);
            switch (how) {
                case "Ctrl-C" -> {
                    terminal.type("C-c");
                    assertLeftNothingBehind(terminal, started);
                }
                case "SIGTERM" -> {
                    terminal.shell().children().forEach(ProcessHandle::destroy);
                    assertLeftNothingBehind(terminal, started);
                }
                default -> {
                    terminal.tmux("kill-server");
                    assertAllEnd(started);
                }
            }
        }
    }

    @Test
    @Timeout(value = 600, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
    void printsPlainReportsIntoAPipeAndOutlivesItsInput() throws Exception {
        Path errors = folder.resolve("errors");
        Process watch = Run.launcher(learner.root().resolve("src"), "watch")
                .redirectError(errors.toFile())
                .start();
        try (BufferedReader out = watch.inputReader(StandardCharsets.UTF_8)) {
            watch.getOutputStream().close();
            assertThat(nextReport(out)).contains("not started");

            learner.writeByRename(CODE, Learner.sortingAnswer());
            String report = nextReport(out);
            assertThat(report)
                    .contains("Fix this next", "FAIL  complexity", "ok    style")
                    .doesNotContain("\u001b");
            learner.writeByRename(CODE, Learner.sortingAnswer());
            assertThat(nextReport(out)).isEqualTo(report);

            learner.writeByRename(CODE, " ".repeat(1 << 20));
            assertThat(nextReport(out)).contains("Not graded", "larger than");
            learner.writeByRename(CODE, Learner.sortingAnswer());
            assertThat(nextReport(out)).isEqualTo(report);

            List<ProcessHandle> started = watch.descendants().toList();
            watch.toHandle().destroy();
            assertThat(watch.waitFor()).isZero();
            assertAllEnd(started);
            assertThat(errors).isEmptyFile();
        } finally {
            watch.destroyForcibly();
        }
    }

    private Tmux watch(String options) {
        Tmux terminal = new Tmux(folder, learner.root(), "sh");
        terminal.type(
                "stty -g >../before; kata watch " + options + " 2>../errors; s=$?; stty -g >../after; echo exit=$s.",
                "Enter");
        return terminal;
    }

    private void assertLeftNothingBehind(Tmux terminal, List<ProcessHandle> started) {
        assertThat(terminal.shows("exit=0.")).doesNotContain(KEYS);
        assertThat(terminal.ask("alternate_on")).isEqualTo("0");
        assertThat(terminal.ask("cursor_flag")).isEqualTo("1");
        assertThat(folder.resolve("after")).hasSameTextualContentAs(folder.resolve("before"));
        assertThat(folder.resolve("errors")).isEmptyFile();
        assertAllEnd(started);
    }

    /** One that has ended, but that nobody has collected, has no command any more. */
    private static void assertAllEnd(List<ProcessHandle> processes) {
        assertThat(processes).isNotEmpty();
        Tmux.await(
                () -> processes.stream()
                        .flatMap(process -> command(process).stream())
                        .toList(),
                List::isEmpty);
    }

    private static boolean isJava(ProcessHandle process) {
        return command(process).orElse("").endsWith("/java");
    }

    private static Optional<String> command(ProcessHandle process) {
        return process.info().command();
    }

    private static String nextReport(BufferedReader out) throws IOException {
        StringBuilder report = new StringBuilder();
        for (String line = out.readLine(); !"Watching for changes.".equals(line); line = out.readLine()) {
            assertThat(line).as("the output ended after:%n%s", report).isNotNull();
            report.append(line).append('\n');
        }
        return report.toString().strip();
    }
}
