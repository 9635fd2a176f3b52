package stepwise.engine.check.tests;

import java.util.Map;
import java.util.function.Supplier;
import stepwise.engine.result.Place;

/**
 * One small change to the learner's code.
 *
 * @param change what was changed, in words
 * @param guarded the changed class, ready for the worker; made only if it has to run
 */
public record Mutant(
        String className,
        Place place,
        String code,
        String change,
        Instruction instruction,
        Supplier<Map<String, byte[]>> guarded) {}
