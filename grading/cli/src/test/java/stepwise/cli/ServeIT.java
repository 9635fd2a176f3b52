package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

@Timeout(value = 5, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class ServeIT {
    private final HttpClient client = HttpClient.newBuilder()
            .proxy(HttpClient.Builder.NO_PROXY)
            .followRedirects(HttpClient.Redirect.NORMAL)
            .build();

    @TempDir
    Path parent;

    @Test
    void printsItsLinkOpensABrowserServesThePageFromItsJarsAndEndsWhenTold() throws Exception {
        Learner learner = Learner.in(parent, "--only", "min-element");
        Path opened = parent.resolve("opened");
        Path browser = Files.writeString(
                parent.resolve("browser"),
                "#!/bin/sh\necho \"$1\" >'%s.part' && mv '%1$s.part' '%1$s'\n".formatted(opened));
        assertThat(browser.toFile().setExecutable(true)).isTrue();
        ProcessBuilder command = Run.launcher(parent, "serve", "--dir", "my katas", "--port", "0");
        command.environment().put("BROWSER", browser.toString());
        Process server = command.redirectError(ProcessBuilder.Redirect.INHERIT).start();
        try {
            URI link = URI.create(server.inputReader().readLine());
            assertThat(link.toString()).startsWith("http://127.0.0.1:");
            List<String> files = Pattern.compile("(?:src|href)=\"(/[^\"]+)")
                    .matcher(get(link).body())
                    .results()
                    .map(found -> found.group(1))
                    .toList();
            assertThat(files).anyMatch(file -> file.endsWith("/codemirror.js"));
            for (String file : files) {
                assertThat(get(link.resolve(file)).statusCode()).as(file).isEqualTo(200);
            }

            while (!Files.exists(opened)) {
                Thread.sleep(20);
            }
            URI once = URI.create(Files.readString(opened).strip());
            assertThat(get(once).uri()).isEqualTo(link).isNotEqualTo(once);
            assertThat(get(once).statusCode()).isEqualTo(403);

            Run second = learner.kata("serve", "--no-open", "--port", Integer.toString(link.getPort()));
            assertThat(second.exit()).isEqualTo(2);
            assertThat(second.err()).contains("port " + link.getPort(), "--port");

            server.toHandle().destroy();
            assertThat(server.waitFor()).isZero();
        } finally {
            server.destroyForcibly();
        }
    }

    @Test
    void saysWhatIsWrongWithTheFolderOrThePort() {
        Run nowhere = Run.kata(parent, "serve", "--no-open", "--port", "0");
        Run noPort = Run.kata(parent, "serve", "--no-open", "--port", "70000");

        assertThat(List.of(nowhere.exit(), noPort.exit())).containsOnly(2);
        assertThat(nowhere.err()).contains("kata init");
        assertThat(noPort.err()).contains("0 to 65535");
    }

    /** The JVM opens jars in order, and only until it finds what it looks for. */
    @Test
    void itsJarsComeLastOnTheClassPath() throws IOException {
        try (JarFile jar = new JarFile(
                Run.CHECKOUT.resolve("grading/cli/target/lib/stepwise.jar").toFile())) {
            List<String> path = List.of(
                    jar.getManifest().getMainAttributes().getValue("Class-Path").split(" "));

            assertThat(path.stream().dropWhile(name -> !name.matches("(jetty|codemirror)-.*")))
                    .isNotEmpty()
                    .allMatch(name -> name.matches("(jetty|codemirror)-.*"));
        }
    }

    private HttpResponse<String> get(URI address) throws IOException, InterruptedException {
        return client.send(HttpRequest.newBuilder(address).build(), HttpResponse.BodyHandlers.ofString());
    }
}
