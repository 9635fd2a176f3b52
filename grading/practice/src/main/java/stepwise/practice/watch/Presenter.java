package stepwise.practice.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.result.Check;
import stepwise.engine.result.KataResult;
import stepwise.practice.compare.Comparison;
import stepwise.practice.page.ComparisonPage;
import stepwise.practice.page.KataPages;
import stepwise.practice.page.LessonPages;
import stepwise.practice.page.Overview;
import stepwise.practice.workspace.Course;
import stepwise.report.Palette;

/** What the learner has in front of them, and what each key and each grade does to it. */
final class Presenter implements Regrader.Listener {
    private final Course course;
    private final Display display;
    private final Palette palette;
    private final Notices notices;
    private Kata kata;
    private @Nullable KataResult result;
    private Supplier<String> page = () -> "";
    private String progress = "";
    private int lessonsShown;

    Presenter(Course course, Kata first, Display display, Palette palette, Notices notices) {
        this.course = course;
        this.display = display;
        this.palette = palette;
        this.notices = notices;
        kata = first;
    }

    synchronized void press(int key, Regrader regrader) {
        switch (Character.toLowerCase(key)) {
            case 'h' -> {
                int seen = course.nextHint(kata);
                show(() -> pages().hints(seen));
            }
            case 't' -> show(() -> ResultPage.task(pages()));
            case 'e' -> nextLesson();
            case 's' -> {
                if (course.progress().of(kata).passedOnce()) {
                    regrader.compare(kata);
                } else {
                    show(() -> "The solution opens when you have passed " + kata.id() + ".\nTo see it anyway: "
                            + palette.accent("kata solution " + kata.id() + " --spoil") + "\n");
                }
            }
            case 'l' -> show(this::list);
            case 'a' -> show(() -> result == null ? "" : new ResultPage(result, pages()).allFindings());
            case 'r' -> regrader.open(kata);
            case 'n' -> regrader.open(course.after(kata).orElse(kata));
            case Display.REDRAW -> show(page);
            default -> display.move(key);
        }
    }

    @Override
    public synchronized void grading(Kata next) {
        if (!next.equals(kata)) {
            kata = next;
            result = null;
            lessonsShown = 0;
            page = () -> "";
        }
        display.status((progress.isEmpty() ? "" : progress + "   ") + palette.accent("grading " + kata.id() + " ..."));
    }

    @Override
    public synchronized void graded(KataResult graded, List<String> adjustments) {
        course.record(now -> now.after(List.of(graded), course.catalog()).at(kata));
        if (graded.id().equals(kata.id())) {
            result = graded;
            lessonsShown = 0;
            List<String> notes = new ArrayList<>(adjustments);
            notes.addAll(notices.take());
            show(() -> resultPage(graded, notes));
        } else {
            display.status(progress());
        }
    }

    @Override
    public synchronized void unreadable(String reason) {
        show(() -> palette.bad("Not graded: ") + Text.line(reason) + "\n");
    }

    @Override
    public synchronized void compared(Optional<Comparison> comparison) {
        show(() -> comparison
                .map(both -> new ComparisonPage(both, pages(), display.columns()).render(false))
                .orElseGet(() -> pages().solution(false)));
    }

    /** Goes round the lessons of the findings, the most pressing first, and then those to read first. */
    private void nextLesson() {
        List<Check> failures = result == null ? List.of() : result.failures();
        List<Lesson> lessons = Stream.concat(
                        failures.stream()
                                .flatMap(check -> check.lesson().stream())
                                .flatMap(named -> kata.lessons().find(named.id()).stream()),
                        kata.readFirst().stream())
                .distinct()
                .toList();
        if (lessons.isEmpty()) {
            show(() -> kata.id() + " names no lesson. " + palette.accent("kata learn") + " lists them all.\n");
            return;
        }
        int index = lessonsShown++ % lessons.size();
        String others = "Lesson " + (index + 1) + " of " + lessons.size() + " for " + kata.id() + ". Press e for "
                + lessons.get((index + 1) % lessons.size()).id() + ", or r for the result.";
        show(() -> (lessons.size() == 1 ? "" : palette.faint(others) + "\n\n")
                + new LessonPages(course.catalog(), palette, display.width()).text(lessons.get(index)));
    }

    private String resultPage(KataResult graded, List<String> notes) {
        boolean more = graded.status() == KataResult.Status.PASSED
                && course.after(kata).isPresent();
        StringBuilder out = new StringBuilder(new ResultPage(graded, pages()).render(more));
        notes.forEach(
                note -> out.append(palette.faint("Note: " + Text.line(note))).append('\n'));
        return out.toString();
    }

    private String list() {
        List<Kata> katas = course.katas();
        return new Overview(katas, palette).byTrack(katas, course.progress(), kata.id());
    }

    private KataPages pages() {
        return new KataPages(kata, palette, display.width());
    }

    private void show(Supplier<String> next) {
        page = next;
        String status = progress();
        display.show(page.get(), status);
    }

    private String progress() {
        progress = new Overview(course.katas(), palette).bar(course.progress());
        return progress;
    }
}
