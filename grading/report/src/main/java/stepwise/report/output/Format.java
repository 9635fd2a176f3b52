package stepwise.report.output;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import stepwise.engine.base.InputException;

/** The kinds of report. */
public enum Format {
    TEXT,
    JSON,
    HTML,
    MARKDOWN,
    JUNIT,
    GITHUB,
    GITLAB,
    GRADESCOPE,
    CLASSROOM50;

    static Format named(String name) {
        int index = names().indexOf(name.toLowerCase(Locale.ROOT));
        if (index < 0) {
            throw new InputException(
                    "There is no format `" + name + "`. Give --format one of " + String.join(", ", names()) + ".");
        }
        return values()[index];
    }

    public static List<String> names() {
        return Arrays.stream(values())
                .map(format -> format.name().toLowerCase(Locale.ROOT))
                .toList();
    }
}
