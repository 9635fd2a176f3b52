package stepwise.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;

/** Names one run of a test method that runs several times. */
final class Rows {
    /** What JUnit Jupiter calls the parts of a test's id that it makes while it runs. */
    private static final Set<String> RUNS =
            Set.of("test-template-invocation", "class-template-invocation", "dynamic-container", "dynamic-test");

    private Rows() {}

    /** Empty for a plain test. */
    static String of(TestIdentifier test, TestPlan plan) {
        List<String> names = new ArrayList<>();
        for (TestIdentifier node = test;
                node != null;
                node = plan.getParent(node).orElse(null)) {
            boolean isJUnit4Row = node.isContainer()
                    && node.getDisplayName().startsWith("[")
                    && node.getUniqueId().startsWith("[engine:junit-vintage]");
            if (isJUnit4Row
                    || RUNS.contains(node.getUniqueIdObject().getLastSegment().getType())) {
                names.add(0, node.getDisplayName());
            }
        }
        return Failures.tidy(String.join(", ", names));
    }
}
