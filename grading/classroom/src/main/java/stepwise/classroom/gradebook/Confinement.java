package stepwise.classroom.gradebook;

/** Whether a learner's code ran under bubblewrap, and if not, why. */
public enum Confinement {
    BUBBLEWRAP(""),
    NOTHING_RAN(""),
    TURNED_OFF("because of --sandbox off"),
    NOT_INSTALLED("which is not installed. On Linux, install it"),
    BROKEN("which is installed but does not start; `--sandbox require` shows the cause"),
    /** An earlier release did not record the reason. */
    ABSENT("which was missing, broken or turned off");

    private final String why;

    Confinement(String why) {
        this.why = why;
    }

    /** Empty if there is nothing to warn of. */
    String why() {
        return why;
    }
}
