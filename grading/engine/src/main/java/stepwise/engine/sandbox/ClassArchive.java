package stepwise.engine.sandbox;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Disk;
import stepwise.worker.wire.Setup;

/** A class-data archive in the making: classes that are already parsed and verified, which a JVM maps at its start. */
public final class ClassArchive {
    /** A system property. If it names a file, workers list there the classes that they load. */
    public static final String WORKER_LIST = "stepwise.workerClassList";

    private final Path target;
    private final Path partial;
    private final Process dump;

    /** Starts to archive the listed classes for the JVM that this command starts in the target's folder. */
    public ClassArchive(List<String> jvm, Path classList, Path target) throws IOException {
        this(jvm, classList, target, target.resolveSibling(""));
    }

    private ClassArchive(List<String> jvm, Path classList, Path target, Path start) throws IOException {
        this.target = target;
        partial = Disk.partialFor(target);
        List<String> command = new ArrayList<>(jvm);
        command.addAll(List.of(
                "-Xshare:dump",
                "-XX:SharedClassListFile=" + classList.toAbsolutePath(),
                "-XX:SharedArchiveFile=" + start.toAbsolutePath().relativize(partial)));
        dump = new ProcessBuilder(command).directory(start.toFile()).inheritIO().start();
    }

    /**
     * Leaves out the method-handle classes that the JVM would generate into the archive. A worker's agent is shown the
     * file of every class that loads; these have none, and JDK 17 then crashes.
     */
    public static ClassArchive forWorkers(Path classList) throws IOException {
        List<String> lines = new ArrayList<>(Files.readAllLines(classList));
        lines.removeIf(line -> line.contains("[SPECIES_RESOLVE]"));
        Files.write(classList, lines);
        Path start = Files.createDirectories(Cache.folder().resolve(Setup.WORKING_FOLDER));
        return new ClassArchive(WorkerCommand.jvm(WorkerSpec.STANDARD), classList, WorkerCommand.archive(), start);
    }

    /** The running JDK's launcher. */
    public static String java() {
        return Path.of(System.getProperty("java.home"), "bin", "java").toString();
    }

    /** Only a whole archive gets its name, because a JVM can crash on a part of one. */
    public void finish() throws IOException, InterruptedException {
        try {
            if (dump.waitFor() == 0) {
                Files.move(partial, target, StandardCopyOption.ATOMIC_MOVE);
            }
        } finally {
            Files.deleteIfExists(partial);
        }
    }
}
