package stepwise.kit.spi;

import com.tngtech.archunit.lang.ArchRule;
import java.util.Set;

/** One declared design check. */
public record Rule(String name, Demand demand, String why) {
    public sealed interface Demand {}

    public record Holds(ArchRule rule) implements Demand {}

    public record Compiles(String code) implements Demand {}

    /** {@code code} must fail with a javac diagnostic whose key starts with one of {@code errorKeys}. */
    public record Rejects(String code, String twin, Set<String> errorKeys) implements Demand {}

    public record NoMutableStaticState() implements Demand {}

    public record NoSharedState() implements Demand {}

    public record NoUncheckedCode() implements Demand {}
}
