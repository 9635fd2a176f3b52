package stepwise.authoring.scaffold;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import stepwise.engine.base.Build;
import stepwise.engine.base.Disk;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.About;
import stepwise.engine.catalog.Ids;

/** A small kata that is complete and fit to ship, under a new id, for its author to change into their own. */
public final class Scaffold {
    private static final int LONGEST_ID = 60;

    /** Maven's output folder, which is never read from a submission, and names that Windows keeps for devices. */
    private static final Pattern UNUSABLE_FOLDER = Pattern.compile("target|con|prn|aux|nul|com[0-9]|lpt[0-9]");

    /** kata.toml comes last, because it is what makes the files a kata. */
    private static final List<Template> TEMPLATES = List.of(
            new Template("stub", "exercises/src/main/java", "@Class@.java"),
            new Template("task", "exercises/src/main/java", "README.md"),
            new Template("example-tests", "exercises/src/test/java", "@Class@Test.java"),
            new Template("reference", "solutions/src/main/java", "@Class@.java"),
            new Template("notes", "solutions/src/main/java", "NOTES.md"),
            new Template("model-tests", "solutions/src/test/java", "@Class@Test.java"),
            new Template("hidden-tests", "tests/src/test/java", "HiddenTest.java"),
            new Template("cost-tests", "tests/src/test/java", "CostTest.java"),
            new Template("design-rules", "tests/src/test/java", "DesignRules.java"),
            new Template("answers", "tests/src/test/resources", "answers.toml"),
            new Template("about", "exercises/src/main/java", "kata.toml"));

    private final String id;
    private final String folder;
    private final String className;

    private record Template(String name, String sourceRoot, String file) {
        String text() {
            return Build.text(Scaffold.class, name + ".txt");
        }
    }

    /** {@code taken} holds the last parts of the packages that katas already have. */
    public Scaffold(String id, Set<String> taken) {
        if (id.length() > LONGEST_ID || !About.isId(id)) {
            throw new InputException("`" + id + "` cannot be an id. Use lower-case words with hyphens, such as "
                    + "word-count, " + LONGEST_ID + " characters at most.");
        }
        this.id = id;
        folder = Ids.folder(id);
        if (!SourceVersion.isName(folder) || UNUSABLE_FOLDER.matcher(folder).matches()) {
            throw new InputException("`" + id + "` would have the package kata." + folder + ", and `" + folder
                    + "` is a reserved word. Choose another id.");
        }
        if (taken.contains(folder)) {
            throw new InputException(
                    "`" + id + "` would have the package kata." + folder + ", which a kata has. Choose another id.");
        }
        String name = Stream.of(id.split("-")).map(Scaffold::capitalised).collect(Collectors.joining());
        className = clashes(name) ? "My" + name + "Kata" : name;
    }

    /** Writes all the files or none, and returns them. {@code root} is a checkout or a pack, and need not exist. */
    public List<Path> writeTo(Path root) {
        List<Path> folders = TEMPLATES.stream()
                .map(template -> folderOf(template, root))
                .distinct()
                .toList();
        for (Path each : folders) {
            if (Files.exists(each, LinkOption.NOFOLLOW_LINKS)) {
                throw new InputException(each + " is already there. Choose another id, or move it away.");
            }
        }
        List<Path> written = new ArrayList<>();
        try {
            for (Template template : TEMPLATES) {
                Path file = Files.createDirectories(folderOf(template, root)).resolve(fill(template.file()));
                written.add(Files.writeString(file, fill(template.text()), StandardOpenOption.CREATE_NEW));
            }
            return written;
        } catch (IOException e) {
            folders.forEach(Disk::discard);
            throw new InputException(
                    "Cannot write the kata to " + root + ": " + Disk.explain(e) + ". Give --pack another folder.", e);
        }
    }

    private Path folderOf(Template template, Path root) {
        return root.resolve(template.sourceRoot()).resolve("kata").resolve(folder);
    }

    private String fill(String text) {
        return text.replace("@id@", id)
                .replace("@package@", "kata." + folder)
                .replace("@Class@", className)
                .replace("@Title@", capitalised(id.replace('-', ' ')));
    }

    /** Whether a class of this name, or its test, would hide one that the kata's files or its learners use. */
    private static boolean clashes(String name) {
        Pattern word = Pattern.compile("\\b" + name + "(Test)?\\b");
        return name.length() == 1
                || name.endsWith("Test")
                || Stream.of("java/io/", "java/lang/", "java/util/", "java/util/function/", "java/util/stream/")
                        .anyMatch(place -> Object.class.getResource("/" + place + name + ".class") != null)
                || TEMPLATES.stream()
                        .anyMatch(template -> word.matcher(template.text()).find());
    }

    private static String capitalised(String word) {
        return word.substring(0, 1).toUpperCase(Locale.ROOT) + word.substring(1);
    }
}
