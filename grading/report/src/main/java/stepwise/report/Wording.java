package stepwise.report;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import stepwise.engine.base.Text;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Result;

/** What several reports say in the same words. */
final class Wording {
    static final String UNREADABLE = "the submission can be read";
    static final String NOT_YOUR_FAULT = "This is not your fault, and says nothing about your code.";

    private static final String CUT = " [cut]";

    /** Starts the lines of input that list the calls before the failing one. */
    private static final String AFTER = "after: ";

    private Wording() {}

    static String status(KataResult kata) {
        return kata.status() == KataResult.Status.ERROR
                ? "not graded"
                : kata.status().key().replace('-', ' ');
    }

    /** Whether all of its checks ran. */
    static boolean isGraded(KataResult kata) {
        return kata.status() == KataResult.Status.PASSED || kata.status() == KataResult.Status.FAILED;
    }

    static String tally(Result result) {
        long passed = result.katas().stream()
                .filter(kata -> kata.status() == KataResult.Status.PASSED)
                .count();
        return passed + " of " + Text.count(result.katas().size(), "kata") + " passed";
    }

    /** Why a kata of status {@code error} has no grade. */
    static String fault(KataResult kata) {
        return kata.id() + " could not be graded. " + Text.plain(kata.message()) + "\n" + NOT_YOUR_FAULT;
    }

    /** A dimension's summary and failures, or why it did not run. */
    static String account(KataResult kata, Dimension dimension) {
        DimensionResult result = kata.dimension(dimension);
        if (result.status() == DimensionResult.Status.SKIPPED) {
            return kata.status() == KataResult.Status.NOT_COMPILED
                    ? "Not run: the code does not compile."
                    : "Not run: " + Text.plain(kata.message()) + ".";
        }
        return Text.line(result.summary()) + "\n"
                + result.failures().stream()
                        .map(check -> new Finding(kata, dimension, check).text())
                        .collect(Collectors.joining());
    }

    /** Explains the words that the summary of the tests dimension uses. */
    static List<String> testTerms(DimensionResult tests) {
        List<String> terms = new ArrayList<>();
        if (tests.summary().contains("planted bug")) {
            terms.add("A planted bug is a solution that breaks one rule of the task.");
        }
        if (tests.summary().contains("mutant")) {
            terms.add("A mutant is your code with one small change; a failing test kills it.");
        }
        return terms;
    }

    static List<String> values(Evidence evidence) {
        return evidence.input().stream().filter(line -> !line.startsWith(AFTER)).toList();
    }

    static List<String> earlierCalls(Evidence evidence) {
        return evidence.input().stream()
                .filter(line -> line.startsWith(AFTER))
                .map(line -> line.substring(AFTER.length()))
                .toList();
    }

    static String capital(String text) {
        return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
    }

    /** Quotes a value whose edges could not be seen. */
    static String visible(String value) {
        return value.strip().equals(value) && !value.isEmpty() ? value : '"' + value + '"';
    }

    /** At most {@code most} chars, and never half of a character. */
    static String cut(String text, int most) {
        if (text.length() <= most) {
            return text;
        }
        int end = most - CUT.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end) + CUT;
    }
}
