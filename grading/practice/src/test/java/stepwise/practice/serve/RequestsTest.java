package stepwise.practice.serve;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.practice.serve.Served.SUM;

import java.io.IOException;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Over a plain socket, since an HTTP client would tidy the paths and set Host itself. */
class RequestsTest {
    private static final String ADD = "{\"kata\":\"sum\",\"name\":\"Intruder\"}";

    private static Served learner;
    private static URI link;
    private static String token;

    @BeforeAll
    static void serve(@TempDir Path parent) throws IOException {
        learner = Served.tiny(parent);
        Path secret = Files.writeString(parent.resolve("Secret.java"), "class Secret { /* the secret */ }");
        Files.createSymbolicLink(learner.root().resolve(SUM).resolveSibling("Secret.java"), secret);
        link = URI.create(learner.start());
        token = link.getQuery().replace("token=", "");
    }

    @AfterAll
    static void stop() {
        learner.close();
    }

    @Test
    void theLinkLeadsToThePageUnderAStrictPolicy() throws IOException {
        assertThat(link.toString()).matches("http://127\\.0\\.0\\.1:\\d+/\\w+/\\?token=[0-9a-f]{32}");
        for (String host : new String[] {link.getAuthority(), "localhost:" + link.getPort()}) {
            assertThat(send("GET " + link.getPath() + "?token=" + token, "Host: " + host, ""))
                    .startsWith("HTTP/1.1 200")
                    .contains("default-src 'none'", "frame-ancestors 'none'", "nosniff", "<title>Stepwise")
                    .doesNotContain("unsafe-", "Access-Control-", "https://");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "GET /",
                "GET PAGE",
                "GET PAGE?token=",
                "GET PAGE?token=%zz",
                "GET PAGE?ticket=TOKEN",
                "GET PAGE?token=TOKEN0",
                "GET /page/main.js",
                "GET /00000000000000000000000000000000/page/main.js",
                "POST /api/add",
                "POST /null/api/add",
                "POST /TOKEN0/api/add",
                "OPTIONS /api/add"
            })
    void withoutTheTokenThereIsOnlyAdvice(String request) throws IOException {
        String reply = send(request.replace("TOKEN", token).replace("PAGE", link.getPath()), ownHost(), ADD);

        assertThat(reply).startsWith("HTTP/1.1 403").contains("kata serve").doesNotContain(token);
        assertNothingAdded();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Host: example.org:PORT",
                "Host: 127.0.0.1.example.org:PORT",
                "Host: localhost.example.org:PORT",
                "Host: 127.0.0.1",
                "Host: 127.0.0.1:PORT\r\nOrigin: http://example.org",
                "Host: 127.0.0.1:PORT\r\nOrigin: http://127.0.0.1:1",
                "Host: 127.0.0.1:PORT\r\nOrigin: https://127.0.0.1:PORT",
                "Host: 127.0.0.1:PORT\r\nOrigin: null"
            })
    void theTokenDoesNotHelpAnotherHostOrOrigin(String template) throws IOException {
        String headers = template.replace("PORT", Integer.toString(link.getPort()));

        assertThat(send("POST /" + token + "/api/add", headers, ADD)).startsWith("HTTP/1.1 403");
        assertThat(send("GET " + link.getPath() + "?token=" + token, headers, ""))
                .startsWith("HTTP/1.1 403");
        assertNothingAdded();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "page/../../report/page.css",
                "page/%2e%2e/%2e%2e/report/page.css",
                "page/..%2f..%2freport%2fpage.css",
                "page//stepwise/report/page.css",
                "page/Gate.class",
                "page/missing.js",
                "katas/solutions/src/main/java/kata/sum/Sum.java",
                "stepwise.toml",
                "api/add"
            })
    void servesNoFileButThePagesOwn(String path) throws IOException {
        assertThat(send("GET /" + token + "/" + path, ownHost(), ADD))
                .matches("(?s)HTTP/1.1 40[045].*")
                .contains("text/plain", "Content-Security-Policy");
        assertNothingAdded();
    }

    @Test
    void aSaveThatLeadsOutsideIsRefusedAndSaysWhy() throws IOException {
        String draft = "{\"kata\":\"sum\",\"path\":\"src/../../Out.java\",\"base\":\"\",\"text\":\"x\"}";

        assertThat(ask("save", "{\"kata\":\"sum\",\"files\":[" + draft + "]}"))
                .contains("\"done\":false", "not a Java file under");
        assertThat(ask("draft", draft)).startsWith("HTTP/1.1 400");
        assertThat(learner.root().resolveSibling("Out.java")).doesNotExist();
    }

    @Test
    void whatALinkLeadsToIsInNoFileAndInNoGrade() throws IOException, InterruptedException {
        String view = ask("kata", "{\"kata\":\"sum\"}");
        while (view.contains("\"grading\":true")) {
            Thread.sleep(50);
            view = ask("kata", "{\"kata\":\"sum\"}");
        }

        assertThat(view).contains("not-started", "leads through a link").doesNotContain("the secret");
    }

    @Test
    void theReferenceIsClosedUntilThePass() throws IOException {
        assertThat(ask("compare", "{\"kata\":\"sum\"}"))
                .startsWith("HTTP/1.1 400")
                .contains("once you have passed")
                .doesNotContain("a + b");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"", "{", "[]", "{\"kata\":7}", "{\"kata\":\"nothing\"}", "{\"kata\":\"sum\",\"files\":[{}]}"})
    void aMalformedRequestChangesNothing(String body) throws IOException {
        String before = learner.read(SUM);

        assertThat(ask("save", body)).startsWith("HTTP/1.1 400");
        assertThat(learner.read(SUM)).isEqualTo(before);
    }

    @Test
    void theLinkOnABrowsersCommandLineHasNoTokenAndWorksOnce() {
        Gate gate = new Gate(1234, "/page/");
        String ticket = URI.create(gate.linkForOneUse()).getQuery().replace("ticket=", "");

        assertThat(gate.linkForOneUse()).doesNotContain(gate.token());
        assertThat(gate.isToken(ticket)).isFalse();
        assertThat(gate.takesTicket(ticket)).isTrue();
        assertThat(gate.takesTicket(ticket)).isFalse();
    }

    @Test
    void opensNoBrowserWhereThereIsNoDisplay() {
        assertThat(DefaultBrowser.opener("Linux", Map.of())).isEmpty();
        assertThat(DefaultBrowser.opener("Linux", Map.of("WAYLAND_DISPLAY", "w")))
                .containsExactly("xdg-open");
        assertThat(DefaultBrowser.opener("Mac OS X", Map.of())).containsExactly("open");
    }

    private static void assertNothingAdded() {
        assertThat(learner.root().resolve(SUM).resolveSibling("Intruder.java")).doesNotExist();
    }

    private static String ownHost() {
        return "Host: " + link.getAuthority();
    }

    private static String ask(String action, String body) throws IOException {
        return send("POST /" + token + "/api/" + action, ownHost() + "\r\nOrigin: http://" + link.getAuthority(), body);
    }

    private static String send(String request, String headers, String body) throws IOException {
        try (Socket socket = new Socket(link.getHost(), link.getPort())) {
            socket.getOutputStream()
                    .write((request + " HTTP/1.1\r\n" + headers + "\r\nConnection: close\r\nContent-Length: "
                                    + body.length() + "\r\n\r\n" + body)
                            .getBytes(UTF_8));
            return new String(socket.getInputStream().readAllBytes(), UTF_8);
        }
    }
}
