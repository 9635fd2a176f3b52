package stepwise.engine.submission;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import stepwise.engine.base.Text;

/** What was adjusted in one submission, a sentence each. Every Java file is either used, or accounted for here. */
final class Notes {
    /** A repository may hold hundreds of other files, which must not bury the notes that matter. */
    static final int MOST_ALIKE = 10;

    private final Set<String> notes;
    private final Set<String> unread = new TreeSet<>();
    private final Map<Outline, String> reasons = new HashMap<>();
    private final Set<Outline> accounted = new HashSet<>();

    Notes(Set<String> first) {
        notes = new TreeSet<>(first);
    }

    void add(String note) {
        notes.add(note);
    }

    void unread(String note) {
        unread.add(note);
    }

    /** A failed check speaks of the file. */
    void account(Outline file) {
        accounted.add(file);
    }

    /** Said only if no other answer uses the file. */
    void ignored(Outline file, String reason) {
        reasons.putIfAbsent(file, reason);
    }

    /** Notes how the file was changed to be compiled in this package. */
    void used(Outline file, String packageName) {
        accounted.add(file);
        if (!file.encoding.isEmpty()) {
            notes.add("Read " + file.path + " as " + file.encoding + ".");
        }
        if (file.hadOddSpaces) {
            notes.add("Read the no-break, wide or zero-width spaces in " + file.path + " as plain spaces.");
        }
        if (file.hadFence) {
            notes.add("Read " + file.path + " without the Markdown fence around it.");
        }
        if (!file.isRightlyNamed()) {
            notes.add("Compiled " + file.path + " as " + file.mainType() + ".java.");
        }
        if (!file.packageName.equals(packageName)) {
            notes.add("Put " + file.path + " in package " + packageName + ": "
                    + (file.packageName.isEmpty() ? "it has no package line." : "it says " + file.packageName + "."));
        } else if (!file.path.startsWith("src/") && file.location.archives() == 0) {
            String project = file.location.project();
            notes.add(
                    file.location.inSrc()
                            ? "Found the project in " + project.substring(0, Math.max(0, project.length() - 1)) + "."
                            : "Took " + file.path + " from outside a src folder.");
        }
    }

    List<String> all(List<Outline> files) {
        // A project's own tests of its structure are there by design.
        List<String> unused = files.stream()
                .filter(file ->
                        !accounted.contains(file) && !reasons.containsKey(file) && !file.mentionsPackage("com.tngtech"))
                .map(file -> "Ignored " + file.path + ": no answer to a kata uses it.")
                .toList();
        Set<String> all = new TreeSet<>(notes);
        files.stream()
                .filter(file -> !accounted.contains(file) && reasons.containsKey(file))
                .forEach(file -> all.add("Ignored " + file.path + reasons.get(file) + "."));
        addSome(all, unused, "Java file", "that no answer uses");
        addSome(all, List.copyOf(unread), "file", "that could not be read");
        return List.copyOf(all);
    }

    private static void addSome(Set<String> all, List<String> alike, String noun, String which) {
        all.addAll(alike.subList(0, Math.min(MOST_ALIKE, alike.size())));
        if (alike.size() > MOST_ALIKE) {
            all.add("Left out " + Text.count(alike.size() - MOST_ALIKE, "more " + noun) + " " + which + ".");
        }
    }
}
