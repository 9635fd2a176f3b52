package stepwise.engine;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.submission.Answer;

/** Keeps a pack's kata from grading anyone while its own reference fails one of its checks. */
final class ReferenceCheck {
    private final Grader grader;
    private final Settings settings;
    private final Map<String, Optional<String>> flaws = new HashMap<>();

    ReferenceCheck(Grader grader, Settings settings) {
        this.grader = grader;
        this.settings = settings;
    }

    /** Only a pass is kept between runs, so a failure that was the machine's doing does not stick. */
    void require(Kata kata) {
        if (kata.isBundled() || kata.reference().isEmpty()) {
            return;
        }
        Set<Dimension> ofTheCode = EnumSet.of(Dimension.CORRECTNESS, Dimension.COMPLEXITY, Dimension.DESIGN);
        ofTheCode.removeIf(dimension ->
                settings.weights().points(kata.about().dimensions()).getOrDefault(dimension, 0) == 0);
        String mark = "reference-passes-" + kata.digestOfChecks() + "-" + settings.release()
                + (settings.releaseFixed() ? "-fixed-" : "-")
                + new Digest().add(ofTheCode.toString()).hex();
        Optional<String> flaw = flaws.get(mark);
        if (flaw == null) {
            int timeOuts = grader.timeOuts();
            flaw = Cache.read(mark).isPresent() ? Optional.empty() : flaw(kata, ofTheCode, mark);
            if (grader.timeOuts() == timeOuts) {
                flaws.put(mark, flaw);
            }
        }
        if (flaw.isPresent()) {
            throw new Fault(flaw.get());
        }
    }

    private Optional<String> flaw(Kata kata, Set<Dimension> dimensions, String mark) {
        KataResult result = grader.grade(grader.attempt(kata, Answer.of(kata.reference(), List.of())), dimensions);
        List<Check> failures = result.failures();
        if (failures.isEmpty()) {
            Cache.write(mark, new byte[0]);
            return Optional.empty();
        }
        // No message of a hidden test: with brief feedback, learners are not to see its input.
        String cause = result.status() == KataResult.Status.NOT_COMPILED
                ? "does not compile (" + failures.get(0).place() + ")"
                : "fails \"" + failures.get(0).name() + "\""
                        + (failures.size() == 1 ? "" : " and " + Text.count(failures.size() - 1, "other check"));
        return Optional.of("The kata is broken: its own reference solution " + cause
                + ". This is no fault of the submission. Its author can see why with `kata verify " + kata.id() + "`.");
    }
}
