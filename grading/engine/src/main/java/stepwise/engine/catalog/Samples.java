package stepwise.engine.catalog;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Source;
import stepwise.engine.base.Toml;
import stepwise.engine.result.Dimension;

/**
 * A kata's {@code answers.toml}: the sample answers that prove its checks, and the mutants of its reference that no
 * test can kill. An answer is the reference, with the files of its own folder laid over it, and then its edits.
 */
public record Samples(List<Answer> right, List<Wrong> wrong, List<Equivalent> equivalent) {
    static final String FILE = "answers.toml";
    private static final String BREAKS = "breaks";
    private static final Pattern BREAKS_KEY = Pattern.compile("(?m)(^|[{,])\\s*[\"']?" + BREAKS + "[\"']?\\s*=");

    public record Answer(String name, List<Source> sources) {}

    /** An answer that has to fail the named check. */
    public record Wrong(Answer answer, Dimension dimension, String check) {}

    /** A wrong answer that the learner's tests have to catch, and the rule of the task that it breaks. */
    public record Planted(Answer answer, String rule) {}

    /** Any mutant on a line that holds {@code code}, whose description holds {@code change}. */
    public record Equivalent(String code, String change, String reason) {}

    static Samples read(Kata kata, String base, Map<String, String> files) {
        Toml toml = parse(base, files);
        List<Answer> right = toml.tables("right").stream()
                .map(table -> answer(kata, table.only("name", "edits", "without"), files))
                .toList();
        List<Wrong> wrong = toml.tables("wrong").stream()
                .map(table -> new Wrong(
                        answer(kata, table.only("name", "edits", "without", "fails", "check", BREAKS), files),
                        Dimension.ofKey(table.text("fails"))
                                .orElseThrow(() -> table.mistake("fails", "`fails` should name a dimension")),
                        table.text("check")))
                .toList();
        List<Equivalent> equivalent = toml.tables("equivalent").stream()
                .map(table -> new Equivalent(
                        table.only("code", "change", "reason").text("code"),
                        table.text("change"),
                        table.text("reason")))
                .toList();
        return new Samples(right, wrong, equivalent);
    }

    /** Does not parse, so that a mistake in the file cannot harm the grades of a kata that plants nothing. */
    static boolean mayPlantBugs(Map<String, String> files) {
        return BREAKS_KEY.matcher(files.getOrDefault(FILE, "")).find();
    }

    static boolean plantsBugs(String base, Map<String, String> files) {
        return mayPlantBugs(files)
                && parse(base, files).tables("wrong").stream().anyMatch(table -> table.has(BREAKS));
    }

    static List<Planted> planted(Kata kata, String base, Map<String, String> files) {
        List<Planted> planted = new ArrayList<>();
        for (Toml table : parse(base, files).tables("wrong")) {
            if (table.has(BREAKS)) {
                String rule = table.text(BREAKS).replaceAll("\\s+", " ").replaceFirst("\\.$", "");
                if (rule.isEmpty()
                        || planted.stream().anyMatch(other -> other.rule().equals(rule))) {
                    throw table.mistake(BREAKS, "`breaks` should state a rule of the task, and each bug another one");
                }
                planted.add(new Planted(answer(kata, table, files), rule));
            }
        }
        return planted;
    }

    private static Toml parse(String base, Map<String, String> files) {
        return Toml.parse(base + FILE, files.getOrDefault(FILE, ""), Fault::new)
                .ofFormat(1, "right", "wrong", "equivalent");
    }

    private static Answer answer(Kata kata, Toml table, Map<String, String> files) {
        String name = table.text("name");
        Map<String, Source> sources = new LinkedHashMap<>();
        kata.reference().forEach(source -> sources.put(source.name(), source));
        sources.values().removeIf(source -> table.texts("without").contains(source.fileName()));
        files.forEach((path, text) -> {
            if (path.startsWith(name + "/") && path.endsWith(".java")) {
                Source source =
                        kata.packaging().source("src/main/java/", path.substring(name.length() + 1), text, false);
                sources.put(source.name(), source);
            }
        });
        table.tables("edits").forEach(edit -> apply(edit.only("old", "new"), name, sources));
        List<Source> answer = new ArrayList<>(sources.values());
        if (answer.equals(kata.reference())) {
            throw table.mistake(
                    "name", "`" + name + "` is the reference itself; give it edits, or a folder of that name");
        }
        return new Answer(name, answer);
    }

    /** White space is ignored, so that an edit survives the formatter. */
    private static void apply(Toml edit, String answer, Map<String, Source> sources) {
        Pattern old = Pattern.compile(Source.squeeze(edit.text("old"))
                .codePoints()
                .mapToObj(c -> Pattern.quote(Character.toString(c)))
                .collect(Collectors.joining("\\s*")));
        long matches = sources.values().stream()
                .mapToLong(source -> old.matcher(source.text()).results().count())
                .sum();
        if (matches != 1) {
            throw edit.mistake(
                    "old",
                    "an edit of `" + answer + "` has to match once, but matches " + matches + " times: "
                            + edit.text("old"));
        }
        String replacement = Matcher.quoteReplacement(edit.text("new"));
        sources.replaceAll((file, source) ->
                new Source(source.path(), file, old.matcher(source.text()).replaceFirst(replacement)));
    }
}
