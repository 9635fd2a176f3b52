package stepwise.classroom.cohort;

import java.util.List;
import java.util.Map;
import stepwise.classroom.gradebook.Scheme;
import stepwise.classroom.roster.Platform;
import stepwise.engine.result.Dimension;

/**
 * What a folder of results was graded from, and how.
 *
 * @param roster a digest of the whole class's names, the same in each of its parts
 * @param learners the keys of this part's learners
 */
record Manifest(
        int format,
        Shard shard,
        boolean finished,
        String roster,
        Platform platform,
        Terms terms,
        Scheme scheme,
        List<String> learners) {
    static final int FORMAT = 1;

    /** All that bears on a result, other than the submission and the katas. A release that is not fixed is 0. */
    record Terms(String grader, int release, Map<Dimension, Integer> weights, boolean brief) {}

    Manifest done() {
        return new Manifest(format, shard, true, roster, platform, terms, scheme, learners);
    }
}
