package stepwise.classroom.cohort;

import java.util.List;
import java.util.stream.IntStream;
import stepwise.engine.base.InputException;

/** Part {@code index}, counted from 1, of a class that is split in {@code count}. */
public record Shard(int index, int count) {
    public static final Shard WHOLE = new Shard(1, 1);

    public static Shard parse(String text) {
        if (text.matches("[0-9]{1,6}/[0-9]{1,6}")) {
            String[] numbers = text.split("/", -1);
            Shard shard = new Shard(Integer.parseInt(numbers[0]), Integer.parseInt(numbers[1]));
            if (shard.index() >= 1 && shard.index() <= shard.count()) {
                return shard;
            }
        }
        throw new InputException("--shard takes I/N with I from 1 to N, such as 2/3, and not `" + text + "`.");
    }

    /** Dealt like cards, so that the parts differ in size by one at most. */
    <T> List<T> of(List<T> all) {
        return IntStream.range(0, all.size())
                .filter(i -> i % count == index - 1)
                .mapToObj(all::get)
                .toList();
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
