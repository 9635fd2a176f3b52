package stepwise.practice.serve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.result.KataResult;
import stepwise.practice.serve.edit.Edits;
import stepwise.practice.serve.edit.OpenFile;
import stepwise.practice.workspace.Course;
import stepwise.report.Page;
import stepwise.report.ResultPanel;

/** What the page shows, from the workspace as it is now. All markup is made here, by templates that escape their text. */
record Views(Course course, Edits edits, LiveGrades grades) {
    /** The {@code parts} are markup, by the id of the element that each fills. */
    record Shown(String title, Map<String, String> parts) {}

    /**
     * @param status of the latest grade; empty if there is none
     * @param serial changes with each grade
     * @param next the id of the next kata that is not passed; empty if there is none
     */
    record Bench(
            String title,
            Map<String, String> parts,
            List<OpenFile> files,
            boolean grading,
            String status,
            long serial,
            List<ResultPanel.Annotated> graded,
            String next) {}

    Shown path() {
        PathView path = PathView.of(course);
        return sheet("Your path", render("path", path), path);
    }

    Shown lessons() {
        PathView path = PathView.of(course);
        return sheet(
                "Lessons", render("lessons", new LessonsView(course.catalog().lessons(), path)), path);
    }

    Shown lesson(Lesson lesson) {
        PathView path = PathView.of(course);
        LessonsView all = new LessonsView(course.catalog().lessons(), path);
        return sheet(lesson.title(), render("lesson", new LessonsView.Reading(all, lesson)), path);
    }

    Shown comparison(Kata kata) {
        KataView view = view(kata);
        if (!view.standing().passedOnce()) {
            throw new InputException("The reference opens once you have passed " + kata.id() + ". `kata solution "
                    + kata.id() + " --spoil` shows it anyway.");
        }
        return sheet(kata.about().title(), render("comparison", ComparisonView.of(view)), view.path());
    }

    Bench kata(Kata kata) {
        // Asked first: a grade that ends in between then shows as under way, and never an old one as final.
        boolean grading = grades.isGrading(kata);
        KataView view = view(kata);
        Map<String, String> parts = new LinkedHashMap<>();
        parts.put("progress", render("progress", view.path()));
        for (String part : List.of("heading", "task", "result", "hints", "reading", "dock")) {
            parts.put(part, render(part, view));
        }
        return new Bench(
                kata.about().title(),
                parts,
                edits.files(kata, view.result().map(KataResult::sources).orElse(List.of())),
                grading,
                view.result()
                        .map(result -> result.status().key())
                        .orElse(view.trouble().isEmpty() ? "" : "error"),
                view.grade().map(LiveGrades.Grade::serial).orElse(0L),
                view.panel().map(ResultPanel::files).orElse(List.of()),
                view.next().map(Kata::id).orElse(""));
    }

    private KataView view(Kata kata) {
        Optional<LiveGrades.Grade> grade = grades.of(kata);
        return new KataView(kata, PathView.of(course), course.after(kata), grade, grades.trouble(kata));
    }

    private static Shown sheet(String title, String html, PathView path) {
        return new Shown(title, Map.of("sheet", html, "progress", render("progress", path)));
    }

    private static String render(String template, Object model) {
        return Page.fragment("practice/serve/" + template + ".jte", model);
    }
}
