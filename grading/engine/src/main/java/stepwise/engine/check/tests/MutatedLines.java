package stepwise.engine.check.tests;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Source;
import stepwise.engine.check.tests.MutationSites.Site;
import stepwise.engine.result.Evidence.Mutation;

/**
 * Writes a mutant as Java. PIT changes bytecode and knows only the line, so the n-th instruction of a kind on that line
 * is taken for the n-th such place in the source. If their numbers differ, the change is given in words.
 */
final class MutatedLines {
    private static final Map<String, String> BOUNDARY = Map.of("<", "<=", "<=", "<", ">", ">=", ">=", ">");
    private static final Map<String, String> OPPOSITE =
            Map.of("<", ">=", "<=", ">", ">", "<=", ">=", "<", "==", "!=", "!=", "==");
    private static final Map<String, String> ARITHMETIC = Map.ofEntries(
            Map.entry("+", "-"),
            Map.entry("-", "+"),
            Map.entry("*", "/"),
            Map.entry("/", "*"),
            Map.entry("%", "*"),
            Map.entry("&", "|"),
            Map.entry("|", "&"),
            Map.entry("^", "&"),
            Map.entry("<<", ">>"),
            Map.entry(">>", "<<"),
            Map.entry(">>>", "<<"));
    private static final Pattern RETURNED = Pattern.compile("return(?: value)? with (\\S+)$");

    private final Attempt attempt;
    private final Map<String, List<Site>> sitesByPath = new HashMap<>();

    MutatedLines(Attempt attempt) {
        this.attempt = attempt;
    }

    Mutation of(Mutant mutant, String effect) {
        return attempt.answer().main().stream()
                .filter(source -> source.path().equals(mutant.place().file()))
                .findFirst()
                .flatMap(source -> site(mutant, source).flatMap(site -> written(mutant, source.text(), site, effect)))
                .orElseGet(() -> new Mutation(mutant.code(), "", " // " + mutant.change(), "", effect));
    }

    private Optional<Site> site(Mutant mutant, Source source) {
        Instruction instruction = mutant.instruction();
        List<Site> alike = sitesByPath.computeIfAbsent(source.path(), path -> MutationSites.in(source.text())).stream()
                .filter(site -> site.kind().equals(instruction.kind()) && site.inLambda() == instruction.isInLambda())
                .toList();
        int line = mutant.place().line();
        for (int next : new int[] {line + 1, instruction.nextLine()}) {
            List<Site> near = alike.stream()
                    .filter(site -> site.line() >= line && site.line() < next)
                    .toList();
            if (near.size() == instruction.peers().size()) {
                return Optional.of(near.get(instruction.peers().indexOf(instruction.at())));
            }
        }
        return Optional.empty();
    }

    private static Optional<Mutation> written(Mutant mutant, String text, Site site, String effect) {
        boolean negated = site.start() > 0 && text.charAt(site.start() - 1) == '!';
        String found = text.substring(site.start(), site.end());
        boolean dropsNot = negated && site.kind().equals(Instruction.TEST) && !OPPOSITE.containsKey(found);
        int start = dropsNot ? site.start() - 1 : site.start();
        int lineStart = Math.max(text.lastIndexOf('\n', start), text.lastIndexOf('\r', start)) + 1;
        String rest = text.substring(site.end()).lines().findFirst().orElse("");
        return (dropsNot ? Optional.of(found) : replacement(mutant, site, found))
                .map(changed -> new Mutation(
                        text.substring(lineStart, start).stripLeading(),
                        inOneLine(text.substring(start, site.end())),
                        inOneLine(changed),
                        rest.stripTrailing(),
                        effect));
    }

    private static Optional<String> replacement(Mutant mutant, Site site, String found) {
        String kind = site.kind();
        if (kind.equals(Instruction.RETURN)) {
            Matcher value = RETURNED.matcher(mutant.change());
            return value.find() ? Optional.of(asJava(value.group(1))) : Optional.empty();
        }
        if (kind.startsWith(Instruction.CALL)) {
            return Optional.of("/* removed */");
        }
        if (kind.equals(Instruction.ORDER)) {
            return Optional.ofNullable((mutant.change().contains("boundary") ? BOUNDARY : OPPOSITE).get(found));
        }
        if (kind.equals(Instruction.TEST)) {
            return Optional.of(OPPOSITE.getOrDefault(found, site.needsBrackets() ? "!(" + found + ")" : "!" + found));
        }
        // javac makes ~x into x ^ -1, and x & -1 is x.
        return kind.equals(Instruction.NEGATION) || found.equals("~")
                ? Optional.of("")
                : Optional.ofNullable(ARITHMETIC.get(kind)).map(other -> found.replace(kind, other));
    }

    /** PIT writes {@code Optional.empty}, {@code True} and {@code 0.0d}. */
    private static String asJava(String value) {
        return switch (value) {
            case "True" -> "true";
            case "False" -> "false";
            case "0.0d" -> "0.0";
            default -> value.contains(".empty") ? value + "()" : value;
        };
    }

    private static String inOneLine(String code) {
        return code.replaceAll("\\s*\\R\\s*", " ");
    }
}
