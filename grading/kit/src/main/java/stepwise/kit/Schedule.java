package stepwise.kit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import stepwise.kit.search.Bias;

/**
 * Proposes the steps of one sequence: perhaps a long run that fills the object, then mixed calls, then a round of all
 * observers. Some cases have such a round after every call and some have none between, since a read can hide a fault
 * as well as show it.
 */
final class Schedule {
    /** Of the steps that {@link Trial#later} added, a round runs at most so many. */
    private static final int MOST_PENDING = 4;

    private final List<? extends Sequences.Operation<?, ?>> operations;
    private final @Nullable Bias bias;
    private int filling;
    private int mixed;
    private int roundPercent;
    private int round = -1;
    private boolean ending;

    Schedule(List<? extends Sequences.Operation<?, ?>> operations, @Nullable Bias bias, int longest) {
        this.operations = operations;
        this.bias = bias;
        if (bias != null) {
            filling = bias.longSize(longest, 100);
            if (filling == 0 && bias.dice().percent(30)) {
                filling = Math.min(longest, bias.size(1, 14));
            }
            mixed = 1 + 2 * bias.size(0, 14) + Math.min(filling, 40);
            roundPercent = filling > 14 ? 3 : bias.dice().oneOf(0, 0, 15, 40, 100);
            if (filling > 0) {
                bias.diversify(filling);
            }
            round = bias.dice().percent(roundPercent) ? 0 : -1;
        }
    }

    /** An operation's index; past those, a pending step's; or -1 to end. */
    int next(int pending) {
        if (bias == null) {
            return -1;
        }
        int count = operations.size();
        while (round >= 0 && round < count + Math.min(pending, MOST_PENDING)) {
            int index = round++;
            if (index >= count) {
                return pending <= MOST_PENDING ? index : count + bias.dice().below(pending);
            }
            if (operations.get(index).observes) {
                return index;
            }
        }
        round = -1;
        if (filling > 0) {
            if (--filling == 0) {
                bias.revisit();
                round = roundPercent > 0 ? 0 : -1;
            }
            return weighted(bias, true, 0);
        }
        if (mixed-- > 0) {
            round = bias.dice().percent(roundPercent) ? 0 : -1;
            return weighted(bias, false, pending);
        }
        if (ending) {
            return -1;
        }
        ending = true;
        round = 0;
        return next(pending);
    }

    private int weighted(Bias bias, boolean growing, int pending) {
        int count = operations.size();
        int chosen = -1;
        int total = 0;
        for (int index = 0; index < count + Math.min(pending, 1); index++) {
            int weight = bias.weight(count, index)
                    * (index < count ? operations.get(index).weight() : 1);
            if (!growing || operations.get(index).grows) {
                total += weight;
                chosen = bias.dice().below(total) < weight ? index : chosen;
            }
        }
        if (chosen < 0) {
            return weighted(bias, false, pending);
        }
        return chosen < count ? chosen : count + bias.dice().below(pending);
    }
}
