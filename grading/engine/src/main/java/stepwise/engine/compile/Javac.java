package stepwise.engine.compile;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.StandardLocation;
import javax.tools.ToolProvider;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.base.TimeLimits;

/** The JDK's compiler, in memory, with annotation processing off. Safe for several threads. */
public final class Javac {
    /** The Java release that katas are written in. */
    public static final int KATA_RELEASE = 17;

    /** The key of the problem that stands for a compilation without an end. */
    static final String GAVE_UP = "too.complex";

    /** Of processor time. Real files take a second, but type inference can be made to take for ever. */
    private static final Duration LIMIT = TimeLimits.ofSeconds(60);

    /** Code that fills the heap by itself keeps javac busy for longer than this. */
    private static final Duration TIME_TO_FILL_THE_HEAP = Duration.ofSeconds(3);

    private static final Pattern OUTSIDE_BASE =
            Pattern.compile("not\\.visible|not\\.def\\.access|doesnt\\.exist|cant\\.access|module");

    private static final long STACK_BYTES = 16L << 20;

    private final JavaCompiler compiler;
    private final int release;
    private final Duration limit;
    private final AtomicInteger timeOuts;
    private final boolean releaseFixed;
    private final Jars jars;

    /** Libraries of a kata's, in files whose names change with their content. */
    public record Jars(List<Path> forAll, List<Path> forHiddenTests) {
        static final Jars NONE = new Jars(List.of(), List.of());
    }

    public Javac(int release) {
        this(release, LIMIT);
    }

    Javac(int release, Duration limit) {
        this(release, true, limit, new AtomicInteger(), Jars.NONE);
    }

    /** Unless the release is fixed, code that needs more may be compiled with {@link #newest}. */
    public Javac(int release, boolean releaseFixed) {
        this(release, releaseFixed, LIMIT, new AtomicInteger(), Jars.NONE);
    }

    private Javac(int release, boolean releaseFixed, Duration limit, AtomicInteger timeOuts, Jars jars) {
        this.jars = jars;
        this.releaseFixed = releaseFixed;
        this.timeOuts = timeOuts;
        this.limit = limit;
        int running = Runtime.version().feature();
        if (release < KATA_RELEASE || release > running) {
            throw new InputException("--release " + release + " is not possible here: katas need " + KATA_RELEASE
                    + " or more, and this JDK goes up to " + running + ". Set JAVA_HOME to choose another JDK.");
        }
        this.release = release;
        compiler = ToolProvider.getSystemJavaCompiler();
        if (compiler == null) {
            throw new InputException("This Java has no compiler; install a JDK (17 to 25) and set JAVA_HOME to it.");
        }
    }

    /**
     * Loads the compiler in the background, for a command that will need it once it has read its arguments. What fails
     * here is left for that command to meet and explain.
     */
    public static void warmUp() {
        Source source = new Source("", "A.java", "class A { Object a = java.util.List.of(1); }");
        Thread thread = new Thread(
                new FutureTask<>(() -> new Javac(KATA_RELEASE).compile(List.of(source), Map.of(), Library.NONE)),
                "javac-warm-up");
        thread.setDaemon(true);
        thread.start();
    }

    public int release() {
        return release;
    }

    /** For the running JDK's own release, if that is newer and allowed. */
    public Optional<Javac> newest() {
        int running = Runtime.version().feature();
        return releaseFixed || running == release
                ? Optional.empty()
                : Optional.of(new Javac(running, true, limit, timeOuts, jars));
    }

    public Javac with(Jars ofTheKata) {
        return ofTheKata.equals(jars) ? this : new Javac(release, releaseFixed, limit, timeOuts, ofTheKata);
    }

    /** All of this compiler that bears on what it makes. */
    String identity() {
        return release + " " + jars;
    }

    /** How many compilations were given up. Another machine might have finished them. */
    public int timeOuts() {
        return timeOuts.get();
    }

    public Compilation compile(List<Source> sources, Map<String, byte[]> classes, Library library) {
        List<Path> own = library.equals(Library.KIT) ? jars.forHiddenTests() : jars.forAll();
        return withinLimits(sources, classes, library.of(sources, own), true);
    }

    /** Finds the problems of each source, whatever is wrong with the others, and makes no classes. */
    public List<Problem> check(List<Source> sources, Map<String, byte[]> classes) {
        return withinLimits(sources, classes, Library.NONE.of(sources, jars.forAll()), false)
                .problems();
    }

