package stepwise.practice.page;

import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.About;
import stepwise.engine.catalog.Kata;
import stepwise.engine.lesson.Lesson;
import stepwise.practice.workspace.Workspace;
import stepwise.report.Palette;

/** What there is to read about one kata, with prose wrapped to {@code width}. */
public record KataPages(Kata kata, Palette palette, int width) {
    private static final char NO_BREAK = '\u00a0';

    public String task() {
        About about = kata.about();
        String facts = about.id() + ": " + about.track() + ", " + about.difficulty() + ", about " + about.minutes()
                + " minutes";
        String earlier = about.buildsOn().isEmpty()
                ? ""
                : palette.faint(Text.line("Builds on " + String.join(", ", about.buildsOn()))) + "\n";
        return markdown(kata.task().isBlank() ? "# " + about.title() : kata.task()) + "\n"
                + palette.faint(Text.line(facts)) + "\n" + earlier;
    }

    /** The lessons of its concepts, and then {@code how} to get at them. Empty if there are none. */
    public String readFirst(String how) {
        List<String> ids = kata.readFirst().stream().map(Lesson::id).toList();
        // Ids mean nothing to Markdown, which here only wraps the line, and not within the command.
        String line = "**Read first:** " + String.join(", ", ids) + " (" + how.replace(' ', NO_BREAK) + ")";
        return ids.isEmpty() ? "" : markdown(line).replace(NO_BREAK, ' ');
    }

    /** Where the learner writes, from the root of the workspace. */
    public String files() {
        List<Source> stub = kata.stub();
        List<Source> tests = kata.exampleTests();
        return "Code:  "
                + palette.accent(Text.line(stub.size() == 1 ? stub.get(0).path() : Workspace.codeFolder(kata)))
                + "\nTests: "
                + palette.accent(Text.line(tests.size() == 1 ? tests.get(0).path() : Workspace.testFolder(kata)))
                + "\n";
    }

    /** The first {@code count} hints. */
    public String hints(int count) {
        List<String> hints = kata.about().hints();
        if (hints.isEmpty()) {
            return kata.id() + " has no hints.\n";
        }
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < count; i++) {
            out.append(i > 0 ? "\n" : "")
                    .append(palette.bold("Hint " + (i + 1) + " of " + hints.size() + " for " + kata.id()))
                    .append('\n')
                    .append(markdown(hints.get(i)));
        }
        return out.toString();
    }

    /** The reference and its notes, and the model tests if asked for. */
    public String solution(boolean withTests) {
        return listing(kata.reference()) + (withTests ? listing(kata.modelTests()) : "") + notes();
    }

    String notes() {
        return kata.notes().isBlank() ? "" : markdown(kata.notes());
    }

    String listing(List<Source> sources) {
        return sources.stream().map(source -> listing(source.path(), source)).collect(Collectors.joining());
    }

    String listing(String heading, Source source) {
        return palette.bold("// " + Text.line(heading)) + "\n"
                + String.join("\n", new JavaLines(source.text().stripTrailing(), palette).painted()) + "\n\n";
    }

    String markdown(String text) {
        return new Markdown(palette).render(text, width);
    }
}
