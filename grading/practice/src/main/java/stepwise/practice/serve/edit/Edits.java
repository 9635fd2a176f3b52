package stepwise.practice.serve.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Workspace;

/**
 * The page's changes to a workspace. Each names the version of the file that the learner saw, and is refused if the disk
 * has another. What a change would lose is copied first, and the returned note says where.
 */
public final class Edits {
    private final Course course;
    private final SourceFolder sources;
    private final Drafts drafts;
    private final Backups backups;

    /** The version of each file that the page wrote, until {@link #byOthers} is asked about it. */
    private final Map<String, String> written = new HashMap<>();

    /**
     * What became of one save.
     *
     * @param version the file's, after the save; if the save was not {@code done}, the one that stood in its way
     * @param note for the learner; mostly empty
     */
    public record Outcome(String path, boolean done, String version, String note) {}

    public Edits(Course course) {
        this.course = course;
        Path root = course.workspace().root();
        sources = new SourceFolder(root);
        drafts = new Drafts(root);
        backups = new Backups(root);
    }

    /** Code before tests. The {@code graded} files are those that the grader took for this kata, wherever they lie. */
    public synchronized List<OpenFile> files(Kata kata, List<Source> graded) {
        Set<String> paths = paths(kata);
        graded.stream().map(Source::path).filter(SourceFolder::isSourcePath).forEach(paths::add);
        draftsOf(kata).forEach(draft -> paths.add(draft.path()));
        Set<String> handout = handout(kata);
        // The page opens the first, so what is handed out complete comes after what is to be written.
        Set<String> complete = kata.stub().stream()
                .filter(given -> kata.reference().stream().anyMatch(given::sameCodeAs))
                .map(Source::path)
                .collect(Collectors.toSet());
        return paths.stream()
                .sorted(Comparator.<String, Boolean>comparing(path -> path.startsWith("src/test/"))
                        .thenComparing(complete::contains))
                .flatMap(path -> open(path, !handout.contains(path)).stream())
                .toList();
    }

    /** The kata that all these files are in, if there is one. */
    public Optional<Kata> kataOf(Set<String> paths) {
        return course.katas().stream()
                .filter(kata ->
                        paths.stream().allMatch(path -> folders(kata).stream().anyMatch(path::startsWith)))
                .findFirst();
    }

    /** Of changed files, those that are not just as the page wrote them. */
    public synchronized Set<String> byOthers(Set<String> changed) {
        return changed.stream()
                .filter(path -> {
                    String ours = written.remove(path);
                    return ours == null
                            || !ours.equals(
                                    open(path, false).map(OpenFile::version).orElse(""));
                })
                .collect(Collectors.toSet());
    }

    /**
     * Of two drafts of one file, the later stays. One that reads like the file is none.
     *
     * @param continues the time of the last kept draft that this one's tab has seen; a later one is another tab's
     */
    public synchronized String keep(Kata kata, Draft draft, long continues) {
        Optional<String> saved = sources.read(draft.path()).map(bytes -> new SavedForm(bytes).text());
        Optional<Draft> rival = drafts.of(draft.path())
                .filter(kept -> kept.at() > continues && !kept.text().equals(draft.text()));
        boolean latest = rival.isEmpty() || rival.get().at() <= draft.at();
        String note = rival.map(other -> "This file was also edited in another tab. The earlier text is in "
                        + copy(kata, List.of(latest ? other : draft)) + ".")
                .orElse("");
        if (latest && saved.equals(Optional.of(draft.text()))) {
            drafts.drop(draft.path());
        } else if (latest) {
            drafts.keep(draft);
        }
        return note;
    }

    /** With {@code replacing}, the learner chose this text over the base version, which they did not start from. */
    public synchronized Outcome save(Kata kata, Draft draft, boolean replacing) {
        String path = draft.path();
        Optional<byte[]> before = sources.read(path);
        SavedForm form = new SavedForm(before.orElse(new byte[0]));
        if (before.isPresent() && form.text().equals(draft.text())) {
            drafts.drop(path);
            return new Outcome(path, true, version(before), "");
        }
        if (!version(before).equals(draft.base())) {
            return new Outcome(path, false, version(before), "");
        }
        Optional<byte[]> alike = form.encode(draft.text());
        List<String> notes = new ArrayList<>();
        if (alike.isEmpty()) {
            notes.add("The file is UTF-8 now, because its old encoding cannot hold this text.");
        }
        if (before.isPresent() && (replacing || alike.isEmpty())) {
            notes.add("The version that was on the disk is in " + backups.keep(kata, Map.of(path, before.get())) + ".");
        }
        String version = write(path, alike.orElseGet(() -> form.encodeAsUtf8(draft.text())));
        drafts.drop(path);
        return new Outcome(path, true, version, String.join(" ", notes));
    }

