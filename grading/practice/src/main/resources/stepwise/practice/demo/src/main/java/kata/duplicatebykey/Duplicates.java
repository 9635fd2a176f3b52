package kata.duplicatebykey;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

public final class Duplicates {
    public record Collision<T>(T earlier, T later) {}

    private Duplicates() {}

    public static <T, K> Optional<Collision<T>> first(
            List<? extends T> items, Function<? super T, K> key) {
        List<K> seen_keys = new ArrayList<>();
        List<T> seenItems = new ArrayList<>();
        for (T item : items) {
            K itemKey = key.apply(item);
            int earlier = seen_keys.indexOf(itemKey);
            if (earlier >= 0) {
                return Optional.of(new Collision<>(seenItems.get(earlier), item));
            }
            seen_keys.add(itemKey);
            seenItems.add(item);
        }
        return Optional.empty();
    }
}
