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
    private static final Map<String, Integer> KEY_CODES =
            Map.of("Tab", 9, "Enter", 13, "Escape", 27, "End", 35, "Home", 36, "ArrowRight", 39, "F8", 119);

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
                "--disable-quic",
                "--disable-sync",
                "--hide-scrollbars",
                "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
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
        show(width, scheme);
        open(file.toUri().toString());
    }

    /** Loads an address anew, even if only its fragment differs from the last. */
    public void open(String address) {
        for (String url : List.of("about:blank", address)) {
            events.clear();
            call("Page.navigate", Map.of("url", url));
            await(event -> event.path("method").asText().equals("Page.loadEventFired"));
        }
    }

    /** Sets the window's width and the system's colours. */
    public void show(int width, Scheme scheme) {
        call(
                "Emulation.setDeviceMetricsOverride",
                Map.of("width", width, "height", 900, "deviceScaleFactor", 1, "mobile", false));
        String colours = scheme == Scheme.DARK ? "dark" : "light";
        call(
                "Emulation.setEmulatedMedia",
                Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", colours))));
    }

    /** Waits for a JavaScript expression to be true. */
    public void waitUntil(String condition) {
        long deadline = System.nanoTime() + TimeUnit.MINUTES.toNanos(3);
        while (!evaluate("(" + condition + ") ? true : new Promise(later => setTimeout(later, 25, false))")
                .asBoolean()) {
            if (System.nanoTime() - deadline > 0) {
                throw new AssertionError("Never true: " + condition + "\n" + complaints() + "\n"
                        + evaluate("document.body.innerText").asText());
            }
        }
    }

    /** Waits for an element to be shown. */
    public void waitFor(String selector) {
        waitUntil(element(selector) + "?.checkVisibility()");
    }

    /** With the mouse, so an element that is covered gets no click. */
    public void click(String selector) {
        waitFor(selector);
        JsonNode box = evaluate("(e => (e.scrollIntoView({block: 'nearest'}), e.getClientRects()[0].toJSON()))("
                + element(selector) + ")");
        double x = box.get("x").asDouble() + box.get("width").asDouble() / 2;
        double y = box.get("y").asDouble() + box.get("height").asDouble() / 2;
        for (String type : List.of("mousePressed", "mouseReleased")) {
            call("Input.dispatchMouseEvent", Map.of("type", type, "x", x, "y", y, "button", "left", "clickCount", 1));
        }
    }

    /** Enters text where the focus is, all at once. */
    public void type(String text) {
        call("Input.insertText", Map.of("text", text));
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

    /** Presses a letter or a named key, such as {@code Tab}, {@code Shift+Tab} or {@code Ctrl+s}. */
    public void press(String chord) {
        String key = chord.substring(chord.lastIndexOf('+') + 1).replace("Space", " ");
        int modifiers = (chord.contains("Ctrl+") ? 2 : 0) + (chord.contains("Shift+") ? 8 : 0);
        int code = key.length() == 1 ? Character.toUpperCase(key.charAt(0)) : KEY_CODES.get(key);
        String text = key.equals("Enter") ? "\r" : key.length() == 1 ? key : "";
        Map<String, Object> event = new HashMap<>(Map.of("key", key, "windowsVirtualKeyCode", code));
        event.putAll(Map.of("modifiers", modifiers, "text", modifiers == 0 ? text : ""));
        for (String type : List.of("keyDown", "keyUp")) {
            event.put("type", type);
            call("Input.dispatchKeyEvent", event);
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

    private static String element(String selector) {
        return "document.querySelector(" + JSON.valueToTree(selector) + ")";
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
