package stepwise.engine.check.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Fault;
import stepwise.engine.base.JavaScanner;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.compile.Problem;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.Place;
import stepwise.engine.result.Verdict;
import stepwise.kit.spi.Rule;

/** How the API is shaped: the share of the kata's rules, snippets and design tests that hold. */
public final class DesignCheck {
    private static final Pattern SUPPRESSION = Pattern.compile("\\bSuppressWarnings\\s*\\([^)]*");

    private DesignCheck() {}

    /** The part that needs no worker, and so can go on beside the tests. */
    public static List<Check> inspect(Attempt attempt) {
        List<Rule> rules = DeclaredRules.of(attempt.kata(), attempt.javac());
        Snippets snippets = new Snippets(attempt, rules);
        ArchRules archRules = new ArchRules(attempt);
        List<Check> checks = new ArrayList<>();
        for (Rule rule : rules) {
            if (rule.demand() instanceof Rule.Compiles demand) {
                checks.add(snippets.compiles(rule, demand.code()));
            } else if (rule.demand() instanceof Rule.Rejects demand) {
                checks.add(snippets.rejects(rule, demand));
            } else if (rule.demand() instanceof Rule.Holds demand) {
                checks.add(archRules.holds(rule, demand.rule()));
            } else if (rule.demand() instanceof Rule.NoUncheckedCode) {
                checks.add(uncheckedCode(rule, attempt));
            } else if (rule.demand() instanceof Rule.NoSharedState) {
                checks.add(new SharedState(attempt).check(rule));
            } else {
                checks.add(new StaticState(attempt).check(rule));
            }
        }
        return checks;
    }

    /** Adds the design tests to what {@link #inspect} found. */
    public static Verdict run(Attempt attempt, List<Check> inspected) {
        List<Check> checks = new ArrayList<>(inspected);
        checks.addAll(attempt.hiddenChecks(Dimension.DESIGN));
        if (checks.isEmpty()) {
            throw new Fault(
                    "The kata has no design rules. Add DesignRules, or leave design out of `dimensions` in its kata.toml.");
        }
        return Verdict.ofChecks(checks, "rule");
    }

    private static Check uncheckedCode(Rule rule, Attempt attempt) {
        Optional<Problem> warning =
                attempt.main().problems().stream().filter(Problem::isUnchecked).findFirst();
        if (warning.isPresent()) {
            Problem found = warning.get();
            String message = "expected code that the compiler can check, but it warns: "
                    + found.message().lines().findFirst().orElse("");
            return Check.failed(rule.name(), message, new Place(found.source().path(), found.line()), rule.why());
        }
        return attempt.answer().main().stream()
                .flatMap(source -> suppression(source).stream())
                .findFirst()
                .map(place -> Check.failed(
                        rule.name(),
                        "expected code that the compiler can check, but its warning is suppressed",
                        place,
                        rule.why()))
                .orElse(Check.passed(rule.name()));
    }

    private static Optional<Place> suppression(Source source) {
        return SUPPRESSION
                .matcher(JavaScanner.codeOnly(source.text()))
                .results()
                .filter(found ->
                        source.text().substring(found.start(), found.end()).matches("(?s).*\"(unchecked|rawtypes)\".*"))
                .map(found -> new Place(source.path(), Text.lineAt(source.text(), found.start())))
                .findFirst();
    }
}
