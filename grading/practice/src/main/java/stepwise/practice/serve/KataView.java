package stepwise.practice.serve;

import java.util.List;
import java.util.Optional;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.practice.workspace.Standing;
import stepwise.report.ResultPanel;

/**
 * One kata as the learner has it now.
 *
 * @param next the next one that is not passed
 * @param trouble why it cannot be graded; empty if it can
 */
record KataView(Kata kata, PathView path, Optional<Kata> next, Optional<LiveGrades.Grade> grade, String trouble) {
    Standing standing() {
        return path.progress().of(kata);
    }

    MarkdownHtml markdown() {
        return new MarkdownHtml(kata.lessons());
    }

    Optional<KataResult> result() {
        return grade.map(LiveGrades.Grade::result);
    }

    Optional<ResultPanel> panel() {
        return result().map(ResultPanel::new);
    }

    List<String> hintsSeen() {
        List<String> hints = kata.about().hints();
        return hints.subList(0, Math.min(hints.size(), standing().hints()));
    }

    /** Those in the workspace that this one builds on. */
    List<Kata> earlier() {
        return path.katas().stream()
                .filter(other -> kata.about().buildsOn().contains(other.id()))
                .toList();
    }

    /** The one that lies {@code offset} places further on the path. */
    Optional<Kata> neighbour(int offset) {
        int index = path.katas().indexOf(kata) + offset;
        return index < 0 || index >= path.katas().size()
                ? Optional.empty()
                : Optional.of(path.katas().get(index));
    }

    String tone() {
        return switch (result().map(KataResult::status).orElse(KataResult.Status.NOT_STARTED)) {
            case PASSED -> "good";
            case FAILED -> "warn";
            case NOT_COMPILED, ERROR -> "bad";
            case NOT_STARTED -> "idle";
        };
    }
}
