package stepwise.engine.catalog;

import com.google.common.base.Suppliers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Supplier;
import stepwise.engine.base.Fault;
import stepwise.engine.base.FileTree;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Spelling;
import stepwise.engine.lesson.Lessons;

/** The katas on offer. A kata is whatever has a {@code kata.toml}; there is no list of them. */
public final class Catalog {
    private static final Comparator<Kata> EASIEST_FIRST = Comparator.<Kata, Boolean>comparing(
                    kata -> !kata.about().core())
            .thenComparing(kata -> About.DIFFICULTIES.indexOf(kata.about().difficulty()))
            .thenComparing(kata -> kata.about().minutes())
            .thenComparing(Kata::id);

    private final Map<String, Entry> byFolder = new TreeMap<>();
    private final List<FileTree> bundled;
    private final Lessons lessons;
    private final Supplier<Map<String, List<Entry>>> byHandoutName = Suppliers.memoize(this::indexHandouts);

    private Catalog(Map<String, FileTree> katas, List<FileTree> bundled, Lessons lessons) {
        this.bundled = bundled;
        this.lessons = lessons;
        katas.forEach((folder, files) -> byFolder.put(
                folder,
                new Entry(
                        files,
                        folder,
                        Suppliers.memoize(() -> new Kata(files, folder, bundled.contains(files), lessons)))));
    }

    /** The katas under {@code katas/} in a jar, or in the folder that the jar is made from. */
    public static Catalog bundledIn(Path home) {
        FileTree files = FileTree.of(home, "katas/");
        return new Catalog(scan(files), List.of(files), Lessons.in(files));
    }

    /** The katas of a pack that is not written yet. */
    public static Catalog ofDraft(Map<String, byte[]> pack) {
        FileTree files = FileTree.ofMap(pack);
        return new Catalog(scan(files), List.of(), Lessons.in(files));
    }

    /** The katas of a folder that holds {@code exercises}, {@code solutions} and {@code tests}. */
    public static Catalog ofPack(Path pack) {
        if (!Files.isDirectory(pack)) {
            throw new InputException("There is no folder " + pack
                    + "; give --pack the folder that holds exercises, solutions and tests.");
        }
        FileTree files = FileTree.ofFolder(pack);
        Map<String, FileTree> katas = scan(files);
        Lessons lessons = Lessons.in(files);
        if (katas.isEmpty() && lessons.all().isEmpty() && lessons.problems().isEmpty()) {
            throw new InputException(pack + " holds no " + Kata.EXERCISES
                    + "NAME/kata.toml; start a kata there with `kata new ID --pack DIR`.");
        }
        return new Catalog(katas, List.of(), lessons);
    }

    /** These katas and the other's. Where both have one, the other's is taken. */
    public Catalog plus(Catalog other) {
        Map<String, FileTree> both = new TreeMap<>();
        byFolder.forEach((folder, entry) -> both.put(folder, entry.files));
        other.byFolder.forEach((folder, entry) -> both.put(folder, entry.files));
        return new Catalog(both, bundled, lessons.plus(other.lessons));
    }

    public Lessons lessons() {
        return lessons;
    }

    /** The last parts of all katas' packages. Reads no file. */
    public Set<String> folders() {
        return Set.copyOf(byFolder.keySet());
    }

    /** The katas whose stub or example tests have a file of this name, in any case. Reads no other kata. */
    public List<Kata> handingOut(String fileName) {
        return byHandoutName.get().getOrDefault(fileName.toLowerCase(Locale.ROOT), List.of()).stream()
                .map(Entry::kata)
                .toList();
    }

    public Optional<Kata> inFolder(String folder) {
        return Optional.ofNullable(byFolder.get(folder)).map(Entry::kata);
    }

    public Optional<Kata> find(String id) {
        return inFolder(Ids.folder(id)).filter(kata -> kata.id().equals(id));
    }

    /** The kata with this id; an unknown id is the user's mistake, and the nearest one is suggested. */
    public Kata get(String id) {
        return find(id).map(Kata::requireReadable)
                .orElseThrow(() -> new InputException("There is no kata `" + id + "`. "
                        + Spelling.nearest(
                                        id, unchecked().stream().map(Kata::id).toList())
                                .map(near -> "Did you mean `" + near + "`? ")
                                .orElse("")
                        + "`kata list` shows them all."));
    }

    /** In learning order: each after those it builds on; and otherwise core first, then easy first, then short first. */
    public List<Kata> all() {
        return ordered().stream().map(Kata::requireReadable).toList();
    }

    /** In no order, and with those whose {@code kata.toml} is broken. */
    public List<Kata> unchecked() {
        return byFolder.values().stream().map(Entry::kata).toList();
    }

    private List<Kata> ordered() {
        List<Kata> waiting = new ArrayList<>(unchecked());
        waiting.sort(EASIEST_FIRST);
        List<Kata> ordered = new ArrayList<>();
        Set<String> pending = new HashSet<>();
        waiting.forEach(kata -> pending.add(kata.id()));
        while (!waiting.isEmpty()) {
            Kata next = waiting.stream()
                    .filter(kata -> Collections.disjoint(pending, kata.about().buildsOn()))
                    .findFirst()
                    .orElseThrow(() -> new Fault("Some of these katas build on each other in a circle: "
                            + waiting.stream().map(Kata::id).toList() + ". Mend `builds-on` in their kata.toml."));
            waiting.remove(next);
            pending.remove(next.id());
            ordered.add(next);
        }
        return ordered;
    }

    /** The katas with these ids, in learning order. A broken one is among them, for its grade to say so. */
    public List<Kata> inOrder(Collection<String> ids) {
        List<Kata> katas = ids.stream()
                .distinct()
                .map(id -> find(id).orElseGet(() -> get(id)))
                .toList();
        return katas.size() < 2
                ? katas
                : ordered().stream().filter(katas::contains).toList();
    }

    private Map<String, List<Entry>> indexHandouts() {
        Map<String, List<Entry>> index = new HashMap<>();
        for (Entry entry : byFolder.values()) {
            for (String name : Kata.handoutNames(entry.files, entry.folder)) {
                index.computeIfAbsent(name.toLowerCase(Locale.ROOT), key -> new ArrayList<>())
                        .add(entry);
            }
        }
        return index;
    }

    private static Map<String, FileTree> scan(FileTree files) {
        Map<String, FileTree> katas = new TreeMap<>();
        for (String path : files.under(Kata.EXERCISES)) {
            String rest = path.substring(Kata.EXERCISES.length());
            int slash = rest.indexOf('/');
            if (slash > 0 && rest.substring(slash).equals("/kata.toml")) {
                katas.put(rest.substring(0, slash), files);
            }
        }
        return katas;
    }

    /** A kata that is read when first asked for. */
    private record Entry(FileTree files, String folder, Supplier<Kata> read) {
        Kata kata() {
            return read.get();
        }
    }
}
