package stepwise.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bundled lesson, read for what it claims. docs/developing.md gives the notation. */
record LessonText(String id, String markdown) {
    static final Path FOLDER = Checkout.ROOT.resolve("docs/lessons");
    static final String REFUSED = "// does not compile";

    /** What jshell imports by itself, as far as the lessons need it. */
    static final String IMPORTS = Stream.of("io", "math", "util", "util.function", "util.regex", "util.stream")
            .map(name -> "import java." + name + ".*;")
            .collect(Collectors.joining());

    private static final Pattern FENCE = Pattern.compile("(?ms)^```([^\n]*)\n(.*?)^```$");
    private static final Pattern TYPE = Pattern.compile("(final |sealed )?(class|record|interface|enum) ");

    /** A fenced block, and the words after its opening backticks. */
    record Fence(String info, String text) {}

    /** A block of Java, sorted into what jshell takes in any order and a source file does not. */
    record Example(String text, String imports, String types, String methods, String statements, String complaint) {
        boolean compiles() {
            return !text.contains(REFUSED);
        }

        List<String> said(String verb) {
            return Pattern.compile("// " + verb + " (.*)")
                    .matcher(text)
                    .results()
                    .map(found -> found.group(1))
                    .toList();
        }
    }

    static List<LessonText> all() {
        try (Stream<Path> files = Files.list(FOLDER)) {
            List<LessonText> lessons = new ArrayList<>();
            for (Path file : files.sorted().toList()) {
                String name = file.getFileName().toString();
                if (name.endsWith(".md") && !name.equals("README.md")) {
                    lessons.add(new LessonText(name.replace(".md", ""), Files.readString(file)));
                }
            }
            return lessons;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    String javaName() {
        return "Lesson_" + id.replace('-', '_');
    }

    List<Fence> fences() {
        return FENCE.matcher(markdown)
                .results()
                .map(found -> new Fence(found.group(1), found.group(2)))
                .toList();
    }

    /** The text without its code blocks. */
    String prose() {
        return FENCE.matcher(markdown).replaceAll("");
    }

    List<Example> examples() {
        List<Fence> fences = fences();
        List<Example> examples = new ArrayList<>();
        for (int i = 0; i < fences.size(); i++) {
            if (fences.get(i).info().equals("java")) {
                boolean quoted =
                        i + 1 < fences.size() && fences.get(i + 1).info().equals("text javac");
                examples.add(
                        example(fences.get(i).text(), quoted ? fences.get(i + 1).text() : ""));
            }
        }
        return examples;
    }

    /** A declaration starts in the first column, and ends with the first line there that ends in a closing brace. */
    private static Example example(String text, String complaint) {
        StringBuilder imports = new StringBuilder();
        StringBuilder types = new StringBuilder();
        StringBuilder methods = new StringBuilder();
        StringBuilder statements = new StringBuilder();
        StringBuilder target = statements;
        for (String line : text.lines().toList()) {
            Matcher type = TYPE.matcher(line);
            if (line.startsWith("import ")) {
                imports.append(line);
                continue;
            } else if (type.lookingAt()) {
                target = types;
            } else if (line.startsWith("static ") || line.startsWith("@")) {
                target = methods;
            }
            target.append(line).append('\n');
            if (!line.startsWith(" ") && line.endsWith("}")) {
                target = statements;
            }
        }
        return new Example(
                text, imports.toString(), types.toString(), methods.toString(), statements.toString(), complaint);
    }
}
