package stepwise.bench;

import java.io.BufferedReader;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The part {@code serve} of {@link Benchmark}: from a save to the result, in the page and in {@code kata watch}. */
public final class ServeBenchmark {
    private static final String KATA = "min-element";
    private static final String CODE = "src/main/java/kata/minelement/MinElement.java";
    private static final String TESTS = "src/test/java/kata/minelement/MinElementTest.java";
    private static final int SAVES = 21;

    private final HttpClient client =
            HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
    private final String api;
    private String revision = "0";
    private String serial = "0";

    private ServeBenchmark(String link) {
        api = URI.create(link)
                .resolve("/" + find("token=(\\w+)", link) + "/api/")
                .toString();
    }

    /** Takes a new folder to work in. */
    public static void main(String[] args) throws Exception {
        Locale.setDefault(Locale.ROOT);
        Path watched = workspace(Path.of(args[0], "watched"));
        Path served = workspace(Path.of(args[0], "served"));
        Process watch = kata("watch", "--dir", watched.toString());
        Process serve = kata("serve", "--dir", served.toString(), "--port", "0", "--no-open");
        try (BufferedReader reports = watch.inputReader();
                BufferedReader said = serve.inputReader()) {
            ServeBenchmark page = new ServeBenchmark(find("(http://\\S+)", said.readLine()));
            awaitReport(reports);
            page.awaitResult();
            List<Double> watches = new ArrayList<>();
            List<Double> pages = new ArrayList<>();
            // In turns, so that a machine whose speed drifts slows both alike.
            for (int save = 0; save < SAVES; save++) {
                long start = save(watched, save);
                awaitReport(reports);
                watches.add((System.nanoTime() - start) / 1e6);
                start = save(served, save);
                page.awaitResult();
                pages.add((System.nanoTime() - start) / 1e6);
            }
            System.out.printf(
                    "%n| from a save to the result | against `watch`, %.0f ms |%n| --- | --- |%n| `serve` | %.0f ms (%.2f times as long) |%n",
                    median(watches), median(pages), median(pages) / median(watches));
        } finally {
            watch.destroy();
            serve.destroy();
            watch.waitFor();
            serve.waitFor();
        }
    }

    /** Asks as the page does: for news, and then for the kata's view, until that has a new pass. */
    private void awaitResult() throws IOException, InterruptedException {
        for (int changes = 0; changes < 20; changes++) {
            revision = find("\"revision\":(\\d+)", post("news", "{\"after\":" + revision + "}"));
            String view = post("kata", "{\"kata\":\"" + KATA + "\"}");
            String shown = find("\"serial\":(\\d+)", view);
            if (!shown.equals(serial) && view.contains("\"grading\":false,\"status\":\"passed\"")) {
                serial = shown;
                return;
            }
        }
        throw new IOException("kata serve showed no pass");
    }

    private String post(String action, String json) throws IOException, InterruptedException {
        HttpRequest request = HttpRequest.newBuilder(URI.create(api + action))
                .POST(HttpRequest.BodyPublishers.ofString(json))
                .build();
        return client.send(request, HttpResponse.BodyHandlers.ofString()).body();
    }

    private static void awaitReport(BufferedReader reports) throws IOException {
        boolean passed = false;
        for (String line = reports.readLine(); line != null; line = reports.readLine()) {
            passed |= line.contains("100 / 100");
            if (passed && line.equals("Watching for changes.")) {
                return;
            }
        }
        throw new IOException("kata watch showed no pass");
    }

    /** After a pause for thought, saves code that no run has seen, and returns when. */
    private static long save(Path workspace, int number) throws IOException, InterruptedException {
        String code = Files.readString(Path.of("solutions", CODE));
        Thread.sleep(1_000);
        long start = System.nanoTime();
        Files.writeString(
                workspace.resolve(CODE),
                code.substring(0, code.lastIndexOf('}')) + "    private static final int SAVE = " + number + ";\n}\n");
        return start;
    }

    private static Path workspace(Path folder) throws IOException, InterruptedException {
        kata("init", folder.toString(), "--only", KATA).waitFor();
        for (String file : List.of(CODE, TESTS)) {
            Files.writeString(folder.resolve(file), Files.readString(Path.of("solutions", file)));
        }
        return folder;
    }

    private static Process kata(String... args) throws IOException {
        ProcessBuilder process =
                new ProcessBuilder(Path.of("kata").toAbsolutePath().toString());
        process.command().addAll(List.of(args));
        return process.redirectError(ProcessBuilder.Redirect.DISCARD).start();
    }

    private static String find(String pattern, String text) {
        Matcher found = Pattern.compile(pattern).matcher(text);
        if (!found.find()) {
            throw new IllegalStateException("kata serve said " + text);
        }
        return found.group(1);
    }

    private static double median(List<Double> times) {
        return times.stream().sorted().toList().get(times.size() / 2);
    }
}
