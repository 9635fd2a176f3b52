package stepwise.authoring.verify;

import static stepwise.engine.result.Dimension.COMPLEXITY;
import static stepwise.engine.result.Dimension.CORRECTNESS;
import static stepwise.engine.result.Dimension.DESIGN;

import com.google.common.base.Suppliers;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import stepwise.engine.Grader;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.attempt.TestReport;
import stepwise.engine.catalog.Kata;
import stepwise.engine.catalog.Samples;
import stepwise.engine.check.design.DesignCheck;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.submission.Answer;

/** The conditions on a kata's right and wrong answers. */
final class SampleAnswers {
    private final Grader grader;
    private final Kata kata;
    private final Attempt reference;
    private final Proofs proofs;
    private final Consumer<String> flaws;
    private final Set<Dimension> ofTheCode = EnumSet.of(CORRECTNESS, COMPLEXITY, DESIGN);
    private final Map<Dimension, TestReport> reports = new EnumMap<>(Dimension.class);

    SampleAnswers(Grader grader, Attempt reference, Proofs proofs, Consumer<String> flaws) {
        this.grader = grader;
        this.reference = reference;
        this.proofs = proofs;
        this.flaws = flaws;
        kata = reference.kata();
        ofTheCode.retainAll(kata.about().dimensions());
    }

    void checkRight() {
        List<Samples.Answer> answers = kata.samples().right();
        if (answers.isEmpty()) {
            flaws.accept("There is no other right answer. Add a [[right]] one, built differently, to answers.toml.");
        }
        for (Samples.Answer answer : answers) {
            proofs.examine(List.of("passes", answer), flaws, found -> {
                KataResult result = grader.grade(attempt(answer), ofTheCode);
                if (result.status() != KataResult.Status.PASSED) {
                    found.accept(
                            "The right answer `" + answer.name() + "` has to pass.\n" + Flaw.show(result.failures()));
                }
            });
        }
    }

    void checkWrong() {
        Set<Dimension> unproven = EnumSet.copyOf(ofTheCode);
        for (Samples.Wrong wrong : kata.samples().wrong()) {
            Supplier<Attempt> attempt = Suppliers.memoize(() -> attempt(wrong.answer()));
            proofs.examine(List.of("fails", wrong), flaws, found -> {
                if (!failsItsCheckAlone(attempt.get(), wrong)) {
                    checkInFull(attempt.get(), wrong, found);
                }
            });
            if (unproven.contains(wrong.dimension())
                    && (wrong.dimension() == CORRECTNESS || isCorrect(wrong.answer(), attempt))) {
                unproven.remove(wrong.dimension());
            }
        }
        for (Dimension dimension : unproven) {
            flaws.accept("answers.toml needs a [[wrong]] answer that fails " + dimension.key()
                    + (dimension == CORRECTNESS ? "." : " while it passes every hidden test."));
        }
    }

    /** Grades each wrong answer as a learner's would be. */
    void gradeWrong(BiConsumer<String, KataResult> graded) {
        for (Samples.Wrong wrong : kata.samples().wrong()) {
            graded.accept(wrong.answer().name(), grader.grade(attempt(wrong.answer()), Set.of(wrong.dimension())));
        }
    }

    /** Runs only the check that the answer names. A no is not final. */
    private boolean failsItsCheckAlone(Attempt attempt, Samples.Wrong wrong) {
        Dimension dimension = wrong.dimension();
        if (!ofTheCode.contains(dimension)
                || !reference.obstacles().isEmpty()
                || !attempt.obstacles().isEmpty()) {
            return false;
        }
        TestReport report = reports.computeIfAbsent(
                dimension,
                key -> new TestReport(
                        Bytecode.readAll(reference.hiddenSuite(key).classes()), reference.places()));
        Set<String> others = reference
                .hiddenResult(dimension)
                .ids(test -> report.checks(List.of(test)).stream().noneMatch(check -> isNamed(check, wrong)));
        if (others.size() == reference.hiddenResult(dimension).tests().size()) {
            return dimension == DESIGN
                    && DesignCheck.inspect(attempt).stream()
                            .anyMatch(check -> !check.passed() && isNamed(check, wrong));
        }
        return attempt.sandbox()
                .firstFailure(attempt.hiddenSuite(dimension), others, Long.MAX_VALUE)
                .filter(id ->
                        reference.hiddenResult(dimension).ids(test -> true).contains(id))
                .isPresent();
    }

    private void checkInFull(Attempt attempt, Samples.Wrong wrong, Consumer<String> found) {
        KataResult result = grader.grade(attempt, Set.of(wrong.dimension()));
        List<Check> failed = result.dimension(wrong.dimension()).failures();
        String subject = "The wrong answer `" + wrong.answer().name() + "` has to ";
        if (result.status() == KataResult.Status.NOT_COMPILED) {
            found.accept(subject + "compile.\n" + Flaw.show(result.failures()));
        } else if (failed.stream().noneMatch(check -> isNamed(check, wrong))) {
            String names =
                    failed.stream().map(check -> '"' + check.name() + '"').collect(Collectors.joining(", "));
            found.accept(subject + "fail the " + wrong.dimension().key() + " check \"" + wrong.check()
                    + "\", but there fails " + (failed.isEmpty() ? "none" : names) + ".");
        }
    }

    private boolean isCorrect(Samples.Answer answer, Supplier<Attempt> attempt) {
        List<Object> claim = List.of("is correct", answer);
        if (!proofs.has(claim)) {
            if (!grader.grade(attempt.get(), Set.of()).failures().isEmpty()) {
                return false;
            }
            proofs.add(claim);
        }
        return true;
    }

    /** A nested test may be named without its group. */
    private static boolean isNamed(Check check, Samples.Wrong wrong) {
        return check.name().equals(wrong.check()) || check.name().endsWith(TestReport.AFTER_GROUP + wrong.check());
    }

    private Attempt attempt(Samples.Answer answer) {
        return grader.attempt(kata, Answer.of(answer.sources(), List.of()));
    }
}
