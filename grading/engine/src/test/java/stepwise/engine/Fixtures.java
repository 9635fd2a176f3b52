package stepwise.engine;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.sandbox.Isolation;
import stepwise.engine.score.Weights;
import stepwise.engine.submission.Answer;

/** What the tests of all modules share: the checkout's katas, and one grader, whose worker has seen every test before. */
public final class Fixtures {
    public static final Catalog CATALOG = Checkout.CATALOG;
    public static final Kata MIN_ELEMENT = CATALOG.get("min-element");
    public static final String REFERENCE = MIN_ELEMENT.reference().get(0).text();
    public static final String MODEL_TESTS = MIN_ELEMENT.modelTests().get(0).text();

    /** The start of a learner's test class, up to its first member. */
    public static final String TESTS_HEADER =
            "package kata.minelement; import org.junit.jupiter.api.*; import java.util.*; class MinElementTest {";

    /** .ci/run sets the property, to test both with bubblewrap and without. */
    public static final Grader GRADER = grader(
            Isolation.valueOf(System.getProperty("stepwise.sandbox", "auto").toUpperCase(Locale.ROOT)));

    private static final String HOOK = "Found<T> best = new Found<>(0, rest.next());";

    /** The line on which {@link #misbehaving} puts its statements. */
    public static final int HOOK_LINE =
            (int) REFERENCE.substring(0, REFERENCE.indexOf(HOOK)).lines().count();

    private Fixtures() {}

    public static Grader grader(Isolation isolation) {
        return new Grader(new Settings(17, isolation, Weights.STANDARD, false, Concurrency.BACKGROUND));
    }

    /** The reference of min-element, which runs these statements in just one hidden test, "finds a lone element". */
    public static String misbehaving(String statements, String members) {
        return withMembers(
                REFERENCE.replace(
                        HOOK,
                        HOOK
                                + " if (Integer.valueOf(Integer.MAX_VALUE).equals(best.value()) && java.util.Arrays.toString(new Throwable().getStackTrace()).contains(\"findsALoneElement\")) { try { if (true) { "
                                + statements + " } } catch (Exception e) { throw new IllegalStateException(e); } }"),
                members);
    }

    public static String withMembers(String code, String members) {
        return code.substring(0, code.lastIndexOf('}')) + members + "\n}\n";
    }

    public static Answer answer(String code, String... tests) {
        return Answer.of(
                List.of(source("main", "MinElement", code)),
                List.of(tests).stream()
                        .map(text -> source("test", "MinElementTest", text))
                        .toList());
    }

    public static Source source(String root, String type, String text) {
        String name = "kata/minelement/" + type + ".java";
        return new Source("src/" + root + "/java/" + name, name, text);
    }

    /** Correctness, and these. */
    public static KataResult grade(Answer answer, Dimension... dimensions) {
        return GRADER.grade(GRADER.attempt(MIN_ELEMENT, answer), Set.of(dimensions));
    }

    public static Check onlyFailure(KataResult result) {
        if (result.failures().size() != 1) {
            throw new AssertionError("expected one failure, got " + result.failures());
        }
        return result.failures().get(0);
    }

    public static void write(Path file, String text) {
        write(file, text.getBytes(StandardCharsets.UTF_8));
    }

    public static void write(Path file, byte[] bytes) {
        try {
            Files.createDirectories(file.getParent());
            Files.write(file, bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** A kata named probe, made of a reference class Work and one class of hidden tests. */
    public static Kata probe(Path pack, String settings, String work, String testClass, String tests) {
        write(
                pack.resolve("exercises/src/main/java/kata/probe/kata.toml"),
                "id = 'probe'\ntitle = 'Probe'\n" + settings);
        write(pack.resolve("solutions/src/main/java/kata/probe/Work.java"), work);
        String header =
                "package kata.probe; import java.util.*; import org.junit.jupiter.api.*; import stepwise.kit.*; import static org.junit.jupiter.api.Assertions.*;";
        write(
                pack.resolve("tests/src/test/java/kata/probe/AlwaysTest.java"),
                header + "class AlwaysTest { @Test void loads() { assertNotNull(Work.class); } }");
        write(
                pack.resolve("tests/src/test/java/kata/probe/" + testClass + ".java"),
                header + "class " + testClass + " {" + tests + "}");
        return Catalog.ofPack(pack).get("probe");
    }
}
