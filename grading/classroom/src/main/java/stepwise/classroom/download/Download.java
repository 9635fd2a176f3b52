package stepwise.classroom.download;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.classroom.download.HandIn.Upload;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;

/** The learners in a folder or a zip. It looks at names only, so it takes no longer for large submissions. */
public final class Download implements AutoCloseable {
    /** The instructor's own loose files. Any other may be all that a learner handed in, and so gets a row. */
    private static final Pattern OWN = Pattern.compile(
            "(?is).*\\.(md|csv|tsv|xlsx?|ods|toml|json|xml|ya?ml|html?|ini|db|log|sh|bat|cmd|ps1|py|gradle|kts|iml)"
                    + "|(.*[^a-z])?(readme|licen[cs]e|makefile|notes?|todo|download|grades|students|index|rubric)(\\.txt)?");

    private static final int MOST_WRAPPERS = 4;
    /** Among more folders than this, none is taken for a download of its own. */
    private static final int MOST_DOWNLOADS = 12;

    private final Catalog catalog;
    private final Predicate<Path> isOutput;
    private final List<Archive> archives = new ArrayList<>();
    private Level level = new Level(Platform.FOLDERS, "", List.of(), List.of(), List.of(), false);
    private String identity = "";

    /** One folder, taken to be the class. */
    private record Level(
            Platform platform,
            String title,
            List<Item> items,
            List<HandIn> handIns,
            List<String> notes,
            boolean isOneSubmission) {}

    private Download(Catalog catalog, Predicate<Path> isOutput) {
        this.catalog = catalog;
        this.isOutput = isOutput;
    }

    /**
     * Finds the class at {@code path}, or in the one folder or zip that lies there.
     *
     * @param told how the files are named, where that is not to be guessed
     * @param isOutput knows the folders that hold results, and so no learner
     */
    public static Download open(Path path, Optional<Platform> told, Catalog catalog, Predicate<Path> isOutput) {
        Item given = new Item.OnDisk(path);
        if (!Files.exists(path) || !canHoldAClass(given)) {
            throw new InputException(
                    (Files.exists(path) ? path + " is neither a folder nor a zip" : "There is no " + path)
                            + ". Give the folder of the learners' submissions, or the zip from your platform.");
        }
        Download download = new Download(catalog, isOutput);
        try {
            download.level = download.find(given, told, 0);
            download.refuseIfNoClass(path);
            download.identity = download.archives.isEmpty() || given.isFolder()
                    ? given.name() + "/"
                    : download.archives.get(0).digest();
            return download;
        } catch (IOException e) {
            download.close();
            throw new InputException(
                    "Cannot read " + path + ": " + Disk.explain(e) + ". Check that it is complete and may be read.", e);
        } catch (RuntimeException e) {
            download.close();
            throw e;
        }
    }

    public Platform platform() {
        return level.platform();
    }

    /** The assignment's name, where the download tells it; otherwise empty. */
    public String title() {
        return level.title();
    }

    /** What it is known by in a later run: a zip by its content, and a folder by its name and a slash. */
    public String identity() {
        return identity;
    }

    /** In order of their keys. */
    public List<HandIn> handIns() {
        return level.handIns();
    }

