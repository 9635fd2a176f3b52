package stepwise.engine.lesson;

import java.util.List;
import stepwise.engine.base.Toml;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Evidence;

/**
 * One {@code [[rule]]} of a {@code checks.toml}: which lesson a kind of failed check gets. Of each list of phrases that is
 * not empty, one has to occur.
 *
 * @param kinds the keys of dimensions, or {@link #COMPILE}
 * @param ifTaught the lessons to prefer, should the kata have one of their concepts
 * @param lesson the lesson otherwise; empty if the rule then does not apply
 */
record CheckRule(
        List<String> kinds,
        List<String> name,
        List<String> why,
        List<String> says,
        List<String> values,
        List<String> ifTaught,
        String lesson) {
    /** The kind of the checks of an answer that does not compile. */
    static final String COMPILE = "compile";

    static CheckRule read(Toml table) {
        table.only("in", "name", "why", "says", "values", "if-taught", "lesson");
        List<String> kinds = table.texts("in");
        if (kinds.isEmpty() || !kinds.stream().allMatch(CheckRule::isKind)) {
            throw table.mistake(
                    "in", "`in` should list some of compile, correctness, complexity, design, tests and style");
        }
        if (!table.has("lesson") && table.texts("if-taught").isEmpty()) {
            throw table.mistake("lesson", "a rule needs `lesson` or `if-taught`");
        }
        return new CheckRule(
                kinds,
                table.texts("name"),
                table.texts("why"),
                table.texts("says"),
                table.texts("values"),
                table.texts("if-taught"),
                table.text("lesson", ""));
    }

    static boolean isKind(String word) {
        return word.equals(COMPILE) || Dimension.ofKey(word).isPresent();
    }

    /** Whether it is for every check of its kinds. */
    boolean isGeneral() {
        return name.isEmpty() && why.isEmpty() && says.isEmpty() && values.isEmpty();
    }

    boolean fits(String kind, Check check) {
        Evidence evidence = check.evidence();
        return kinds.contains(kind)
                && holds(name, List.of(check.name()))
                && holds(why, List.of(check.why()))
                && (holds(says, List.of(check.message())) || holds(says, evidence.details()))
                && (holds(values, List.of(evidence.expected(), evidence.actual())) || holds(values, evidence.input()));
    }

    private static boolean holds(List<String> phrases, List<String> texts) {
        return phrases.isEmpty() || Phrase.anyOccurs(phrases, String.join("\n", texts));
    }
}
