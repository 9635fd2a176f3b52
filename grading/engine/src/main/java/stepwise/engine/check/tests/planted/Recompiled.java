package stepwise.engine.check.tests.planted;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Source;
import stepwise.engine.compile.Compilation;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;
import stepwise.engine.sandbox.AllowList;
import stepwise.engine.sandbox.Guests;
import stepwise.engine.sandbox.TestFeatures;

/**
 * The learner's tests, compiled against the reference. It is the slow way, for signatures that differ in more than
 * {@link CallAdapter} can bridge: varargs, overloads, or a result of the learner's own type.
 */
final class Recompiled {
    private static final int MOST_ROUNDS = 4;

    /** What stands between the previous member and a method's body. */
    private static final Pattern METHOD_HEAD = Pattern.compile("\\)\\s*(throws\\s[\\w\\s.,]+)?$");

    private static final Pattern TYPE_HEAD = Pattern.compile("(?<![\\w.])(record|new)\\s+[\\w.]+\\s*[(<]");

    private Recompiled() {}

    /** A method that does not compile fails when it is called. A file with an error elsewhere is left out. */
    static TestLinker.Linked link(Attempt attempt, PlantedCode code) {
        Map<String, byte[]> main = new HashMap<>(attempt.main().classes());
        main.putAll(code.signatures());
        List<Source> sources = attempt.ownTests().sources();
        Compilation compiled = attempt.ownTests().javac().compile(sources, main, Library.JUNIT);
        for (int round = 1; round < MOST_ROUNDS && !compiled.succeeded(); round++) {
            List<Problem> errors = compiled.errors();
            sources = sources.stream()
                    .flatMap(source -> without(errors, source).stream())
                    .toList();
            compiled = attempt.ownTests().javac().compile(sources, main, Library.JUNIT);
        }
        Map<String, byte[]> all = new HashMap<>(main);
        all.putAll(compiled.classes());
        AllowList allowed = attempt.allowList();
        Map<String, byte[]> tests = new Guests(allowed, all)
                .learners(
                        TestFeatures.restrict(main, compiled.classes(), allowed).classes(), type -> {});
        return TestLinker.link(tests, new Api(main, name -> true), code.api());
    }

    private static Optional<Source> without(List<Problem> errors, Source source) {
        String code = JavaScanner.codeOnly(source.text());
        List<Integer> lines = errors.stream()
                .filter(error -> error.source().equals(source))
                .map(Problem::line)
                .toList();
        List<Body> bodies = bodies(code).stream()
                .filter(body -> lines.stream().anyMatch(body::holds))
                .toList();
        if (!lines.stream().allMatch(line -> bodies.stream().anyMatch(body -> body.holds(line)))) {
            return Optional.empty();
        }
        StringBuilder text = new StringBuilder(source.text());
        for (int i = bodies.size() - 1; i >= 0; i--) {
            text.replace(bodies.get(i).start(), bodies.get(i).end(), "throw new java.lang.AssertionError();");
        }
        return Optional.of(new Source(source.path(), source.name(), text.toString()));
    }

    /** The insides of the methods that are not within another method, in order. */
    private static List<Body> bodies(String code) {
        List<Body> bodies = new ArrayList<>();
        Deque<Optional<Body>> open = new ArrayDeque<>();
        int line = 1;
        int member = 0;
        for (int i = 0; i < code.length(); i++) {
            char c = code.charAt(i);
            line += c == '\n' ? 1 : 0;
            if (c == '{') {
                String head = code.substring(member, i);
                boolean isBody = open.stream().noneMatch(Optional::isPresent)
                        && METHOD_HEAD.matcher(head).find()
                        && !TYPE_HEAD.matcher(head).find();
                open.push(isBody ? Optional.of(new Body(i + 1, i + 1, line, line)) : Optional.empty());
            } else if (c == '}' && !open.isEmpty()) {
                Optional<Body> closed = open.pop();
                if (closed.isPresent()) {
                    bodies.add(new Body(closed.get().start(), i, closed.get().firstLine(), line));
                }
            }
            member = c == '{' || c == '}' || c == ';' ? i + 1 : member;
        }
        return bodies;
    }

    private record Body(int start, int end, int firstLine, int lastLine) {
        boolean holds(int line) {
            return firstLine <= line && line <= lastLine;
        }
    }
}
