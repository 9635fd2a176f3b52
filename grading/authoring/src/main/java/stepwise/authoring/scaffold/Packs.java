package stepwise.authoring.scaffold;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the folder that an author is working in. */
public final class Packs {
    private Packs() {}

    /** The way from {@code here}, which is absolute, to the checkout or pack that it lies in. */
    public static Optional<Path> around(Path here) {
        return Stream.iterate(here, Objects::nonNull, Path::getParent)
                .filter(folder -> Stream.of("exercises", "solutions", "tests")
                        .map(folder::resolve)
                        .allMatch(Files::isDirectory))
                .findFirst()
                .map(folder -> folder.equals(here) ? Path.of(".") : here.relativize(folder));
    }

    /** Whether the katas of this folder are built into the grader, and so need no {@code --pack}. */
    public static boolean isCheckout(Path root) {
        return Files.isDirectory(root.resolve("grading"));
    }
}
