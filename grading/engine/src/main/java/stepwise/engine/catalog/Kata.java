package stepwise.engine.catalog;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import java.util.function.Supplier;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Fault;
import stepwise.engine.base.FileTree;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.base.Toml;
import stepwise.engine.lesson.CheckLessons;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.lesson.Lessons;

/** One kata's files. They are read when first asked for, and once. */
public final class Kata {
    // The places in a pack. A kata has a folder in each.
    public static final String EXERCISES = "exercises/src/main/java/kata/";
    public static final String EXAMPLES = "exercises/src/test/java/kata/";
    public static final String SOLUTIONS = "solutions/src/main/java/kata/";
    public static final String MODEL_TESTS = "solutions/src/test/java/kata/";
    public static final String HIDDEN = "tests/src/test/java/kata/";
    public static final String SAMPLES = "tests/src/test/resources/kata/";
    public static final String FILES = "tests/src/test/files/kata/";

    static final String DESIGN_RULES = "DesignRules.java";

    private final FileTree files;
    private final String folder;
    private final Lessons lessons;
    private final boolean bundled;
    private final About about;
    private final String defect;
    private final Supplier<Map<String, String>> texts = Suppliers.memoize(this::readAll);
    private final Supplier<Map<String, String>> sampleFiles = Suppliers.memoize(this::readSamples);
    private final Supplier<Boolean> hasPlantedBugs =
            Suppliers.memoize(() -> Samples.plantsBugs(samplesBase(), sampleFiles.get()));
    private final Supplier<Packaging> packaging = Suppliers.memoize(this::readPackaging);
    private final Map<String, List<Source>> sources = new ConcurrentHashMap<>();
    private final Supplier<Map<String, byte[]>> dataFiles = Suppliers.memoize(this::readDataFiles);
    private final Supplier<Map<String, byte[]>> jars = Suppliers.memoize(this::readJars);
    private final Supplier<String> digest = Suppliers.memoize(this::digestAll);

    Kata(FileTree files, String folder, boolean bundled, Lessons lessons) {
        this.bundled = bundled;
        this.files = files;
        this.folder = folder;
        this.lessons = lessons;
        String path = EXERCISES + folder + "/kata.toml";
        byte[] bytes = files.read(path);
        About read;
        String problem = "";
        try {
            read = About.read(Toml.read(path, bytes, Fault::new), folder);
        } catch (Fault e) {
            read = About.standIn(folder, Text.decode(bytes).text());
            problem = String.valueOf(e.getMessage());
        }
        about = read;
        defect = problem;
    }

    /** Throws if its {@code kata.toml} is broken. Until then such a kata only keeps its place, and harms no other. */
    public Kata requireReadable() {
        if (!defect.isEmpty()) {
            throw new Fault(defect);
        }
        return this;
    }

    public String id() {
        return about.id();
    }

    public About about() {
        return about;
    }

    /** All lessons of its catalog. */
    public Lessons lessons() {
        return lessons;
    }

    public CheckLessons checkLessons() {
        return new CheckLessons(lessons, about.concepts(), about.lessons());
    }

    /** The lessons that teach its concepts, in reading order. */
    public List<Lesson> readFirst() {
        return lessons.teaching(about.concepts());
    }

    /** Whether it is built into the grader, whose own tests have verified it. */
    public boolean isBundled() {
        return bundled;
    }

    /** The package that its sources are read in, whichever they are {@linkplain #packaging written in}. */
    public String packageName() {
        return "kata." + folder;
    }

    public Packaging packaging() {
        return packaging.get();
    }

    /** What its tests find in their working folder, by relative path. */
    public Map<String, byte[]> dataFiles() {
        return dataFiles.get();
    }

    /** The content of a jar that its {@link Needs} name. */
    public byte[] jar(String path) {
        return Objects.requireNonNull(jars.get().get(path));
    }

    /** The task, in Markdown; empty if there is none. */
    public String task() {
        return texts.get().getOrDefault(EXERCISES + folder + "/README.md", "");
    }

    /** The notes on the reference, in Markdown; empty if there are none. */
    public String notes() {
        return texts.get().getOrDefault(SOLUTIONS + folder + "/NOTES.md", "");
    }

    /** Like all sources here, with paths as in a submission: {@code src/main/java/kata/...}. */
    public List<Source> stub() {
        return sources(EXERCISES);
    }

    /** The stub with its own package names, as a learner's original project has it; empty if those are {@link #stub}'s. */
    public List<Source> movedStubAsWritten() {
        return packaging().moves().isEmpty()
                ? List.of()
                : javaFiles(EXERCISES).entrySet().stream()
                        .map(file -> new Source(file.getKey(), file.getKey(), file.getValue()))
                        .toList();
    }

    public List<Source> exampleTests() {
        return sources(EXAMPLES);
    }

    public List<Source> reference() {
        return sources(SOLUTIONS);
    }

    public List<Source> modelTests() {
        return sources(MODEL_TESTS);
    }

    /** Hidden tests, cost checks and whatever they share; not the design rules. */
    public List<Source> hiddenTests() {
        return sources(HIDDEN).stream().filter(source -> !isDesignRules(source)).toList();
    }

