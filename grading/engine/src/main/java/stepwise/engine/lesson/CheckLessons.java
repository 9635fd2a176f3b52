package stepwise.engine.lesson;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.LessonName;

/**
 * Gives one kata's failed checks their lessons. The first of these that names one decides: the kata's words for that
 * check, a rule with phrases, the kata's lesson for the whole dimension, a rule without phrases.
 */
public final class CheckLessons {
    /** The checks whose names are the author's. Those of the others are the grader's, or the learner's own. */
    private static final List<Dimension> AUTHORS =
            List.of(Dimension.CORRECTNESS, Dimension.COMPLEXITY, Dimension.DESIGN);

    private final Lessons lessons;
    private final List<String> concepts;
    private final Map<String, List<String>> declared;

    /** {@code declared} is the table {@code [lessons]} of its {@code kata.toml}. */
    public CheckLessons(Lessons lessons, List<String> concepts, Map<String, List<String>> declared) {
        this.lessons = lessons;
        this.concepts = concepts;
        this.declared = declared;
    }

    /** Changes no score, and reads no lesson unless a check has failed. */
    public KataResult addTo(KataResult result) {
        boolean compiled = result.status() != KataResult.Status.NOT_COMPILED;
        return result.map((dimension, check) -> check.passed()
                ? check
                : lessonFor(compiled ? dimension.key() : CheckRule.COMPILE, check)
                        .map(lesson -> check.with(new LessonName(lesson.id(), lesson.title())))
                        .orElse(check));
    }

    /** What is wrong with the kata's table, going by the checks of an answer that was graded in full. */
    public List<String> mistakes(KataResult graded) {
        List<String> names = AUTHORS.stream()
                .flatMap(dimension -> graded.dimension(dimension).checks().stream())
                .map(Check::name)
                .toList();
        boolean ran = graded.status() == KataResult.Status.PASSED || graded.status() == KataResult.Status.FAILED;
        List<String> mistakes = new ArrayList<>();
        declared.forEach((id, phrases) -> {
            if (lessons.find(id).isEmpty()) {
                mistakes.add("kata.toml names a lesson that does not exist. " + lessons.noSuchLesson(id));
            }
            for (String phrase : phrases) {
                if (ran && !CheckRule.isKind(phrase) && names.stream().noneMatch(name -> Phrase.occurs(phrase, name))) {
                    mistakes.add("kata.toml gives the lesson `" + id + "` to \"" + phrase
                            + "\", but no check of correctness, complexity or design has these words in its name."
                            + " `kata grade --format json` shows the names.");
                }
            }
        });
        return mistakes;
    }

    private Optional<Lesson> lessonFor(String kind, Check check) {
        boolean byAuthor = Dimension.ofKey(kind).filter(AUTHORS::contains).isPresent();
        return declaredFor(phrase -> byAuthor && !CheckRule.isKind(phrase) && Phrase.occurs(phrase, check.name()))
                .or(() -> byRule(rule -> !rule.isGeneral() && rule.fits(kind, check)))
                .or(() -> declaredFor(kind::equals))
                .or(() -> byRule(rule -> rule.isGeneral() && rule.fits(kind, check)));
    }

    /** The longest phrase that fits says the most. */
    private Optional<Lesson> declaredFor(Predicate<String> fits) {
        return declared.entrySet().stream()
                .flatMap(entry ->
                        entry.getValue().stream().filter(fits).map(phrase -> Map.entry(phrase, entry.getKey())))
                .sorted(Comparator.comparingInt(fit -> -fit.getKey().length()))
                .flatMap(fit -> lessons.find(fit.getValue()).stream())
                .findFirst();
    }

    private Optional<Lesson> byRule(Predicate<CheckRule> fits) {
        return lessons.rules().stream()
                .filter(fits)
                .flatMap(rule -> Stream.concat(taught(rule.ifTaught()), lessons.find(rule.lesson()).stream()))
                .findFirst();
    }

    /** In the order of the kata's concepts, whose first is its main one. */
    private Stream<Lesson> taught(List<String> ids) {
        return concepts.stream()
                .flatMap(concept -> ids.stream()
                        .flatMap(id -> lessons.find(id).stream())
                        .filter(lesson -> lesson.teaches(concept)));
    }
}
