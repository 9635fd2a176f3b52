package kata.handleregistry;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import kata.handleregistry.HandleStore.Handle;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;

class DesignTest {
    @Test
    void offersNoWayToChangeAHandle() {
        Map<Handle<String>, HandleStore<String>> owners = new IdentityHashMap<>();
        Supplier<Handle<String>> sample = () -> {
            HandleStore<String> store = words();
            Handle<String> handle = store.add("d");
            owners.put(handle, store);
            return handle;
        };
        AddedApi.ofImmutable(Handle.class, sample, handle -> {
                    HandleStore<String> store = owners.get(handle);
                    return store == null
                            ? List.of()
                            : List.of(store.size(), store.contains(handle) ? store.indexOf(handle) : -1);
                })
                .because("callers cannot change a handle; only the store knows where its element is");
    }

    @Test
    void givesOutNoInnerList() {
        AddedApi.ofMutable(HandleStore.class, DesignTest::words, DesignTest::contents)
                .typeArguments(String.class)
                .ownViewsMayWrite()
                .because("moving an element without telling its handle breaks the link between them");
    }

    private static HandleStore<String> words() {
        HandleStore<String> store = new HandleStore<>();
        List.of("a", "b", "c").forEach(store::add);
        return store;
    }

    private static List<String> contents(HandleStore<String> store) {
        return IntStream.range(0, store.size())
                .mapToObj(store::handleAt)
                .map(handle -> store.indexOf(handle) + ": " + store.get(handle))
                .toList();
    }
}
