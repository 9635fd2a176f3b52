package stepwise.kit.search;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The choices that one case is built from. Each follows the script, if that has a fitting one in its place; or else the
 * proposal; or, with no {@link Bias}, is the simplest. The choices that make one value are a <em>span</em>.
 */
public final class Choices {
    /** Ends a generator that recurses without end, and a variation that has grown out of hand. */
    private static final int MOST = 200_000;

    private static final int LOOKS_FOR_A_TWIN = 6;

    private final Script script;
    private final @Nullable Bias bias;
    private final boolean shown;
    private final IntegerProposals integers = new IntegerProposals();
    private final DecimalProposals decimals = new DecimalProposals();
    private final TextProposals texts = new TextProposals();
    private long[] values = new long[32];
    private long[] simplest = new long[32];
    private long[] largest = new long[32];
    private byte[] kinds = new byte[32];
    private int length;
    private int[] starts = new int[16];
    private int[] ends = new int[16];
    private Object[] makers = new Object[16];
    private int spans;

    /** While a value repeats an earlier one: where that is read, where it ends, and the one place that may differ. */
    private int twinAt;

    private int twinEnd;
    private int twinDiffersAt;
    private int twinSpan = -1;

    Choices(Script script, @Nullable Bias bias, boolean shown) {
        this.script = script;
        this.bias = bias;
        this.shown = shown;
    }

    /** Null while a case is only replayed, when proposals are not needed. */
    public @Nullable Bias bias() {
        return bias;
    }

    /** Whether this is the run whose input the learner gets to read. */
    public boolean isShown() {
        return shown;
    }

    public long integer(long min, long max) {
        long plainest = Math.max(min, Math.min(max, 0));
        long value = choose(min, max, plainest, bias == null ? plainest : integers.next(bias, min, max));
        integers.remember(value);
        return value;
    }

    /** NaN is among the values if both ends are infinite. */
    public double decimal(double min, double max) {
        double plainest = min <= 0 && max >= 0 ? 0 : Math.max(min, Math.min(max, min > 0 ? 1 : -1));
        int source = source(Script.DECIMAL);
        double value = source == -1 ? 0 : Double.longBitsToDouble(valueAt(source));
        if (source == -1 || !DecimalProposals.fits(value, min, max)) {
            value = bias == null ? plainest : decimals.next(bias, min, max);
        }
        record(Script.DECIMAL, Double.doubleToLongBits(value), Double.doubleToLongBits(plainest), 0);
        decimals.remember(value);
        return value;
    }

    /** Any text without a lone surrogate, mostly made of these pieces. */
    public String text(String[] pieces) {
        String proposal = bias == null ? "" : texts.next(bias, pieces);
        StringBuilder text = new StringBuilder();
        for (int at = 0; ; ) {
            int span = begin();
            if (!flag(at < proposal.length())) {
                end(span);
                break;
            }
            int proposed = at < proposal.length() ? proposal.codePointAt(at) : 'a';
            int letter = (int) choose(0, Character.MAX_CODE_POINT, 'a', proposed);
            text.appendCodePoint(letter >= Character.MIN_SURROGATE && letter <= Character.MAX_SURROGATE ? 'a' : letter);
            at += Character.charCount(proposed);
            end(span);
        }
        // Not toString, which gives one and the same empty string.
        String made = new String(text.toString().toCharArray());
        texts.remember(made);
        return made;
    }

    public boolean flag(boolean proposal) {
        return choose(0, 1, 0, proposal ? 1 : 0) == 1;
    }

    /** A flag that has only one possible value here. It is recorded all the same, so that edits keep the rest in line. */
    public boolean forced(boolean value) {
        source(Script.INTEGER);
        record(Script.INTEGER, value ? 1 : 0, value ? 1 : 0, 1);
        return value;
    }

    public int index(int count, int proposal) {
        return (int) choose(0, count - 1L, 0, proposal);
    }

