package stepwise.kit;

import com.tngtech.archunit.lang.ArchRule;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.kit.spi.Rule;

/**
 * Collects a kata's design checks; see {@link Design}. Each has a name that states what should be true.
 *
 * <p>A snippet is the body of a method in another package, so it sees only what is public. It may declare local
 * classes and records. The kata's package, {@code java.util}, {@code java.util.function}, {@code java.util.stream} and
 * {@code java.io} are imported, and lines that start with {@code import} add to these. It is compiled, never run.
 */
public final class Rules {
    private final List<Rule> declared = new ArrayList<>();
    private final List<String> unexplained = new ArrayList<>();

    private Rules() {}

    /** The checks that {@code design} declares, in order. */
    public static List<Rule> of(Design design) {
        Rules rules = new Rules();
        design.declare(rules);
        if (!rules.unexplained.isEmpty()) {
            throw new IllegalStateException("these rules lack their because(...): " + rules.unexplained);
        }
        return List.copyOf(rules.declared);
    }

    /** The caller's code has to compile, without an unchecked warning. */
    public Because compiles(String name, String snippet) {
        return declare(name, new Rule.Compiles(snippet));
    }

    /**
     * The caller's code must not compile, for one of the given reasons, while its twin, which differs only in the
     * mistake, does.
     */
    public Because rejects(String name, String snippet, String twin, Refusal reason, Refusal... otherReasons) {
        List<Refusal> reasons = new ArrayList<>(Arrays.asList(otherReasons));
        reasons.add(reason);
        return declare(
                name,
                new Rule.Rejects(
                        snippet,
                        twin,
                        reasons.stream().flatMap(r -> r.errorKeys().stream()).collect(Collectors.toSet())));
    }

    /** An ArchUnit rule on the learner's classes: one of {@link Shapes}, or any other. */
    public Because holds(String name, ArchRule rule) {
        return declare(name, new Rule.Holds(rule));
    }

    /** No static field can be reassigned, and none holds an array or a container that is changed after start-up. */
    public Because noMutableStaticState() {
        return declare("keeps no mutable static state", new Rule.NoMutableStaticState());
    }

    /**
     * As {@link #noMutableStaticState}, under the same name, and further: no static {@code ThreadLocal}, no public
     * constant that callers can change, and no write to what a static field or an enum constant holds, at any depth or
     * by way of other methods. Tables that are filled at start-up stay legal.
     */
    public Because noSharedState() {
        return declare("keeps no mutable static state", new Rule.NoSharedState());
    }

    /** No raw types and no unchecked casts, whether or not their warnings are suppressed. */
    public Because noUncheckedCode() {
        return declare("needs no unchecked casts or raw types", new Rule.NoUncheckedCode());
    }

    private Because declare(String name, Rule.Demand demand) {
        unexplained.add(name);
        return why -> {
            unexplained.remove(name);
            declared.add(new Rule(name, demand, why));
        };
    }
}
