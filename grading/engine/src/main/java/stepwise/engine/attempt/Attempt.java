package stepwise.engine.attempt;

import com.google.common.base.Suppliers;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Supplier;
import org.objectweb.asm.ClassTooLargeException;
import org.objectweb.asm.MethodTooLargeException;
import stepwise.engine.base.Fault;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.compile.Compilation;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.engine.meter.LiteralScan;
import stepwise.engine.meter.Probes;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Place;
import stepwise.engine.sandbox.AllowList;
import stepwise.engine.sandbox.EarlyHalts;
import stepwise.engine.sandbox.Environment;
import stepwise.engine.sandbox.Guests;
import stepwise.engine.sandbox.Sandbox;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.SuiteResult;
import stepwise.engine.submission.Answer;
import stepwise.worker.wire.Event;
import stepwise.worker.wire.Runaways;

/** One answer to one kata. Each part is compiled or run when a check first asks for it, and once. */
public final class Attempt {
    private static final int MOST_NAMED = 10;

    private final Kata kata;
    private final Answer answer;
    private final Javac javac;
    private final Sandbox sandbox;
    private final Set<String> notes = new ConcurrentSkipListSet<>();
    private final Probes probes = new Probes();
    private final Supplier<Equipment> equipment = Suppliers.memoize(() -> Equipment.of(kata()));
    private final Supplier<Tolerated> main = Suppliers.memoize(this::compileMain);
    private final Supplier<HiddenTests> hidden = Suppliers.memoize(this::compileHidden);
    private final Supplier<OwnTests> ownTests = Suppliers.memoize(() -> OwnTests.compile(this));
    private final Supplier<Guests> guests = Suppliers.memoize(() -> new Guests(allowList(), main().classes()));
    private final Supplier<Map<String, byte[]>> guarded =
            Suppliers.memoize(() -> guests.get().learners(main().classes(), probes::addToLines));
    private final Map<Dimension, Supplier<SuiteResult>> hiddenResults = new EnumMap<>(Dimension.class);

    /** Cost checks run in {@code costSandbox}, which may be the same one. */
    public Attempt(Kata kata, Answer answer, Javac javac, Sandbox sandbox, Sandbox costSandbox) {
        this.kata = kata;
        this.answer = answer;
        this.javac = javac;
        this.sandbox = sandbox;
        for (Dimension dimension : Dimension.values()) {
            Sandbox place = dimension == Dimension.COMPLEXITY ? costSandbox : sandbox;
            hiddenResults.put(dimension, Suppliers.memoize(() -> runHidden(dimension, place)));
        }
    }

    public Kata kata() {
        return kata;
    }

    public Answer answer() {
        return answer;
    }

    /** For the release that the learner's code needs. */
    public Javac javac() {
        return main.get().javac();
    }

    /** What was adjusted or left out so far, a sentence each. */
    public List<String> notes() {
        return List.copyOf(notes);
    }

    void note(String note) {
        notes.add(note);
    }

    public Sandbox sandbox() {
        return sandbox;
    }

    public Places places() {
        return new Places(answer.sources());
    }

    public Compilation main() {
        return main.get().compilation();
    }

    public OwnTests ownTests() {
        return ownTests.get();
    }

    /** The coverage probes in the learner's code, as {@link #hiddenSuite} and {@link #ownSuite} run it. */
    public Probes probes() {
        var unused = guarded.get();
        return probes;
    }

    /** What keeps this answer from being graded at all. While there is any, nothing else here may be asked for. */
    public List<Check> obstacles() {
        if (!answer.mainProblems().isEmpty()) {
            return answer.mainProblems();
        }
        if (!main().succeeded()) {
            return CompileErrors.of(
                    "your code compiles",
                    main().errors(),
                    javac().release(),
                    "nothing can be graded until it compiles");
        }
        for (Source test : kata.hiddenTests()) {
            if (main().classes().containsKey(test.className())) {
                return List.of(nameClash(test.typeName()));
            }
        }
        for (String name : main().classes().keySet()) {
            if (equipment.get().isTaken(name)) {
                return List.of(nameClash(Bytecode.simpleName(name)));
            }
        }
        if (!hidden.get().errors().isEmpty()) {
            return mismatch();
        }
        try {
            var unused = guarded.get();
        } catch (MethodTooLargeException | ClassTooLargeException e) {
            return List.of(Check.failed(
                    "your code compiles",
                    "a method is too long to be measured; split it up",
                    Place.NOWHERE,
                    "the JVM allows a method 64 KiB, and the meter needs some of that"));
        }
        return hidden.get().metered().keySet().stream()
                .filter(main().classes()::containsKey)
                .map(name -> nameClash(Bytecode.simpleName(name)))
                .toList();
    }

