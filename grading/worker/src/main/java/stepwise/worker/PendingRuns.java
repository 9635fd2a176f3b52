package stepwise.worker;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** JUnit 4 plans a parameterized method once for each row, far apart. The method has passed only after the last. */
final class PendingRuns {
    private final TestPlan plan;
    private final Function<TestIdentifier, String> id;
    private final Map<String, Set<TestIdentifier>> pending = new HashMap<>();

    PendingRuns(TestPlan plan, Function<TestIdentifier, String> id) {
        this.plan = plan;
        this.id = id;
        for (TestIdentifier root : plan.getRoots()) {
            for (TestIdentifier node : plan.getDescendants(root)) {
                pending.computeIfAbsent(id.apply(node), key -> new HashSet<>()).add(node);
            }
        }
    }

    void ended(TestIdentifier node) {
        Set<TestIdentifier> runs = pending.get(id.apply(node));
        if (runs != null && runs.remove(node)) {
            plan.getChildren(node).forEach(this::ended);
        }
    }

    boolean remainOf(String test) {
        return !pending.getOrDefault(test, Set.of()).isEmpty();
    }
}
