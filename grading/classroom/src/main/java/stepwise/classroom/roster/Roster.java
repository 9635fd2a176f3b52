package stepwise.classroom.roster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import stepwise.classroom.roster.HandIn.Upload;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.submission.FileNames;

/** The learners in a folder or a zip. It looks at names only, so it takes no longer for large submissions. */
public final class Roster implements AutoCloseable {
    /** What a learner may hand in, readable or not. */
    private static final String WORK = "(?i)(" + FileNames.ARCHIVE_ENDING + "|\\.(java(\\.txt)?|class|pdf|docx?))$";

    /** The instructor's own loose files. Any other may be all that a learner handed in, and so gets a row. */
    private static final Pattern OWN = Pattern.compile(
            "(?is).*\\.(md|csv|tsv|xlsx?|ods|toml|json|xml|ya?ml|html?|ini|db|log|sh|bat|cmd|ps1|py|gradle|kts|iml)"
                    + "|(.*[^a-z])?(readme|licen[cs]e|makefile|notes?|todo|roster|grades|students|index|rubric)(\\.txt)?");

    private static final int MOST_WRAPPERS = 4;

    private final Catalog catalog;
    private final Predicate<Path> isOutput;
    private final List<Archive> archives = new ArrayList<>();
    private Level level = new Level(Platform.FOLDERS, List.of(), List.of(), false);

    /** One folder, taken to be the class. */
    private record Level(Platform platform, List<HandIn> handIns, List<String> notes, boolean isOneSubmission) {}

    private Roster(Catalog catalog, Predicate<Path> isOutput) {
        this.catalog = catalog;
        this.isOutput = isOutput;
    }

    /**
     * Finds the class at {@code path}, or in the one folder or zip that lies there.
     *
     * @param told how the files are named, where that is not to be guessed
     * @param isOutput knows the folders that hold results, and so no learner
     */
    public static Roster open(Path path, Optional<Platform> told, Catalog catalog, Predicate<Path> isOutput) {
        Item given = new Item.OnDisk(path);
        if (!Files.exists(path) || !canHoldAClass(given)) {
            throw new InputException(
                    (Files.exists(path) ? path + " is neither a folder nor a zip" : "There is no " + path)
                            + ". Give the folder of the learners' submissions, or the zip from Canvas or Moodle.");
        }
        Roster roster = new Roster(catalog, isOutput);
        try {
            roster.level = roster.find(given, told, 0);
            roster.refuseIfNoClass(path);
            return roster;
        } catch (IOException e) {
            roster.close();
            throw new InputException(
                    "Cannot read " + path + ": " + Disk.explain(e) + ". Check that it is complete and may be read.", e);
        } catch (RuntimeException e) {
            roster.close();
            throw e;
        }
    }

    public Platform platform() {
        return level.platform();
    }

    /** In order of their keys. */
    public List<HandIn> handIns() {
        return level.handIns();
    }

    /** What was passed over or assumed, a sentence each. */
    public List<String> notes() {
        return level.notes();
    }

    @Override
    public void close() {
        for (Archive archive : archives) {
            try {
                archive.close();
            } catch (IOException onlyRead) {
                // Nothing was written to it, so nothing is lost.
            }
        }
    }

    private void refuseIfNoClass(Path path) {
        if (level.isOneSubmission()) {
            throw new InputException(path + " is one submission, not a class. Grade it with `kata grade --dir " + path
                    + "`, or give the folder that holds all the submissions. If it is a class, add --layout folders.");
        }
        if (level.handIns().isEmpty()) {
            throw new InputException(path + " holds no submissions. Put a folder or a zip there for each learner.");
        }
    }

