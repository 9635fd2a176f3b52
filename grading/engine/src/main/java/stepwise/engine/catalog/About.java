package stepwise.engine.catalog;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.stream.Collectors;
import stepwise.engine.base.Toml;
import stepwise.engine.result.Dimension;

/**
 * A kata's {@code kata.toml}.
 *
 * @param question the question that the kata grew from
 * @param cost its cost bound, in a few words
 * @param allow what its learners may use beyond the allow-list, in the list's notation
 * @param correctnessTests classes of hidden tests that count for correctness, whatever their names end in
 * @param lessons for a lesson's id, the checks that rest on it: words of their names, or a whole dimension
 */
public record About(
        String id,
        String title,
        String track,
        String difficulty,
        boolean core,
        int minutes,
        String question,
        List<String> concepts,
        List<String> buildsOn,
        String cost,
        List<String> hints,
        List<String> allow,
        Map<String, List<String>> lessons,
        Set<Dimension> dimensions,
        Needs needs,
        List<String> correctnessTests) {
    /** From first to last. */
    public static final List<String> DIFFICULTIES = List.of("easy", "medium", "hard");

    static About read(Toml toml, String folder) {
        toml.ofFormat(
                2,
                "id",
                "title",
                "track",
                "difficulty",
                "core",
                "minutes",
                "question",
                "concepts",
                "builds-on",
                "cost",
                "hints",
                "allow",
                "lessons",
                "dimensions",
                "steps",
                "heap-mb",
                "threads",
                "jars",
                "test-jars",
                "correctness-tests");
        String difficulty = toml.text("difficulty", "medium");
        if (!DIFFICULTIES.contains(difficulty)) {
            throw toml.mistake("difficulty", "`difficulty` should be easy, medium or hard");
        }
        if (!isId(toml.text("id"))) {
            throw toml.mistake("id", "an id is lower-case words with hyphens, such as duplicate-by-key");
        }
        if (!Ids.folder(toml.text("id")).equals(folder)) {
            throw toml.mistake(
                    "id",
                    "the kata `" + toml.text("id") + "` belongs in a folder named " + Ids.folder(toml.text("id")));
        }
        return new About(
                toml.text("id"),
                toml.text("title"),
                toml.text("track", "pack"),
                difficulty,
                toml.flag("core", false),
                toml.integer("minutes", 30),
                toml.text("question", ""),
                toml.texts("concepts"),
                toml.texts("builds-on"),
                toml.text("cost", ""),
                toml.texts("hints"),
                toml.texts("allow"),
                toml.table("lessons").lists(),
                dimensions(toml),
                Needs.read(toml),
                toml.texts("correctness-tests"));
    }

    /** For a kata whose file cannot be read: no more than its id, as far as that can be made out. */
    static About standIn(String folder, String text) {
        String id = Ids.FORM
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .filter(word -> Ids.folder(word).equals(folder))
                .findFirst()
                .orElse(folder);
        List<String> none = List.of();
        return new About(
                id,
                id,
                "pack",
                "medium",
                false,
                0,
                "",
                none,
                none,
                "",
                none,
                none,
                Map.of(),
                Set.of(Dimension.values()),
                Needs.STANDARD,
                none);
    }

    public static boolean isId(String id) {
        return Ids.FORM.matcher(id).matches();
    }

    private static Set<Dimension> dimensions(Toml toml) {
        if (!toml.has("dimensions")) {
            return Set.copyOf(Arrays.asList(Dimension.values()));
        }
        Set<Dimension> chosen = toml.texts("dimensions").stream()
                .map(key -> Dimension.ofKey(key)
                        .orElseThrow(() -> toml.mistake(
                                "dimensions",
                                "`" + key + "` is not one of correctness, complexity, design, tests and style")))
                .collect(Collectors.toUnmodifiableSet());
        if (!chosen.contains(Dimension.CORRECTNESS)) {
            throw toml.mistake("dimensions", "correctness cannot be left out, because it scales the others");
        }
        return chosen;
    }
}