    /** Whether one of these files gave that learner's name, when it was read in another layout or by an earlier release. */
    public boolean wasMistakenFor(Learner learner) {
        return level.items().stream()
                .anyMatch(item -> learner.id().isEmpty()
                        ? List.of(item.stem(), withoutEnding(item)).contains(learner.name())
                        : item.name().startsWith(learner.key() + "_"));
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
                    || !item.stem().equals(item.name())
                    || Stream.of(Platform.values()).anyMatch(platform -> claims(platform, item))) {
                items.add(item);
            } else if (OWN.matcher(item.name()).matches()) {
                notes.add("Passed over " + item.name() + ": it is not a submission.");
            } else {
                unknown.add(item);
            }
        }
        Platform platform = told.orElseGet(() -> guess(items));
        Blackboard blackboard = new Blackboard(platform == Platform.BLACKBOARD ? items : List.of());
        List<HandIn> handIns = new ArrayList<>(
                switch (platform) {
                    case CANVAS -> Canvas.handIns(items);
                    case MOODLE -> Moodle.handIns(items);
                    case BLACKBOARD -> blackboard.handIns();
                    case BRIGHTSPACE -> Brightspace.handIns(items);
                    case FOLDERS -> List.of();
                });
        List<Item> plain =
                items.stream().filter(item -> !claims(platform, item)).toList();
        boolean isOneSubmission = told.isEmpty() && handIns.isEmpty() && isOneSubmission(plain);
        // A wrapper named by its date, as in week_2026_10_05, fits the form of Canvas too.
        boolean mayWrap = told.isEmpty()
                ? !isOneSubmission && (platform == Platform.FOLDERS || platform == Platform.CANVAS)
                : platform != Platform.FOLDERS && handIns.isEmpty();
        if (mayWrap && items.size() == 1 && depth < MOST_WRAPPERS) {
            Optional<Level> wrapped = unwrap(items.get(0), told, depth + 1);
            if (wrapped.isPresent()) {
                Level inner = wrapped.get();
                notes.add("Looked for the class inside " + items.get(0).name() + ".");
                unknown.forEach(item -> notes.add("Passed over " + item.name() + ": it lies outside the class."));
                notes.addAll(inner.notes());
                return new Level(inner.platform(), inner.title(), inner.items(), inner.handIns(), notes, false);
            }
        }
        if (told.isEmpty()) {
            questionNames(plain, items.size(), isOneSubmission, depth).ifPresent(notes::add);
            refuseSeveralDownloads(plain);
        }
        plain.forEach(item -> handIns.add(named(item.stem(), item)));
        for (Item item : unknown) {
            String name = withoutEnding(item);
            if (plain.stream().map(Item::stem).anyMatch(name::equals)) {
                notes.add("Passed over " + item.name() + ": " + name + " has another submission.");
            } else {
                handIns.add(named(name, item));
            }
        }
        return new Level(platform, blackboard.title(), items, Keys.assign(handIns), notes, isOneSubmission);
    }

    private static String withoutEnding(Item item) {
        return item.isFolder() ? item.name() : item.name().replaceFirst("(?i)(?<=.)(\\.tar)?\\.[^.]*$", "");
    }

    private static HandIn named(String name, Item item) {
        return new HandIn(
                new Learner(name, name, "", false),
                List.of(new Upload(item.name(), item)),
                List.of(),
                Delivery.UNKNOWN);
    }

    /** Refuses a folder in which most names are not those of learners, and has a word to say about a few such. */
    private Optional<String> questionNames(List<Item> plain, int all, boolean isOneSubmission, int depth) {
        LooseLayout layout = new LooseLayout(catalog);
        List<Item> doubtful = layout.doubtful(plain);
        boolean mayBeOneLearner = isOneSubmission || (depth > 0 && doubtful.size() == 1);
        if (doubtful.isEmpty() || (mayBeOneLearner && layout.mayBeOneProject(doubtful))) {
            return Optional.empty();
        }
        String examples = doubtful.stream().limit(3).map(Item::name).collect(Collectors.joining(", "));
        if (2 * doubtful.size() > all) {
            throw new InputException("The layout of these submissions is not understood: names such as " + examples
                    + " do not tell one learner from another. Put each learner's files into a folder of their own."
                    + " If each of these is one learner, give the folder that holds them and add --layout folders.");
        }
        return Optional.of("Took " + examples + (doubtful.size() > 3 ? " and others" : "")
                + " for a learner each, which the names leave in doubt. Check those rows.");
    }

    /** A folder or a zip with a platform's files of several learners is no learner. */
    private void refuseSeveralDownloads(List<Item> plain) {
        for (Item item : plain.size() > MOST_DOWNLOADS ? List.<Item>of() : plain) {
            if (canHoldAClass(item) && isDownload(item)) {
                throw new InputException("The layout of these submissions is not understood: " + item.name()
                        + " is a download of its own. Name each download: `kata cohort FIRST SECOND --out DIR`.");
            }
        }
    }

    private boolean isDownload(Item item) {
        try {
            List<Item> inside = enter(item).children();
            return switch (guess(inside)) {
                case FOLDERS -> false;
                case CANVAS -> Canvas.handIns(inside).size() > 1;
                case MOODLE -> Moodle.handIns(inside).size() > 1;
                case BLACKBOARD -> new Blackboard(inside).handIns().size() > 1;
                case BRIGHTSPACE -> Brightspace.handIns(inside).size() > 1;
            };
        } catch (IOException | IllegalArgumentException | InputException unreadable) {
            // As a learner's, it gets a row that says why.
            return false;
        }
    }

    /** The class inside a lone folder or zip; or nothing, if that is the work of a class of one. */
    private Optional<Level> unwrap(Item lone, Optional<Platform> told, int depth) {
        try {
            return canHoldAClass(lone)
                    ? Optional.of(find(lone, told, depth))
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
                        && catalog.unchecked().stream()
                                .flatMap(kata -> kata.handoutNames().stream())
                                .anyMatch(sources::contains));
    }

    private static Platform guess(List<Item> items) {
        for (Platform unmistakable : List.of(Platform.MOODLE, Platform.BLACKBOARD, Platform.BRIGHTSPACE)) {
            if (items.stream().anyMatch(item -> claims(unmistakable, item))) {
                return unmistakable;
            }
        }
        long named = items.stream().filter(Canvas::claims).count();
        return 2 * named > items.size() && Canvas.numbersAgree(items) ? Platform.CANVAS : Platform.FOLDERS;
    }

    private static boolean claims(Platform platform, Item item) {
        return switch (platform) {
            case CANVAS -> Canvas.claims(item);
            case MOODLE -> Moodle.claims(item);
            case BLACKBOARD -> Blackboard.claims(item);
            case BRIGHTSPACE -> Brightspace.claims(item);
            case FOLDERS -> false;
        };
    }

    private static boolean canHoldAClass(Item item) {
        return item.isFolder()
                || (item instanceof Item.OnDisk disk && Files.isRegularFile(disk.path()) && item.endsWith(".zip"));
    }
}
