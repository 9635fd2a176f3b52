package stepwise.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.io.StringWriter;
import java.lang.reflect.Constructor;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.LessonText.Example;
import stepwise.engine.base.Source;

/** Every example of every lesson prints, throws or is refused by javac as the lesson says. */
class LessonExamplesTest {
    private static final JavaCompiler JAVAC = ToolProvider.getSystemJavaCompiler();
    private static final StandardJavaFileManager FILES = JAVAC.getStandardFileManager(null, Locale.ROOT, UTF_8);
    private static final String END = "(end of example)";

    @TempDir
    static Path scratch;

    @AfterAll
    static void closeFiles() throws IOException {
        FILES.close();
    }

    @TestFactory
    Stream<DynamicTest> examplesPrintAndThrowWhatTheirCommentsSay() {
        return LessonText.all().stream()
                .map(lesson -> dynamicTest(lesson.id(), () -> {
                    List<Example> examples =
                            lesson.examples().stream().filter(Example::compiles).toList();
                    assertThat(examples).isNotEmpty();
                    Path classes = Files.createTempDirectory(scratch, lesson.id());
                    assertThat(errors(examples, classes)).as(lesson.id()).isEmpty();

                    List<String> outputs = List.of(run(examples, classes).split(Pattern.quote(END) + "\\R", -1));
                    for (int i = 0; i < examples.size(); i++) {
                        assertOutput(examples.get(i), outputs.get(i).lines().toList());
                    }
                }));
    }

    @TestFactory
    Stream<DynamicTest> javacRefusesTheMarkedLineInTheQuotedWords() {
        List<DynamicTest> tests = new ArrayList<>();
        for (LessonText lesson : LessonText.all()) {
            List<Example> earlier = new ArrayList<>();
            for (Example example : lesson.examples()) {
                if (example.compiles()) {
                    earlier.add(example);
                    continue;
                }
                List<Example> source =
                        Stream.concat(earlier.stream(), Stream.of(example)).toList();
                tests.add(dynamicTest(lesson.id() + ": " + example.complaint(), () -> {
                    String errors = errors(source, Files.createTempDirectory(scratch, lesson.id()));
                    assertThat(example.complaint()).as(example.text()).isNotBlank();
                    assertThat(errors).containsOnlyOnce(": error: ").contains(LessonText.REFUSED);
                    assertThat(Source.squeeze(errors)).contains(Source.squeeze(example.complaint()));
                }));
            }
        }
        return tests.stream();
    }

    @Test
    void noBlockEscapesTheTests() {
        assertThat(LessonText.all()).isNotEmpty().allSatisfy(lesson -> {
            assertThat(lesson.fences())
                    .as(lesson.id())
                    .allMatch(
                            fence -> List.of("java", "text javac", "text meter").contains(fence.info()));
            assertThat(lesson.fences().stream().filter(fence -> fence.info().equals("text javac")))
                    .as(lesson.id())
                    .hasSameSizeAs(lesson.examples().stream()
                            .filter(example -> !example.compiles())
                            .toList());
        });
    }

    /** A comment may leave out the message of an exception. */
    private static void assertOutput(Example example, List<String> output) {
        List<String> expected = new ArrayList<>(example.said("prints"));
        List<String> actual = new ArrayList<>(output);
        for (String thrown : example.said("throws")) {
            expected.add("threw " + thrown);
            if (!thrown.contains(":")) {
                actual.replaceAll(line -> line.replaceFirst("^(threw \\w+):.*", "$1"));
            }
        }
        assertThat(actual).as(example.text()).isEqualTo(expected);
    }

    /** The examples share their variables, as they do in jshell. */
    private static String source(List<Example> examples) {
        return """
                %s %s
                %s
                public class Examples {
                static PrintStream out;
                %s
                public static void run(PrintStream out) throws Exception {
                Examples.out = out;
                %s
                }}
                """.formatted(
                        LessonText.IMPORTS,
                        joined(examples, Example::imports),
                        joined(examples, Example::types),
                        joined(examples, Example::methods),
                        joined(examples, LessonExamplesTest::body))
                .replace("System.out", "Examples.out");
    }

    private static String body(Example example) {
        String statements = example.said("throws").isEmpty()
                ? example.statements()
                : "try {\n" + example.statements() + "} catch (Throwable thrown) { out.println(\"threw \""
                        + " + thrown.getClass().getSimpleName() + \": \" + thrown.getMessage()); }\n";
        return statements + "out.println(\"" + END + "\");\n";
    }

    private static String joined(List<Example> examples, Function<Example, String> part) {
        return examples.stream().map(part).collect(Collectors.joining());
    }

    /** What javac writes on the command line, if it refuses the examples. */
    private static String errors(List<Example> examples, Path classes) throws IOException {
        Path file = Files.writeString(classes.resolve("Examples.java"), source(examples));
        StringWriter errors = new StringWriter();
        List<String> options = List.of("-proc:none", "-nowarn", "-d", classes.toString());
        boolean compiled = JAVAC.getTask(errors, FILES, null, options, null, FILES.getJavaFileObjects(file))
                .call();
        return compiled ? "" : errors.toString();
    }

    private static String run(List<Example> examples, Path classes) throws IOException, ReflectiveOperationException {
        ByteArrayOutputStream output = new ByteArrayOutputStream();
        URL[] path = {classes.toUri().toURL()};
        try (URLClassLoader loader = new URLClassLoader(path, LessonExamplesTest.class.getClassLoader())) {
            loader.loadClass("Examples")
                    .getMethod("run", PrintStream.class)
                    .invoke(null, new PrintStream(output, true, UTF_8));
            for (MatchResult name : Pattern.compile("class (\\w+Test) ")
                    .matcher(joined(examples, Example::types))
                    .results()
                    .toList()) {
                runTests(loader.loadClass(name.group(1)));
            }
        }
        return output.toString(UTF_8);
    }

    private static void runTests(Class<?> tests) throws ReflectiveOperationException {
        Constructor<?> constructor = tests.getDeclaredConstructor();
        constructor.setAccessible(true);
        for (Method method : tests.getDeclaredMethods()) {
            if (method.isAnnotationPresent(Test.class)) {
                method.setAccessible(true);
                method.invoke(constructor.newInstance());
            }
        }
    }
}