    /** One of so many alternatives, by the odds of this case. */
    public int index(int count) {
        int proposal = 0;
        if (bias != null) {
            int total = 0;
            for (int i = 0; i < count; i++) {
                total += bias.weight(count, i);
            }
            for (int left = bias.dice.below(total); (left -= bias.weight(count, proposal)) >= 0; ) {
                proposal++;
            }
        }
        return index(count, proposal);
    }

    public int begin() {
        if (spans == starts.length) {
            starts = Arrays.copyOf(starts, 2 * spans);
            ends = Arrays.copyOf(ends, 2 * spans);
            makers = Arrays.copyOf(makers, 2 * spans);
        }
        starts[spans] = length;
        ends[spans] = -1;
        return spans++;
    }

    /** Begins a value that may repeat an earlier one of the same maker's, wholly or in all but one choice. */
    @SuppressWarnings("ReferenceEquality")
    public int begin(Object maker) {
        int span = begin();
        makers[span] = maker;
        if (bias != null && span > 0 && twinSpan < 0 && length >= script.length() && bias.repeats()) {
            for (int look = 0; look < LOOKS_FOR_A_TWIN && twinSpan < 0; look++) {
                int earlier = bias.dice.below(span);
                if (makers[earlier] == maker && ends[earlier] - starts[earlier] > 1) {
                    twinSpan = span;
                    twinAt = starts[earlier];
                    twinEnd = ends[earlier];
                    twinDiffersAt = bias.dice.percent(35) ? twinAt + bias.dice.below(twinEnd - twinAt) : -1;
                }
            }
        }
        return span;
    }

    public void end(int span) {
        ends[span] = length;
        if (span == twinSpan) {
            twinSpan = -1;
        }
    }

    int length() {
        return length;
    }

    int spans() {
        return spans;
    }

    int start(int span) {
        return starts[span];
    }

    /** A span that was cut short by a failure ends with the case. */
    int endOf(int span) {
        return ends[span] < 0 ? length : ends[span];
    }

    long simplest(int position) {
        return simplest[position];
    }

    /** Whether two choices are of one sort, and not, say, a number and a flag. */
    boolean isLike(int position, int other) {
        return kinds[position] == kinds[other] && largest[position] == largest[other] && largest[position] != 1;
    }

    @SuppressWarnings("ReferenceEquality")
    boolean haveOneMaker(int span, int other) {
        return makers[span] != null && makers[span] == makers[other];
    }

    Script recorded() {
        return new Script(Arrays.copyOf(values, length), Arrays.copyOf(kinds, length));
    }

    private long choose(long min, long max, long plainest, long proposal) {
        int source = source(Script.INTEGER);
        long value = source == -1 ? 0 : valueAt(source);
        if (source == -1 || value < min || value > max) {
            value = bias == null ? plainest : proposal;
        }
        record(Script.INTEGER, value, plainest, max);
        return value;
    }

    /** Where the next choice is given: a place in the script or, past that, in this case so far. Else -1. */
    private int source(byte kind) {
        if (length < script.length()) {
            return script.kinds[length] == kind ? length : -1;
        }
        if (twinSpan < 0 || twinAt == twinEnd) {
            return -1;
        }
        int at = twinAt++;
        return at != twinDiffersAt && kinds[at] == kind ? at : -1;
    }

    private long valueAt(int source) {
        return source == length ? script.values[source] : values[source];
    }

    private void record(byte kind, long value, long plainest, long max) {
        if (length == MOST) {
            throw new Discard();
        }
        if (length == values.length) {
            values = Arrays.copyOf(values, 2 * length);
            simplest = Arrays.copyOf(simplest, 2 * length);
            largest = Arrays.copyOf(largest, 2 * length);
            kinds = Arrays.copyOf(kinds, 2 * length);
        }
        values[length] = value;
        simplest[length] = plainest;
        largest[length] = max;
        kinds[length++] = kind;
    }
}
