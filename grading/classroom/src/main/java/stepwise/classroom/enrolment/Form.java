package stepwise.classroom.enrolment;

import stepwise.classroom.download.Platform;

/** The forms of table in which platforms give out a class and take its grades back. */
public enum Form {
    /** An instructor's own table, which no platform imports. */
    PLAIN(Platform.FOLDERS),
    CANVAS(Platform.CANVAS),
    /** One assignment's. It knows participants by numbers that hold for that assignment only. */
    MOODLE_WORKSHEET(Platform.MOODLE),
    /** The course's. It knows people by their e-mail addresses. */
    MOODLE_GRADEBOOK(Platform.MOODLE),
    BLACKBOARD(Platform.BLACKBOARD),
    BRIGHTSPACE(Platform.BRIGHTSPACE);

    private final Platform platform;

    Form(Platform platform) {
        this.platform = platform;
    }

    public Platform platform() {
        return platform;
    }

    /** The form that goes with a platform's download. */
    static Form of(Platform download) {
        return download == Platform.MOODLE
                ? MOODLE_WORKSHEET
                : download == Platform.FOLDERS ? PLAIN : valueOf(download.name());
    }
}
