package stepwise.engine.catalog;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    static final String EXERCISES = "exercises/src/main/java/kata/";

    private static final String EXAMPLES = "exercises/src/test/java/kata/";
    private static final String SOLUTIONS = "solutions/src/main/java/kata/";
    private static final String MODEL_TESTS = "solutions/src/test/java/kata/";
    private static final String HIDDEN = "tests/src/test/java/kata/";
    private static final String SAMPLES = "tests/src/test/resources/kata/";

    private final FileTree files;
    private final String folder;
    private final Lessons lessons;
    private final About about;
    private final String defect;
    private final Supplier<Map<String, String>> texts = Suppliers.memoize(this::readAll);
    private final Supplier<Map<String, String>> sampleFiles = Suppliers.memoize(this::readSamples);
    private final Supplier<Boolean> hasPlantedBugs =
            Suppliers.memoize(() -> Samples.plantsBugs(samplesBase(), sampleFiles.get()));
    private final Supplier<String> digest = Suppliers.memoize(this::digestAll);

    Kata(FileTree files, String folder, Lessons lessons) {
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

    public String packageName() {
        return "kata." + folder;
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
        return all.hex();
    }

    private static boolean isDesignRules(Source source) {
        return source.fileName().equals("DesignRules.java");
    }

    private List<Source> sources(String place) {
        return texts.get().entrySet().stream()
                .filter(file -> file.getKey().startsWith(place) && file.getKey().endsWith(".java"))
                .map(file -> new Source(
                        file.getKey().substring(file.getKey().indexOf('/') + 1),
                        "kata/" + file.getKey().substring(place.length()),
                        file.getValue()))
                .toList();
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
        return all.hex();
    }
}
