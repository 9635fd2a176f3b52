package stepwise.classroom.download;

import java.util.Locale;

/** What a class was downloaded from, which decides how its files are named. */
public enum Platform {
    /** Nothing in particular: each folder or zip is a learner. */
    FOLDERS,
    CANVAS,
    MOODLE,
    BLACKBOARD,
    BRIGHTSPACE;

    /** As in the names of files. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** As in a sentence. */
    public String title() {
        return name().charAt(0) + key().substring(1);
    }
}
