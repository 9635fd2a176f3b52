package stepwise.engine.submission;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.Fixtures.MIN_ELEMENT;
import static stepwise.engine.Fixtures.MODEL_TESTS;
import static stepwise.engine.Fixtures.REFERENCE;

import java.nio.charset.Charset;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.ShrinkingMode;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Source;

/** A sound answer with a helper and tests, in random mixes of clutter and packaging. */
class ClutterPropertyTest {
    private static final String PACKAGE = "kata.minelement";
    private static final String CODE = REFERENCE.replace("Optional.of(best)", "Wrap.of(best)");
    private static final String WRAP = """
            package kata.minelement;

            final class Wrap {
                private Wrap() {}

                static <T> java.util.Optional<T> of(T value) {
                    return java.util.Optional.of(value);
                }
            }
            """;
    private static final String STALE = CODE.replace("< 0", "<= 0");

    /** By path in the project, where @ stands for the folder of the code. */
    private static final Map<String, String> CLUTTER = Map.ofEntries(
            Map.entry("bin/main/kata/minelement/MinElement.java", STALE),
            Map.entry("build/kata/minelement/Wrap.java", WRAP + "broken"),
            Map.entry("old/MinElement.java", STALE),
            Map.entry(
                    "old/MinElementTest.java",
                    MODEL_TESTS.replace("assertEquals(", "assertEquals(0, 1); assertEquals(")),
            Map.entry("backup/src/main/java/kata/minelement/MinElement.java", STALE),
            Map.entry("@MinElement - Copy.java", STALE),
            Map.entry("@Scratch.java", "package kata.minelement; class Scratch { int a = }"),
            Map.entry("@Main.java", "package kata.minelement; public class Main { static java.util.Scanner in; }"),
            Map.entry("@Empty.java", ""),
            Map.entry("game/Optional.java", "public class Optional {}"),
            Map.entry("other/src/main/java/Wrap.java", "class Wrap {}"),
            Map.entry("handout/MinElement.java", MIN_ELEMENT.stub().get(0).text()),
            Map.entry("notes.zip", "cut short"),
            Map.entry("lib/junit.jar", "no jar"),
            Map.entry("Huge.java", " ".repeat(Limits.SOURCE_BYTES + 1)),
            Map.entry("__MACOSX/._MinElement.java", "\0"));

    /** Code that differs in white space at most is graded once, which leaves time for many more mixes. */
    private static final Map<List<String>, Integer> SCORES = new HashMap<>();

    @Property(tries = 150, seed = "5", shrinking = ShrinkingMode.OFF)
    void theGradeNeverChanges(
            @ForAll("clutter") Set<String> clutter,
            @ForAll("packages") String packageName,
            @ForAll("roots") List<String> roots,
            @ForAll("encodings") Map.Entry<String, String> encoding,
            @ForAll boolean earlierZip,
            @ForAll("wrappings") List<String> wrappings) {
        String folder = packageName.isEmpty() ? "" : packageName.replace('.', '/') + "/";
        HandedIn files = new HandedIn();
        Map.of(
                        roots.get(0) + folder + "MinElement.java",
                        CODE,
                        roots.get(0) + folder + "Wrap.java",
                        WRAP,
                        roots.get(1) + folder + "MinElementTest.java",
                        MODEL_TESTS)
                .forEach((path, text) -> files.with(
                        path,
                        (inPackage(text, packageName).replace("\n", "\r\n") + "// " + encoding.getValue())
                                .getBytes(Charset.forName(encoding.getKey()))));
        clutter.stream()
                .sorted()
                .forEach(path -> files.with(path.replace("@", roots.get(0) + folder), CLUTTER.get(path)));
        if (earlierZip) {
            files.plus(new HandedIn().with(HandedIn.MAIN, STALE).packed("attempt1.zip"));
        }
        HandedIn wrapped = files;
        for (String wrapping : wrappings) {
            wrapped = wrapping.contains(".") ? wrapped.packed(wrapping) : wrapped.under(wrapping);
        }

        Answer answer = wrapped.read().answerTo(MIN_ELEMENT);
        assertThat(answer.doubt()).isEmpty();
        assertThat(answer.sources()).hasSize(3).allMatch(source -> source.text().endsWith(encoding.getValue()));
        List<String> code = answer.sources().stream()
                .map(source -> source.name() + Source.squeeze(source.text().replace(encoding.getValue(), "")))
                .toList();
        assertThat(SCORES.computeIfAbsent(
                        code, key -> Fixtures.GRADER.grade(MIN_ELEMENT, answer).score()))
                .isEqualTo(100);
    }

    private static String inPackage(String text, String name) {
        return name.isEmpty() ? text.replace("package " + PACKAGE + ";", "") : text.replace(PACKAGE, name);
    }

    @Provide
    Arbitrary<Set<String>> clutter() {
        return Arbitraries.of(CLUTTER.keySet().stream().sorted().toList()).set().ofMaxSize(8);
    }

    @Provide
    Arbitrary<String> packages() {
        return Arbitraries.of(PACKAGE, "", "org.school.week1", "main.java.kata.minelement");
    }

    @Provide
    Arbitrary<List<String>> roots() {
        return Arbitraries.of(List.of(
                List.of("src/main/java/", "src/test/java/"), List.of("src/", "test/"), List.of("src/", "src/")));
    }

    @Provide
    Arbitrary<Map.Entry<String, String>> encodings() {
        return Arbitraries.of(List.of(
                Map.entry("UTF-8", "naïve"),
                Map.entry("UTF-16", "naïve"),
                Map.entry("windows-1252", "naïve"),
                Map.entry("windows-31j", "比較可能"),
                Map.entry("windows-1251", "наименьший")));
    }

    @Provide
    Arbitrary<List<String>> wrappings() {
        return Arbitraries.of(
                        "week 1",
                        "min-element-main",
                        "Élève",
                        "a.zip",
                        "a.jar",
                        "a.tgz",
                        "a.tar.bz2",
                        "a.tar.xz",
                        "a.7z")
                .list()
                .ofMaxSize(2);
    }
}
