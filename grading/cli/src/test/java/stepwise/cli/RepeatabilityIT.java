package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The same code gets the same grade: run after run, busy or idle, in any locale, and on each JDK that is named. */
class RepeatabilityIT {
    private static final List<String> LOCALES =
            List.of("en -Duser.country=US", "tr -Duser.country=TR", "de -Duser.country=DE");

    /** Which mutants these tests kill depends on chance, on the order of hash sets, on the locale and on the clock. */
    private static final String CHANCY_TESTS = """
            package kata.minelement;
            import static org.junit.jupiter.api.Assertions.*;
            import java.util.*;
            class MinElementTest {
                static class Item { int weight = new Random().nextInt(6); }
                @org.junit.jupiter.api.Test
                void findsTheLightest() {
                    assertEquals("I 1.5", String.format("%s %.1f", "i".toUpperCase(), 1.5));
                    List<Item> items = new ArrayList<>(new HashSet<>(Set.of(new Item(), new Item(), new Item())));
                    Comparator<Item> order = Comparator.comparing(item -> item.weight);
                    if (Math.random() < 0.5 || System.nanoTime() % 3 == 0) {
                        Collections.shuffle(items);
                    }
                    assertEquals(items.indexOf(Collections.min(items, order)), MinElement.min(items, order).get().index());
                }
            }
            """;

    @TempDir
    Path folder;

    @Test
    void verdictsAndScoresNeverChange() throws IOException {
        Path demo = Run.CHECKOUT.resolve("grading/practice/src/main/resources/stepwise/practice/demo/src");
        Files.copy(demo.resolve("main/java/kata/duplicatebykey/Duplicates.java"), folder.resolve("Duplicates.java"));
        Files.copy(
                demo.resolve("test/java/kata/duplicatebykey/DuplicatesTest.java"),
                folder.resolve("DuplicatesTest.java"));
        String reference =
                Files.readString(Run.CHECKOUT.resolve("solutions/src/main/java/kata/minelement/MinElement.java"));
        Files.writeString(
                folder.resolve("MinElement.java"),
                reference.replace("return Optional.empty();", "while (!rest.hasNext()) { Thread.onSpinWait(); }"));
        Files.writeString(folder.resolve("MinElementTest.java"), CHANCY_TESTS);
        List<String> jdks = Stream.of(System.getProperty("java.home"), System.getProperty("stepwise.otherJdk", ""))
                .filter(home -> !home.isEmpty())
                .toList();

        List<String> first = verdicts(jdks.get(0), LOCALES.get(0), false);
        assertThat(first)
                .contains("duplicate-by-key 79", "finds nothing in nothing failed")
                .anyMatch(line -> line.matches("kills the mutant at MinElement.* passed"));
        for (int run = 1; run < (Run.THOROUGH ? 20 : 3); run++) {
            assertThat(verdicts(jdks.get(run / 2 % jdks.size()), LOCALES.get(run % LOCALES.size()), run % 2 == 1))
                    .as("run " + run)
                    .isEqualTo(first);
        }
    }

    private List<String> verdicts(String jdk, String locale, boolean busy) {
        AtomicBoolean spinning = new AtomicBoolean(busy);
        for (int i = 0; i < Runtime.getRuntime().availableProcessors(); i++) {
            new Thread(() -> {
                        while (spinning.get()) {
                            Thread.onSpinWait();
                        }
                    })
                    .start();
        }
        try {
            ProcessBuilder process = Run.launcher(folder, "grade", "--format", "json");
            process.environment().put("JAVA_HOME", jdk);
            process.environment().put("JAVA_TOOL_OPTIONS", "-Duser.language=" + locale);
            List<String> verdicts = new ArrayList<>();
            for (JsonNode kata : Run.of(process).json().get("katas")) {
                verdicts.add(kata.get("id").asText() + " " + kata.get("score"));
                for (JsonNode dimension : kata.get("dimensions")) {
                    verdicts.add(dimension.get("score") + " "
                            + dimension.get("summary").asText());
                    dimension
                            .get("checks")
                            .forEach(check -> verdicts.add(check.get("name").asText() + " "
                                    + check.get("status").asText()));
                }
            }
            return verdicts;
        } finally {
            spinning.set(false);
        }
    }
}
