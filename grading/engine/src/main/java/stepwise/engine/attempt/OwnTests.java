package stepwise.engine.attempt;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.base.Source;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.engine.meter.Probes;
import stepwise.engine.result.Check;
import stepwise.engine.result.Place;
import stepwise.engine.sandbox.Guests;
import stepwise.engine.sandbox.Suite;
import stepwise.engine.sandbox.TestFeatures;

/** The learner's own tests, compiled and ready for the worker. One that cannot be is left out, and the rest count. */
public final class OwnTests {
    /** Leaving out a field breaks the methods that use it, and so on; real files are through in three rounds. */
    private static final int MOST_ROUNDS = 8;

    private static final String WHY =
            "tests that do not compile cannot catch anything; this costs only the points for tests";

    final LeftOut leftOut = new LeftOut();
    private final Attempt attempt;
    private final List<Check> compileErrors = new ArrayList<>();
    private List<Check> problems = List.of();
    private List<Source> sources = List.of();
    private Javac javac;
    private Map<String, byte[]> guarded = Map.of();
    private Map<String, ClassNode> nodes = Map.of();

    private OwnTests(Attempt attempt) {
        this.attempt = attempt;
        javac = attempt.javac();
    }

    static OwnTests compile(Attempt attempt) {
        OwnTests tests = new OwnTests(attempt);
        tests.problems = attempt.answer().testProblems();
        if (tests.problems.isEmpty()) {
            tests.prepare(tests.compileWhatCan());
        }
        return tests;
    }

    /** What keeps all of them from running; if there is any, the rest is empty. */
    public List<Check> problems() {
        return problems;
    }

    /** Without the parts that do not compile. */
    public List<Source> sources() {
        return sources;
    }

    /** The compiler that took them, which may be newer than the one for the code. */
    public Javac javac() {
        return javac;
    }

    public Map<String, byte[]> guarded() {
        return guarded;
    }

    public Map<String, ClassNode> nodes() {
        return nodes;
    }

    /** These tests on {@code main}, which holds that many coverage probes. */
    public Suite on(Map<String, byte[]> main, int probes) {
        Map<String, byte[]> all = new HashMap<>(main);
        all.putAll(guarded);
        return new Suite(all, all.keySet(), HiddenTests.runnable(nodes), probes, attempt.ownEnvironment());
    }

    /** What javac said of the files as they were handed in. */
    List<Check> compileErrors() {
        return compileErrors;
    }

    private Map<String, byte[]> compileWhatCan() {
        sources = attempt.answer().tests();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            Tolerated compiled =
                    Tolerated.compile(javac, sources, attempt.main().classes(), Library.JUNIT);
            compiled.notes().forEach(leftOut::note);
            javac = compiled.javac();
            sources = compiled.sources();
            List<Problem> errors = compiled.compilation().errors();
            if (errors.isEmpty()) {
                return compiled.compilation().classes();
            }
            if (round == 0) {
                compileErrors.addAll(CompileErrors.of("your tests compile", errors, javac.release(), WHY));
            }
            sources = sources.stream()
                    .flatMap(source -> without(errors, source).stream())
                    .toList();
        }
        problems = compileErrors;
        return Map.of();
    }

    private Optional<Source> without(List<Problem> errors, Source source) {
        Members members = new Members(source);
        Set<Members.Member> gone = new HashSet<>();
        List<LeftOut.Part> parts = new ArrayList<>();
        for (Problem error :
                errors.stream().filter(each -> each.source().equals(source)).toList()) {
            String reason = "it does not compile (line " + error.line() + ": " + CompileErrors.inBrief(error) + ")";
            Place place = new Place(source.path(), error.line());
            Optional<Members.Member> found = members.around(error);
            if (found.isEmpty()) {
                leftOut.add(new LeftOut.Part("all", false, reason, place));
                return Optional.empty();
            }
            Members.Member member = found.get();
            members.blank(member.start(), member.end());
            if (gone.add(member) && member.kind() == Members.Kind.IMPORT) {
                leftOut.note("Left out the import of " + member.name() + " in " + source.path() + ": " + reason + ".");
            } else if (member.kind() != Members.Kind.IMPORT
                    && parts.stream().noneMatch(part -> part.name().equals(member.name()))) {
                parts.add(new LeftOut.Part(member.name(), member.kind() == Members.Kind.TEST, reason, place));
            }
        }
        parts.forEach(leftOut::add);
        return Optional.of(members.rest());
    }

    private void prepare(Map<String, byte[]> compiled) {
        Map<String, byte[]> main = attempt.main().classes();
        for (String name : compiled.keySet()) {
            if (main.containsKey(name)) {
                problems = List.of(Check.failed(
                        "your tests compile",
                        "expected each class once, found " + name + " in both your code and your tests",
                        Place.NOWHERE,
                        "the tests would run against their own copy; rename or remove it"));
                return;
            }
        }
        TestFeatures.Restricted tests = TestFeatures.restrict(main, compiled, attempt.allowList());
        nodes = Bytecode.readAll(tests.classes());
        tests.removals().forEach(this::explain);
        Map<String, byte[]> all = new TreeMap<>(main);
        all.putAll(tests.classes());
        guarded = new Guests(attempt.allowList(), all).learners(tests.classes(), Probes::addToAssertions);
    }

    private void explain(TestFeatures.Removal removal) {
        Place place = placeOf(removal.className(), removal.line());
        String name = removal.member().isEmpty() ? Bytecode.simpleName(removal.className()) : removal.member();
        switch (removal.effect()) {
            case TEST_LEFT_OUT -> leftOut.add(new LeftOut.Part(name, true, removal.reason(), place));
            case IGNORED -> leftOut.add(new LeftOut.Part("an annotation of " + name, false, removal.reason(), place));
            case CONDITION_IGNORED ->
                leftOut.excuse(
                        removal.member(),
                        "Ran " + name + " in " + place.file() + " regardless of " + removal.reason()
                                + ", so that the grade is the same on every machine.");
        }
    }

    Place placeOf(String className, int line) {
        ClassNode type = nodes.get(className.replace('.', '/'));
        return type == null ? Place.NOWHERE : attempt.places().at(className, String.valueOf(type.sourceFile), line);
    }
}
