package stepwise.engine.check.style;

import com.google.common.base.Suppliers;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Supplier;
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

    public static Verdict run(List<Source> sources) {
        List<Check> findings = new ArrayList<>();
        sources.forEach(source -> findings.addAll(findings(source)));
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

    private static List<Check> findings(Source source) {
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
            return findings;
        } catch (CheckstyleException | StackOverflowError e) {
            return List.of(Check.failed(
                    "Checkstyle can read the file",
                    "expected plain Java, but Checkstyle cannot parse this file; look for Unicode escapes outside strings, or very deep nesting",
                    new Place(source.path(), 0),
                    "code that tools cannot read is hard on people too"));
        }
    }
}
