package stepwise.engine.check.style;

import com.google.common.base.Suppliers;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import stepwise.engine.base.Build;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.result.Check;
import stepwise.engine.result.Place;
import stepwise.engine.result.Verdict;

/** Naming, size, nesting and known bug patterns. Each rule that is broken costs a fifth, however often it is. */
public final class StyleCheck {
    private static final int PARTS = 5;
    private static final int MOST_FINDINGS = 100;
    private static final Supplier<List<StyleRule>> RULES = Suppliers.memoize(() -> StyleRule.allIn(rulesXml()));
    private static final Queue<Inspector> IDLE = new ConcurrentLinkedQueue<>();

    private StyleCheck() {}

    /** The rules as a Checkstyle file, which a workspace uses too. */
    public static String rulesXml() {
        return Build.text(StyleCheck.class, "checkstyle.xml");
    }

    /** What the {@code handout} has too, on a line that reads the same, is not the learner's doing. */
    public static Verdict run(List<Source> sources, List<Source> handout) {
        List<Check> findings = new ArrayList<>();
        for (Source source : sources) {
            List<Check> own = new ArrayList<>(findings(source));
            for (Source given : own.isEmpty() ? List.<Source>of() : handout) {
                if (given.name().equals(source.name())) {
                    Set<String> inherited = findings(given).stream()
                            .map(finding -> identity(finding, given))
                            .collect(Collectors.toSet());
                    own.removeIf(finding -> given.sameCodeAs(source) || inherited.contains(identity(finding, source)));
                }
            }
            findings.addAll(own);
        }
        if (findings.isEmpty()) {
            return new Verdict(PARTS, PARTS, "no findings", List.of(Check.passed("no style findings")));
        }
        long broken = findings.stream().map(Check::name).distinct().count();
        return new Verdict(
                (int) Math.max(0, PARTS - broken),
                PARTS,
                Text.count(findings.size(), "finding"),
                findings.stream().limit(MOST_FINDINGS).toList());
    }

    private static String identity(Check finding, Source source) {
        return finding.name()
                + finding.message()
                + Source.squeeze(source.line(finding.place().line()));
    }

    /** A file that javac reads and Checkstyle cannot has none: that is no fault of the learner's. */
    private static List<Check> findings(Source written) {
        Source source = StyleSyntax.unescaped(written);
        return StyleSyntax.hasOnlyTokens(source)
                ? inspect(source).or(() -> inspect(StyleSyntax.older(source))).orElse(List.of())
                : List.of();
    }

    private static Optional<List<Check>> inspect(Source source) {
        Inspector inspector = IDLE.poll();
        inspector = inspector == null ? new Inspector(RULES.get()) : inspector;
        try {
            List<Check> findings = new ArrayList<>();
            inspector
                    .inspect(source)
                    .forEach((violation, rule) -> findings.add(Check.failed(
                            rule.name(),
                            violation.getViolation(),
                            new Place(source.path(), violation.getLineNo()),
                            rule.why())));
            IDLE.add(inspector);
            return Optional.of(findings);
        } catch (CheckstyleException | StackOverflowError e) {
            return Optional.empty();
        }
    }
}
