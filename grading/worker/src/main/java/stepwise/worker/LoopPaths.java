package stepwise.worker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import stepwise.worker.boot.Meter;
import stepwise.worker.wire.Runaways;
import stepwise.worker.wire.Runaways.EarlyHalt;

/**
 * Follows the paths of one job (see {@link Runaways}), so that a loop which has run away once need not be run to its limit
 * again. It is called in the middle of any code, the JDK's too, and so works on plain arrays.
 */
final class LoopPaths {
    /** The steps over which one path is taken. */
    private static final int STRETCH = 200_000;

    /** A path is to blame for the end of a count if it has stayed the same for this many stretches. */
    private static final int STRETCHES_TO_BLAME = 10;

    private final EarlyHalt earlyHalt;
    private final int words;
    private final List<long[]> runaways = new ArrayList<>();
    private final List<long[]> haltedEarly = new ArrayList<>();
    private final long[] ended;
    private long[] path;
    private int stretchesOnPath;
    private long stretchEnd = STRETCH;
    private int countStamp = 1;
    private int stretchStamp = 1;
    private boolean outOfMemory;

    LoopPaths(int probes, EarlyHalt earlyHalt, Runaways known) {
        this.earlyHalt = earlyHalt;
        words = probes / Long.SIZE + 1;
        path = new long[words];
        ended = Arrays.copyOf(known.ended().toLongArray(), words);
        known.paths().forEach(each -> runaways.add(Arrays.copyOf(each.toLongArray(), words)));
    }

    /** Sets the bit of each probe that has been hit since {@link Meter#stamp} had this value. */
    static long[] addProbesSince(int stamp, long[] bits) {
        int[] reached = Meter.reached;
        for (int probe = 0; probe < reached.length; probe++) {
            if (reached[probe] >= stamp) {
                bits[probe / Long.SIZE] |= 1L << (probe % Long.SIZE);
            }
        }
        return bits;
    }

    void beginCount(boolean lastWasHalted) {
        if (earlyHalt != EarlyHalt.NEVER && !lastWasHalted && !outOfMemory) {
            addProbesSince(countStamp, ended);
        }
        countStamp = ++Meter.stamp;
        stretchStamp = countStamp;
        stretchEnd = STRETCH;
        stretchesOnPath = 0;
        outOfMemory = false;
    }

    /** Whether the count, which has taken so many steps, is to be halted early. */
    boolean isRunningAway(long steps) {
        if (earlyHalt == EarlyHalt.NEVER || steps < stretchEnd) {
            return false;
        }
        long[] latest = addProbesSince(stretchStamp, new long[words]);
        stretchesOnPath = Arrays.equals(latest, path) ? stretchesOnPath + 1 : 1;
        path = latest;
        stretchStamp = ++Meter.stamp;
        stretchEnd = steps + STRETCH;
        boolean suspect = earlyHalt == EarlyHalt.ON_ANY_PATH ? stretchesOnPath > 1 : holdsPath(runaways);
        if (!suspect || hasEnded()) {
            return false;
        }
        addPathTo(haltedEarly);
        return true;
    }

    void ranOutOfSteps() {
        if (stretchesOnPath >= STRETCHES_TO_BLAME) {
            addPathTo(runaways);
        }
    }

    void ranOutOfMemory() {
        outOfMemory = true;
        ranOutOfSteps();
    }

    Runaways found() {
        return new Runaways(bitSets(runaways), bitSets(haltedEarly), BitSet.valueOf(ended));
    }

    /** Also true of the empty path, on which no code of the learner's runs. */
    private boolean hasEnded() {
        for (int word = 0; word < words; word++) {
            if ((path[word] & ~ended[word]) != 0) {
                return false;
            }
        }
        return true;
    }

    private void addPathTo(List<long[]> paths) {
        if (!holdsPath(paths)) {
            paths.add(path);
        }
    }

    private boolean holdsPath(List<long[]> paths) {
        for (int i = 0; i < paths.size(); i++) {
            if (Arrays.equals(paths.get(i), path)) {
                return true;
            }
        }
        return false;
    }

    private static List<BitSet> bitSets(List<long[]> paths) {
        return paths.stream().map(BitSet::valueOf).toList();
    }
}
