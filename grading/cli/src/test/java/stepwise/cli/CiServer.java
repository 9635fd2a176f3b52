package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.common.hash.Hashing;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import stepwise.engine.base.Disk;

/** Stands for a git host, on loopback. It serves a folder's files and repositories; those in {@code private/} take the token. */
final class CiServer implements AutoCloseable {
    static final String TOKEN = "job-token-123";

    /** The path of each request; with a mark before it, if it came with a password. */
    final List<String> requests = new CopyOnWriteArrayList<>();

    private final Path root;
    private final HttpServer http;

    CiServer(Path root) throws IOException {
        this.root = root;
        http = HttpServer.create(new InetSocketAddress(InetAddress.getByAddress(new byte[] {127, 0, 0, 1}), 0), 0);
        http.createContext("/", exchange -> {
            try (exchange) {
                answer(exchange);
            }
        });
        http.start();
    }

    String url() {
        return "http://127.0.0.1:" + http.getAddress().getPort();
    }

    /** With its checksum beside it, as the release workflow leaves it. Returns the checksum. */
    String publish(String path, byte[] archive) throws IOException {
        String checksum = Hashing.sha256().hashBytes(archive).toString();
        Disk.writeAtomically(root.resolve(path), archive);
        Disk.writeAtomically(root.resolve(path + ".sha256"), checksum + "  stepwise.zip\n");
        return checksum;
    }

    /** An archive whose {@code kata} is this script. */
    static byte[] archiveOf(String launcher) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("stepwise/kata"));
            zip.write(launcher.getBytes(StandardCharsets.UTF_8));
        }
        return bytes.toByteArray();
    }

    /** Makes a repository of the folder if it is none, and commits all that it holds. */
    static void commit(Path folder) {
        String script =
                "git init -q && git add -Af && git -c user.name=test -c user.email=test@example.org commit -qm test"
                        + " && git tag -f v1";
        ProcessBuilder git = new ProcessBuilder("sh", "-c", script).directory(folder.toFile());
        git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
        git.environment().put("GIT_CONFIG_GLOBAL", "/dev/null");
        Run run = Run.of(git);
        assertThat(run.exit()).as(run.err()).isZero();
    }

    @Override
    public void close() {
        http.stop(0);
    }

    private void answer(HttpExchange exchange) throws IOException {
        String path = exchange.getRequestURI().getPath();
        String given = exchange.getRequestHeaders().getFirst("Authorization");
        requests.add((given == null ? "" : "password ") + path);
        String right = "Basic "
                + Base64.getEncoder().encodeToString(("gitlab-ci-token:" + TOKEN).getBytes(StandardCharsets.UTF_8));
        Path file = root.resolve(path.substring(1));
        if (path.startsWith("/private/") && !right.equals(given)) {
            exchange.getResponseHeaders().add("WWW-Authenticate", "Basic realm=\"git\"");
            exchange.sendResponseHeaders(401, -1);
        } else if (path.endsWith("/info/refs") || path.endsWith("/git-upload-pack")) {
            answerGit(exchange);
        } else if (Files.isRegularFile(file)) {
            exchange.sendResponseHeaders(200, Files.size(file));
            Files.copy(file, exchange.getResponseBody());
        } else {
            exchange.sendResponseHeaders(404, -1);
        }
    }

    private void answerGit(HttpExchange exchange) throws IOException {
        ProcessBuilder backend =
                new ProcessBuilder("git", "http-backend").redirectError(ProcessBuilder.Redirect.DISCARD);
        backend.environment()
                .putAll(Map.of(
                        "GIT_PROJECT_ROOT", root.toString(),
                        "GIT_HTTP_EXPORT_ALL", "1",
                        "REQUEST_METHOD", exchange.getRequestMethod(),
                        "PATH_INFO", exchange.getRequestURI().getPath(),
                        "QUERY_STRING",
                                Objects.toString(exchange.getRequestURI().getQuery(), ""),
                        "CONTENT_TYPE",
                                Objects.toString(exchange.getRequestHeaders().getFirst("Content-Type"), "")));
        Process git = backend.start();
        try (OutputStream request = git.getOutputStream()) {
            exchange.getRequestBody().transferTo(request);
        }
        String[] reply =
                new String(git.getInputStream().readAllBytes(), StandardCharsets.ISO_8859_1).split("\r\n\r\n", 2);
        reply[0].lines()
                .map(line -> line.split(": ", 2))
                .forEach(header -> exchange.getResponseHeaders().add(header[0], header[1]));
        exchange.sendResponseHeaders(reply[0].contains("Status: 404") ? 404 : 200, 0);
        exchange.getResponseBody().write(reply[1].getBytes(StandardCharsets.ISO_8859_1));
    }
}
