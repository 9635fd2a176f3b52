package stepwise.engine.lesson;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.Spelling;

/** One lesson. A pack's author wrote its texts, so a page has to escape them. */
public final class Lesson {
    static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private static final Pattern LINK = Pattern.compile("(?:\\./)?(" + ID + ")\\.md(#.*)?");

    private final String id;
    private final List<String> concepts;
    private final Set<String> labels = new HashSet<>();
    private final List<String> buildsOn;
    private final Supplier<LessonText> text;

    Lesson(String id, List<String> concepts, List<String> buildsOn, Supplier<LessonText> text) {
        this.id = id;
        this.concepts = List.copyOf(concepts);
        this.buildsOn = List.copyOf(buildsOn);
        this.text = text;
        labels.add(label(id));
        for (String concept : concepts) {
            labels.add(label(concept));
        }
    }

    public String id() {
        return id;
    }

    /** Plain text. */
    public String title() {
        return text.get().title();
    }

    /** The first paragraph, as one line of Markdown. */
    public String summary() {
        return text.get().summary();
    }

    /** The katas' labels that it teaches. */
    public List<String> concepts() {
        return concepts;
    }

    /** The ids of the lessons to read before it. */
    public List<String> buildsOn() {
        return buildsOn;
    }

    /** All of it, from the title on, without its HTML comments. */
    public String markdown() {
        return text.get().markdown();
    }

    @Override
    public String toString() {
        return id;
    }

    /** The id of the lesson that a link in a lesson leads to: {@code views} for {@code views.md#copies}. */
    public static Optional<String> linkedBy(String destination) {
        Matcher link = LINK.matcher(destination);
        return link.matches() ? Optional.of(link.group(1)) : Optional.empty();
    }

    /** Its id counts as a concept too. Case, spaces and hyphens make no difference. */
    public boolean teaches(String concept) {
        return labels.contains(label(concept));
    }

    private static String label(String concept) {
        String letters = Spelling.letters(concept);
        return letters.isEmpty() ? concept : letters;
    }
}
