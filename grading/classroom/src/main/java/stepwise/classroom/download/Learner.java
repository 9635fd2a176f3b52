package stepwise.classroom.download;

/**
 * One member of a class.
 *
 * @param key names their result files: safe on every system, and unique in the class whatever the case
 * @param name as the download has it; any text at all
 * @param id the number by which Canvas or Moodle knows them; otherwise empty
 */
public record Learner(String key, String name, String id, boolean late) {}
