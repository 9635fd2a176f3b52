package stepwise.classroom.download;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LastCommitTest {
    private static final Instant COMMITTED = Instant.parse("2026-10-05T22:30:00Z");

    @TempDir
    Path clone;

    @ParameterizedTest
    @ValueSource(strings = {"sha1", "sha256"})
    void readsTheCommittersTimeHoweverTheCloneIsStored(String hash) throws Exception {
        git("init", "--object-format=" + hash);
        assertThat(LastCommit.of(clone)).isEmpty();
        git("commit", "--allow-empty", "-m", "committer x <x> 1 +0000");
        assertThat(LastCommit.of(clone)).contains(COMMITTED);
        git("gc");
        assertThat(LastCommit.of(clone)).contains(COMMITTED);
        git("worktree", "add", "linked");
        assertThat(LastCommit.of(clone.resolve("linked"))).contains(COMMITTED);
        git("checkout", "--detach");
        assertThat(LastCommit.of(clone)).contains(COMMITTED);
    }

    /** A partial clone fetches a missing commit with whatever command its configuration names. */
    @Test
    void runsNothingThatTheRepositoryNames() throws Exception {
        git("init");
        git("commit", "--allow-empty", "-m", "work");
        Path ran = clone.resolve("ran");
        String touch = "touch '" + ran.toString().replace('\\', '/') + "'";
        Files.writeString(clone.resolve(".git/config"), """
                [core]
                fsmonitor = %1$s
                pager = %1$s
                [remote "origin"]
                url = .
                promisor = true
                uploadpack = %1$s
                """.formatted(touch), StandardOpenOption.APPEND);
        assertThat(LastCommit.of(clone)).contains(COMMITTED);
        Files.writeString(clone.resolve(".git/HEAD"), "1".repeat(40) + "\n");
        assertThat(LastCommit.of(clone)).isEmpty();
        assertThat(ran).doesNotExist();
    }

    @Test
    void aFolderInsideSomeOtherRepositoryHasNoTime() throws Exception {
        git("init");
        git("commit", "--allow-empty", "-m", "the instructor's");
        assertThat(LastCommit.of(Files.createDirectory(clone.resolve("ann")))).isEmpty();
    }

    private void git(String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(
                List.of("git", "-c", "user.name=A", "-c", "user.email=a@example.org", "-c", "commit.gpgsign=false"));
        command.addAll(List.of(arguments));
        ProcessBuilder git =
                new ProcessBuilder(command).directory(clone.toFile()).redirectErrorStream(true);
        git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        git.environment().put("GIT_AUTHOR_DATE", "2026-01-01T00:00:00Z");
        git.environment().put("GIT_COMMITTER_DATE", "2026-10-06T04:00:00+05:30");
        Process process = git.start();
        byte[] said = process.getInputStream().readAllBytes();
        assertThat(process.waitFor())
                .as(new String(said, StandardCharsets.UTF_8))
                .isZero();
    }
}
