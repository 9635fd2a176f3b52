package stepwise.practice.serve;

import java.util.List;
import stepwise.engine.catalog.Kata;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.lesson.Lessons;

/** All lessons, and the way from each to the workspace's katas. */
record LessonsView(Lessons lessons, PathView path) {
    /** With one of them open. */
    record Reading(LessonsView all, Lesson lesson) {
        List<Lesson> earlier() {
            return lesson.buildsOn().stream()
                    .flatMap(id -> all.lessons.find(id).stream())
                    .toList();
        }
    }

    MarkdownHtml markdown() {
        return new MarkdownHtml(lessons);
    }

    List<Kata> practising(Lesson lesson) {
        return path.katas().stream()
                .filter(kata -> kata.readFirst().contains(lesson))
                .toList();
    }
}
