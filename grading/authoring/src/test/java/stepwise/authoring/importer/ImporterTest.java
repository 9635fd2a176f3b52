package stepwise.authoring.importer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Source;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;

/** Exercises that do not come in smoothly. */
class ImporterTest {
    private static final String ADDS = "@Test void adds() { assertEquals(3, Sum.of(1, 2)); }";

    private Author author;

    @BeforeEach
    void setUp(@TempDir Path root) {
        author = new Author(root);
    }

    @Test
    void overwritesNothing() throws Exception {
        exercise("course/sum", "a + b", ADDS);
        assertThat(author.bringIn("course").ready()).isTrue();
        author.write("pack/exercises/src/main/java/kata/sum/README.md", "Edited.");
        Map<String, String> before = author.files();
        assertThat(author.bringIn("course").row("sum")).startsWith("to do").contains("already has this kata");
        Files.delete(author.root().resolve("pack/exercises/src/main/java/kata/sum/kata.toml"));
        assertThat(author.bringIn("course").row("sum")).contains("has another", "README.md", "nothing was written");
        before.remove("pack/exercises/src/main/java/kata/sum/kata.toml");
        assertThat(author.files()).isEqualTo(before);
    }

    @Test
    void eachRowSaysWhatIsLeftAndTheOthersComeIn() throws Exception {
        exercise("course/fine", "a + b", ADDS);
        exercise("course/wrong", "a - b", ADDS);
        exercise("course/broken", "a +", ADDS);
        exercise("course/starts", "new ProcessBuilder() == null ? 0 : 3", ADDS);
        exercise("course/needy", "org.absent.Maths.add(a, b)", ADDS);
        author.write("course/needy/build.gradle", "dependencies { implementation 'org.absent:maths:1.2' }");
        author.write("course/untested/src/main/java/Sum.java", "class Sum {}");
        Author.Imported imported = author.bringIn("course");
        assertThat(imported.ready()).isFalse();
        assertThat(imported.row("fine")).startsWith("ready");
        assertThat(imported.row("wrong")).startsWith("to do").contains("fails \"adds\": expected: <3> but was: <-1>");
        assertThat(imported.row("broken")).contains("not imported", "The solution does not compile: Sum.java");
        assertThat(imported.row("starts"))
                .startsWith("to do")
                .contains("no other program")
                .doesNotContain("allow =");
        assertThat(imported.row("needy")).contains("not imported", "-Dartifact=org.absent:maths:1.2");
        assertThat(imported.row("untested")).contains("not imported", "no tests");
        assertThat(author.grade("course/wrong").katas())
                .extracting(KataResult::status)
                .containsExactly(KataResult.Status.ERROR);
    }

    @Test
    void aTestThatWasDisabledForAReasonStaysSo() throws Exception {
        exercise(
                "sum",
                "a + b",
                ADDS + "@Disabled @Test void zero() { assertEquals(0, Sum.of(0, 0)); }"
                        + "@Disabled @Test void dreams() { assertEquals(5, Sum.of(2, 2)); }");
        assertThat(author.bringIn("sum").row("sum"))
                .startsWith("ready")
                .contains("2 tests (enabled 1 that", "Left a test disabled", "dreams");
    }

    @Test
    void takesAJarOfTheProjectsThatLiesInTheDefaultPackage() throws Exception {
        exercise("sum", "Abacus.add(a, b)", ADDS);
        Source abacus = new Source(
                "",
                "Abacus.java",
                "public class Abacus { static int calls; public static int add(int a, int b) { return a + b + calls++; } }");
        Files.createDirectories(author.root().resolve("sum/lib"));
        try (JarOutputStream jar =
                new JarOutputStream(Files.newOutputStream(author.root().resolve("sum/lib/abacus.jar")))) {
            jar.putNextEntry(new JarEntry("Abacus.class"));
            jar.write(new Javac(17)
                    .compile(List.of(abacus), Map.of(), Library.NONE)
                    .classes()
                    .get("Abacus"));
        }
        assertThat(author.bringIn("sum").row("sum")).startsWith("ready").contains("jars = [\"lib/abacus.jar\"]");
        // The library's static state does not outlive a run either.
        assertThat(author.grade("sum").passed()).isTrue();
        assertThat(author.grade("sum").passed()).isTrue();
    }

