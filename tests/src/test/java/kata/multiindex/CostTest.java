package kata.multiindex;

import static stepwise.kit.Cases.ascendingInts;
import static stepwise.kit.Cases.distinctInts;
import static stepwise.kit.Growth.LINEAR;
import static stepwise.kit.Growth.LOGARITHMIC;

import java.util.List;
import java.util.function.IntUnaryOperator;
import kata.multiindex.FolderIndex.Folder;
import org.junit.jupiter.api.Test;
import stepwise.kit.Cost;

class CostTest {
    @Test
    void updatesInLogarithmicTime() {
        Cost.of(n -> folders(distinctInts(n), id -> 1), CostTest::addModifyAndRemove)
                .alsoOn("rising counts", n -> folders(ascendingInts(n), id -> id))
                .alsoOn("falling counts", n -> folders(ascendingInts(n), id -> n - id))
                .each("folder that is added, modified and removed", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("the map leads to the stored folder, and that folder leads to its place in the tree");
    }

    @Test
    void readsTheTopWithoutVisitingTheRest() {
        Cost.of(n -> filled(n, id -> id), index -> ids(index.top(3)))
                .usuallyUpTo(2_048)
                .returnsFor(n -> List.of(n - 1, n - 2, n - 3))
                .growsAtMost(LOGARITHMIC)
                .because("keep the ranking in order as it changes, and stop after k; do not sort or copy it all");
    }

    @Test
    void readsTheTopWithoutVisitingAllTies() {
        Cost.of(n -> filled(n, id -> 1), index -> ids(index.top(3)))
                .usuallyUpTo(2_048)
                .returns(List.of(0, 1, 2))
                .growsAtMost(LOGARITHMIC)
                .because("folders that tie have to be kept in order too, so that top can stop in the middle of them");
    }

    @Test
    void readsTheTopAfterEachRemoval() {
        Cost.of(n -> filled(n, id -> id), CostTest::removeFromTheTop)
                .each("top(1) and removal", n -> n)
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LOGARITHMIC)
                .because("a removed folder should leave nothing behind that top has to pass over or to mend");
    }

    @Test
    void readsALongTopInOneWalk() {
        Cost.of(n -> filled(n, id -> id), index -> index.top(Integer.MAX_VALUE).size())
                .usuallyUpTo(2_048)
                .returnsFor(n -> n)
                .growsAtMost(LINEAR)
                .because("each further folder of the ranking is one step on from the last");
    }

    /** Each folder gets another count and then another id. If all tie before, they do so after. */
    private static int addModifyAndRemove(List<Folder> folders) {
        FolderIndex index = new FolderIndex();
        folders.forEach(index::add);
        for (Folder folder : folders) {
            index.add(folder);
            index.modify(folder.id(), old -> new Folder(old.id(), old.count() + 1, old.size()));
            index.modify(folder.id(), old -> new Folder(old.id() + folders.size(), old.count(), old.size()));
        }
        int removed = 0;
        for (Folder folder : folders) {
            int id = folder.id() + folders.size();
            if (index.find(id).isPresent()
                    && index.remove(id)
                    && !index.remove(id)
                    && index.find(id).isEmpty()) {
                removed++;
            }
        }
        return removed;
    }

    private static int removeFromTheTop(FolderIndex index) {
        int removed = 0;
        for (List<Folder> top = index.top(1);
                !top.isEmpty() && index.remove(top.get(0).id());
                top = index.top(1)) {
            removed++;
        }
        return removed;
    }

    private static List<Folder> folders(List<Integer> ids, IntUnaryOperator count) {
        return ids.stream().map(id -> new Folder(id, count.applyAsInt(id), 10)).toList();
    }

    private static FolderIndex filled(int n, IntUnaryOperator count) {
        FolderIndex index = new FolderIndex();
        folders(distinctInts(n), count).forEach(index::add);
        return index;
    }

    private static List<Integer> ids(List<Folder> folders) {
        return folders.stream().map(Folder::id).toList();
    }
}
