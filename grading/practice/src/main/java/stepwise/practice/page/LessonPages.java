package stepwise.practice.page;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import stepwise.engine.base.Spelling;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.lesson.Lessons;
import stepwise.report.Palette;

/** The lessons of a catalog for a terminal, with prose wrapped to {@code width}. */
public record LessonPages(Catalog catalog, Palette palette, int width) {
    private static final int MOST_KATAS = 5;

    /** All of them, with a mark on those of the kata that the learner is at. */
    public String list(Optional<Kata> current) {
        List<Lesson> all = lessons().all();
        if (all.isEmpty()) {
            return "There are no lessons.\n";
        }
        List<Lesson> first = current.map(Kata::readFirst).orElse(List.of());
        int longest =
                all.stream().mapToInt(lesson -> lesson.id().length()).max().orElse(0);
        StringBuilder out = new StringBuilder(palette.bold("Lessons, in reading order") + "\n");
        for (Lesson lesson : all) {
            out.append(first.contains(lesson) ? "> " : "  ")
                    .append(palette.accent(lesson.id()))
                    .append(" ".repeat(longest + 3 - lesson.id().length()))
                    .append(Text.line(lesson.title()))
                    .append('\n');
        }
        out.append('\n');
        if (!first.isEmpty()) {
            out.append(
                    "> marks those to read first for " + current.orElseThrow().id() + ".\n");
        }
        return out
                + NextStep.line(
                        "kata learn " + (first.isEmpty() ? all : first).get(0).id(), palette);
    }

    /** The lesson with this id; or else those of a kata, of a concept or with this title. */
    public String topic(String topic) {
        Optional<Kata> kata =
                catalog.find(topic).filter(any -> lessons().find(topic).isEmpty());
        if (kata.isPresent()) {
            List<Lesson> first = kata.get().requireReadable().readFirst();
            return first.isEmpty()
                    ? topic + " names no lesson to read first.\n" + NextStep.line("kata learn", palette)
                    : choice("Read first for " + topic, first);
        }
        List<Lesson> found = lessons().find(topic).map(List::of).orElseGet(() -> about(topic));
        if (found.size() > 1) {
            return choice("Lessons on " + Text.line(topic), found);
        }
        Lesson lesson = found.isEmpty() ? lessons().get(topic) : found.get(0);
        return text(lesson) + "\n" + furtherReading(lesson);
    }

    public String text(Lesson lesson) {
        return markdown().render(lesson.markdown(), width);
    }

    private List<Lesson> about(String topic) {
        String wanted = Spelling.letters(topic);
        return lessons().all().stream()
                .filter(lesson -> lesson.teaches(topic)
                        || (!wanted.isEmpty()
                                && Spelling.letters(lesson.title()).equals(wanted)))
                .toList();
    }

    private String choice(String heading, List<Lesson> found) {
        StringBuilder out = new StringBuilder(palette.bold(heading) + "\n\n");
        for (Lesson lesson : found) {
            out.append(palette.bold(Text.line(lesson.title())))
                    .append(" (" + palette.accent("kata learn " + lesson.id()) + ")\n")
                    .append(markdown().render(lesson.summary(), width - 2).indent(2))
                    .append('\n');
        }
        return out + NextStep.line("kata learn " + found.get(0).id(), palette);
    }

    private String furtherReading(Lesson lesson) {
        List<Kata> katas = catalog.inOrder(catalog.unchecked().stream()
                .filter(kata -> kata.about().concepts().stream().anyMatch(lesson::teaches))
                .map(Kata::id)
                .toList());
        String some = katas.stream().limit(MOST_KATAS).map(Kata::id).collect(Collectors.joining(", "))
                + (katas.size() > MOST_KATAS ? " and " + (katas.size() - MOST_KATAS) + " more" : "");
        List<Lesson> all = lessons().all();
        int next = all.indexOf(lesson) + 1;
        return (lesson.buildsOn().isEmpty()
                        ? ""
                        : fact("Builds on the lessons: " + String.join(", ", lesson.buildsOn())))
                + (katas.isEmpty() ? "" : fact("Katas that use it: " + some))
                + NextStep.line(
                        next < all.size() ? "kata learn " + all.get(next).id() : "kata list", palette);
    }

    /** It holds only ids, which mean nothing to Markdown. */
    private String fact(String line) {
        return markdown().render(line, width);
    }

    private Markdown markdown() {
        return new Markdown(
                palette,
                address -> Lesson.linkedBy(address)
                        .flatMap(lessons()::find)
                        .map(lesson -> "kata learn " + lesson.id())
                        .orElse(address));
    }

    private Lessons lessons() {
        return catalog.lessons();
    }
}
