package stepwise.classroom.roster;

/** What a class was downloaded from, which decides how its files are named. */
public enum Platform {
    /** Nothing in particular: each folder or zip is a learner. */
    FOLDERS,
    CANVAS,
    MOODLE
}
