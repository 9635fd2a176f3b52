package stepwise.engine.submission;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/** Reads a submission, however it was handed in. Only Java sources are taken from it. */
public final class Intake {
    private static final Set<String> SOURCE_FOLDERS = Set.of("java", "main", "src", "reference", ".meta");

    private final Catalog catalog;
    private final List<Kata> expected;

    /** The {@code expected} katas, which may be none, settle where a file goes when its class's name fits several. */
    public Intake(Catalog catalog, List<Kata> expected) {
        this.catalog = catalog;
        this.expected = List.copyOf(expected);
    }

    /** A folder, an archive or one Java file. */
    public Submission read(Path path) {
        if (!Files.exists(path)) {
            throw new InputException(
                    "There is no folder or file " + path + "; give --dir the folder that holds your src folder.");
        }
        Gatherer files = new Gatherer();
        files.addPath(path);
        return sort(files, Files.isDirectory(path) ? projectName(path) : "");
    }

    /** A source folder goes by the name of the project that it lies in. */
    private static String projectName(Path folder) {
        Path project = folder.toAbsolutePath().normalize();
        while (project.getParent() != null && SOURCE_FOLDERS.contains(String.valueOf(project.getFileName()))) {
            project = project.getParent();
        }
        return String.valueOf(project.getFileName());
    }

    /** Files from elsewhere than a folder, archives among them. */
    public Submission read(List<RawFile> raw) {
        Gatherer files = new Gatherer();
        files.addRaw(raw);
        return sort(files, "");
    }

    private Submission sort(Gatherer files, String folderName) {
        List<Outline> outlines = likeliest(files).stream()
                .map(path ->
                        new Outline(path, Objects.requireNonNull(files.sources().get(path))))
                .filter(file -> !file.fileName().equals("module-info.java"))
                .filter(file -> !file.fileName().equals("package-info.java"))
                // A workspace's class that shows the grade in an IDE.
                .filter(file -> !file.types.equals(List.of("StepwiseGrade")))
                .toList();
        Notes notes = new Notes(files.notes());
        Placement placement = new Placement(catalog, expected, outlines, folderName);
        Map<String, Answer> answers = new HashMap<>();
        placement.byKata().forEach((kata, placed) -> {
            Answer answer = new Selection(kata, placed, placement, notes).answer();
            if (!answer.equals(Answer.NONE)) {
                answers.put(kata.id(), answer);
            }
        });
        refuseIfTheAnswerIsUnread(files, answers);
        files.unread().forEach((path, why) -> notes.unread(why.asNote(path)));
        List<String> unread = files.unread().entrySet().stream()
                .filter(part -> !FileNames.isSource(part.getKey()))
                .map(part -> String.valueOf(part.getValue().getMessage()))
                .distinct()
                .limit(Notes.MOST_ALIKE)
                .toList();
        return new Submission(answers, notes.all(outlines), unread);
    }

    /** The paths in order. Beyond the limit, those are kept that lie in or below a folder with a class of a kata. */
    private List<String> likeliest(Gatherer files) {
        List<String> paths = List.copyOf(files.sources().keySet());
        if (paths.size() <= Limits.SOURCES) {
            return paths;
        }
        Set<String> folders = paths.stream()
                .filter(this::isNamedAsAHandout)
                .map(FileNames::folderOf)
                .collect(Collectors.toCollection(HashSet::new));
        List<String> ranked = paths.stream()
                .sorted(Comparator.<String, Boolean>comparing(path -> !isNamedAsAHandout(path))
                        .thenComparing(path -> !folders.contains(FileNames.folderOf(path)))
                        .thenComparing(path -> !path.contains("kata/")))
                .toList();
        files.unread()
                .put(
                        ranked.get(Limits.SOURCES) + " and all further ones",
                        Unreadable.tooMuch("has more than " + Text.count(Limits.SOURCES, "Java file")));
        return ranked.subList(0, Limits.SOURCES).stream().sorted().toList();
    }

    private boolean isNamedAsAHandout(String path) {
        return !catalog.handingOut(FileNames.nameOf(path)).isEmpty();
    }

    private void refuseIfTheAnswerIsUnread(Gatherer files, Map<String, Answer> answers) {
        boolean found = answers.values().stream()
                .anyMatch(answer ->
                        !answer.main().isEmpty() || !answer.mainProblems().isEmpty());
        files.unread().forEach((path, why) -> {
            // An older copy of the class must not be graded in its place.
            boolean isAnswer = ("/" + path).contains("/src/main/") && isNamedAsAHandout(path);
            if (!found || isAnswer) {
                throw why.asRefusal();
            }
        });
        if (files.sources().isEmpty()) {
            throw new InputException(
                    files.sawClasses()
                            ? "The submission holds only compiled .class files. Hand in the .java sources."
                            : String.join(" ", "The submission holds no .java files.", String.join(" ", files.notes()))
                                            .strip()
                                    + " Hand in the project's src folder.");
        }
    }
}
