package stepwise.authoring.importer;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What an exercise says to its learners.
 *
 * @param task in Markdown, without a title; empty if there is none
 */
record Texts(String title, String question, String task, List<String> hints) {
    private static final List<String> EXERCISM =
            List.of("introduction.md", "introduction.append.md", "instructions.md", "instructions.append.md");
    private static final Pattern TASK_FILE =
            Pattern.compile("(?i)(readme|task|instructions|assignment|exercise)(\\.(md|markdown|txt))?");
    private static final Pattern TITLE = Pattern.compile("\\A\\s*# +(.+)\\n*");
    /** Other readers of Markdown would show it as code. */
    private static final Pattern CALLOUT =
            Pattern.compile("(?ms)^(~{3,}|`{3,})exercism/([a-z])(\\w*) *\\n(.*?)\\n\\1 *$");

    static Texts of(Project project, ProjectFiles files, String id) throws IOException {
        Path docs = project.folder().resolve(".docs");
        String title =
                id.substring(0, 1).toUpperCase(Locale.ROOT) + id.substring(1).replace('-', ' ');
        List<String> parts = new ArrayList<>();
        for (String name : EXERCISM) {
            String text = files.text(docs.resolve(name)).strip();
            // The heading of an appendix is only there for a linter.
            parts.add(TITLE.matcher(text).replaceFirst(name.contains("append") ? "" : "## $1\n\n"));
        }
        parts.removeIf(String::isBlank);
        String task = String.join("\n\n", parts);
        if (task.isEmpty()) {
            task = taskFile(List.of(project.folder(), project.build()), files);
            Matcher heading = TITLE.matcher(task);
            if (heading.find()) {
                title = heading.group(1).strip();
                task = task.substring(heading.end());
            }
        }
        Path above = project.build().resolveSibling("");
        if (task.isEmpty() && project.isModule() && files.isImported(above)) {
            task = TITLE.matcher(taskFile(List.of(above), files)).replaceFirst("");
        }
        task = CALLOUT.matcher(task).replaceAll(box -> "**" + box.group(2).toUpperCase(Locale.ROOT) + "$3:** $4");
        List<String> hints = Stream.of(TITLE.matcher(files.text(docs.resolve("hints.md")))
                        .replaceFirst("")
                        .split("(?m)^## +", -1))
                .map(String::strip)
                .filter(hint -> !hint.isEmpty())
                .toList();
        return new Texts(title, blurb(files.text(project.folder().resolve(".meta/config.json"))), task.strip(), hints);
    }

    private static String taskFile(List<Path> folders, ProjectFiles files) throws IOException {
        for (Path folder : folders) {
            try (Stream<Path> entries = Files.list(folder)) {
                Optional<Path> file = entries.sorted()
                        .filter(path -> TASK_FILE
                                        .matcher(String.valueOf(path.getFileName()))
                                        .matches()
                                && Files.isRegularFile(path))
                        .findFirst();
                if (file.isPresent()) {
                    return files.text(file.get());
                }
            }
        }
        return "";
    }

    private static String blurb(String config) {
        try (JsonParser parser = new JsonFactory().createParser(config)) {
            for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
                if (token == JsonToken.VALUE_STRING && "blurb".equals(parser.currentName())) {
                    return parser.getText();
                }
            }
            return "";
        } catch (IOException notJson) {
            return "";
        }
    }
}
