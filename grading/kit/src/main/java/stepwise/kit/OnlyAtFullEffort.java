package stepwise.kit;

import org.junit.jupiter.api.extension.ConditionEvaluationResult;
import org.junit.jupiter.api.extension.ExecutionCondition;
import org.junit.jupiter.api.extension.ExtensionContext;
import stepwise.kit.spi.Effort;
import stepwise.kit.spi.Probe;

/** What {@link Exotic} does. */
final class OnlyAtFullEffort implements ExecutionCondition {
    @Override
    public ConditionEvaluationResult evaluateExecutionCondition(ExtensionContext context) {
        return Probe.current().effort() == Effort.FULL
                ? ConditionEvaluationResult.enabled("every test runs")
                : ConditionEvaluationResult.disabled("too exotic to expect of a learner");
    }
}
