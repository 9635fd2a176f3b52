package stepwise.classroom.download;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.Disk;

/**
 * The time of the commit that a clone has checked out.
 *
 * <p>A repository's configuration can name commands, and git runs them even for {@code git log}. So git never opens the
 * learner's repository: it is lent just the objects, inside an empty repository of ours.
 */
final class LastCommit {
    private static final Pattern HASH = Pattern.compile("[0-9a-f]{40}|[0-9a-f]{64}");
    private static final Pattern COMMITTER = Pattern.compile("(?md)^committer .*> ([0-9]{1,11}) [-+][0-9]+$");
    private static final int MOST_BYTES = 4 << 20;
    private static final int MOST_SECONDS = 60;

    private LastCommit() {}

    /** Nothing if the folder is no clone or has no commit, or if git is not installed. */
    static Optional<Instant> of(Path folder) {
        try {
            Path git = folder.resolve(".git");
            if (Files.isRegularFile(git)) {
                git = folder.resolve(text(git).replaceFirst("^gitdir: ", ""));
            }
            if (!Files.isDirectory(git)) {
                return Optional.empty();
            }
            Path common = git.resolve(text(git.resolve("commondir")));
            String hash = resolve(common, text(git.resolve("HEAD")));
            return HASH.matcher(hash).matches() ? read(common.resolve("objects"), hash) : Optional.empty();
        } catch (IOException | InvalidPathException unreadable) {
            return Optional.empty();
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Optional.empty();
        }
    }

    private static String resolve(Path git, String head) throws IOException {
        if (!head.startsWith("ref: refs/") || head.contains("..")) {
            return head;
        }
        String branch = head.substring("ref: ".length());
        String loose = text(git.resolve(branch));
        return !loose.isEmpty()
                ? loose
                : text(git.resolve("packed-refs"))
                        .lines()
                        .filter(line -> line.endsWith(" " + branch))
                        .map(line -> line.substring(0, line.indexOf(' ')))
                        .findFirst()
                        .orElse("");
    }

    private static Optional<Instant> read(Path objects, String hash) throws IOException, InterruptedException {
        Path own = Files.createTempDirectory("stepwise-git");
        try {
            Files.createDirectory(own.resolve("refs"));
            Files.writeString(own.resolve("HEAD"), "ref: refs/heads/main\n");
            if (hash.length() == 64) {
                Files.writeString(
                        own.resolve("config"),
                        "[core]\nrepositoryformatversion = 1\n[extensions]\nobjectformat = sha256\n");
            }
            Path answer = own.resolve("answer");
            ProcessBuilder command = new ProcessBuilder(List.of("git", "cat-file", "commit", hash))
                    .directory(own.toFile())
                    .redirectOutput(answer.toFile())
                    .redirectError(ProcessBuilder.Redirect.DISCARD);
            command.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
            command.environment().put("GIT_DIR", own.toString());
            command.environment()
                    .put("GIT_OBJECT_DIRECTORY", objects.toAbsolutePath().toString());
            Process git = command.start();
            try {
                git.waitFor(MOST_SECONDS, TimeUnit.SECONDS);
            } finally {
                git.destroyForcibly();
            }
            Matcher committer = COMMITTER.matcher(text(answer));
            return committer.find()
                    ? Optional.of(Instant.ofEpochSecond(Long.parseLong(committer.group(1))))
                    : Optional.empty();
        } finally {
            Disk.discard(own);
        }
    }

    /** Empty for anything but a plain file. */
    private static String text(Path file) throws IOException {
        if (!Files.isRegularFile(file)) {
            return "";
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(MOST_BYTES), StandardCharsets.UTF_8).strip();
        }
    }
}
