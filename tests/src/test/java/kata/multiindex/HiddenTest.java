package kata.multiindex;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static stepwise.kit.Cases.after;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import kata.multiindex.FolderIndex.Folder;
import org.junit.jupiter.api.Test;
import stepwise.kit.Callbacks;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Search;
import stepwise.kit.Sequences;
import stepwise.kit.Trial;
import stepwise.kit.Why;

class HiddenTest {
    private static final Gen<Integer> IDS = Numbers.ints();
    // Counts and sizes tie often, or the later rules of the ranking would seldom decide.
    private static final Gen<Integer> COUNTS = Gen.oneOf(Gen.of(0), Numbers.ints(0, Integer.MAX_VALUE));
    private static final Gen<Long> SIZES = Gen.oneOf(Gen.of(0L), Numbers.longs(0, Long.MAX_VALUE));
    private static final Gen<Data> FOLDERS =
            Gen.from(trial -> new Data(trial.draw(IDS), trial.draw(COUNTS), trial.draw(SIZES)));

    private final FolderIndex index = new FolderIndex();

    @Test
    @Why("the count decides first and the size second, and in both the larger one ranks higher")
    void ranksByCountAndThenBySize() {
        add(1, 5, 100);
        add(2, 7, 40);
        add(3, 5, 300);
        assertHolds(new Folder(2, 7, 40), new Folder(3, 5, 300), new Folder(1, 5, 100));
    }

    @Test
    @Why("a TreeSet keeps only one of the folders that its comparator ties, so let the id break the tie")
    void keepsTiesInTheOrderOfTheirIds() {
        add(2, 5, 100);
        add(3, 5, 100);
        add(1, 5, 100);
        assertHolds(new Folder(1, 5, 100), new Folder(2, 5, 100), new Folder(3, 5, 100));
    }

    @Test
    @Why("a removed folder can neither be found by its id nor show in the ranking")
    void removesFromBothIndexes() {
        add(1, 5, 100);
        add(2, 7, 40);
        assertTrue(remove(2), "the last remove");
        assertFalse(remove(2), "the last remove");
        assertEquals(Optional.empty(), index.find(2).map(HiddenTest::show), "find(2)");
        assertHolds(new Folder(1, 5, 100));
    }

    @Test
    @Why("k is only an upper limit: it may be 0, or far too large to reserve room for, but not negative")
    void limitsTheTop() {
        add(1, 5, 100);
        add(2, 7, 40);
        assertEquals(List.of(2), index.top(1).stream().map(Folder::id).toList(), "the ids of top(1)");
        assertEquals(0, index.top(0).size(), "the size of top(0)");
        assertThrows(IllegalArgumentException.class, () -> index.top(-1), "top(-1)");
        after("top(Integer.MAX_VALUE)");
        assertEquals(2, index.top(Integer.MAX_VALUE).size(), "the size of top(Integer.MAX_VALUE)");
    }

    @Test
    @Why("the old version has to leave the ranking, and the new one has to find its own place")
    void ranksAModifiedFolderAnew() {
        add(1, 5, 100);
        add(2, 7, 40);
        assertEquals(Optional.of(show(new Folder(1, 7, 100))), replace(1, new Folder(1, 7, 100)), "the last modify");
        assertHolds(new Folder(1, 7, 100), new Folder(2, 7, 40));
    }

    @Test
    @Why("the change's own exception gets through, and the index is exactly as it was")
    void keepsTheFolderWhenTheChangeThrows() {
        add(1, 5, 100);
        after("modify folder 1 with a change that throws");
        RuntimeException failure = new IllegalStateException("disk not ready");
        UnaryOperator<Folder> failing = old -> {
            throw failure;
        };
        assertSame(failure, assertThrows(IllegalStateException.class, () -> index.modify(1, failing)));
        assertHolds(new Folder(1, 5, 100));
    }

    @Test
    @Why("check the new folder before you touch either container")
    void keepsBothFoldersWhenTheResultIsRefused() {
        add(1, 5, 100);
        add(2, 7, 40);
        assertThrows(IllegalArgumentException.class, () -> replace(1, new Folder(2, 9, 900)), "the last modify");
        after("modify folder 1 to null");
        assertThrows(NullPointerException.class, () -> index.modify(1, old -> null), "the last modify");
        assertHolds(new Folder(2, 7, 40), new Folder(1, 5, 100));
    }

    @Test
    @Why("a folder is found by its id, and ranks by count and by size, highest first, and then by id, lowest first")
    void agreesWithSortingAMapOnAnyCalls() {
        calls().agree();
    }