    @Test
    void grantsAClassAsAWholeAndFollowsNoLinkOut() throws Exception {
        exercise("course/sum", "a + b + new java.security.SecureRandom().nextInt(1)", ADDS);
        author.write("private.txt", "secret");
        Files.createSymbolicLink(
                author.root().resolve("course/sum/src/test/notes.txt"),
                author.root().resolve("private.txt"));
        assertThat(author.bringIn(Path.of("course"), Optional.of("min-element")).row("min-element"))
                .startsWith("ready")
                .contains(
                        "allow = [\"java.security.SecureRandom\"]",
                        "Left out src/test/notes.txt",
                        "replaces the bundled");
        assertThat(author.contents("pack").values()).doesNotContain("secret");
    }

    @Test
    void grantsWhatAClassInheritsToo() throws Exception {
        exercise("sum", "(int) new java.awt.Point(a + b, 0).getX()", ADDS);
        assertThat(author.bringIn("sum").row("sum")).startsWith("ready").contains("\"java.awt.geom.Point2D\"");
    }

    @Test
    void aModuleGetsWhatItUsesOfTheOthers() throws Exception {
        exercise("course/sum", "Adder.add(a, b)", ADDS);
        author.replace("course/sum/src/main/java/Sum.java", "class Sum", "import maths.Adder; class Sum");
        author.write("course/README.md", "# Sums\n\nAdd them.\n\n~~~~exercism/note\nIn any\norder.\n~~~~\n");
        author.write("course/settings.gradle", "include 'sum', 'core'");
        author.write(
                "course/core/src/main/java/maths/Adder.java",
                "package maths; public class Adder { public static int add(int a, int b) { return a + b; } }");
        author.write("course/core/src/main/java/maths/Unused.java", "package maths; public class Unused {}");
        assertThat(author.bringIn("course").row("sum"))
                .startsWith("ready")
                .contains("other modules: maths/Adder.java.");
        assertThat(author.read("pack/exercises/src/main/java/kata/sum/README.md"))
                .startsWith("# Sum\n\nAdd them.\n\n**Note:** In any\norder.\n\n##");
        assertPassesItsTest("course/sum");
        assertPassesItsTest("course");
    }

    @Test
    void aGivenClassIsNeitherMissedNorTakenForAnAnswer() throws Exception {
        exercise("course/sum", "a + b", ADDS.replace("3,", "new Node().three,"));
        String solution = author.read("course/sum/src/main/java/Sum.java");
        author.write("course/sum/.meta/src/reference/java/Sum.java", solution);
        author.write("course/sum/src/main/java/Sum.java", "// Start from nothing.");
        author.write("course/sum/src/main/java/Node.java", "class Node { int three = 3; }");
        author.write("course/one/src/main/java/One.java", "class One { static int get() { return 1; } }");
        author.write(
                "course/one/src/test/java/OneTest.java",
                author.read("course/sum/src/test/java/SumTest.java")
                        .replace("SumTest", "OneTest")
                        .replace("new Node().three, Sum.of(1, 2)", "1, One.get()"));
        assertThat(author.bringIn("course").ready()).isTrue();
        assertPassesItsTest("course/sum/.meta/src/reference/java");
        author.write("ada/One.java", "class One { static int get() { return new Node().size; } }");
        author.write("ada/Node.java", "class Node { int size = 1; }");
        assertThat(author.grade("ada").katas()).extracting(KataResult::id).containsExactly("one");
    }

