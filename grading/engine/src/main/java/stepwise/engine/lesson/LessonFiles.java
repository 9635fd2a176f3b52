package stepwise.engine.lesson;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepwise.engine.base.Fault;
import stepwise.engine.base.FileTree;
import stepwise.engine.base.Toml;

/** Reads the lessons' folders, each over those before it. What is broken is left out and noted, and harms nothing else. */
final class LessonFiles {
    static final String FOLDER = "docs/lessons/";

    private static final String INDEX = FOLDER + "lessons.toml";
    private static final String RULES = FOLDER + "checks.toml";

    private final List<FileTree> trees;
    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private final Map<String, Supplier<LessonText>> texts = new HashMap<>();
    private final List<CheckRule> rules = new ArrayList<>();
    private final Set<String> broken = new HashSet<>();
    private final List<Mention> mentions = new ArrayList<>();
    private final List<String> problems = new ArrayList<>();

    /** The rules, with those of the last folder first, and what is wrong with any of the files. */
    record Rules(List<CheckRule> rules, List<String> problems) {}

    private record Entry(List<String> concepts, List<String> buildsOn) {
        Entry plus(Entry more) {
            return new Entry(both(concepts, more.concepts), both(buildsOn, more.buildsOn));
        }

        private static List<String> both(List<String> first, List<String> second) {
            return Stream.concat(first.stream(), second.stream()).distinct().toList();
        }
    }

    /** A lesson's id under a key. Whether there is such a lesson is known only when all folders are read. */
    private record Mention(Toml table, String key, String id) {}

    LessonFiles(List<FileTree> trees) {
        this.trees = trees;
        trees.forEach(tree -> noting(() -> add(tree)));
    }

    /** In reading order. */
    List<Lesson> lessons() {
        List<Lesson> lessons = new ArrayList<>();
        entries.forEach((id, entry) -> {
            Supplier<LessonText> text = texts.get(id);
            if (text != null) {
                List<String> earlier = new ArrayList<>(entry.buildsOn);
                earlier.retainAll(texts.keySet());
                lessons.add(new Lesson(id, entry.concepts, earlier, text));
            }
        });
        return List.copyOf(lessons);
    }

    /** A step of its own, which showing a task can do without. Call it once. */
    Rules readRules() {
        for (FileTree tree : trees) {
            noting(() -> {
                if (tree.under(FOLDER).contains(RULES)) {
                    addRules(toml(tree, RULES).ofFormat(1, "rule"));
                }
            });
        }
        for (Mention mention : mentions) {
            if (!texts.containsKey(mention.id) && !broken.contains(mention.id)) {
                String problem =
                        "there is no lesson `" + mention.id + "`; mend the id, or write " + FOLDER + mention.id + ".md";
                problems.add(String.valueOf(
                        mention.table.mistake(mention.key, problem).getMessage()));
            }
        }
        return new Rules(List.copyOf(rules), problems.stream().distinct().toList());
    }

    private void add(FileTree tree) {
        List<String> paths = tree.under(FOLDER);
        if (paths.contains(INDEX)) {
            noting(() -> addIndex(toml(tree, INDEX).ofFormat(1, "lesson")));
        }
        for (String path : paths) {
            String name = path.substring(FOLDER.length());
            if (name.endsWith(".md") && !name.contains("/") && !name.equalsIgnoreCase("README.md")) {
                noting(() -> addText(tree, path, name.substring(0, name.length() - ".md".length())));
            }
        }
    }

    private void addIndex(Toml index) {
        Set<String> listed = new HashSet<>();
        for (Toml table : index.tables("lesson")) {
            noting(() -> {
                String id = table.only("id", "concepts", "builds-on").text("id");
                if (!listed.add(id)) {
                    throw table.mistake("id", "the lesson `" + id + "` is listed twice; join the two entries");
                }
                entries.merge(id, new Entry(table.texts("concepts"), table.texts("builds-on")), Entry::plus);
                mentions.add(new Mention(table, "id", id));
                table.texts("builds-on").forEach(other -> mentions.add(new Mention(table, "builds-on", other)));
            });
        }
    }

    private void addRules(Toml file) {
        List<CheckRule> more = new ArrayList<>();
        for (Toml table : file.tables("rule")) {
            noting(() -> {
                CheckRule rule = CheckRule.read(table);
                more.add(rule);
                rule.ifTaught().forEach(id -> mentions.add(new Mention(table, "if-taught", id)));
                if (table.has("lesson")) {
                    mentions.add(new Mention(table, "lesson", rule.lesson()));
                }
            });
        }
        rules.addAll(0, more);
    }

    private void addText(FileTree tree, String path, String id) {
        if (!Lesson.ID.matcher(id).matches()) {
            throw new Fault(path + ": a lesson's name is lower-case words with hyphens, such as hash-tables.md.");
        }
        broken.add(id);
        texts.put(id, LessonText.of(path, tree.read(path)));
        broken.remove(id);
        entries.putIfAbsent(id, new Entry(List.of(), List.of()));
    }

    private static Toml toml(FileTree tree, String path) {
        return Toml.read(path, tree.read(path), Fault::new);
    }

    private void noting(Runnable step) {
        try {
            step.run();
        } catch (Fault e) {
            problems.add(String.valueOf(e.getMessage()));
        }
    }
}
