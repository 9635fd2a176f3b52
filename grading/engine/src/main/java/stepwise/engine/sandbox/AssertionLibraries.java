package stepwise.engine.sandbox;

import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import stepwise.engine.base.Build;

/** The part of the allow-list for AssertJ and Hamcrest, whose thousands of members are told apart by patterns. */
final class AssertionLibraries {
    private static final List<Map.Entry<Pattern, Boolean>> RULES = Build.text(
                    AssertionLibraries.class, "assertion-libraries.txt")
            .lines()
            .filter(line -> line.startsWith("+") || line.startsWith("-"))
            .map(line -> Map.entry(Pattern.compile(line.substring(1)), line.startsWith("+")))
            .toList();

    private AssertionLibraries() {}

    static boolean permit(String type, String name, String descriptor) {
        String member = type + "#" + name + ":" + descriptor;
        boolean permitted = false;
        for (Map.Entry<Pattern, Boolean> rule : RULES) {
            permitted = rule.getKey().matcher(member).lookingAt() ? rule.getValue() : permitted;
        }
        return permitted;
    }
}