    public Suite hiddenSuite(Dimension dimension) {
        Map<String, byte[]> all = new HashMap<>(guarded.get());
        all.putAll(hidden.get().metered());
        return new Suite(
                        all,
                        main().classes().keySet(),
                        hidden.get().classesOf(kata, dimension),
                        probes.count(),
                        equipment.get().forHiddenTests())
                .trying(LiteralScan.of(main().classes()));
    }

    public SuiteResult hiddenResult(Dimension dimension) {
        return Objects.requireNonNull(hiddenResults.get(dimension)).get();
    }

    public List<Check> hiddenChecks(Dimension dimension) {
        return new TestReport(hidden.get().nodes(), places())
                .checks(hiddenResult(dimension).tests());
    }

    /** The hidden tests of a dimension that did not run, each with the reason. */
    public List<String> unrunHiddenTests(Dimension dimension) {
        return hidden.get().unrun(kata, dimension, hiddenResult(dimension));
    }

    public Suite ownSuite() {
        return ownTests().on(guarded.get(), probes().count());
    }

    /** Prepares a changed class of the learner's for the worker. */
    public Map<String, byte[]> guard(String className, byte[] bytes) {
        return guests.get().learners(Map.of(className, bytes), type -> {});
    }

    /** What the tests of correctness have shown about this answer's loops. */
    Runaways runaways() {
        return hiddenResult(Dimension.CORRECTNESS).runaways();
    }

    public AllowList allowList() {
        return equipment.get().allowList();
    }

    Environment ownEnvironment() {
        return equipment.get().forOwnTests();
    }

    private SuiteResult runHidden(Dimension dimension, Sandbox place) {
        Suite suite = hiddenSuite(dimension);
        SuiteResult result = dimension == Dimension.CORRECTNESS
                ? EarlyHalts.run(place, suite, Set.of(), Runaways.NONE)
                : EarlyHalts.runBeside(place, suite, this::runaways);
        List<String> unrun = hidden.get().unrun(kata, dimension, result);
        unrun.stream().limit(MOST_NAMED).forEach(test -> note("Skipped the hidden test " + test + "."));
        if (unrun.size() > MOST_NAMED) {
            note("Skipped " + Text.count(unrun.size() - MOST_NAMED, "more hidden test") + " of " + kata.id() + ".");
        }
        return result.anyFailed() && hidden.get().feedStandardInput() ? failuresAlone(place, suite, result) : result;
    }

    /** A sound program may keep its Scanner in a static field, which then holds on to the input of the test before. */
    private static SuiteResult failuresAlone(Sandbox place, Suite suite, SuiteResult together) {
        SuiteResult result = together;
        for (String id : together.ids(test -> test.status() == Event.Status.FAILED)) {
            Set<String> others = together.ids(test -> !test.test().equals(id));
            result = result.updatedBy(place.run(suite, others, Long.MAX_VALUE));
        }
        return result;
    }

    private Tolerated compileMain() {
        Tolerated compiled =
                Tolerated.compile(javac.with(equipment.get().jars()), answer.main(), Map.of(), Library.NONE);
        notes.addAll(compiled.notes());
        return compiled;
    }

    private HiddenTests compileHidden() {
        return HiddenTests.compile(kata, main().classes(), javac());
    }

    private Check nameClash(String type) {
        return Check.failed(
                "your classes have names of their own",
                "expected no class named " + type + ", which is the name of one of the grader's; rename yours",
                places().declaration(type).orElse(Place.NOWHERE),
                "two classes of one name cannot be loaded together");
    }

    /** Hidden tests that do not compile are the learner's fault only if they do compile against the reference. */
    private List<Check> mismatch() {
        Javac compiler = javac.with(equipment.get().jars());
        Compilation reference = compiler.compile(kata.reference(), Map.of(), Library.NONE);
        List<Problem> broken = new ArrayList<>(reference.errors());
        broken.addAll(compiler.compile(kata.hiddenTests(), reference.classes(), Library.KIT)
                .errors());
        if (!broken.isEmpty()) {
            Problem first = broken.get(0);
            throw new Fault(
                    "The kata is broken: " + first.source().fileName() + ":" + first.line() + ": " + first.message());
        }
        Compilation stub = compiler.compile(kata.stub(), Map.of(), Library.NONE);
        return new Mismatch(stub.classes(), reference.classes(), main().classes(), new Places(answer.main()))
                .explain(hidden.get().errors());
    }
}