    /** Gives up unsaved text for the file as it is on the disk. */
    public synchronized String discard(Kata kata, Draft draft) {
        SourceFolder.requireSourcePath(draft.path());
        return "Your unsaved text is in " + setAside(kata, List.of(draft)).get(0) + ".";
    }

    /** Returns the new file's path. */
    public synchronized String add(Kata kata, String className, boolean test) {
        NewClass file = NewClass.of(kata, className, test);
        // Two names that differ only in case are one file on most learners' disks.
        if (sources.read(file.path()).isPresent() || paths(kata).stream().anyMatch(file.path()::equalsIgnoreCase)) {
            throw new InputException(file.path() + " is there already. Choose another name.");
        }
        write(file.path(), file.text().getBytes(UTF_8));
        return file.path();
    }

    public synchronized String remove(Kata kata, String path) {
        Optional<byte[]> content = sources.read(path);
        List<String> copies = new ArrayList<>();
        content.ifPresent(bytes -> copies.add(backups.keep(kata, Map.of(path, bytes))));
        copies.addAll(setAside(kata, drafts.of(path).stream().toList()));
        sources.delete(path);
        written.put(path, "");
        return "Removed " + path.substring(path.lastIndexOf('/') + 1) + "." + whereabouts(copies);
    }

    /** As {@code kata reset}, and with a copy of the unsaved text too. */
    public synchronized String reset(Kata kata) {
        folders(kata).forEach(sources::requireAllInside);
        backups.folder(kata);
        List<Draft> unsaved = draftsOf(kata);
        List<String> copies = new ArrayList<>();
        course.reset(kata)
                .ifPresent(copy -> copies.add(Disk.relative(course.workspace().root(), copy)));
        copies.addAll(setAside(kata, unsaved));
        return "The kata is as it was handed out." + whereabouts(copies);
    }

    private List<String> setAside(Kata kata, List<Draft> unsaved) {
        if (unsaved.isEmpty()) {
            return List.of();
        }
        String copy = copy(kata, unsaved);
        unsaved.forEach(draft -> drafts.drop(draft.path()));
        return List.of(copy);
    }

    private String copy(Kata kata, List<Draft> unsaved) {
        Map<String, byte[]> texts = new HashMap<>();
        unsaved.forEach(draft -> texts.put(draft.path(), draft.text().getBytes(UTF_8)));
        return backups.keep(kata, texts);
    }

    private static String whereabouts(List<String> copies) {
        return copies.isEmpty() ? "" : " Your work is in " + String.join(" and ", copies) + ".";
    }

    private String write(String path, byte[] content) {
        String version = version(Optional.of(content));
        sources.write(path, content);
        written.put(path, version);
        return version;
    }

    private Optional<OpenFile> open(String path, boolean added) {
        Draft draft = drafts.of(path).orElse(null);
        try {
            Optional<byte[]> bytes = sources.read(path);
            SavedForm form = new SavedForm(bytes.orElse(new byte[0]));
            return bytes.isEmpty() && draft == null
                    ? Optional.empty()
                    : Optional.of(
                            new OpenFile(path, form.text(), version(bytes), form.description(), "", added, draft));
        } catch (InputException e) {
            return Optional.of(new OpenFile(path, "", "", "", String.valueOf(e.getMessage()), added, draft));
        }
    }

    private Set<String> paths(Kata kata) {
        Set<String> paths = handout(kata);
        folders(kata).forEach(folder -> paths.addAll(sources.list(folder)));
        return paths;
    }

    private List<Draft> draftsOf(Kata kata) {
        return drafts.all().stream()
                .filter(draft -> draft.kata().equals(kata.id()))
                .toList();
    }

    private static Collection<String> folders(Kata kata) {
        return List.of(Workspace.codeFolder(kata), Workspace.testFolder(kata));
    }

    private static Set<String> handout(Kata kata) {
        return Stream.concat(kata.stub().stream(), kata.exampleTests().stream())
                .map(Source::path)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    private static String version(Optional<byte[]> content) {
        return content.map(bytes -> new Digest().add(bytes).hex()).orElse("");
    }
}
