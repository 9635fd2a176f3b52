package stepwise.engine;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;

/** A temporary folder to put packs, answers and results in. Its tiny katas are quick to grade. */
public class ScratchFolder {
    public static final String CODE = "src/main/java/kata/minelement/MinElement.java";
    public static final String TESTS = "src/test/java/kata/minelement/MinElementTest.java";

    private final Path root;

    public ScratchFolder(Path root) {
        this.root = root;
    }

    public Path root() {
        return root;
    }

    /** An existing JUnit exercise with AssertJ, brought in as it is: {@code Sum.of(a, b)}. */
    public void addKata(String id) throws IOException {
        write("pack/exercises/src/main/java/kata/" + id + "/kata.toml", """
                id = "%s"
                title = "Adding up"
                dimensions = ["correctness"]
                """.formatted(id));
        write("pack/exercises/src/main/java/kata/" + id + "/Sum.java", sum(id, "-1"));
        write("pack/solutions/src/main/java/kata/" + id + "/Sum.java", sum(id, "a + b"));
        write(hiddenTest(id), """
                package kata.%s;

                import static org.assertj.core.api.Assertions.assertThat;

                import org.junit.jupiter.api.Test;

                class SumTest {
                    @Test
                    void addsZero() {
                        assertThat(Sum.of(5, 0)).isEqualTo(5);
                    }

                    @Test
                    void addsTwoNumbers() {
                        assertThat(Sum.of(40000, 2424)).isEqualTo(42424);
                    }
                }
                """.formatted(id));
    }

    public static String hiddenTest(String id) {
        return "pack/tests/src/test/java/kata/" + id + "/SumTest.java";
    }

    /** Puts an answer that returns {@code expression} into {@code folder}. */
    public void answer(String folder, String id, String expression) throws IOException {
        write(folder + "/src/main/java/kata/" + id + "/Sum.java", sum(id, expression));
    }

    public static String sum(String id, String expression) {
        return "package kata.%s;\nclass Sum { static int of(int a, int b) { return %s; } }\n".formatted(id, expression);
    }

    public static String solution(String path) throws IOException {
        return Files.readString(Checkout.ROOT.resolve("solutions").resolve(path));
    }

    /** Right, but too costly. */
    public static String sortingAnswer() throws IOException {
        return Files.readString(
                Checkout.ROOT.resolve("tests/src/test/resources/kata/minelement/sorting/MinElement.java"));
    }

    public void solve() throws IOException {
        write(TESTS, solution(TESTS));
        write(CODE, solution(CODE));
    }

    public void write(String file, String text) throws IOException {
        Disk.writeAtomically(root.resolve(file), text);
    }

    public void replace(String file, String old, String replacement) throws IOException {
        if (!read(file).contains(old)) {
            throw new AssertionError(file + " lacks " + old);
        }
        write(file, read(file).replace(old, replacement));
    }

    public String read(String file) throws IOException {
        return Files.readString(root.resolve(file));
    }

    public JsonNode json(String file) throws IOException {
        return new ObjectMapper().readTree(read(file));
    }

    /** The lines of grades.csv in a folder, without the header. */
    public List<String> grades(String out) throws IOException {
        return read(out + "/grades.csv").lines().skip(1).toList();
    }

    public Map<String, String> files() throws IOException {
        return contents("");
    }

    /** Every file below a folder, by its path there. */
    public Map<String, String> contents(String folder) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> paths = Files.walk(root.resolve(folder))) {
            for (Path file : paths.filter(Files::isRegularFile).toList()) {
                contents.put(
                        root.resolve(folder).relativize(file).toString().replace('\\', '/'),
                        file.toString().endsWith(".zip")
                                ? Files.readString(file, StandardCharsets.ISO_8859_1)
                                : Files.readString(file));
            }
        }
        return contents;
    }
}