    @Test
    @Why("modify calls the change once, on the index as it was, and then replaces the folder or changes nothing")
    void modifiesWhollyOrNotAtAll() {
        calls().step(HiddenTest::modify)
                .step(HiddenTest::modify)
                .step(HiddenTest::modify)
                .upTo(20)
                .agree();
    }

    @Test
    @Why("any difference in count, size or id decides the rank, be it very large, or very small between large numbers")
    void ranksFoldersThatDifferInOneValue() {
        Gen<Long> sizes = Gen.oneOf(SIZES, Numbers.longs(Long.MAX_VALUE - 2, Long.MAX_VALUE));
        Gen<Integer> counts = Gen.oneOf(COUNTS, Numbers.ints(Integer.MAX_VALUE - 2, Integer.MAX_VALUE));
        Gen<Integer> ids = Gen.oneOf(IDS, Gen.of(Integer.MIN_VALUE, Integer.MAX_VALUE));
        Search.forAll(trial -> {
            Data one = new Data(trial.draw(ids), trial.draw(counts), trial.draw(sizes));
            // Flipping one bit gives a neighbour, or a value that a narrowing cast takes for the same.
            int id = trial.pick(2) == 0 ? one.id() ^ 1 : trial.draw(ids);
            Data other = switch (trial.pick(6)) {
                case 0 -> new Data(id, one.count(), one.size() ^ 1);
                case 1 -> new Data(id, one.count() ^ 1, trial.draw(sizes));
                case 2 -> new Data(id, one.count(), one.size());
                case 3 -> new Data(id, one.count(), one.size() ^ (1L << (31 + trial.pick(32))));
                case 4 -> new Data(id, one.count(), trial.draw(sizes));
                default -> new Data(id, trial.draw(counts), trial.draw(sizes));
            };
            Model model = new Model();
            FolderIndex actual = new FolderIndex();
            for (Data folder : List.of(one, other)) {
                trial.call("add", folder).returns(model.add(folder), () -> actual.add(folder.make()));
            }
            compare(trial, model, actual);
        });
    }

    @Test
    @Why("a folder that comes back is listed once, in its place, however many have left meanwhile")
    void ranksFoldersThatComeBack() {
        Gen<Integer> sizes = Gen.of(2, 5, 20, 300);
        Search.forAll(16, trial -> {
            Model model = new Model();
            FolderIndex actual = new FolderIndex();
            List<Folder> folders = new ArrayList<>();
            for (int id = trial.draw(sizes); id > 0; id--) {
                folders.add(new Folder(id, id % 3, id % 2));
            }
            trial.did("add the ids {} down to 1, with count id % 3 and size id % 2", folders.size());
            folders.forEach(actual::add);
            int kept = trial.pick(2) + folders.size() / 10;
            trial.did("remove all but the first {} of those, and add every other removed object again", kept);
            folders.subList(kept, folders.size()).forEach(folder -> actual.remove(folder.id()));
            for (int i = 0; i < folders.size(); i++) {
                Folder folder = folders.get(i);
                if (i < kept || (i - kept) % 2 == 0) {
                    trial.call("add", Data.of(folder)).quietly().returns(i >= kept, () -> actual.add(folder));
                    model.add(Data.of(folder));
                }
            }
            compare(trial, model, actual);
        });
    }

    private static Sequences<Model, FolderIndex> calls() {
        return Sequences.against(Model::new, FolderIndex::new)
                .call("add", FOLDERS, Model::add, (actual, folder) -> actual.add(folder.make()))
                .often()
                .call("remove", IDS, Model::remove, FolderIndex::remove)
                .call("find", IDS, Model::find, (actual, id) -> actual.find(id).map(Data::of))
                .call("top", Numbers.ints(), Model::top, HiddenTest::top)
                .observe(HiddenTest::compare)
                .upTo(100);
    }

