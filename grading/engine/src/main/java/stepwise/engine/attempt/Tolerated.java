package stepwise.engine.attempt;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Source;
import stepwise.engine.compile.Compilation;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;
import stepwise.engine.compile.Problem;

/**
 * A learner's sources, compiled as their own IDE would have. If they do not compile as they are, they are tried without
 * the imports and annotations that change nothing, and then as the newest Java that is allowed.
 *
 * @param sources as they were compiled; each line has its old number
 * @param notes what it took, a sentence each
 */
record Tolerated(List<Source> sources, Compilation compilation, Javac javac, List<String> notes) {
    /** The packages of annotations that only tools read: IntelliJ's, JSpecify, JSR 305, the Checker Framework and more. */
    private static final Pattern FOR_TOOLS = Pattern.compile(
            "(org\\.(jetbrains|intellij|jspecify|checkerframework|eclipse\\.jdt|springframework\\.lang)|javax\\.annotation"
                    + "|jakarta\\.annotation|androidx?\\.(support\\.)?annotation|edu\\.umd\\.cs|net\\.jcip"
                    + "|com\\.google\\.(errorprone|common)\\.annotations)\\..*");

    private static final Pattern NULLNESS =
            Pattern.compile("(.*\\.)?(No[nt][Nn]ull\\w*|Nullable|CheckForNull|Null(Unm|M)arked|Contract|Unmodifiable)");

    static Tolerated compile(Javac javac, List<Source> sources, Map<String, byte[]> classes, Library library) {
        Tolerated plain = mended(javac, sources, classes, library);
        if (plain.compilation.succeeded() || javac.newest().isEmpty() || plain.gaveUp()) {
            return plain;
        }
        Tolerated newer = mended(javac.newest().get(), sources, classes, library);
        if (newer.places().containsAll(plain.places())) {
            return plain;
        }
        List<String> notes = new ArrayList<>(newer.notes);
        notes.add("Compiled " + plain.compilation.errors().get(0).source().path() + " as Java " + newer.javac.release()
                + ": it is newer than Java " + javac.release() + ", and --release " + javac.release()
                + " would refuse it.");
        return new Tolerated(newer.sources, newer.compilation, newer.javac, notes);
    }

    private boolean gaveUp() {
        return compilation.errors().stream().anyMatch(error -> error.line() == 0);
    }

    private List<String> places() {
        return compilation.errors().stream()
                .map(error -> error.source().path() + ":" + error.line() + ":" + error.column())
                .toList();
    }

    private static Tolerated mended(Javac javac, List<Source> sources, Map<String, byte[]> classes, Library library) {
        Compilation first = javac.compile(sources, classes, library);
        List<String> notes = new ArrayList<>();
        List<Source> mended = sources.stream()
                .map(source -> withoutDecoration(source, first.errors(), notes))
                .toList();
        if (notes.isEmpty()) {
            return new Tolerated(sources, first, javac, List.of());
        }
        Compilation second = javac.compile(mended, classes, library);
        // If a name came from a missing package after all, the first message says so better.
        boolean needed = notes.stream().anyMatch(note -> note.contains(".*"))
                && second.errors().stream().anyMatch(error -> error.key().contains("cant.resolve"));
        return needed ? new Tolerated(sources, first, javac, List.of()) : new Tolerated(mended, second, javac, notes);
    }

    private static Source withoutDecoration(Source source, List<Problem> errors, List<String> notes) {
        List<Problem> own =
                errors.stream().filter(error -> error.source().equals(source)).toList();
        if (own.isEmpty()) {
            return source;
        }
        Members members = new Members(source);
        List<Members.Member> missing = own.stream()
                .filter(error -> error.key().matches(".*(doesnt.exist|cant.resolve|not.found|not.visible|import).*"))
                .map(members::around)
                .flatMap(Optional::stream)
                .filter(member -> member.kind() == Members.Kind.IMPORT)
                .distinct()
                .toList();
        Set<String> dropped = new TreeSet<>();
        for (Matcher use = Members.ANNOTATION.matcher(members.code); use.find(); ) {
            if (isDecoration(use.group(1), missing)) {
                members.blank(use.start(), members.endOfAnnotation(use.end()));
                dropped.add("@" + use.group(1));
            }
        }
        String rest = members.rest().text();
        Set<String> used = new HashSet<>();
        JavaScanner.scan(rest, span -> {
            if (missing.stream().noneMatch(line -> span.start() >= line.start() && span.start() < line.end())) {
                used.add(span.in(rest));
            }
        });
        for (Members.Member line : missing) {
            String name = line.name().substring(line.name().lastIndexOf('.') + 1);
            if (!used.contains(name)) {
                members.blank(line.start(), line.end());
                dropped.add(dropped.contains("@" + name) ? "@" + name : "the unused import " + line.name());
            }
        }
        if (!dropped.isEmpty()) {
            notes.add("Compiled " + source.path() + " without " + String.join(", ", dropped)
                    + ": the grader lacks the library, and the code does the same without.");
        }
        return members.rest();
    }

    private static boolean isDecoration(String annotation, List<Members.Member> missingImports) {
        if (annotation.contains(".")) {
            return FOR_TOOLS.matcher(annotation).matches() || annotation.equals("lombok.NonNull");
        }
        boolean nullness = NULLNESS.matcher(annotation).matches();
        return missingImports.stream()
                .map(Members.Member::name)
                .anyMatch(name -> name.endsWith(".*")
                        ? nullness
                        : name.endsWith("." + annotation)
                                && (nullness || FOR_TOOLS.matcher(name).matches()));
    }
}
