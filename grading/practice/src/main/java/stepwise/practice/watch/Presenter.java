package stepwise.practice.watch;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.practice.page.KataPages;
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

    Presenter(Course course, Kata first, Display display, Palette palette, Notices notices) {
        this.course = course;
        this.display = display;
        this.palette = palette;
        this.notices = notices;
        kata = first;
    }

    /** {@code open} asks for a kata to be graded and put in front. */
    synchronized void press(int key, Consumer<Kata> open) {
        switch (Character.toLowerCase(key)) {
            case 'h' -> {
                int seen = course.nextHint(kata);
                show(() -> pages().hints(seen));
            }
            case 't' -> show(() -> pages().task() + pages().files());
            case 'l' -> show(this::list);
            case 'a' -> show(() -> result == null ? "" : new ResultPage(result, pages()).allFindings());
            case 'r' -> open.accept(kata);
            case 'n' -> open.accept(course.after(kata).orElse(kata));
            case Display.REDRAW -> show(page);
            default -> display.move(key);
        }
    }

    @Override
    public synchronized void grading(Kata next) {
        if (!next.equals(kata)) {
            kata = next;
            result = null;
            page = () -> "";
        }
        display.status((progress.isEmpty() ? "" : progress + "   ") + palette.accent("grading " + kata.id() + " ..."));
    }

    @Override
    public synchronized void graded(KataResult graded, List<String> adjustments) {
        course.record(now -> now.after(List.of(graded), course.catalog()).at(kata));
        if (graded.id().equals(kata.id())) {
            result = graded;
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