    public Optional<Source> designRules() {
        return sources(HIDDEN).stream().filter(Kata::isDesignRules).findFirst();
    }

    /** The file names of the stub and the example tests, without reading them. */
    public List<String> handoutNames() {
        return handoutNames(files, folder);
    }

    static List<String> handoutNames(FileTree files, String folder) {
        List<String> names = new ArrayList<>();
        for (String place : List.of(EXERCISES, EXAMPLES)) {
            for (String path : files.under(place + folder + "/")) {
                if (path.endsWith(".java")) {
                    names.add(path.substring(path.lastIndexOf('/') + 1));
                }
            }
        }
        return names;
    }

    public Samples samples() {
        // Throws if an encoding would have to be guessed.
        sampleFiles.get().keySet().stream()
                .filter(name -> name.endsWith(".toml"))
                .map(name -> samplesBase() + name)
                .forEach(path -> Toml.decode(path, files.read(path), Fault::new));
        return Samples.read(this, samplesBase(), sampleFiles.get());
    }

    public boolean hasPlantedBugs() {
        return hasPlantedBugs.get();
    }

    /** The wrong answers that say which rule they break. */
    public List<Samples.Planted> plantedBugs() {
        return Samples.planted(this, samplesBase(), sampleFiles.get());
    }

    private String samplesBase() {
        return SAMPLES + folder + "/";
    }

    private Map<String, String> readSamples() {
        String base = samplesBase();
        Map<String, String> all = new LinkedHashMap<>();
        files.under(base)
                .forEach(path -> all.put(
                        path.substring(base.length()),
                        Text.decode(files.read(path)).text()));
        return all;
    }

    /** Changes whenever anything that bears on a grade does. */
    public String digest() {
        return digest.get();
    }

    /** Changes with the reference, and with all that decides correctness, complexity and design; not with the prose. */
    public String digestOfChecks() {
        Digest all = new Digest();
        texts.get().forEach((path, text) -> {
            if (!path.endsWith(".md") && !path.startsWith(MODEL_TESTS) && !path.startsWith(EXAMPLES)) {
                all.add(path).add(text);
            }
        });
        sampleFiles.get().forEach((path, text) -> {
            if (!path.equals(Samples.FILE) && !path.endsWith(".java")) {
                all.add(path).add(files.read(samplesBase() + path));
            }
        });
        addOtherFiles(all, path -> !path.startsWith("src/test/resources/kata/"));
        return all.hex();
    }

    private static boolean isDesignRules(Source source) {
        return source.fileName().equals(DESIGN_RULES);
    }

    private List<Source> sources(String place) {
        String sourceRoot = place.substring(place.indexOf('/') + 1, place.length() - "kata/".length());
        int start = (place + folder + "/").length();
        return sources.computeIfAbsent(
                place,
                key -> javaFiles(place).entrySet().stream()
                        .map(file -> packaging()
                                .source(
                                        sourceRoot,
                                        file.getKey().substring(start),
                                        file.getValue(),
                                        place.equals(HIDDEN)))
                        .toList());
    }

    private Map<String, String> javaFiles(String place) {
        Map<String, String> found = new LinkedHashMap<>(texts.get());
        found.keySet().removeIf(path -> !path.endsWith(".java") || !path.startsWith(place));
        return found;
    }

    private Packaging readPackaging() {
        return Packaging.of(
                packageName(),
                javaFiles(EXERCISES).values(),
                javaFiles(SOLUTIONS).values(),
                javaFiles("").values());
    }

    private Map<String, byte[]> readDataFiles() {
        return DataFiles.of(files, folder, packaging().root());
    }

    private Map<String, byte[]> readJars() {
        Map<String, byte[]> all = new LinkedHashMap<>();
        about.needs().allJars().forEach(path -> {
            if (!files.under(path.substring(0, path.lastIndexOf('/') + 1)).contains(path)) {
                throw new Fault("The kata.toml of " + id() + " names " + path
                        + ", which its pack does not hold. Put the jar there.");
            }
            all.put(path, files.read(path));
        });
        return all;
    }

    /** A kata that lacks one still has a digest, so that the fault is met where it is graded and harms no other. */
    private void addOtherFiles(Digest all, Predicate<String> dataFile) {
        try {
            dataFiles().forEach((path, bytes) -> {
                if (dataFile.test(path)) {
                    all.add(path).add(bytes);
                }
            });
            jars.get().values().forEach(all::add);
        } catch (Fault e) {
            all.add(String.valueOf(e.getMessage()));
        }
    }

    private Map<String, String> readAll() {
        Map<String, String> all = new LinkedHashMap<>();
        for (String place : List.of(EXERCISES, EXAMPLES, SOLUTIONS, MODEL_TESTS, HIDDEN)) {
            files.under(place + folder + "/")
                    .forEach(path -> all.put(path, Text.decode(files.read(path)).text()));
        }
        return all;
    }

    private String digestAll() {
        Digest all = new Digest();
        texts.get().forEach((path, text) -> all.add(path).add(text));
        if (Samples.mayPlantBugs(sampleFiles.get())) {
            sampleFiles.get().forEach((path, text) -> all.add(path).add(text));
        }
        addOtherFiles(all, path -> true);
        return all.hex();
    }
}
