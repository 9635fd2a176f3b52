package stepwise.practice.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import stepwise.engine.base.Source;
import stepwise.engine.base.Text;
import stepwise.engine.result.Evidence;
import stepwise.practice.compare.Comparison;
import stepwise.practice.compare.CostPair;
import stepwise.practice.compare.FilePair;

/**
 * The learner's code and the reference, what each costs, and the notes.
 *
 * @param columns those that code may fill; with too few for two listings, one stands below the other
 */
public record ComparisonPage(Comparison comparison, KataPages pages, int columns) {
    /** In a narrower listing, too many lines would be broken. */
    private static final int NARROWEST = 58;

    private static final String BORDER = " | ";

    public String render(boolean withTests) {
        StringBuilder out = new StringBuilder();
        comparison
                .files()
                .forEach(file -> out.append(columns >= 2 * NARROWEST + BORDER.length() ? beside(file) : below(file)));
        return out + (withTests ? pages.listing(pages.kata().modelTests()) : "") + costs() + pages.notes();
    }

    private String below(FilePair file) {
        return file.yours()
                        .map(own -> pages.listing("Yours: " + own.path(), own))
                        .orElse("")
                + file.reference()
                        .map(source -> pages.listing("Reference: " + source.path(), source))
                        .orElse("");
    }

    private String beside(FilePair file) {
        if (file.yours().isEmpty() || file.reference().isEmpty()) {
            return below(file);
        }
        JavaLines own = lines(file.yours());
        JavaLines reference = lines(file.reference());
        String ownTitle = "Yours: " + Text.line(file.name());
        int room = columns - BORDER.length();
        // A side that needs less than its half leaves the rest to the other.
        int needed = Math.max(own.longestLine(), Columns.of(ownTitle));
        int left = Math.min(needed, Math.max(room / 2, room - Math.max(NARROWEST, reference.longestLine())));
        int right = Math.min(room - left, Math.max(NARROWEST, reference.longestLine()));
        String border = pages.palette().faint(BORDER);
        StringBuilder out = new StringBuilder(pages.palette().bold(ownTitle))
                .append(" ".repeat(Math.max(0, left - Columns.of(ownTitle))))
                .append(border + pages.palette().bold("Reference") + "\n")
                .append(pages.palette().faint("-".repeat(left) + "-+-" + "-".repeat(right)) + "\n");
        List<String> ours = new ArrayList<>();
        List<String> theirs = new ArrayList<>();
        for (FilePair.Row row : file.rows()) {
            if (row.alike()) {
                level(ours, theirs, left);
            }
            ours.addAll(row.yours() == 0 ? List.of() : own.fold(row.yours(), left));
            theirs.addAll(row.reference() == 0 ? List.of() : reference.fold(row.reference(), right));
        }
        level(ours, theirs, left);
        for (int i = 0; i < ours.size(); i++) {
            out.append((ours.get(i) + border + theirs.get(i)).stripTrailing()).append('\n');
        }
        return out + "\n";
    }

    /** Fills the shorter side with empty rows. */
    private static void level(List<String> left, List<String> right, int leftWidth) {
        int rows = Math.max(left.size(), right.size());
        left.addAll(Collections.nCopies(rows - left.size(), " ".repeat(leftWidth)));
        right.addAll(Collections.nCopies(rows - right.size(), ""));
    }

    private JavaLines lines(Optional<Source> source) {
        return new JavaLines(source.orElseThrow().text(), pages.palette());
    }

    private String costs() {
        String id = pages.kata().id();
        String caveat = switch (comparison.status()) {
            case NOT_COMPILED ->
                "Your code does not compile now, so it was not measured. `kata grade " + id + "` says why.";
            case FAILED -> "Your code does not pass as it is now. `kata grade " + id + "` says why.";
            default -> "";
        };
        StringBuilder out = new StringBuilder(caveat.isEmpty() ? "" : pages.markdown(caveat) + "\n");
        if (comparison.costs().isEmpty()) {
            return out.toString();
        }
        out.append(pages.markdown(
                "# What they cost\n\nLook at the growth first. A count that is merely higher is seldom a fault."));
        for (CostPair cost : comparison.costs()) {
            Evidence.Curve curve = cost.curve();
            out.append('\n')
                    .append(pages.palette().bold(Text.line(cost.check())))
                    .append('\n')
                    .append(pages.palette().faint("  " + Text.line(cost.subject())))
                    .append('\n')
                    .append(row("yours", cost.yours(), curve.measured()))
                    .append(row("reference", cost.reference(), curve.referenceMeasured()));
        }
        return out + "\n";
    }

    private static String row(String who, Evidence.Point point, String growth) {
        String count = (point.stopped() ? "over " : "") + String.format(Locale.ROOT, "%,d", point.value());
        return String.format(Locale.ROOT, "  %-9s %14s   %s", who, count, Text.line(growth))
                        .stripTrailing() + "\n";
    }
}
