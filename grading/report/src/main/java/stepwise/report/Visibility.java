package stepwise.report;

import java.util.Locale;

/** When Gradescope shows a learner their results. */
public enum Visibility {
    VISIBLE,
    AFTER_DUE_DATE,
    AFTER_PUBLISHED,
    HIDDEN;

    /** Gradescope's word for it. */
    public String key() {
        return name().toLowerCase(Locale.ROOT);
    }
}
