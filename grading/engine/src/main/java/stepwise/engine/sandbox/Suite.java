package stepwise.engine.sandbox;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Literals;

/**
 * Test classes with all the classes that they need, as {@link Guests} prepared them.
 *
 * @param probes how many coverage probes the classes hold
 */
public record Suite(
        Map<String, byte[]> classes,
        Set<String> learnerClasses,
        List<String> testClasses,
        int probes,
        Literals literals,
        Effort effort,
        Environment environment) {
    public Suite(
            Map<String, byte[]> classes,
            Set<String> learnerClasses,
            List<String> testClasses,
            int probes,
            Environment environment) {
        this(classes, learnerClasses, testClasses, probes, Literals.NONE, Effort.FULL, environment);
    }

    /** The same tests, with a search that also tries these constants. */
    public Suite trying(Literals constants) {
        return new Suite(classes, learnerClasses, testClasses, probes, constants, effort, environment);
    }

    public Suite at(Effort other) {
        return new Suite(classes, learnerClasses, testClasses, probes, literals, other, environment);
    }

    /** The same tests, on changed code. */
    public Suite with(Map<String, byte[]> replacements) {
        Map<String, byte[]> all = new HashMap<>(classes);
        all.putAll(replacements);
        return new Suite(all, learnerClasses, testClasses, probes, literals, effort, environment);
    }
}
