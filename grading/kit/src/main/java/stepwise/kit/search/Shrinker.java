package stepwise.kit.search;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Edits the choices of a failing case for as long as it still fails and gets shorter or plainer. */
final class Shrinker {
    private static final int MOST_TRIES = 2_000;

    /** Long cases get fewer tries. */
    private static final int MOST_CHOICES = 250_000;

    private final Function<Script, @Nullable Choices> failsAgain;
    private Choices best;
    private Script script;
    private int triesLeft = MOST_TRIES;
    private int choicesLeft = MOST_CHOICES;

    Shrinker(Choices failing, Function<Script, @Nullable Choices> failsAgain) {
        this.failsAgain = failsAgain;
        best = failing;
        script = failing.recorded();
    }

    Choices shrink() {
        Choices before;
        do {
            before = best;
            dropRuns();
            editSpans();
            for (int position = 0; position < script.length() && canTry(); position++) {
                simplify(position);
            }
        } while (!best.equals(before) && canTry());
        return best;
    }

    /** Drops many neighbouring spans at once, which is how a long case gets short in few tries. */
    private void dropRuns() {
        for (int reach = script.length() / 2; reach >= 8; reach /= 2) {
            for (int span = 0; span < best.spans() && canTry(); ) {
                int from = best.start(span);
                int to = from;
                int next = span;
                for (; next < best.spans() && best.start(next) <= to && to - from < reach; next++) {
                    if (best.endOf(next) - from <= 2 * reach) {
                        to = Math.max(to, best.endOf(next));
                    }
                }
                if (to - from < reach) {
                    span++;
                } else if (!improves(script.without(from, to))) {
                    span = firstSpanFrom(to, span + 1);
                }
            }
        }
    }

    private int firstSpanFrom(int position, int span) {
        int found = span;
        while (found < best.spans() && best.start(found) < position) {
            found++;
        }
        return found;
    }

    /** Drops each span, or resets it, or puts one of its parts in its place, as a subtree for a tree. */
    private void editSpans() {
        for (int span = 0; span < best.spans() && canTry(); span++) {
            int from = best.start(span);
            int to = best.endOf(span);
            if (to - from < 2 || (span > 0 && best.start(span - 1) == from && best.endOf(span - 1) == to)) {
                continue;
            }
            if (improves(script.without(from, to))) {
                span--;
            } else if (!isSimplest(from, to) && !improves(script.opened(from, to))) {
                liftPart(span, from, to);
            }
        }
    }

    private void liftPart(int span, int from, int to) {
        for (int part = span + 1; part < best.spans() && best.start(part) < to; part++) {
            if (best.haveOneMaker(span, part)
                    && improves(script.replacing(from, to, best.start(part), best.endOf(part)))) {
                return;
            }
        }
    }

    private boolean isSimplest(int from, int to) {
        for (int position = from; position < to; position++) {
            if (script.values[position] != best.simplest(position)) {
                return false;
            }
        }
        return true;
    }

    private void simplify(int position) {
        long simplest = best.simplest(position);
        if (script.values[position] == simplest || change(position, simplest)) {
            return;
        }
        if (script.kinds[position] == Script.DECIMAL) {
            simplifyDecimal(position, Double.longBitsToDouble(script.values[position]));
            return;
        }
        long value = script.values[position];
        if (change(position, simplest + 1) || (value < 0 && change(position, -value))) {
            value = valueAt(position, simplest);
        }
        // A letter is a plain one or the one that matters; the codes between the two mean nothing.
        if (simplest == 'a') {
            return;
        }
        long passing = simplest;
        for (long middle = mean(passing, value);
                middle != passing && middle != value && canTry();
                middle = mean(passing, value)) {
            if (change(position, middle)) {
                value = middle;
            } else {
                passing = middle;
            }
        }
    }

    private long valueAt(int position, long otherwise) {
        return position < script.length() ? script.values[position] : otherwise;
    }

    private static long mean(long a, long b) {
        return (a & b) + ((a ^ b) >> 1);
    }

    private void simplifyDecimal(int position, double value) {
        double[] plainer = {1, -1, 2, Math.abs(value), rounded(value, 1), rounded(value, 3), Math.rint(value)};
        for (double candidate : plainer) {
            if (change(position, Double.doubleToLongBits(candidate))) {
                return;
            }
        }
    }

    private static double rounded(double value, int digits) {
        return Double.isFinite(value)
                ? new BigDecimal(value).round(new MathContext(digits)).doubleValue()
                : value;
    }

    /** Tries the value in this place alone, then in all that hold the same one: a fault may need them to stay equal. */
    private boolean change(int position, long value) {
        if (position >= script.length() || script.values[position] == value) {
            return false;
        }
        Script alone = script.with(position, value);
        if (improves(alone)) {
            return true;
        }
        long old = script.values[position];
        boolean shared = false;
        for (int other = 0; other < script.length(); other++) {
            if (other != position && script.values[other] == old && best.isLike(position, other)) {
                alone.values[other] = value;
                shared = true;
            }
        }
        return shared && improves(alone);
    }

    private boolean canTry() {
        return triesLeft > 0 && choicesLeft > 0;
    }

    private boolean improves(Script candidate) {
        if (!canTry()) {
            return false;
        }
        triesLeft--;
        choicesLeft -= candidate.length();
        Choices made = failsAgain.apply(candidate);
        if (made == null || !isPlainer(made)) {
            return false;
        }
        best = made;
        script = made.recorded();
        return true;
    }

    /** Shorter, or else plainer at the first difference. */
    private boolean isPlainer(Choices made) {
        if (made.length() != best.length()) {
            return made.length() < best.length();
        }
        long[] values = made.recorded().values;
        for (int position = 0; position < values.length; position++) {
            if (values[position] != script.values[position]) {
                return Long.compareUnsigned(
                                distance(position, values[position]), distance(position, script.values[position]))
                        < 0;
            }
        }
        return false;
    }

    private long distance(int position, long value) {
        long simplest = best.simplest(position);
        if (value == simplest) {
            return 0;
        }
        if (script.kinds[position] == Script.DECIMAL) {
            double decimal = Double.longBitsToDouble(value);
            int digits = 1;
            while (digits < 17 && Double.compare(rounded(decimal, digits), decimal) != 0) {
                digits++;
            }
            return digits * 10_000L + 2L * Math.abs(Math.getExponent(decimal)) + (value < 0 ? 1 : 0);
        }
        long away = value > simplest ? value - simplest : simplest - value;
        return away < 0 ? -1 : 2 * away - (value > simplest ? 1 : 0);
    }
}