    private static void modify(Trial trial, Model model, FolderIndex actual) {
        List<Data> stored = model.top(Integer.MAX_VALUE);
        int id = stored.isEmpty() || trial.pick(5) == 4
                ? trial.draw(IDS)
                : trial.draw(Gen.among(stored)).id();
        Optional<Data> old = model.find(id);
        int kind = trial.pick(8);
        Data drawn = trial.draw(FOLDERS);
        Throwable failure = kind == 7 ? trial.draw(Callbacks.exceptions()) : null;
        Data result = switch (kind) {
            case 0, 1 -> new Data(id, drawn.count(), drawn.size());
            case 2 -> drawn;
            case 3 -> old.orElse(drawn);
            case 4 -> old.map(it -> new Data(drawn.id(), it.count(), it.size())).orElse(drawn);
            case 5 -> stored.isEmpty() ? drawn : trial.draw(Gen.among(stored));
            default -> null;
        };
        boolean reads = trial.pick(2) == 1;
        List<Data> seen = new ArrayList<>();
        UnaryOperator<Folder> change = folder -> {
            seen.add(Data.of(folder));
            if (reads) {
                trial.call("top(MAX_VALUE) (within the change)").returns(stored, () -> top(actual, Integer.MAX_VALUE));
                trial.call("find({}) (within the change)", id)
                        .returns(old, () -> actual.find(id).map(Data::of));
            }
            if (failure != null) {
                return Callbacks.raise(failure);
            }
            return result == null ? null : result.equals(Data.of(folder)) && kind == 3 ? folder : result.make();
        };
        trial.call(
                        failure == null ? "modify({}, old -> {})" : "modify({}, old -> throw {})",
                        id,
                        failure == null ? result : failure)
                .agrees(
                        () -> model.modify(id, () -> failure == null ? result : Callbacks.raise(failure)),
                        () -> actual.modify(id, change).map(Data::of));
        List<Data> once = old.map(List::of).orElse(List.of());
        trial.check(seen.equals(once), "expected the change to be called on {}, but it was called on {}", once, seen);
    }

    private static void compare(Trial trial, Model model, FolderIndex actual) {
        int all = model.byId.size() + 1;
        trial.call("top", all).returns(model.top(all), () -> top(actual, all));
        for (int id : model.everStored) {
            trial.call("find", id)
                    .quietly()
                    .returns(model.find(id), () -> actual.find(id).map(Data::of));
        }
    }

    private static List<Data> top(FolderIndex actual, int k) {
        List<Data> folders = new ArrayList<>();
        actual.top(k).forEach(folder -> folders.add(Data.of(folder)));
        return folders;
    }

    private boolean add(int id, int count, long size) {
        Folder folder = new Folder(id, count, size);
        after("add " + show(folder));
        return index.add(folder);
    }

    private boolean remove(int id) {
        after("remove(" + id + ")");
        return index.remove(id);
    }

    private Optional<String> replace(int id, Folder changed) {
        after("modify folder " + id + " to " + show(changed));
        return index.modify(id, old -> changed).map(HiddenTest::show);
    }

    private void assertHolds(Folder... ranked) {
        assertEquals(
                Stream.of(ranked).map(HiddenTest::show).toList(),
                index.top(99).stream().map(HiddenTest::show).toList(),
                "top(99)");
        for (Folder folder : ranked) {
            assertEquals(
                    Optional.of(show(folder)),
                    index.find(folder.id()).map(HiddenTest::show),
                    "find(" + folder.id() + ")");
        }
    }

    private static String show(Folder folder) {
        return Data.of(folder).toString();
    }

    /** Folders are compared by their values, because their equals is a matter of design. */
    private record Data(int id, int count, long size) {
        static Data of(Folder folder) {
            return new Data(folder.id(), folder.count(), folder.size());
        }

        Folder make() {
            return new Folder(id, count, size);
        }

        @Override
        public String toString() {
            return "(id " + id + ", count " + count + ", size " + size + ")";
        }
    }

    private static final class Model {
        private static final Comparator<Data> RANKING = Comparator.comparingInt(Data::count)
                .thenComparingLong(Data::size)
                .reversed()
                .thenComparingInt(Data::id);

        final Map<Integer, Data> byId = new HashMap<>();
        final Set<Integer> everStored = new LinkedHashSet<>();

        boolean add(Data folder) {
            everStored.add(folder.id());
            return byId.putIfAbsent(folder.id(), folder) == null;
        }

        boolean remove(int id) {
            return byId.remove(id) != null;
        }

        Optional<Data> find(int id) {
            return Optional.ofNullable(byId.get(id));
        }

        List<Data> top(int k) {
            if (k < 0) {
                throw new IllegalArgumentException();
            }
            List<Data> all = new ArrayList<>(byId.values());
            all.sort(RANKING);
            return all.subList(0, Math.min(k, all.size()));
        }

        Optional<Data> modify(int id, Supplier<Data> change) {
            if (!byId.containsKey(id)) {
                return Optional.empty();
            }
            Data changed = Objects.requireNonNull(change.get());
            if (changed.id() != id && byId.containsKey(changed.id())) {
                throw new IllegalArgumentException();
            }
            remove(id);
            add(changed);
            return Optional.of(changed);
        }
    }
}
