package stepwise.worker.wire;

import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;

/**
 * What runs of one answer have shown about its loops. A <b>path</b> is the set of coverage probes that a long stretch of
 * steps has hit. Leaving a loop hits another probe, so code whose path stays the same is still in the same loop, and
 * takes the same branches in it.
 *
 * @param paths those on which a run has used up its steps or the memory
 * @param haltedEarly those on which a run was halted before its limit, without a proof
 * @param ended the probes hit by runs that came to an end by themselves
 */
public record Runaways(List<BitSet> paths, List<BitSet> haltedEarly, BitSet ended) {
    public static final Runaways NONE = new Runaways(List.of(), List.of(), new BitSet());

    /** On which paths a run is halted early. It never is on one that has been seen to end. */
    public enum EarlyHalt {
        NEVER,
        ON_KNOWN_PATHS,
        /** For a run that is repeated unless others bear it out. */
        ON_ANY_PATH
    }

    public Runaways plus(Runaways other) {
        BitSet both = (BitSet) ended.clone();
        both.or(other.ended);
        return new Runaways(union(paths, other.paths), union(haltedEarly, other.haltedEarly), both);
    }

    public Runaways withoutEarlyHalts() {
        return new Runaways(paths, List.of(), ended);
    }

    /** Whether each early halt was on a path that has run away, and has never been seen to end. */
    public boolean justifyEarlyHalts() {
        return haltedEarly.stream()
                .allMatch(path -> paths.contains(path) && !path.stream().allMatch(ended::get));
    }

    private static List<BitSet> union(List<BitSet> first, List<BitSet> second) {
        return second.isEmpty()
                ? first
                : Stream.concat(first.stream(), second.stream()).distinct().toList();
    }
}
