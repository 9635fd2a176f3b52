package stepwise.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import stepwise.engine.base.TimeLimits;
import stepwise.engine.result.KataResult;

/**
 * Stops a real grader and its worker for longer than their limits, as closing a laptop does. The limits are of processor
 * time, and several times what the grade needs, so a loaded machine only makes the test slower.
 */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "has no SIGSTOP")
class SuspensionTest {
    private static final int LIMIT_SECONDS = 6;

    @Test
    void aSuspensionWhileJavacRunsAndOneWhileTheTestsRunLeaveTheGradeAsItIs() throws Exception {
        Process grader = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-XX:TieredStopAtLevel=1",
                        "-D" + TimeLimits.PROPERTY + "=" + LIMIT_SECONDS,
                        "-cp",
                        System.getProperty("java.class.path"),
                        Grading.class.getName())
                .redirectError(ProcessBuilder.Redirect.DISCARD)
                .start();
        try (BufferedReader said = grader.inputReader(UTF_8)) {
            for (String phase : List.of("compiling", "testing")) {
                assertThat(said.readLine()).isEqualTo(phase);
                List<ProcessHandle> all = family(grader);
                signal("STOP", all);
                Thread.sleep((LIMIT_SECONDS + 2) * 1_000L);
                signal("CONT", all);
            }

            assertThat(said.readLine()).isEqualTo("PASSED with 0 time-outs");
        } finally {
            family(grader).forEach(ProcessHandle::destroyForcibly);
        }
    }

    private static List<ProcessHandle> family(Process process) {
        return Stream.concat(Stream.of(process.toHandle()), process.descendants())
                .toList();
    }

    private static void signal(String name, List<ProcessHandle> processes) throws IOException, InterruptedException {
        String ids = processes.stream().map(each -> String.valueOf(each.pid())).collect(Collectors.joining(" "));
        int exit = new ProcessBuilder("sh", "-c", "kill -s " + name + " " + ids)
                .start()
                .waitFor();
        assertThat(exit).isZero();
    }

    /** Grades a slow, sound answer, says when it is in each phase, and stays until it is ended. */
    static final class Grading {
        private Grading() {}

        public static void main(String[] args) throws Exception {
            String slow = "for (int i = 0; i < 30_000_000; i++) { }";
            Grader grader = Fixtures.GRADER;
            // Once the worker is there, no process comes or goes.
            grader.attempt(Fixtures.MIN_ELEMENT, Fixtures.answer("")).sandbox().layers();
            CompletableFuture<KataResult> grade = CompletableFuture.supplyAsync(() -> grader.grade(
                    grader.attempt(Fixtures.MIN_ELEMENT, Fixtures.answer(Fixtures.misbehaving(slow, ""))), Set.of()));
            announce("compiling", "com.sun.tools.javac.main.JavaCompiler", grade);
            announce("testing", "stepwise.engine.sandbox.Worker", grade);
            System.out.println(grade.get().status() + " with " + grader.timeOuts() + " time-outs");
            System.in.read();
        }

        private static void announce(String phase, String type, CompletableFuture<?> grade)
                throws InterruptedException {
            while (!grade.isDone()
                    && Thread.getAllStackTraces().values().stream()
                            .flatMap(Arrays::stream)
                            .noneMatch(frame -> frame.getClassName().equals(type))) {
                Thread.sleep(5);
            }
            System.out.println(grade.isDone() ? "done before " + phase : phase);
        }
    }
}
