package stepwise.kit;

import java.util.ArrayList;
import java.util.List;
import stepwise.kit.search.Bias;
import stepwise.kit.search.Choices;

/** Makes the items of one case. They share a way of hashing, since equal items need equal hash codes. */
final class ItemFactory {
    private static final int[] BASES = {0, -1, Integer.MIN_VALUE, Integer.MAX_VALUE, -2, 15, 7};
    private static final int RECENT = 16;
    private static final int SCATTER = 0x9E3779B9;

    private final Trial trial;
    private final int hashing;
    private final int base;
    private final boolean faceless;
    private final List<Item> made = new ArrayList<>();

    /** Its choices come first in every case, so that dropping an item does not shift them. */
    ItemFactory(Trial trial) {
        this.trial = trial;
        Choices choices = trial.choices;
        Bias bias = choices.bias();
        hashing =
                choices.index(6, bias != null && bias.takesHard() ? bias.dice().oneOf(1, 1, 2, 2, 3, 4, 5) : 0);
        int chosen = choices.index(
                1_000, bias == null ? 0 : bias.dice().below(bias.dice().oneOf(BASES.length, 1_000)));
        base = chosen < BASES.length ? BASES[chosen] : chosen * SCATTER;
        faceless = choices.flag(bias != null && bias.takesHard());
    }

    Item plain(int key, int rank) {
        return issue(new Item(key, rank, hash(key), faceless));
    }

    Item.Ordered ordered(int key, int rank) {
        return (Item.Ordered) issue(new Item.Ordered(key, rank, hash(key), faceless));
    }

    /** What a learner needs to know to read the items of a failure. */
    List<String> legend() {
        if (made.isEmpty()) {
            return List.of();
        }
        List<String> facts = new ArrayList<>(List.of("items of one number are equal"));
        if (made.stream().distinct().count() < made.size()) {
            facts.add("a ' marks another object");
        }
        if (hashing == 1) {
            facts.add("all have the hash code " + base);
        }
        if (faceless) {
            facts.add("all have the same toString");
        }
        return List.of("(" + String.join("; ", facts) + ")");
    }

    private int hash(int key) {
        return switch (hashing) {
            case 0 -> key;
            case 1 -> base;
            case 2 -> base + (key & 1);
            case 3 -> base - key;
            case 4 -> key << 16;
            default -> (key + base) * SCATTER;
        };
    }

    /** Now and then an earlier item that is just like it, so that one object can be met twice. */
    private Item issue(Item item) {
        if (trial.choices.flag(trial.propose(0, 0, 0, 1) == 1)) {
            for (int i = made.size() - 1; i >= Math.max(0, made.size() - RECENT); i--) {
                Item earlier = made.get(i);
                if (earlier.equals(item) && earlier.rank() == item.rank() && earlier.getClass() == item.getClass()) {
                    return earlier;
                }
            }
        }
        if (trial.choices.isShown()) {
            long twins = made.stream().filter(item::equals).count();
            String mark = twins < 4 ? "'".repeat((int) twins) : "'" + twins;
            trial.show.label(
                    item,
                    () -> "item(" + item.key() + (item.rank() == item.key() ? "" : ", rank " + item.rank())
                            + (hashing <= 1 ? "" : ", hash " + item.hashCode()) + ")" + mark);
        }
        made.add(item);
        return item;
    }
}