    private Compilation withinLimits(
            List<Source> sources, Map<String, byte[]> classes, Library library, boolean generate) {
        if (sources.isEmpty()) {
            return new Compilation(Map.of(), List.of());
        }
        AtomicReference<JavacTask> running = new AtomicReference<>();
        FutureTask<Compilation> task = new FutureTask<>(() -> {
            Compilation quick = withCommonFiles(sources, classes, library, generate, running::set);
            return quick.errors().stream()
                            .anyMatch(error -> OUTSIDE_BASE.matcher(error.key()).find())
                    ? withWholeJdk(sources, classes, library, generate, running::set)
                    : quick;
        });
        Thread thread = new Thread(null, task, "javac", STACK_BYTES);
        thread.setDaemon(true);
        thread.start();
        Duration used = Duration.ZERO;
        try {
            while (used.compareTo(limit) < 0) {
                try {
                    return task.get(1, TimeUnit.SECONDS);
                } catch (TimeoutException stillAtWork) {
                    // Not the time that has passed: the process may have been suspended, or the machine asleep.
                    used = Duration.ofNanos(ManagementFactory.getThreadMXBean().getThreadCpuTime(thread.getId()));
                }
            }
            Optional.ofNullable(running.get()).ifPresent(JavacBreaker::breakDown);
            return gaveUp(sources);
        } catch (ExecutionException e) {
            return afterCrash(e, used, sources);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new Fault("Grading was interrupted.", e);
        }
    }

    private Compilation afterCrash(ExecutionException crash, Duration used, List<Source> sources) {
        for (Throwable cause = crash; cause != null; cause = cause.getCause()) {
            if (cause instanceof Fault fault) {
                throw fault;
            }
            if (cause instanceof OutOfMemoryError && used.compareTo(TIME_TO_FILL_THE_HEAP) < 0) {
                throw new Fault(
                        "The grader ran out of memory. Give it more with KATA_JAVA_OPTS=-Xmx2g, or use fewer --jobs.",
                        cause);
            }
            if (cause instanceof StackOverflowError || cause instanceof OutOfMemoryError) {
                return gaveUp(sources);
            }
        }
        throw new Fault("javac crashed: " + crash.getCause(), crash);
    }

    private Compilation gaveUp(List<Source> sources) {
        timeOuts.incrementAndGet();
        String message = "javac gave up on this code; split up its most deeply nested expression";
        return new Compilation(Map.of(), List.of(new Problem(true, GAVE_UP, message, sources.get(0), 0, 0)));
    }

    private Compilation withCommonFiles(
            List<Source> sources,
            Map<String, byte[]> classes,
            Library library,
            boolean generate,
            Consumer<JavacTask> starting)
            throws IOException {
        String level = String.valueOf(release);
        return run(
                sources,
                new MemoryFiles(new CommonFiles(release, library), classes),
                generate,
                List.of("-source", level, "-target", level, "-Xlint:-options"),
                starting);
    }

    /** javac as it comes: slow to start, but it knows every module, and has the last word on what lies outside java.base. */
    Compilation withWholeJdk(
            List<Source> sources,
            Map<String, byte[]> classes,
            Library library,
            boolean generate,
            Consumer<JavacTask> starting)
            throws IOException {
        try (StandardJavaFileManager disk =
                compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
            disk.setLocationFromPaths(StandardLocation.CLASS_PATH, library.jars());
            disk.setLocationFromPaths(StandardLocation.SOURCE_PATH, List.of());
            return run(
                    sources,
                    new MemoryFiles(disk, classes),
                    generate,
                    release == Runtime.version().feature() ? List.of() : List.of("--release", String.valueOf(release)),
                    starting);
        }
    }

    private Compilation run(
            List<Source> sources,
            MemoryFiles files,
            boolean generate,
            List<String> platform,
            Consumer<JavacTask> starting)
            throws IOException {
        List<Problem> problems = new ArrayList<>();
        JavacTask task = (JavacTask) compiler.getTask(
                Writer.nullWriter(),
                files,
                diagnostic -> note(diagnostic, sources.get(0), problems),
                Stream.concat(options(generate).stream(), platform.stream()).toList(),
                null,
                sources.stream().map(MemoryFiles.SourceFile::new).toList());
        task.setLocale(Locale.ROOT);
        starting.accept(task);
        boolean succeeded = false;
        if (generate) {
            succeeded = task.call();
        } else {
            task.analyze();
        }

        if (generate && !succeeded && problems.stream().noneMatch(Problem::isError)) {
            return gaveUp(sources);
        }
        return new Compilation(succeeded ? files.written() : Map.of(), problems);
    }

    private static List<String> options(boolean generate) {
        List<String> options = new ArrayList<>(List.of(
                "-proc:none",
                "-g",
                "-parameters",
                "-Xlint:unchecked,rawtypes",
                // Plain StringBuilder code needs no linking, which every mutant's class loader would pay for anew.
                "-XDstringConcat=inline"));

        if (!generate) {
            options.addAll(List.of("-XDshould-stop.ifError=FLOW", "-Xmaxerrs", "10000", "-Xmaxwarns", "10000"));
        }
        return options;
    }

    private static void note(Diagnostic<? extends JavaFileObject> diagnostic, Source fallback, List<Problem> problems) {
        if (diagnostic.getKind() != Diagnostic.Kind.NOTE) {
            problems.add(new Problem(
                    diagnostic.getKind() == Diagnostic.Kind.ERROR,
                    String.valueOf(diagnostic.getCode()),
                    Text.withoutPackages(diagnostic.getMessage(Locale.ROOT)).replace("\r", ""),
                    diagnostic.getSource() instanceof MemoryFiles.SourceFile file ? file.source : fallback,
                    (int) Math.max(0, diagnostic.getLineNumber()),
                    (int) Math.max(0, diagnostic.getColumnNumber())));
        }
    }
}
