package stepwise.engine.lesson;

import com.google.common.base.Suppliers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepwise.engine.base.Digest;
import stepwise.engine.base.FileTree;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Spelling;

/**
 * The lessons under {@code docs/lessons/} of the grader and of packs. They are read when first asked for, and once. A
 * broken file is left out and named in {@link #problems}; it makes nothing here throw.
 */
public final class Lessons {
    private final List<FileTree> trees;
    private final Supplier<List<Lesson>> all;
    private final Supplier<LessonFiles.Rules> rules;

    private Lessons(List<FileTree> trees) {
        this.trees = trees;
        Supplier<LessonFiles> files = Suppliers.memoize(() -> new LessonFiles(trees));
        all = Suppliers.memoize(() -> files.get().lessons());
        rules = Suppliers.memoize(() -> files.get().readRules());
    }

    public static Lessons in(FileTree tree) {
        return new Lessons(List.of(tree));
    }

    /** These and then the other's. Where both have one, it keeps its place, gets the other's text, and teaches what either does. */
    public Lessons plus(Lessons other) {
        return new Lessons(Stream.concat(trees.stream(), other.trees.stream()).toList());
    }

    /** In reading order. */
    public List<Lesson> all() {
        return all.get();
    }

    public Optional<Lesson> find(String id) {
        return all().stream().filter(lesson -> lesson.id().equals(id)).findFirst();
    }

    /** The lesson with this id; an unknown id is the user's mistake, and the nearest one is suggested. */
    public Lesson get(String id) {
        return find(id).orElseThrow(() -> new InputException(noSuchLesson(id)));
    }

    String noSuchLesson(String id) {
        return "There is no lesson `" + id + "`. "
                + nearest(id).map(near -> "Did you mean `" + near.id() + "`? ").orElse("")
                + "`kata learn` shows them all.";
    }

    List<CheckRule> rules() {
        return rules.get().rules();
    }

    /** The lesson whose id, or else one of whose concepts, is most like what was typed. */
    private Optional<Lesson> nearest(String typed) {
        List<String> names = Stream.concat(
                        all().stream().map(Lesson::id), all().stream().flatMap(lesson -> lesson.concepts().stream()))
                .toList();
        return Spelling.nearest(typed, names)
                .flatMap(name ->
                        find(name).or(() -> teaching(List.of(name)).stream().findFirst()));
    }

    /** Those that teach any of these concepts, in reading order. */
    public List<Lesson> teaching(Collection<String> concepts) {
        return all().stream()
                .filter(lesson -> concepts.stream().anyMatch(lesson::teaches))
                .toList();
    }

    /** What is wrong with the files: each names the file, the cause and the next step. */
    public List<String> problems() {
        return rules.get().problems();
    }

    /** Changes with the rules, and with any lesson's text or concepts. It belongs in the key of a stored result, whose checks name lessons. */
    public String digest() {
        Digest digest = new Digest().add(rules().toString());
        all().forEach(lesson ->
                digest.add(lesson.id()).add(lesson.concepts().toString()).add(lesson.markdown()));
        return digest.hex();
    }
}
