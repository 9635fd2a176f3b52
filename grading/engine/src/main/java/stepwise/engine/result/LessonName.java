package stepwise.engine.result;

/** The lesson that helps with a failed check; {@code kata learn ID} shows it. The title is plain text. */
public record LessonName(String id, String title) {}
