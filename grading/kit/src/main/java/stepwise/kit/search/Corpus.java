package stepwise.kit.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the shortest case that took each branch of the learner's code, and varies those of the rarest branches. That is
 * where fast paths and special cases are, which random input has touched but not tried out.
 */
final class Corpus {
    private final List<@Nullable Choices> shortest = new ArrayList<>();
    private int[] hits = new int[0];

    void add(Choices made, BitSet branches) {
        long[] words = branches.toLongArray();
        if (hits.length < words.length * Long.SIZE) {
            hits = Arrays.copyOf(hits, words.length * Long.SIZE);
            while (shortest.size() < hits.length) {
                shortest.add(null);
            }
        }
        for (int word = 0; word < words.length; word++) {
            for (long left = words[word]; left != 0; left &= left - 1) {
                int branch = word * Long.SIZE + Long.numberOfTrailingZeros(left);
                hits[branch]++;
                Choices known = shortest.get(branch);
                if (known == null || made.length() <= known.length()) {
                    shortest.set(branch, made);
                }
            }
        }
    }

    /** A variation of a kept case; an empty script if there is none. */
    Script vary(Dice dice) {
        int rarest = -1;
        for (int branch = 0; branch < hits.length; branch++) {
            if (hits[branch] > 0 && (rarest < 0 || hits[branch] < hits[rarest])) {
                rarest = branch;
            }
        }
        Choices parent = rarest < 0 ? null : shortest.get(rarest);
        if (parent == null || parent.spans() == 0 || parent.length() == 0) {
            return Script.EMPTY;
        }
        // A branch that its variations miss, or that takes a long case to reach, must not get all the turns.
        for (int branch = 0; branch < hits.length; branch++) {
            if (parent.equals(shortest.get(branch))) {
                hits[branch] += 1 + parent.length() / 16;
            }
        }
        return edit(parent, dice);
    }

    private static Script edit(Choices parent, Dice dice) {
        Script script = parent.recorded();
        int span = dice.below(parent.spans());
        int from = parent.start(span);
        int to = parent.endOf(span);
        int position = dice.below(script.length());
        return switch (dice.below(8)) {
            case 0 -> script.without(Math.max(from, script.length() / 2), script.length());
            case 1 -> script.replacing(to, to, from, to);
            case 2 -> script.without(from, to);
            case 3 -> script.with(position, script.values[position] + dice.oneOf(-1, 1));
            case 4 -> script.opened(position, position + 1).opened(from, to);
            default -> script.opened(from, to);
        };
    }
}
