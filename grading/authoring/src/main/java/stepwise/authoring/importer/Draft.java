package stepwise.authoring.importer;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Ids;
import stepwise.engine.catalog.Kata;
import stepwise.engine.catalog.Needs;
import stepwise.engine.result.Dimension;

/** A kata while it is being imported. Sources are by their paths from a source folder, and jars by those in the pack. */
final class Draft {
    final String id;
    final Texts texts;
    final Map<String, String> solution;
    final Map<String, String> borrowed;
    final Map<String, byte[]> data;
    final Map<String, byte[]> jars = new LinkedHashMap<>();
    final Map<String, byte[]> testJars = new LinkedHashMap<>();
    final Set<String> allow = new TreeSet<>();
    final Set<Dimension> dimensions = EnumSet.of(Dimension.CORRECTNESS);
    Map<String, String> stub;
    Map<String, String> tests;
    Map<String, String> examples = Map.of();
    long steps = Needs.STANDARD.steps();
    int heapMb = Needs.STANDARD.heapMb();
    int threads = Needs.STANDARD.threads();

    Draft(String id, Texts texts, ProjectFiles files) throws IOException {
        this.id = id;
        this.texts = texts;
        solution = files.solution();
        borrowed = files.borrowed();
        stub = files.stub();
        tests = files.tests();
        data = files.data();
    }

    static String settingsPath(String id) {
        return Kata.EXERCISES + Ids.folder(id) + "/kata.toml";
    }

    /** As it is now. */
    Kata kata() {
        return Catalog.ofDraft(files()).get(id);
    }

    /** By their paths in the pack. The last is the one that makes the others a kata. */
    Map<String, byte[]> files() {
        String folder = Ids.folder(id) + "/";
        Map<String, byte[]> files = new LinkedHashMap<>(jars);
        files.putAll(testJars);
        data.forEach((path, bytes) -> files.put(Kata.FILES + folder + path, bytes));
        add(files, Kata.HIDDEN + folder, tests);
        add(files, Kata.SOLUTIONS + folder, solution);
        add(files, Kata.MODEL_TESTS + folder, dimensions.contains(Dimension.TESTS) ? tests : Map.of());
        add(files, Kata.EXAMPLES + folder, examples);
        add(files, Kata.EXERCISES + folder, stub);
        add(files, Kata.EXERCISES + folder, borrowed);
        add(files, Kata.EXERCISES + folder, Map.of("README.md", task()));
        add(files, "", Map.of(settingsPath(id), settings()));
        return files;
    }

    /** The lines of its {@code kata.toml} that give it more than a kata usually gets. */
    List<String> grants() {
        List<String> lines = new ArrayList<>();
        addList(lines, "allow", allow);
        if (steps != Needs.STANDARD.steps()) {
            lines.add("steps = " + String.format(Locale.ROOT, "%,d", steps).replace(',', '_'));
        }
        if (heapMb != Needs.STANDARD.heapMb()) {
            lines.add("heap-mb = " + heapMb);
        }
        if (threads != Needs.STANDARD.threads()) {
            lines.add("threads = " + threads);
        }
        addList(lines, "jars", jars.keySet());
        addList(lines, "test-jars", testJars.keySet());
        return lines;
    }

    private String settings() {
        List<String> lines =
                new ArrayList<>(List.of("format = 2", "id = " + quote(id), "title = " + quote(texts.title())));
        if (!texts.question().isEmpty()) {
            lines.add("question = " + quote(texts.question()));
        }
        addList(lines, "dimensions", dimensions.stream().map(Dimension::key).toList());
        addList(
                lines,
                "correctness-tests",
                tests.values().stream()
                        .flatMap(text -> Names.typesIn(text).stream())
                        .filter(type -> type.matches(".*(Cost|Design)Test"))
                        .toList());
        lines.addAll(grants());
        addList(lines, "hints", texts.hints());
        return String.join("\n", lines) + "\n";
    }

    /** All that is graded has to be stated in the task. */
    private String task() {
        return "# " + texts.title() + "\n\n"
                + (texts.task().isEmpty() ? "" : texts.task() + "\n\n")
                + "## What is graded\n\n- Correctness, by hidden tests.\n"
                + (dimensions.contains(Dimension.TESTS)
                        ? "- Your own tests, by whether they fail when your code is changed. A disabled test does not count.\n"
                        : "")
                + (dimensions.contains(Dimension.STYLE)
                        ? "- Style: names, the size of methods, nesting, and a few bug patterns.\n"
                        : "");
    }

    private static void add(Map<String, byte[]> files, String folder, Map<String, String> texts) {
        texts.forEach((path, text) -> files.put(folder + path, text.getBytes(StandardCharsets.UTF_8)));
    }

    private static void addList(List<String> lines, String key, Collection<String> values) {
        if (!values.isEmpty()) {
            lines.add(key + " = " + values.stream().map(Draft::quote).collect(Collectors.joining(", ", "[", "]")));
        }
    }

    /** JSON's escapes are TOML's too. */
    private static String quote(String text) {
        return '"' + new String(JsonStringEncoder.getInstance().quoteAsString(text)).replace("\u007f", "\\u007f") + '"';
    }
}