    @Test
    void aClassAmongTheTestsIsNotTheAnswer() throws Exception {
        exercise("sum", "a + b", ADDS.replace("3,", "twin.Sum.of(1, 2),"));
        author.write("sum/.meta/src/reference/java/Sum.java", author.read("sum/src/main/java/Sum.java"));
        author.replace("sum/src/main/java/Sum.java", "a + b", "0");
        author.write(
                "sum/src/test/java/twin/Sum.java",
                "package twin; public class Sum { public static int of(int a, int b) { return 3; } }");
        assertThat(author.bringIn("sum").ready()).isTrue();
        assertThat(author.grade("sum").katas())
                .extracting(KataResult::status)
                .containsExactly(KataResult.Status.NOT_STARTED);
    }

    @Test
    void takesALearnersTestClassThatInheritsAllItsTests() throws Exception {
        exercise("sum", "a + b", ADDS);
        author.replace("sum/src/test/java/SumTest.java", "class SumTest", "abstract class SumTest");
        author.write("sum/src/test/java/PlainTest.java", "class PlainTest extends SumTest { Sum sum; }");
        assertThat(author.bringIn("sum").row("sum")).contains("grades correctness, tests");
        assertThat(author.grade("sum").passed()).isTrue();
    }

    @Test
    void tellsExercisesWithOneClassNameApartByTheirMethods() throws Exception {
        exercise("course/first", "a + b", ADDS);
        exercise("course/second", "a + b", ADDS.replace("Sum.of", "Sum.plus"));
        author.replace("course/second/src/main/java/Sum.java", "int of", "int plus");
        author.bringIn("course");
        author.write("handed-in/Sum.java", author.read("course/second/src/main/java/Sum.java"));
        assertThat(author.grade("handed-in").katas()).extracting(KataResult::id).containsExactly("second");
    }

    @Test
    void findsAClassThatTheStubLeavesToTheLearner() throws Exception {
        exercise("sum", "a + b", ADDS);
        String solution = author.read("sum/src/main/java/Sum.java");
        author.write("sum/.meta/src/reference/java/Sum.java", solution);
        author.write("sum/src/main/java/Sum.java", "// Start from nothing.");
        author.write("sum/src/main/java/Overflow.java", "class Overflow extends Exception {}");
        assertThat(author.bringIn("sum").row("sum")).startsWith("ready");
        author.write("week-1-sum/Sum.java", solution);
        assertPassesItsTest("week-1-sum");
    }

    @Test
    void namesEachExerciseAfterItsFolder() {
        List<Project> projects = Stream.of(
                        "01-intro",
                        "FizzBuzz",
                        "a/stack",
                        "b/stack",
                        "1_list",
                        "2_list",
                        "switch",
                        "Gr\u00fc\u00dfe x",
                        "42")
                .map(name -> author.root().resolve(name))
                .map(folder -> new Project(folder, folder, Optional.empty(), folder))
                .toList();
        assertThat(ProjectIds.of(projects).values())
                .containsExactly(
                        "intro",
                        "fizz-buzz",
                        "a-stack",
                        "b-stack",
                        "ex-1-list",
                        "ex-2-list",
                        "switch-kata",
                        "gru-e-x",
                        "ex-42");
    }

