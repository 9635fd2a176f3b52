package stepwise.practice.workspace;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import stepwise.engine.catalog.Kata;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.lesson.Lessons;

/** The lessons as files of a workspace, for someone who reads the task in an IDE. */
public final class LessonHandout {
    public static final String FOLDER = "lessons/";

    private LessonHandout() {}

    /** All of them, because they link to one another and a failed check may name any; and an index. */
    static Map<String, String> files(Lessons lessons) {
        Map<String, String> files = new TreeMap<>();
        StringBuilder index =
                new StringBuilder("# Lessons\n\nIn reading order. Each task names those to read first.\n\n");
        for (Lesson lesson : lessons.all()) {
            files.put(FOLDER + lesson.id() + ".md", lesson.markdown());
            index.append(("- " + link(lesson, "") + ". " + lesson.summary()).strip())
                    .append('\n');
        }
        if (!files.isEmpty()) {
            files.put(FOLDER + "README.md", index.toString());
        }
        return files;
    }

    /** The task as it is handed out at {@code path}, with links to its lessons below the title. */
    static String task(Kata kata, String path) {
        List<Lesson> first = kata.readFirst();
        String task = kata.task();
        if (first.isEmpty()) {
            return task;
        }
        String folder = "../".repeat(path.split("/", -1).length - 1) + FOLDER;
        String links = first.stream()
                .map(lesson -> link(lesson, folder))
                .collect(Collectors.joining(",\n", "**Read first:**\n", ".\n"));
        int titleEnd = task.startsWith("# ") ? task.indexOf('\n') + 1 : 0;
        return (titleEnd == 0 ? "" : task.substring(0, titleEnd) + "\n") + links + "\n"
                + task.substring(titleEnd).replaceFirst("^\n+", "");
    }

    private static String link(Lesson lesson, String folder) {
        return "[" + lesson.title().replaceAll("[\\\\\\[\\]<>*_&]", "\\\\$0") + "](" + folder + lesson.id() + ".md)";
    }
}
