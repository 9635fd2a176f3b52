package stepwise.engine.base;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The files of a grader.
 *
 * @param lib the folder of its jars
 */
public record Installation(Path launcher, Path lib) {
    /** The one that {@code jar} is part of: an unpacked archive, or a checkout with its build. */
    public static Optional<Installation> find(Path jar) {
        Path lib = jar.toAbsolutePath().resolve("..").normalize();
        return Stream.of("../kata", "../../../../kata")
                .map(path -> lib.resolve(path).normalize())
                .filter(launcher -> Files.isRegularFile(jar) && Files.isRegularFile(launcher))
                .map(launcher -> new Installation(launcher, lib))
                .findFirst();
    }

    public static Installation around(Path jar) {
        return find(jar)
                .orElseThrow(() -> new Fault("There is no `kata` launcher beside " + jar
                        + ", so the grader cannot be packed. Build or unpack the grader again."));
    }
}
