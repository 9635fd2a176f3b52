package stepwise.authoring.verify;

import static stepwise.engine.result.Dimension.COMPLEXITY;
import static stepwise.engine.result.Dimension.CORRECTNESS;
import static stepwise.engine.result.Dimension.DESIGN;
import static stepwise.engine.result.Dimension.TESTS;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepwise.authoring.verify.Flaw.Condition;
import stepwise.engine.Grader;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.catalog.Samples;
import stepwise.engine.check.tests.Mutant;
import stepwise.engine.check.tests.MutantRunner;
import stepwise.engine.check.tests.Mutants;
import stepwise.engine.check.tests.planted.PlantedBugs;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.engine.submission.Answer;
import stepwise.worker.wire.Event;

/** Checks one kata against the seven conditions. What concerns a dimension that the kata leaves out is not asked of it. */
public final class Verifier {
    private static final int HINTS = 3;
    private static final int FEWEST_BUGS = 3;
    private static final int MOST_BUGS = 5;

    private final Grader grader;
    private final Kata kata;
    private final Proofs proofs;
    private final Attempt reference;
    private final Attempt examples;
    private final Supplier<KataResult> withModelTests;
    private final List<Flaw> flaws = new ArrayList<>();
    private Condition condition = Condition.STUB;

    private Verifier(Grader grader, Kata kata) {
        this.grader = grader;
        this.kata = kata;
        reference = grader.attempt(kata, Answer.of(kata.reference(), kata.modelTests()));
        examples = grader.attempt(kata, Answer.of(kata.reference(), kata.exampleTests()));
        withModelTests =
                Suppliers.memoize(() -> grader.grade(reference, kata.about().dimensions()));
        proofs = new Proofs(kata, reference.javac().release(), grader::timeOuts);
    }

    public static List<Flaw> verify(Grader grader, Kata kata) {
        return verify(grader, kata, Optional.empty(), note -> {});
    }

    /**
     * @param graded is shown each wrong answer's name and result, which is the feedback that a learner would get
     * @param notes hears of what the author should know, and is no flaw
     */
    static List<Flaw> verify(
            Grader grader, Kata kata, Optional<BiConsumer<String, KataResult>> graded, Consumer<String> notes) {
        Verifier verifier = new Verifier(grader, kata);
        SampleAnswers answers = new SampleAnswers(grader, verifier.reference, verifier.proofs, verifier::flaw);
        verifier.check(Condition.STUB, verifier::stub);
        // Before the reference, whose grade meets the same faults.
        verifier.check(Condition.PLANTED_BUGS, verifier::plantedBugs);
        verifier.check(Condition.REFERENCE, verifier::reference);
        verifier.check(Condition.MUTANTS, verifier::mutants);
        verifier.check(Condition.RIGHT_ANSWERS, answers::checkRight);
        verifier.check(Condition.WRONG_ANSWERS, answers::checkWrong);
        graded.ifPresent(listener -> verifier.check(Condition.WRONG_ANSWERS, () -> answers.gradeWrong(listener)));
        verifier.check(Condition.TEXTS, verifier::texts);
        verifier.reference.notes().forEach(notes);
        return verifier.flaws.stream()
                .sorted(Comparator.comparing(Flaw::condition))
                .toList();
    }

    private void check(Condition next, Runnable check) {
        condition = next;
        try {
            check.run();
        } catch (Fault e) {
            if (flaws.stream().noneMatch(flaw -> flaw.message().equals(e.getMessage()))) {
                flaw(String.valueOf(e.getMessage()));
            }
        }
    }

    private void stub() {
        Attempt stub = grader.attempt(kata, Answer.of(kata.stub(), kata.exampleTests()));
        KataResult result = grader.grade(stub, Set.of());
        if (kata.stub().isEmpty() || result.status() == KataResult.Status.NOT_COMPILED) {
            flaw("The stub has to compile, and the hidden tests against it.\n" + Flaw.show(result.failures()));
            return;
        }
        for (Check check : result.dimension(CORRECTNESS).checks()) {
            require(
                    !check.passed(),
                    "The stub has to score 0, but passes the hidden test \"" + check.name()
                            + "\". Make that test need a solution.");
        }
        if (kata.exampleTests().isEmpty()) {
            require(!grades(TESTS), "There are no example tests. Add two or three under exercises/src/test/java.");
        } else if (examplesRun(stub)) {
            List<Event.Finished> tests = stub.sandbox().run(stub.ownSuite()).tests();
            require(!tests.isEmpty(), "The example tests hold no @Test method.");
            tests.forEach(test -> require(
                    test.status() == Event.Status.FAILED,
                    "The example test " + test.test() + " has to fail on the stub."));
            if (examples.main().succeeded() && examplesRun(examples)) {
                examples.sandbox()
                        .run(examples.ownSuite())
                        .tests()
                        .forEach(test -> require(
                                test.status() == Event.Status.PASSED,
                                "The example test " + test.test() + " has to pass on the reference: "
                                        + test.failure().message()));
            }
        }
    }

