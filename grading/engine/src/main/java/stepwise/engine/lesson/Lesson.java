package stepwise.engine.lesson;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.Spelling;

/**
 * One lesson. A pack's author wrote its texts, so a page has to escape them.
 *
 * @param title plain text
 * @param summary the first paragraph, as one line of Markdown
 * @param concepts the katas' labels that it teaches
 * @param buildsOn the ids of the lessons to read before it
 * @param markdown all of it, from the title on, without its HTML comments
 */
public record Lesson(
        String id, String title, String summary, List<String> concepts, List<String> buildsOn, String markdown) {
    static final Pattern ID = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private static final Pattern LINK = Pattern.compile("(?:\\./)?(" + ID + ")\\.md(#.*)?");

    public Lesson {
        concepts = List.copyOf(concepts);
        buildsOn = List.copyOf(buildsOn);
    }

    /** The id of the lesson that a link in a lesson leads to: {@code views} for {@code views.md#copies}. */
    public static Optional<String> linkedBy(String destination) {
        Matcher link = LINK.matcher(destination);
        return link.matches() ? Optional.of(link.group(1)) : Optional.empty();
    }

    /** Its id counts as a concept too. Case, spaces and hyphens make no difference. */
    public boolean teaches(String concept) {
        String wanted = Spelling.letters(concept);
        for (String own : concepts) {
            if (Spelling.letters(own).equals(wanted) && (!wanted.isEmpty() || own.equals(concept))) {
                return true;
            }
        }
        return Spelling.letters(id).equals(wanted);
    }
}