    private Level find(Item folder, Optional<Platform> told, int depth) throws IOException {
        List<String> notes = new ArrayList<>();
        List<Item> items = new ArrayList<>();
        List<Item> unknown = new ArrayList<>();
        for (Item item : enter(folder).children()) {
            if (item instanceof Item.OnDisk disk && isOutput.test(disk.path())) {
                notes.add("Passed over " + item.name() + ": it is a folder for results.");
            } else if (item.isFolder()
                    || !stem(item).equals(item.name())
                    || Canvas.claims(item)
                    || Moodle.claims(item)) {
                items.add(item);
            } else if (OWN.matcher(item.name()).matches()) {
                notes.add("Passed over " + item.name() + ": it is not a submission.");
            } else {
                unknown.add(item);
            }
        }
        Platform platform = told.orElseGet(() -> guess(items));
        List<HandIn> handIns = new ArrayList<>(
                switch (platform) {
                    case CANVAS -> Canvas.handIns(items);
                    case MOODLE -> Moodle.handIns(items);
                    case FOLDERS -> List.of();
                });
        List<Item> plain = items.stream()
                .filter(item -> !(platform == Platform.CANVAS && Canvas.claims(item))
                        && !(platform == Platform.MOODLE && Moodle.claims(item)))
                .toList();
        boolean isOneSubmission = told.isEmpty() && handIns.isEmpty() && isOneSubmission(plain);
        // A wrapper named by its date, as in week_2026_10_05, fits the form of Canvas too.
        boolean mayWrap = told.isEmpty() && !isOneSubmission && platform != Platform.MOODLE && items.size() == 1;
        if (mayWrap && depth < MOST_WRAPPERS) {
            Optional<Level> wrapped = unwrap(items.get(0), depth + 1);
            if (wrapped.isPresent()) {
                Level inner = wrapped.get();
                notes.add("Looked for the class inside " + items.get(0).name() + ".");
                unknown.forEach(item -> notes.add("Passed over " + item.name() + ": it lies outside the class."));
                notes.addAll(inner.notes());
                return new Level(inner.platform(), inner.handIns(), notes, false);
            }
        }
        for (Item item : plain) {
            handIns.add(new HandIn(
                    new Learner(stem(item), stem(item), "", false), List.of(new Upload(item.name(), item)), List.of()));
        }
        for (Item item : unknown) {
            String name = item.name().replaceFirst("(?i)(?<=.)(\\.tar)?\\.[^.]*$", "");
            if (plain.stream().map(Roster::stem).anyMatch(name::equals)) {
                notes.add("Passed over " + item.name() + ": " + name + " has another submission.");
            } else {
                handIns.add(new HandIn(
                        new Learner(name, name, "", false), List.of(new Upload(item.name(), item)), List.of()));
            }
        }
        return new Level(platform, Keys.assign(handIns), notes, isOneSubmission);
    }

    /** The class inside a lone folder or zip; or nothing, if that is the work of a class of one. */
    private Optional<Level> unwrap(Item lone, int depth) {
        try {
            return canHoldAClass(lone)
                    ? Optional.of(find(lone, Optional.empty(), depth))
                            .filter(inner -> !inner.isOneSubmission()
                                    && (inner.platform() != Platform.FOLDERS
                                            || inner.handIns().size() > 1))
                    : Optional.empty();
        } catch (IOException unreadable) {
            // As a learner's, it gets a row that says why.
            return Optional.empty();
        }
    }

    private Item enter(Item item) throws IOException {
        if (item instanceof Item.OnDisk disk && !disk.isFolder()) {
            Archive archive = new Archive(disk.path());
            archives.add(archive);
            return archive.root();
        }
        return item;
    }

    /** Whether these are the parts of a project, seen from any of its folders. */
    private boolean isOneSubmission(List<Item> items) {
        List<String> folders =
                items.stream().filter(Item::isFolder).map(Item::name).toList();
        List<String> sources = items.stream()
                .filter(item -> item.endsWith(".java"))
                .map(Item::name)
                .toList();
        Set<String> katas = catalog.folders();
        return folders.contains("src")
                || (!folders.isEmpty()
                        && (katas.containsAll(folders)
                                || Set.of("main", "test", "java", "kata", "resources")
                                        .containsAll(folders)))
                || (!sources.isEmpty()
                        && sources.size() == items.size()
                        && catalog.all().stream()
                                .flatMap(kata -> kata.handoutNames().stream())
                                .anyMatch(sources::contains));
    }

    private static Platform guess(List<Item> items) {
        if (items.stream().anyMatch(Moodle::claims)) {
            return Platform.MOODLE;
        }
        long named = items.stream().filter(Canvas::claims).count();
        return 2 * named > items.size() && Canvas.numbersAgree(items) ? Platform.CANVAS : Platform.FOLDERS;
    }

    private static boolean canHoldAClass(Item item) {
        return item.isFolder()
                || (item instanceof Item.OnDisk disk && Files.isRegularFile(disk.path()) && item.endsWith(".zip"));
    }

    private static String stem(Item item) {
        return item.isFolder() ? item.name() : item.name().replaceFirst(WORK, "");
    }
}
