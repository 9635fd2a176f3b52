package stepwise.authoring.importer;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.lang.model.SourceVersion;
import stepwise.engine.catalog.About;
import stepwise.engine.catalog.Ids;

/** Names each exercise after its folder. */
final class ProjectIds {
    private ProjectIds() {}

    /** An id is also a package's name, so it cannot start with a digit or be a reserved word. */
    static Map<Project, String> of(List<Project> projects) {
        List<Function<Path, String>> namings = List.of(
                folder -> words(folder).replaceFirst("^([0-9]+-)+(?=[a-z])", ""),
                ProjectIds::words,
                folder -> words(folder.resolveSibling("")) + "-" + words(folder));
        Map<Project, String> ids = new LinkedHashMap<>();
        for (Project project : projects) {
            String id = namings.stream()
                    .filter(naming -> projects.stream()
                                    .filter(other ->
                                            clash(naming.apply(other.folder()), naming.apply(project.folder())))
                                    .count()
                            == 1)
                    .findFirst()
                    .orElse(namings.get(0))
                    .andThen(ProjectIds::legal)
                    .apply(project.folder());
            String free = id;
            for (int number = 2; isTaken(free, ids.values()); number++) {
                free = id + "-" + number;
            }
            ids.put(project, free);
        }
        return ids;
    }

    static boolean isLegal(String id) {
        return About.isId(id) && SourceVersion.isName(Ids.folder(id));
    }

    private static String legal(String name) {
        return Stream.of(name, name + "-kata", "ex-" + name)
                .filter(ProjectIds::isLegal)
                .findFirst()
                .orElse("exercise");
    }

    private static boolean isTaken(String id, Collection<String> others) {
        return others.stream().anyMatch(other -> clash(id, other));
    }

    private static boolean clash(String first, String second) {
        return Ids.folder(first).equals(Ids.folder(second));
    }

    private static String words(Path folder) {
        return Normalizer.normalize(String.valueOf(folder.getFileName()), Normalizer.Form.NFD)
                .replaceAll("\\p{M}", "")
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])", "-")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^a-z0-9]+", "-")
                .replaceAll("^-|-$", "");
    }
}
