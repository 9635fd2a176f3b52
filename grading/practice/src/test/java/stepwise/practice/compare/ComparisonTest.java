package stepwise.practice.compare;

import static org.assertj.core.api.Assertions.assertThat;
import static stepwise.engine.Fixtures.GRADER;
import static stepwise.engine.Fixtures.MIN_ELEMENT;

import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import stepwise.engine.Checkout;
import stepwise.engine.Fixtures;
import stepwise.engine.ScratchFolder;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult.Status;
import stepwise.engine.submission.Answer;

class ComparisonTest {
    @Test
    void hasBothSourcesBothCostsAndTheNotes() throws IOException {
        Source own = Fixtures.source("main", "MinElement", ScratchFolder.sortingAnswer());
        Source extra = Fixtures.source("main", "Extra", "package kata.minelement; class Extra {}");
        Comparison comparison =
                Comparison.measure(GRADER, MIN_ELEMENT, Answer.of(List.of(extra, own), MIN_ELEMENT.modelTests()));

        assertThat(comparison.files().get(0))
                .isEqualTo(new FilePair(
                        Optional.of(own), Optional.of(MIN_ELEMENT.reference().get(0))));
        assertThat(comparison.files()).last().isEqualTo(new FilePair(Optional.of(extra), Optional.empty()));
        assertThat(comparison.notes()).isEqualTo(MIN_ELEMENT.notes());
        assertThat(comparison.costs()).isNotEmpty().allSatisfy(cost -> {
            assertThat(cost.yours().n()).isEqualTo(cost.reference().n());
            assertThat(cost.yours().value()).isGreaterThan(cost.reference().value());
        });
    }

    @Test
    void theReferenceCostsWhatTheReferenceCosts() {
        Comparison comparison = Comparison.measure(GRADER, MIN_ELEMENT, Answer.of(MIN_ELEMENT.reference(), List.of()));
        assertThat(comparison.status()).isEqualTo(Status.PASSED);
        assertThat(comparison.costs())
                .filteredOn(cost -> cost.curve().unit().equals("steps"))
                .isNotEmpty()
                .allSatisfy(cost -> assertThat(cost.yours()).isEqualTo(cost.reference()));
    }

    @Test
    void codeThatNoLongerCompilesHasNoCosts() {
        Comparison comparison =
                Comparison.measure(GRADER, MIN_ELEMENT, Fixtures.answer("package kata.minelement; class"));
        assertThat(comparison.status()).isEqualTo(Status.NOT_COMPILED);
        assertThat(comparison.costs()).isEmpty();
        assertThat(comparison.files().get(0).yours()).isPresent();
    }

    @Test
    void aMethodStartsInTheSameRowWhateverItsSignature() {
        FilePair pair = pair("""
                public static int first(int a) {
                    int b = a;
                    return b;
                }
                public static <T> T second(List<T> items) {
                """, """
                public static int first(int a) { return a; }
                public static <E> E second(List<? extends E> all) {
                """);
        assertThat(pair.rows()).startsWith(new FilePair.Row(1, 1, true)).endsWith(new FilePair.Row(5, 2, true));
    }

    @Test
    void everyLineOfEveryKataStandsOnceAndInOrder() {
        for (Kata kata : Checkout.CATALOG.all()) {
            FilePair pair =
                    pair(kata.stub().get(0).text(), kata.reference().get(0).text());
            assertThat(pair.rows().stream().map(FilePair.Row::yours).filter(line -> line > 0))
                    .isEqualTo(upTo(pair.yourLines().size()));
            assertThat(pair.rows().stream().map(FilePair.Row::reference).filter(line -> line > 0))
                    .isEqualTo(upTo(pair.referenceLines().size()));
        }
    }

    private static List<Integer> upTo(int last) {
        return IntStream.rangeClosed(1, last).boxed().toList();
    }

    private static FilePair pair(String yours, String reference) {
        return new FilePair(
                Optional.of(Fixtures.source("main", "A", yours)), Optional.of(Fixtures.source("main", "A", reference)));
    }
}