    private boolean examplesRun(Attempt attempt) {
        List<Check> problems = attempt.ownTests().problems();
        require(
                problems.isEmpty(),
                "The example tests have to compile against both the stub and the reference.\n" + Flaw.show(problems));
        return problems.isEmpty();
    }

    private void reference() {
        KataResult result = withModelTests.get();
        boolean missesOnlyPlantedBugs =
                !result.failures().isEmpty() && result.failures().stream().allMatch(PlantedBugs::isPlantedBug);
        require(
                result.score() == 100 || missesOnlyPlantedBugs,
                "The reference with its model tests has to score 100, but scores " + result.score() + ".\n"
                        + Flaw.show(result.failures()));
        // With planted bugs, a condition of their own asks more of the example tests.
        if (grades(TESTS) && result.score() == 100 && !kata.hasPlantedBugs()) {
            require(
                    grader.grade(examples, Set.of(TESTS)).dimension(TESTS).status() == DimensionResult.Status.FAILED,
                    "The example tests alone earn all points for tests. Leave the learner something to test.");
        }
    }

    private void plantedBugs() {
        if (!kata.hasPlantedBugs()) {
            return;
        }
        List<Samples.Planted> bugs = kata.plantedBugs();
        require(
                grades(TESTS),
                "Planted bugs count for tests, which this kata leaves out. Add it to `dimensions`, or remove `breaks`.");
        require(
                bugs.size() >= FEWEST_BUGS && bugs.size() <= MOST_BUGS,
                "Three to five wrong answers have to say what rule they break, or none; but " + bugs.size()
                        + " have `breaks`.");
        if (!grades(TESTS)) {
            return;
        }
        List<Check> missed = withModelTests.get().dimension(TESTS).failures();
        for (Samples.Planted bug : bugs) {
            missed.stream()
                    .filter(check -> check.name().equals(PlantedBugs.checkName(bug.rule())))
                    .forEach(check -> flaw("The model tests have to catch the planted bug `"
                            + bug.answer().name() + "`. Add a test that " + bug.rule() + ".\n"
                            + String.join("\n", check.evidence().details())));
        }
        if (withModelTests.get().status() != KataResult.Status.NOT_COMPILED
                && examples.ownTests().problems().isEmpty()) {
            require(
                    !new PlantedBugs(examples)
                            .run(examples.sandbox().run(examples.ownSuite()))
                            .passed(),
                    "The example tests catch every planted bug. Plant one that breaks a rule that they do not test.");
        }
    }

    private void mutants() {
        if (!reference.obstacles().isEmpty()
                || reference.hiddenResult(CORRECTNESS).anyFailed()) {
            return;
        }
        List<Samples.Equivalent> listed = kata.samples().equivalent();
        proofs.examine(List.of("kills all but", listed), this::flaw, found -> mutants(listed, found));
    }

    private void mutants(List<Samples.Equivalent> listed, Consumer<String> found) {
        List<MutantRunner> runners = Stream.of(CORRECTNESS, DESIGN, COMPLEXITY)
                .filter(this::grades)
                .map(dimension -> MutantRunner.hidden(reference, dimension))
                .toList();
        List<Mutant> survivors = Mutants.of(reference).stream()
                .filter(mutant -> runners.stream().noneMatch(runner -> runner.killsTryingTameFirst(mutant)))
                .toList();
        for (Mutant mutant : survivors) {
            if (listed.stream().noneMatch(entry -> covers(entry, mutant))) {
                found.accept("No hidden test kills the mutant at " + mutant.place()
                        + ". Add a test; or, if none can, add this to answers.toml with its reason:\n[[equivalent]]\ncode = '''"
                        + mutant.code() + "'''\nchange = '" + mutant.change() + "'\nreason = \"\"");
            }
        }
        for (Samples.Equivalent entry : listed) {
            if (entry.reason().isEmpty()) {
                found.accept("The equivalent mutant of `" + entry.code() + "` needs its reason.");
            }
            if (survivors.stream().noneMatch(mutant -> covers(entry, mutant))) {
                found.accept("No surviving mutant matches `" + entry.code() + "` (" + entry.change()
                        + "). Remove it from answers.toml.");
            }
        }
    }

    private static boolean covers(Samples.Equivalent entry, Mutant mutant) {
        return !entry.code().isEmpty()
                && Source.squeeze(mutant.code()).contains(Source.squeeze(entry.code()))
                && mutant.change().contains(entry.change());
    }

    private void texts() {
        require(!kata.task().isBlank(), "There is no task. Write README.md beside the stub.");
        require(
                kata.about().hints().size() == HINTS
                        && kata.about().hints().stream().noneMatch(String::isBlank),
                "kata.toml needs three hints, from a nudge to nearly the answer.");
        require(!kata.notes().isBlank(), "There are no notes. Write NOTES.md beside the reference.");
        kata.checkLessons().mistakes(withModelTests.get()).forEach(this::flaw);
    }

    private boolean grades(Dimension dimension) {
        return kata.about().dimensions().contains(dimension);
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            flaw(message);
        }
    }

    private void flaw(String message) {
        flaws.add(new Flaw(condition, message.stripTrailing()));
    }
}
