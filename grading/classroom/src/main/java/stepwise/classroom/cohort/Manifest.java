package stepwise.classroom.cohort;

import java.util.List;
import java.util.Map;
import stepwise.classroom.download.Platform;
import stepwise.classroom.gradebook.Register;
import stepwise.classroom.gradebook.Scheme;
import stepwise.engine.result.Dimension;

/**
 * What a folder of results was graded from, and how.
 *
 * @param roster a digest of the names in the last run's downloads, the same in each of its parts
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
        List<String> learners,
        Sources sources,
        Register register) {
    static final int FORMAT = 2;

    /** All that bears on a result, other than the submission and the katas. A release that is not fixed is 0. */
    record Terms(String grader, int release, Map<Dimension, Integer> weights, boolean brief) {}

    /**
     * @param downloads the identity of each that was graded into the folder, from first to last
     * @param title the assignment's name in the platform, where a download told it
     */
    record Sources(List<String> downloads, String title) {}

    Manifest done() {
        return new Manifest(format, shard, true, roster, platform, terms, scheme, learners, sources, register);
    }

    Manifest with(Register other) {
        return new Manifest(format, shard, finished, roster, platform, terms, scheme, learners, sources, other);
    }
}
