package stepwise.kit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.kit.spi.CostFailure;
import stepwise.kit.spi.Probe;

/**
 * A check that a structure has let go of objects, so that they can be collected.
 *
 * <pre>{@code
 * Object top = new Object();
 * stack.push(top);
 * stack.pop();
 * Memory.of(stack).letsGoOf("a popped element", top).because("a slot that is not cleared keeps its element alive");
 * }</pre>
 *
 * Objects are compared by identity, so make them with {@code new}. A callback that the structure keeps must not lead to
 * them.
 */
public final class Memory {
    private static final int LONGEST_PATH = 6;

    private final Object structure;

    private Memory(Object structure) {
        this.structure = structure;
    }

    public static Memory of(Object structure) {
        return new Memory(structure);
    }

    /** {@code what} names the object for the learner, such as "a removed value". */
    public Because letsGoOf(String what, Object object) {
        return letsGoOfAll(what, List.of(object));
    }

    /** {@code what} names any one of the objects, such as "a removed value". */
    public Because letsGoOfAll(String what, Collection<?> objects) {
        if (objects.isEmpty()) {
            throw new IllegalArgumentException("letsGoOfAll(\"" + what + "\", ...) needs at least one object");
        }
        return why -> {
            HeldObjects held = HeldObjects.from(structure);
            Probe.current().judged(List.of());
            for (Object object : objects) {
                if (held.contains(object)) {
                    String path = held.pathTo(object).stream()
                            .distinct()
                            .limit(LONGEST_PATH)
                            .collect(Collectors.joining(", then "));
                    throw new CostFailure(
                            "expected " + what + " to be let go, but it is still held",
                            List.of("It is reached through " + path + "."),
                            List.of(),
                            why);
                }
            }
        };
    }
}
