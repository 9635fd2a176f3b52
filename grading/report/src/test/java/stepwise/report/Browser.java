package stepwise.report;

import static org.junit.jupiter.api.Assumptions.abort;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;

/**
 * Headless Chromium, driven through a pipe in its DevTools protocol. A test that starts one is skipped where there is none.
 *
 * <pre>{@code
 * try (Browser browser = Browser.start()) {
 *     browser.open(page, 375, Browser.Scheme.DARK);
 *     assertThat(browser.texts("h1")).containsExactly("Ada");
 *     assertThat(browser.complaints()).isEmpty();
 * }
 * }</pre>
 */
public final class Browser implements AutoCloseable {
    private static final ObjectMapper JSON = new ObjectMapper();

    private final Path profile = Files.createTempDirectory("browser");
    private final List<JsonNode> events = new ArrayList<>();
    private final Process process;
    private String session = "";
    private int lastId;

    public enum Scheme {
        LIGHT,
        DARK
    }

    private Browser(Path program) throws IOException {
        // Chromium talks on descriptors 3 and 4, which only a shell can hand it.
        List<String> command = new ArrayList<>(List.of("sh", "-c", "exec \"$@\" 3<&0 4>&1 </dev/null >&2", "sh"));
        command.addAll(List.of(
                program.toString(),
                "--headless",
                "--remote-debugging-pipe",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-dev-shm-usage",
                "--disable-gpu",
                "--hide-scrollbars",
                "--host-resolver-rules=MAP * ~NOTFOUND",
                "--no-first-run",
                "--user-data-dir=" + profile));
        if (System.getProperty("user.name").equals("root")) {
            command.add("--no-sandbox");
        }
        process = new ProcessBuilder(command)
                .redirectError(profile.resolve("log").toFile())
                .start();
        process.onExit().orTimeout(10, TimeUnit.MINUTES).whenComplete((ended, hangs) -> process.destroyForcibly());
        JsonNode target = call("Target.createTarget", Map.of("url", "about:blank"));
        session = call("Target.attachToTarget", Map.of("targetId", target.get("targetId"), "flatten", true))
                .get("sessionId")
                .asText();
        Stream.of("Page", "Log", "Runtime").forEach(domain -> call(domain + ".enable", Map.of()));
    }

    public static Browser start() {
        Path program = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .flatMap(folder -> Stream.of("chromium", "chromium-browser", "google-chrome")
                        .map(name -> Path.of(folder, name)))
                .filter(Files::isExecutable)
                .findFirst()
                .orElseGet(() -> abort("there is no Chromium on the PATH"));
        try {
            return new Browser(program);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Loads a local file in a window {@code width} pixels wide. */
    public void open(Path file, int width, Scheme scheme) {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        String colours = scheme == Scheme.DARK ? "dark" : "light";
        call(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colours))));
        events.clear();
        call("Page.navigate", Map.of("url", file.toUri().toString()));
        await(event -> event.path("method").asText().equals("Page.loadEventFired"));
    }

    /** The value of a JavaScript expression in the page. */
    public JsonNode evaluate(String expression) {
        JsonNode answer =
                call("Runtime.evaluate", Map.of("expression", expression, "returnByValue", true, "awaitPromise", true));
        if (answer.has("exceptionDetails")) {
            throw new AssertionError(expression + " threw " + answer.get("exceptionDetails"));
        }
        return answer.at("/result/value");
    }

    /** The text of each element that a CSS selector matches. */
    public List<String> texts(String selector) {
        List<String> texts = new ArrayList<>();
        evaluate("[...document.querySelectorAll(" + JSON.valueToTree(selector) + ")].map(e => e.textContent.trim())")
                .forEach(text -> texts.add(text.asText()));
        return texts;
    }

    public boolean scrollsSideways() {
        return evaluate("document.documentElement.scrollWidth > innerWidth").asBoolean();
    }

    /** Presses {@code Tab} or {@code Enter}. */
    public void press(String key) {
        boolean enter = key.equals("Enter");
        for (String type : List.of("keyDown", "keyUp")) {
            call(
                    "Input.dispatchKeyEvent",
                    Map.of(
                            "type",
                            type,
                            "key",
                            key,
                            "windowsVirtualKeyCode",
                            enter ? 13 : 9,
                            "text",
                            enter ? "\r" : ""));
        }
    }

    /** Since the page was opened: script errors, failed loads, and whatever its security policy blocked. */
    public List<String> complaints() {
        evaluate("0");
        return events.stream()
                .filter(event -> List.of("Log.entryAdded", "Runtime.exceptionThrown")
                        .contains(event.path("method").asText()))
                .map(JsonNode::toString)
                .toList();
    }

    /** The whole page as a PNG. */
    byte[] screenshot() {
        JsonNode whole = evaluate("({x: 0, y: 0, width: innerWidth, height: document.body.offsetHeight, scale: 1})");
        return Base64.getDecoder()
                .decode(call("Page.captureScreenshot", Map.of("clip", whole, "captureBeyondViewport", true))
                        .get("data")
                        .asText());
    }

    @Override
    public void close() {
        // A normal end takes the browser's child processes with it.
        process.destroy();
        process.onExit().join();
        Disk.discard(profile);
    }

    private JsonNode call(String method, Map<String, Object> parameters) {
        int id = ++lastId;
        Map<String, Object> message = new HashMap<>(Map.of("id", id, "method", method, "params", parameters));
        if (!session.isEmpty()) {
            message.put("sessionId", session);
        }
        try {
            process.getOutputStream().write(JSON.writeValueAsBytes(message));
            process.getOutputStream().write(0);
            process.getOutputStream().flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        JsonNode answer = await(event -> event.path("id").asInt() == id);
        if (answer.has("error")) {
            throw new AssertionError(method + " failed: " + answer);
        }
        return answer.get("result");
    }

    private JsonNode await(Predicate<JsonNode> wanted) {
        for (int next = 0; ; next++) {
            if (next == events.size()) {
                events.add(read());
            }
            if (wanted.test(events.get(next))) {
                return events.remove(next);
            }
        }
    }

    private JsonNode read() {
        InputStream in = process.getInputStream();
        ByteArrayOutputStream message = new ByteArrayOutputStream();
        try {
            for (int next = in.read(); next != 0; next = in.read()) {
                if (next < 0) {
                    throw new AssertionError("Chromium ended: " + Files.readString(profile.resolve("log")));
                }
                message.write(next);
            }
            return JSON.readTree(message.toByteArray());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
