package stepwise.engine.catalog;

import java.util.regex.Pattern;

/** The form of kata ids. */
public final class Ids {
    static final Pattern FORM = Pattern.compile("[a-z][a-z0-9]*(-[a-z0-9]+)*");

    private Ids() {}

    /** The last part of the kata's package, which is also its folder's name. */
    public static String folder(String id) {
        return id.replace("-", "");
    }
}
