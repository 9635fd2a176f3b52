package stepwise.engine.catalog;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import stepwise.engine.Checkout;
import stepwise.engine.base.Source;

/** What the bundled katas owe beyond {@code kata verify}. */
class CatalogTest {
    private static final List<Kata> KATAS = Checkout.CATALOG.all();
    private static final List<String> TRACKS =
            List.of("search", "maps", "ordering", "functions", "generics", "values", "numerics");

    @Test
    void thePathStartsWithTenMinutesAndRunsThroughTheCoreFirst() {
        assertThat(KATAS.get(0).about().minutes()).isEqualTo(10);
        assertThat(KATAS.stream().dropWhile(kata -> kata.about().core()))
                .noneMatch(kata -> kata.about().core());
        List<String> earlier = new ArrayList<>();
        for (Kata kata : KATAS) {
            assertThat(earlier).as(kata.id()).containsAll(kata.about().buildsOn());
            earlier.add(kata.id());
        }
    }

    @Test
    void noKataIsEasierThanOneThatItBuildsOn() {
        for (Kata kata : KATAS) {
            assertThat(kata.about().buildsOn())
                    .as(kata.id())
                    .allMatch(earlier -> level(Checkout.CATALOG.get(earlier)) <= level(kata));
        }
    }

    @Test
    void everyKataIsDescribedInFull() {
        assertThat(KATAS).allSatisfy(kata -> {
            About about = kata.about();
            assertThat(about.track()).isIn(TRACKS);
            assertThat(List.of(about.question(), about.cost())).noneMatch(String::isBlank);
            assertThat(about.concepts()).isNotEmpty();
            assertThat(about.dimensions()).hasSize(5);
            assertThat(kata.task().replace("`", "").lines())
                    .as(kata.id())
                    .containsSubsequence(
                            "# " + about.title(),
                            "## What to build",
                            "## Edge cases",
                            "## Cost",
                            "## Design",
                            "## If you know C++");
        });
    }

    @Test
    void noTaskRepeatsAParagraphOfAnother() {
        assertThat(KATAS.stream()
                        .flatMap(kata -> Pattern.compile("\n\n").splitAsStream(kata.task()))
                        .map(Source::squeeze)
                        .filter(paragraph -> paragraph.length() > 80))
                .doesNotHaveDuplicates();
    }

    @Test
    void everyHiddenTestSaysWhyItMatters() {
        for (Kata kata : KATAS) {
            for (Source test : kata.hiddenTests().stream()
                    .filter(source -> !source.typeName().endsWith("CostTest"))
                    .toList()) {
                Stream.of(test.text().split("@(Test|ParameterizedTest|TestFactory)\\b", -1))
                        .skip(1)
                        .map(rest -> rest.substring(0, rest.indexOf("\n    }\n")))
                        .forEach(method -> assertThat(method).as(test.name()).containsAnyOf("@Why(", ".because("));
            }
        }
    }

    @Test
    void everyKataPlantsBugs() {
        assertThat(KATAS.stream().filter(kata -> !kata.hasPlantedBugs()).map(Kata::id))
                .isEmpty();
    }

    @Test
    void aLooseFileCanFindItsKataByItsName() {
        assertThat(KATAS.stream().flatMap(kata -> kata.handoutNames().stream())).doesNotHaveDuplicates();
    }

    @Test
    void theCatalogPageIsInStep() throws IOException {
        Path page = Checkout.ROOT.resolve("docs/katas.md");
        if (Boolean.getBoolean("stepwise.rewrite")) {
            Files.writeString(page, catalogPage());
        }
        assertThat(Files.readString(page))
                .as("docs/katas.md; run this test with -Dstepwise.rewrite=true to rewrite it")
                .isEqualTo(catalogPage());
    }

    private static String catalogPage() {
        List<Kata> core = KATAS.stream().filter(kata -> kata.about().core()).toList();
        StringBuilder page = new StringBuilder("""
                # The katas

                There are %d katas in %d tracks. The %d core ones are the main path, and their number is their place on it. Each
                names the [lessons](lessons/README.md) to read first. This page is made from the `kata.toml` files; see
                [developing](developing.md).
                """.formatted(KATAS.size(), TRACKS.size(), core.size()));
        for (String track : TRACKS) {
            page.append("\n## ")
                    .append(track)
                    .append(
                            "\n\n| kata | core | level | the question behind it | concepts | read first | cost bound |\n| --- | --- | --- | --- | --- | --- | --- |\n");
            for (Kata kata : KATAS.stream()
                    .filter(each -> each.about().track().equals(track))
                    .toList()) {
                About about = kata.about();
                page.append("| [%s](../exercises/src/main/java/%s/README.md) | %s | %s, %d min | %s | %s | %s | %s |\n"
                        .formatted(
                                kata.id(),
                                kata.packageName().replace('.', '/'),
                                about.core() ? core.indexOf(kata) + 1 : "",
                                about.difficulty(),
                                about.minutes(),
                                cell(about.question()),
                                cell(String.join(", ", about.concepts())),
                                kata.readFirst().stream()
                                        .map(lesson -> "[%s](lessons/%1$s.md)".formatted(lesson.id()))
                                        .collect(Collectors.joining(", ")),
                                cell(about.cost())));
            }
        }
        return page.toString();
    }

    private static int level(Kata kata) {
        return About.DIFFICULTIES.indexOf(kata.about().difficulty());
    }

    private static String cell(String text) {
        return text.replaceAll("[|*<]", "\\\\$0").replace('\n', ' ');
    }
}
