package stepwise.practice.page;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.LessonHandout;
import stepwise.practice.workspace.Progress;
import stepwise.practice.workspace.Standing;
import stepwise.practice.workspace.Update;
import stepwise.report.Palette;

/** What there is to read about a workspace as a whole. */
public record CoursePages(Course course, Palette palette) {
    /** Where the learner is, and what to do next. {@code pagesOf} lays out the kata that they are at. */
    public String position(Function<Kata, KataPages> pagesOf) {
        Progress progress = course.progress();
        String head = line("Workspace " + course.workspace().root())
                + new Overview(course.katas(), palette).bar(progress) + "\n\n";
        Optional<Kata> current = course.current();
        if (current.isEmpty()) {
            return head
                    + line("No kata here is left to do.")
                    + NextStep.line("kata list --all, then kata update --track TRACK", palette);
        }
        Kata kata = current.get();
        Standing standing = progress.of(kata);
        return head
                + line((standing.started() ? "You are at " : "Up next is ") + kata.id() + ": "
                        + kata.about().title() + (standing.started() ? " (" + standing.score() + " / 100)" : ""))
                + pagesOf.apply(kata).files()
                + NextStep.line("kata watch, or " + (standing.started() ? "kata hint" : "kata show"), palette);
    }

    /** The workspace's katas with their standing; with {@code all}, the rest of the catalog too. */
    public String list(boolean all) {
        List<Kata> here = course.katas();
        List<Kata> every = course.catalog().all();
        Progress progress = course.progress();
        String current = course.current().map(Kata::id).orElse("");
        String elsewhere = every.size() > here.size()
                ? line("Not in this workspace: " + Text.count(every.size() - here.size(), "kata") + ". See "
                        + (all ? "`kata update --help`." : "`kata list --all`."))
                : "";
        return new Overview(all ? every : here, palette).byTrack(here, progress, current) + "\n"
                + line(CatalogPages.LEGEND) + elsewhere + new Overview(here, palette).bar(progress) + "\n";
    }

    /** What an update has done. */
    public String changes(Update update) {
        StringBuilder out = new StringBuilder();
        update.added()
                .forEach(kata -> out.append(
                        line("Added the kata " + kata.id() + ": " + kata.about().title())));
        update.changes().stream().map(CoursePages::describe).distinct().forEach(said -> out.append(line(said)));
        return out
                + line("The workspace is up to date, with "
                        + Text.count(course.katas().size(), "kata") + ".");
    }

    private static String describe(Update.Change change) {
        return switch (change.kind()) {
            case ADDED ->
                change.path().startsWith(LessonHandout.FOLDER)
                        ? "Added lessons to " + LessonHandout.FOLDER
                        : "Added " + change.path();
            case CORRECTED -> "Corrected " + change.path();
            case REMOVED -> "Removed " + change.path() + ", which its kata no longer has";
            case EXTENDED ->
                "Added the test libraries to your " + change.path() + "; it is kept as it was in " + Update.POM_BEFORE;
            case KEPT ->
                "Kept " + change.path() + " as you left it; the new version is " + Update.OFFERS + change.path();
        };
    }

    private static String line(String text) {
        return Text.line(text) + "\n";
    }
}
