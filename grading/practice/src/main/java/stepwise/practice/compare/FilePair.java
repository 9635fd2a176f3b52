package stepwise.practice.compare;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.text.diff.CommandVisitor;
import org.apache.commons.text.diff.StringsComparator;
import stepwise.engine.base.Source;

/** The learner's and the reference's version of one file. At least one is there. */
public record FilePair(Optional<Source> yours, Optional<Source> reference) {
    /** The name in a line that starts a member or a type. A learner's signature need not read like the reference's. */
    private static final Pattern DECLARED = Pattern.compile(
            "^(?:public|protected|private|static|final)\\b[^=(]*?(?:\\b(?:class|record|interface|enum) (\\w+)|\\b(\\w++)\\()");

    private static final int LONGEST_DECLARATION = 200;

    /** Stand for lines that match nothing. */
    private static final char ONLY_YOURS = 0;

    private static final char ONLY_REFERENCE = 1;

    /** The numbers, from 1, of two lines that stand beside each other; 0 for a gap. {@code alike} lines start the same thing. */
    public record Row(int yours, int reference, boolean alike) {}

    /** Such as {@code MinElement.java}. */
    public String name() {
        return reference.or(() -> yours).orElseThrow().fileName();
    }

    public List<String> yourLines() {
        return lines(yours);
    }

    public List<String> referenceLines() {
        return lines(reference);
    }

    /** Every line of both, in order, with gaps so that the same method starts in the same row. */
    public List<Row> rows() {
        Map<String, Character> codes = new HashMap<>();
        String left = landmarks(yourLines(), codes, ONLY_YOURS);
        String right = landmarks(referenceLines(), codes, ONLY_REFERENCE);
        Alignment alignment = new Alignment();
        new StringsComparator(left, right).getScript().visit(alignment);
        alignment.flush();
        return List.copyOf(alignment.rows);
    }

    private static List<String> lines(Optional<Source> source) {
        return source.map(found -> found.text().stripTrailing().lines().toList())
                .orElse(List.of());
    }

    /** A char for each line, for a diff of strings. Braces and statements that happen to agree would only tear methods apart. */
    private static String landmarks(List<String> lines, Map<String, Character> codes, char unmatched) {
        StringBuilder marks = new StringBuilder();
        for (String line : lines) {
            String text = line.strip();
            Matcher declared = DECLARED.matcher(text).region(0, Math.min(text.length(), LONGEST_DECLARATION));
            String key = "";
            if (declared.find()) {
                key = declared.group(1) == null ? declared.group(2) + "(" : declared.group(1);
            } else if (text.startsWith("/**") && text.length() > "/**".length()) {
                key = text;
            }
            marks.append(key.isEmpty() ? unmatched : codes.computeIfAbsent(key, any -> (char) (codes.size() + 2)));
        }
        return marks.toString();
    }

    /** Between two landmarks, the lines of both sides share rows from the top. */
    private static final class Alignment implements CommandVisitor<Character> {
        private final List<Row> rows = new ArrayList<>();
        private int left;
        private int right;
        private int leftWaiting;
        private int rightWaiting;

        @Override
        public void visitDeleteCommand(Character line) {
            leftWaiting++;
        }

        @Override
        public void visitInsertCommand(Character line) {
            rightWaiting++;
        }

        @Override
        public void visitKeepCommand(Character line) {
            flush();
            rows.add(new Row(++left, ++right, true));
        }

        void flush() {
            for (int i = 0; i < Math.max(leftWaiting, rightWaiting); i++) {
                rows.add(new Row(i < leftWaiting ? ++left : 0, i < rightWaiting ? ++right : 0, false));
            }
            leftWaiting = 0;
            rightWaiting = 0;
        }
    }
}