    @Test
    void refusesWhatIsNoExercise() throws IOException {
        exercise("course/a", "a + b", ADDS);
        exercise("course/b", "a + b", ADDS);
        author.write("empty/notes.txt", "");
        assertThatThrownBy(() -> author.bringIn("absent"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("no folder");
        assertThatThrownBy(() -> author.bringIn("empty")).hasMessageContaining("no exercise");
        assertThatThrownBy(() -> author.bringIn(Path.of("course"), Optional.of("sum")))
                .hasMessageContaining("holds 2");
        assertThatThrownBy(() -> author.bringIn(Path.of("course/a"), Optional.of("../up")))
                .hasMessageContaining("cannot be an id");
        assertThat(author.root().resolve("pack")).doesNotExist();
    }

    @Test
    void takesTheDeclaredVersionAndForWhatThatNeedsAnyThatIsThere() throws IOException {
        author.write("maven/a/top/1/top-1.jar", "");
        author.write(
                "maven/a/top/1/top-1.pom",
                "<project><dependencies><dependency><groupId>a</groupId>"
                        + "<artifactId>base</artifactId><version>3</version></dependency></dependencies></project>");
        author.write("gradle/a/base/9/0abc/base-9.jar", "");
        author.write("gradle/a/base/10/0def/base-10.jar", "");
        LocalJars local =
                new LocalJars(author.root().resolve("maven"), author.root().resolve("gradle"));

        assertThat(local.resolve(List.of(new Dependency("a", "top", "1", false)))
                        .jars())
                .extracting(jar -> jar.getFileName().toString())
                .containsExactly("top-1.jar", "base-10.jar");
        Dependency other = new Dependency("a", "top", "2", false);
        assertThat(local.resolve(List.of(other)).missing()).containsExactly(other);
    }

    @Test
    void readsTheDependenciesOfGradleInEachNotation() {
        assertThat(Dependency.ofGradle("""
                implementation("a.b:c:1.0")
                // implementation 'no:no:1'
                testImplementation "d:e:$version"
                compile group: 'f', name: 'g', version: '2'
                """))
                .containsExactly(
                        new Dependency("a.b", "c", "1.0", false),
                        new Dependency("d", "e", "", true),
                        new Dependency("f", "g", "2", false));
    }

    @Test
    void aStubOfEveryKindOfTypeCompilesAndHasNoLogic() {
        Map<String, String> stub = Stubs.lean(Map.of("Shapes.java", """
                import java.util.function.IntSupplier;
                public class Shapes {
                    private int secretA, secretB = 2; // secret
                    private static final int START = 1;
                    static class Wide extends Shapes { Wide() { super("n" + START); } }
                    enum Op { NEXT(() -> secret()); Op(IntSupplier how) {} }
                    static final int SIDES;
                    static { SIDES = secret(); }
                    static final IntSupplier NEXT = () -> 1 + secret();
                    final String name;
                    Shapes() { this("x" + secret()); }
                    Shapes(String name) { this.name = "secret" + name; }
                    private static int secret() { return 4; }
                    private static class SecretNode {}
                    record Point(int x, int y) { Point { if (x < 0) throw new Bad("secret"); } int sum() { return secret(); } }
                    enum Kind { A(1) { int size() { return secret(); } }, B(2); private final int n; Kind(int n) { this.n = n; } int size() { return n; } }
                    interface Area { double of(); default double twice() { return 2 * secret(); } }
                    static class Bad extends RuntimeException { Bad(String why) { super(why); } }
                }
                class SecretPart {}
                """), List.of("Shapes"));
        String text = stub.get("Shapes.java");
        assertThat(text)
                .doesNotContainIgnoringCase("secret")
                .contains("record Point(int x, int y)", "B(2)", "super(why); }");
        assertThat(new Javac(17)
                        .compile(List.of(new Source("", "Shapes.java", text)), Map.of(), Library.NONE)
                        .errors())
                .isEmpty();
    }

    private void assertPassesItsTest(String folder) {
        assertThat(author.grade(folder).katas())
                .extracting(kata -> kata.dimension(Dimension.CORRECTNESS).summary())
                .containsExactly("1 of 1 hidden test");
    }

    private void exercise(String folder, String expression, String tests) throws IOException {
        author.write(
                folder + "/src/main/java/Sum.java",
                "class Sum {\nstatic int of(int a, int b) { return " + expression + "; } }");
        author.write(
                folder + "/src/test/java/SumTest.java",
                "import static org.junit.jupiter.api.Assertions.*; import org.junit.jupiter.api.*; class SumTest {"
                        + tests + "}");
    }
}
