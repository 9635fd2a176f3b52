package stepwise.engine.attempt;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.compile.Problem;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Place;

/** javac's errors in the learner's files, as failed checks. */
public final class CompileErrors {
    private static final int MOST = 5;
    private static final int MOST_LINES = 6;
    private static final int LONGEST_LINE = 200;

    /** An older javac cannot know newer Java, and reports it as a plain mistake. */
    private static final Pattern NEWER_SYNTAX = Pattern.compile(
            "\\b(instanceof|case)\\s+[A-Z][\\w.]*(<[^>]*>)?\\s*\\(|\\bimport\\s+module\\b|[\\s(,]_\\s*([,)=:]|->)|^\\s*void\\s+main\\s*\\(");

    private static final Pattern NEWER_API = Pattern.compile(
            "(?s).*symbol:\\s+\\w+ (getFirst|getLast|addFirst|addLast|removeFirst|removeLast|reversed|firstEntry|lastEntry|pollFirstEntry|putFirst|putLast|newHashMap|newHashSet|newLinkedHashMap|clamp|ceilDiv|gather|Sequenced\\w+|IO)\\b.*");

    private static final Pattern CONFLICT =
            Pattern.compile("(?m)^[ \\t]*+(<{7}|>{7}(?= +\\w[^(;=\\n]*$)|={7})(?=\\s|$)");
    private static final Pattern CURLY_QUOTE = Pattern.compile("'\\\\u(201[89a-f]|00[ab]b|00b4|ff0[27])'");
    private static final String CURLY = "curly quotes, as a word processor types them; use straight ones, \" and '";

    private CompileErrors() {}

    public static List<Check> of(String name, List<Problem> errors, int release, String why) {
        // What follows from a conflict's markers or from a curly quote is only noise.
        Optional<Check> cause = errors.stream()
                .map(Problem::source)
                .distinct()
                .flatMap(source -> conflictIn(source, name, why).stream())
                .findFirst();
        return cause.map(List::of)
                .orElseGet(() -> errors.stream()
                        .filter(error -> errors.stream()
                                .filter(other -> isCurly(other)
                                        && other.source().equals(error.source())
                                        && other.line() == error.line())
                                .findFirst()
                                .orElse(error)
                                .equals(error))
                        .distinct()
                        .limit(MOST)
                        .map(error -> check(name, error, release, why))
                        .toList());
    }

    /** On one line. */
    static String inBrief(Problem error) {
        if (conflictIn(error.source(), "", "").isPresent()) {
            return "an unresolved merge conflict";
        }
        return isCurly(error)
                ? CURLY
                : error.message()
                        .lines()
                        .limit(error.key().contains("cant.resolve") ? 2 : 1)
                        .map(line -> line.strip().replaceAll("\\s+", " "))
                        .collect(Collectors.joining(", "));
    }

    private static Optional<Check> conflictIn(Source source, String name, String why) {
        Matcher marker = CONFLICT.matcher(JavaScanner.codeOnly(source.text()));
        if (!marker.find()) {
            return Optional.empty();
        }
        return Optional.of(Check.failed(
                name,
                "an unresolved merge conflict: keep one version of these lines, and remove the <<<<<<<, ======= and >>>>>>> markers",
                new Place(source.path(), Text.lineAt(source.text(), marker.start())),
                why));
    }

    private static boolean isCurly(Problem error) {
        return error.key().endsWith("illegal.char")
                && CURLY_QUOTE.matcher(error.message()).find();
    }

    private static Check check(String name, Problem error, int release, String why) {
        List<String> lines = error.message().lines().limit(MOST_LINES).toList();
        List<String> details = new ArrayList<>(lines.subList(1, lines.size()));
        String code = error.source().line(error.line());
        if (!code.isBlank() && code.length() <= LONGEST_LINE) {
            details.add("| " + code.strip());
        }
        String message = lines.get(0);
        String reason = why;
        if (isCurly(error)) {
            message = CURLY;
        } else if (isNewer(error, code)) {
            message += "; this looks newer than Java " + release;
            reason = "this kata is graded as Java " + release
                    + ". Write it the older way; or grade on a newer JDK, with no --release or a higher one";
        } else if (error.key().equals("compiler.err.doesnt.exist")) {
            reason = "only the JDK and SLF4J are there for your code, and JUnit, AssertJ and Hamcrest for your tests";
        }
        return Check.failed(name, message, new Place(error.source().path(), error.line()), reason)
                .with(Evidence.details(details));
    }

    private static boolean isNewer(Problem error, String code) {
        return error.key().contains("feature.not.supported")
                || error.key().contains("preview")
                || NEWER_API.matcher(error.message()).matches()
                || (!error.key().contains("cant.")
                        && !error.key().contains("prob.found")
                        && NEWER_SYNTAX.matcher(code).find());
    }
}
