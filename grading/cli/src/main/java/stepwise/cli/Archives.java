package stepwise.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import stepwise.engine.base.Build;
import stepwise.engine.base.Disk;
import stepwise.engine.sandbox.ClassArchive;

/** Makes the class-data archives of the grader and of its workers. The launcher runs this once for each JDK and build. */
public final class Archives {
    private Archives() {}

    /** Takes the file for the grader's archive, and then the launcher's JVM flags. */
    public static void main(String[] args) throws IOException, InterruptedException {
        List<String> jvm = new ArrayList<>(List.of(ClassArchive.java()));
        jvm.addAll(List.of(args).subList(1, args.length));
        jvm.addAll(List.of("-cp", Build.home(Main.class).toString()));
        Path scratch = Files.createTempDirectory("stepwise-archive");
        try {
            Path graderList = scratch.resolve("grader.txt");
            Path workerList = scratch.resolve("worker.txt");
            List<String> training = new ArrayList<>(jvm);
            training.addAll(List.of(
                    "-XX:DumpLoadedClassList=" + graderList,
                    "-D" + ClassArchive.WORKER_LIST + "=" + workerList,
                    TrainingRun.class.getName()));
            if (new ProcessBuilder(training)
                            .directory(scratch.toFile())
                            .inheritIO()
                            .start()
                            .waitFor()
                    == 0) {
                // Newer JDKs list constants to resolve ahead. That links picocli, whose class files are too
                // old to be archived once they are linked.
                Files.write(
                        graderList,
                        Files.readAllLines(graderList).stream()
                                .filter(line -> !line.startsWith("@cp "))
                                .toList());
                ClassArchive workers = ClassArchive.forWorkers(workerList);
                new ClassArchive(jvm, graderList, Path.of(args[0])).finish();
                workers.finish();
            }
        } finally {
            Disk.discard(scratch);
        }
    }
}
