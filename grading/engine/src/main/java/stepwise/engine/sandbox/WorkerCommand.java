package stepwise.engine.sandbox;

import com.google.common.base.Suppliers;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import stepwise.engine.base.Build;
import stepwise.engine.base.Cache;
import stepwise.engine.compile.Library;
import stepwise.engine.meter.MeteredJdk;
import stepwise.worker.Agent;
import stepwise.worker.WorkerMain;
import stepwise.worker.boot.GuestClock;
import stepwise.worker.boot.GuestThread;
import stepwise.worker.boot.Identities;
import stepwise.worker.boot.Meter;
import stepwise.worker.boot.Waits;
import stepwise.worker.wire.Setup;

/**
 * How a worker JVM is started. Every flag that could change a verdict is fixed here.
 *
 * <p>It starts in a folder of its own inside the cache's, and gets the cache's files by relative paths. The JVM splits
 * an agent's path at {@code =} and a class path at {@code :} or {@code ;}, and refuses an agent's options that are not in its own encoding.
 */
final class WorkerCommand {
    private static final List<String> FLAGS = List.of(
            "-Xms64m",
            "-Xmn32m",
            "-Xss32m",
            "-XX:MaxMetaspaceSize=160m",
            "-XX:+UseSerialGC",
            // Fewer page faults at the start. Only Linux knows the second flag.
            "-XX:+IgnoreUnrecognizedVMOptions",
            "-XX:+UseTransparentHugePages",
            "-XX:SoftRefLRUPolicyMSPerMB=0",
            // The second compiler replaces JDK methods and removes allocations, so counts would depend on its timing.
            "-XX:TieredStopAtLevel=1",
            "-XX:+UnlockDiagnosticVMOptions",
            "-XX:DisableIntrinsic=_vectorizedMismatch",
            "-XX:-UsePerfData",
            "-XX:+DisableAttachMechanism",
            "-XX:ActiveProcessorCount=2",
            // Standard output carries the results.
            "-Xlog:disable",
            "-XX:+DisplayVMOutputToStderr",
            // A parallel stream then runs on the thread that is being measured.
            "-Djava.util.concurrent.ForkJoinPool.common.parallelism=0",
            "-Duser.language=en",
            "-Duser.country=US",
            "-Duser.timezone=UTC",
            "-Dfile.encoding=UTF-8",
            "-Dline.separator=\n",
            "-Djava.locale.providers=CLDR");

    private static final String METERED_JDK_NAME = "metered-jdk";
    private static final String AGENT_NAME = "agent.jar";
    private static final Supplier<Path> METERED_JDK =
            Suppliers.memoize(() -> Cache.file(METERED_JDK_NAME, MeteredJdk::bundle));
    private static final Supplier<Path> AGENT = Suppliers.memoize(() -> Cache.zip(AGENT_NAME, WorkerCommand::agentJar));

    private WorkerCommand() {}

    static ProcessBuilder of(Optional<Path> bwrap, WorkerSpec spec) throws IOException {
        Path archive = archive();
        boolean archived = Files.isRegularFile(archive);
        List<String> command = new ArrayList<>();
        List<Path> atHand = new ArrayList<>(List.of(METERED_JDK.get(), AGENT.get(), archive));
        atHand.addAll(spec.jars());
        if (bwrap.isPresent()) {
            List<Path> readable = new ArrayList<>(List.of(Path.of(System.getProperty("java.home"))));
            readable.addAll(classPath());
            command.addAll(Bubblewrap.prefix(bwrap.get(), readable, atHand, spec.dataBytes()));
        }
        command.addAll(jvm(spec));
        command.addAll(
                archived
                        ? List.of("-XX:SharedArchiveFile=" + fromWorkingFolder(archive), "-XX:ArchiveRelocationMode=0")
                        : List.of());
        command.addAll(Optional.ofNullable(System.getProperty(ClassArchive.WORKER_LIST))
                .map(list -> "-XX:DumpLoadedClassList=" + list)
                .stream()
                .toList());
        command.add("-javaagent:" + fromWorkingFolder(AGENT.get()) + "=" + fromWorkingFolder(METERED_JDK.get()));
        command.add(WorkerMain.class.getName());
        ProcessBuilder process = new ProcessBuilder(command);
        // No secrets, and no JAVA_TOOL_OPTIONS. Windows starts nothing without SystemRoot.
        process.environment().keySet().removeIf(name -> !name.equalsIgnoreCase("SystemRoot"));
        process.environment().put("LC_ALL", "C.UTF-8");
        return process;
    }

    static Path newWorkingFolder() throws IOException {
        return Files.createTempDirectory(Cache.folder(), Setup.WORKING_FOLDER);
    }

    static String fromWorkingFolder(Path inCache) {
        return "../" + inCache.getFileName();
    }

    /** The JVM with its flags and its class paths, which an archive has to be made with too. */
    static List<String> jvm(WorkerSpec spec) {
        List<String> command = new ArrayList<>(List.of(ClassArchive.java()));
        command.addAll(FLAGS);
        command.add("-Xmx" + spec.heapMb() + "m");
        command.add("-Xbootclasspath/a:" + fromWorkingFolder(AGENT.get()));
        command.add("-cp");
        command.add(classPath().stream().map(Path::toString).collect(Collectors.joining(File.pathSeparator)));
        return command;
    }

    /** Where the workers' class-data archive is, if it has been made. It holds for just these jars, down to their times. */
    static Path archive() {
        List<Path> jars = classPath();
        jars.add(AGENT.get());
        String stamp = jars.stream()
                .map(jar -> jar + "@" + jar.toFile().lastModified())
                .collect(Collectors.joining());
        return Cache.folder().resolve("worker-" + Integer.toHexString(stamp.hashCode()) + ".jsa");
    }

    /** The katas' jar is not on it. */
    private static List<Path> classPath() {
        List<Path> jars = new ArrayList<>(Build.homes(
                WorkerMain.class.getName(),
                "org.junit.jupiter.engine.Constants",
                "org.junit.platform.engine.TestEngine",
                "org.junit.platform.launcher.Launcher"));
        jars.addAll(Library.KIT.jars());
        jars.addAll(Build.homes("org.junit.vintage.engine.VintageTestEngine"));
        return jars;
    }

    private static byte[] agentJar() {
        Manifest manifest = new Manifest();
        manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
        manifest.getMainAttributes().putValue("Premain-Class", Agent.class.getName());
        manifest.getMainAttributes().putValue("Can-Redefine-Classes", "true");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (JarOutputStream jar = new JarOutputStream(bytes, manifest)) {
            for (Class<?> type : List.of(
                    Meter.class,
                    Meter.Trap.class,
                    Identities.class,
                    Identities.Entry.class,
                    Waits.class,
                    GuestThread.class,
                    GuestClock.class)) {
                String name = type.getName().replace('.', '/') + ".class";
                jar.putNextEntry(new JarEntry(name));
                jar.write(Build.resource(type, "/" + name));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
