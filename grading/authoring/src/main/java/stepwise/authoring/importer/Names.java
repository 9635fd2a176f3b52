package stepwise.authoring.importer;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.PackageMove;

/** The names that Java sources declare and use, found without compiling them. */
final class Names {
    private static final Pattern TYPE =
            Pattern.compile("(?<![\\w.])(?:class|interface|enum|record)\\s+([\\p{L}\\w$]+)");
    private static final Pattern WORD = Pattern.compile("[\\p{L}\\w$]+");
    private static final Pattern IMPORT =
            Pattern.compile("(?m)^[ \\t]*import\\s[^;]*\\.([\\p{L}\\w$]+)\\s*;[ \\t]*\\n?");
    private static final Pattern IMPORTED_PACKAGE =
            Pattern.compile("\\bimport\\s+(?:static\\s+)?([\\p{L}\\w.]+?)\\.[\\p{Lu}*]");

    private Names() {}

    /** At any depth, the outermost first. */
    static List<String> typesIn(String text) {
        return TYPE.matcher(JavaScanner.codeOnly(text))
                .results()
                .map(type -> type.group(1))
                .toList();
    }

    /** Also those in quotes, where reflection and JUnit's annotations have their names; but not those in comments. */
    static List<String> wordsIn(String text) {
        List<String> words = new ArrayList<>();
        JavaScanner.scan(text, span -> {
            if (span.kind() != JavaScanner.Kind.COMMENT) {
                WORD.matcher(span.in(text)).results().map(MatchResult::group).forEach(words::add);
            }
        });
        return words;
    }

    /** Those of the {@code files} that the {@code users} name a type of, and those that these name in turn. */
    static Map<String, String> usedBy(Collection<String> users, Map<String, String> files) {
        Set<String> words = new HashSet<>();
        users.forEach(text -> words.addAll(wordsIn(text)));
        Map<String, String> used = new TreeMap<>();
        for (int known = -1; known < used.size(); ) {
            known = used.size();
            files.forEach((path, text) -> {
                if (!used.containsKey(path) && typesIn(text).stream().anyMatch(words::contains)) {
                    used.put(path, text);
                    words.addAll(wordsIn(text));
                }
            });
        }
        return used;
    }

    static Set<String> packagesOf(Collection<String> texts) {
        return texts.stream()
                .map(JavaScanner::codeOnly)
                .map(PackageMove::packageOf)
                .collect(Collectors.toSet());
    }

    static Set<String> packagesImportedBy(Collection<String> texts) {
        return texts.stream()
                .flatMap(text ->
                        IMPORTED_PACKAGE.matcher(JavaScanner.codeOnly(text)).results())
                .map(line -> line.group(1))
                .collect(Collectors.toCollection(HashSet::new));
    }

    static String withoutUnusedImports(String text) {
        Set<String> used = new HashSet<>(wordsIn(IMPORT.matcher(text).replaceAll("")));
        String code = JavaScanner.codeOnly(text);
        return IMPORT.matcher(text)
                .replaceAll(line -> used.contains(line.group(1))
                                || code.substring(line.start(), line.end()).isBlank()
                        ? "$0"
                        : "")
                .replaceFirst("^\\n+", "")
                .replaceFirst("(?m)^(package [^;]*;\\n\\n)\\n+", "$1");
    }
}
