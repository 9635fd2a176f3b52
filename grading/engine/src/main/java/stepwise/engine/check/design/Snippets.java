package stepwise.engine.check.design;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.attempt.Places;
import stepwise.engine.base.Source;
import stepwise.engine.compile.CompileCache;
import stepwise.engine.compile.Problem;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Place;
import stepwise.kit.spi.Rule;

/** Compiles callers' code against the learner's API: all of a kata's snippets at once, and once per API shape. */
final class Snippets {
    private static final CompileCache<Map<String, byte[]>> CACHE =
            new CompileCache<>("snippets", 200, Snippets::compile, Map::copyOf);
    private static final List<String> IMPORTED =
            List.of("java.util", "java.util.function", "java.util.stream", "java.io");
    private static final Pattern CALL = Pattern.compile("(new\\s+)?(\\w+)\\s*(?:<[^()]*>)?\\(");
    private static final int MOST_MESSAGE_LINES = 5;

    private final Attempt attempt;
    private final List<String> codes = new ArrayList<>();

    /** For each snippet that javac objects to, by its index: the key, the line of code and the message, a line each. */
    private final Map<String, byte[]> objections;

    Snippets(Attempt attempt, List<Rule> rules) {
        this.attempt = attempt;
        for (Rule rule : rules) {
            if (rule.demand() instanceof Rule.Compiles compiles) {
                codes.add(compiles.code());
            } else if (rule.demand() instanceof Rule.Rejects rejects) {
                codes.addAll(List.of(rejects.code(), rejects.twin()));
            }
        }
        List<Source> callers = new ArrayList<>();
        codes.forEach(code -> callers.add(caller(callers.size(), code)));
        objections = callers.isEmpty()
                ? Map.of()
                : CACHE.get(attempt.javac(), callers, attempt.main().classes());
    }

    Check compiles(Rule rule, String code) {
        return objection(code)
                .map(objection -> failed(
                        rule,
                        objection.isError()
                                ? "expected this caller to compile, but it does not"
                                : "expected this caller to compile cleanly, but it gets an unchecked warning",
                        code,
                        objection))
                .orElse(Check.passed(rule.name()));
    }

    Check rejects(Rule rule, Rule.Rejects demand) {
        Check twin = compiles(rule, demand.twin());
        if (!twin.passed()) {
            return twin;
        }
        Optional<Objection> error = objection(demand.code()).filter(Objection::isError);
        if (error.isEmpty()) {
            String mistake = demand.code()
                    .lines()
                    .filter(line -> !demand.twin().contains(line))
                    .collect(Collectors.joining(" "));
            return failed(
                    rule,
                    "expected the compiler to refuse this caller's mistake, but it compiles",
                    demand.code(),
                    new Objection("", mistake, List.of()));
        }
        return demand.errorKeys().stream().anyMatch(key -> error.get().key().startsWith("compiler.err." + key))
                ? Check.passed(rule.name())
                : failed(
                        rule,
                        "expected the compiler to refuse this caller for its mistake, but it does so for another reason",
                        demand.code(),
                        error.get());
    }

    private Check failed(Rule rule, String message, String code, Objection objection) {
        List<String> details = new ArrayList<>();
        code.strip()
                .lines()
                .filter(line -> !isImport(line) && !line.isBlank())
                .forEach(line -> details.add("| " + line));
        if (!objection.message().isEmpty()) {
            details.add("javac: " + objection.message().get(0));
            objection.message().stream().skip(1).forEach(line -> details.add("  " + line.strip()));
        }
        return Check.failed(rule.name(), message, place(objection.line() + " " + code), rule.why())
                .with(Evidence.details(details));
    }

    /** The declaration of the first thing of the learner's that this code calls. */
    private Place place(String code) {
        Places places = new Places(attempt.answer().main());
        for (Matcher call = CALL.matcher(code); call.find(); ) {
            Optional<Place> place =
                    call.group(1) == null ? places.declaration(call.group(2)) : places.constructor(call.group(2));
            if (place.isPresent()) {
                return place.get();
            }
        }
        return Place.NOWHERE;
    }

    private Optional<Objection> objection(String code) {
        return Optional.ofNullable(objections.get(String.valueOf(codes.indexOf(code))))
                .map(bytes -> {
                    List<String> lines =
                            new String(bytes, StandardCharsets.UTF_8).lines().toList();
                    return new Objection(
                            lines.get(0),
                            lines.get(1),
                            lines.stream().skip(2).limit(MOST_MESSAGE_LINES).toList());
                });
    }

    private static Map<String, byte[]> compile(CompileCache.Inputs callers) {
        List<Problem> problems = new ArrayList<>(callers.check());
        problems.sort(Comparator.comparing(problem -> !problem.isError()));
        Map<String, byte[]> found = new HashMap<>();
        for (Problem problem : problems) {
            // A raw type in a snippet is the author's own doing.
            if (problem.isError() || (problem.isUnchecked() && !problem.key().endsWith("raw.class.use"))) {
                String text = problem.key() + "\n" + problem.source().line(problem.line()) + "\n" + problem.message();
                found.putIfAbsent(problem.source().path(), text.getBytes(StandardCharsets.UTF_8));
            }
        }
        return found;
    }

    private Source caller(int index, String code) {
        StringBuilder text = new StringBuilder("package caller;\n");
        IMPORTED.forEach(name -> text.append("import ").append(name).append(".*;\n"));
        text.append("import ").append(attempt.kata().packageName()).append(".*;\n");
        // By name too, so that the kata's Vector or Stack wins over java.util's.
        attempt.kata().reference().stream()
                .filter(source -> attempt.main().classes().containsKey(source.className())
                        && Pattern.compile("\\b" + source.typeName() + "\\b")
                                .matcher(code)
                                .find())
                .filter(source -> attempt.kata().handoutNames().contains(source.fileName()))
                .forEach(source ->
                        text.append("import ").append(source.className()).append(";\n"));
        code.lines()
                .filter(Snippets::isImport)
                .forEach(line -> text.append(line).append('\n'));
        text.append("class Caller").append(index).append(" {\nvoid call() {\n");
        code.lines()
                .filter(line -> !isImport(line))
                .forEach(line -> text.append(line).append('\n'));
        return new Source(String.valueOf(index), "caller/Caller" + index + ".java", text + "}\n}\n");
    }

    private static boolean isImport(String line) {
        return line.strip().startsWith("import ");
    }

    private record Objection(String key, String line, List<String> message) {
        boolean isError() {
            return key.startsWith("compiler.err.");
        }
    }
}
