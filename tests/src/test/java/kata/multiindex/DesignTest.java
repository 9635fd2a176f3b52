package kata.multiindex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static stepwise.kit.Cases.given;
import static stepwise.kit.Views.assertIsolated;

import java.util.List;
import java.util.stream.Stream;
import kata.multiindex.FolderIndex.Folder;
import org.junit.jupiter.api.Test;
import stepwise.kit.AddedApi;
import stepwise.kit.Equality;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Why;

class DesignTest {
    @Test
    @Why("a folder is nothing but its three values, and a record gets equals and hashCode right for you")
    void comparesFoldersByValue() {
        Gen<Integer> ids = Numbers.ints();
        Gen<Integer> counts = Numbers.ints(0, Integer.MAX_VALUE);
        Gen<Long> sizes =
                Gen.oneOf(Numbers.longs(0, Long.MAX_VALUE), Numbers.longs(Long.MAX_VALUE - 2, Long.MAX_VALUE));
        Search.forAll(trial -> {
            Folder a = new Folder(trial.draw(ids), trial.draw(counts), trial.draw(sizes));
            int differing = trial.pick(4);
            Folder b = new Folder(
                    differing == 1 ? trial.draw(ids) : a.id(),
                    differing == 2 ? trial.draw(counts) : a.count(),
                    differing == 3 ? a.size() ^ trial.draw(Gen.of(1L, 1L << 32, (1L << 32) + 1)) : a.size());
            Equality.check(trial, a, b, trial.given("a", values(a)).equals(trial.given("b", values(b))));
        });
    }

    @Test
    @Why("the list from top is a snapshot: neither it nor the index changes when the other does")
    void givesASnapshotOfTheTop() {
        for (int size = 0; size <= 3; size++) {
            for (int k : new int[] {0, 1, 2, 3, 9}) {
                FolderIndex index = filled(given("folders", size));
                assertIsolated("top(" + k + ")", () -> index.top(k));
                assertIsolated("top(" + k + ")", () -> index.top(k), () -> state(index));
                List<Folder> top = index.top(k);
                List<List<Long>> expected =
                        filled(size).top(k).stream().map(DesignTest::values).toList();
                index.add(new Folder(8, 70, 40));
                index.modify(1, old -> new Folder(1, 80, 0));
                index.remove(2);
                index.top(k);
                assertEquals(
                        expected,
                        top.stream().map(DesignTest::values).toList(),
                        "the list from top(" + k + "), after an add, a modify, a remove and another top");
            }
        }
    }

    @Test
    void givesOutNeitherContainer() {
        AddedApi.ofMutable(FolderIndex.class, () -> filled(3), DesignTest::state)
                .arguments(1, 2, new Folder(8, 70, 40))
                .ownViewsMayWrite()
                .because("the two ways in agree only as long as every change goes through your methods");
    }

    @Test
    void givesNoWayToChangeAFolder() {
        AddedApi.ofImmutable(Folder.class, () -> new Folder(1, 5, 100), DesignTest::values)
                .because("a folder that changes inside a tree stays in its old place, where no search will look");
    }

    private static FolderIndex filled(int size) {
        FolderIndex index = new FolderIndex();
        for (int id = 1; id <= size; id++) {
            index.add(new Folder(id, id, 100));
        }
        return index;
    }

    private static List<Object> state(FolderIndex index) {
        return List.of(
                index.top(9).stream().map(DesignTest::values).toList(),
                Stream.of(1, 2, 3, 8)
                        .map(id -> index.find(id).map(DesignTest::values).orElse(List.of()))
                        .toList());
    }

    private static List<Long> values(Folder folder) {
        return List.of((long) folder.id(), (long) folder.count(), folder.size());
    }
}
