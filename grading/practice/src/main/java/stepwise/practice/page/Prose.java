package stepwise.practice.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.commonmark.node.Code;
import org.commonmark.node.Emphasis;
import org.commonmark.node.HardLineBreak;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.SoftLineBreak;
import org.commonmark.node.StrongEmphasis;
import stepwise.engine.base.Text;
import stepwise.report.Palette;

/** The words of a paragraph, a heading or a cell. Each is painted by itself, so a line may end after any of them. */
final class Prose {
    private static final Run BREAK = new Run("", -1);
    private static final Run NOTHING = new Run("", 0);

    private final Palette palette;
    private final UnaryOperator<String> addresses;
    private final List<Run> words = new ArrayList<>();
    private Run word = NOTHING;

    /** Painted text, and the columns that it takes. */
    private record Run(String text, int length) {
        Run plus(String gap, Run next) {
            return new Run(text + gap + next.text, length + gap.length() + next.length);
        }
    }

    Prose(Node block, Palette palette, UnaryOperator<String> style, UnaryOperator<String> addresses) {
        this.palette = palette;
        this.addresses = addresses;
        addChildren(block, style);
        endWord();
    }

    /** On one line. */
    int length() {
        return lines(Integer.MAX_VALUE).stream().mapToInt(Run::length).max().orElse(0);
    }

    int longestWord() {
        return words.stream().mapToInt(Run::length).max().orElse(0);
    }

    List<String> wrap(int width) {
        return lines(width).stream().map(Run::text).toList();
    }

    List<String> wrapAndPad(int width) {
        return lines(width).stream()
                .map(line -> line.text + " ".repeat(Math.max(0, width - line.length)))
                .toList();
    }

    private List<Run> lines(int width) {
        List<Run> lines = new ArrayList<>();
        Run line = NOTHING;
        for (Run next : words) {
            if (next.length < 0 || (line.length > 0 && line.length + 1 + next.length > width)) {
                lines.add(line);
                line = NOTHING;
            }
            if (next.length > 0) {
                line = line.plus(line.length > 0 ? " " : "", next);
            }
        }
        lines.add(line);
        return lines;
    }

    private void addChildren(Node parent, UnaryOperator<String> style) {
        Markdown.children(parent).forEach(child -> add(child, style));
    }

    private void add(Node node, UnaryOperator<String> style) {
        if (node instanceof org.commonmark.node.Text text) {
            add(text.getLiteral(), style);
        } else if (node instanceof HtmlInline html) {
            // In a task about Java, <T> is a type.
            add(html.getLiteral(), style);
        } else if (node instanceof Code code) {
            add(palette == Palette.PLAIN ? "`" + code.getLiteral() + "`" : code.getLiteral(), palette::accent);
        } else if (node instanceof SoftLineBreak) {
            endWord();
        } else if (node instanceof HardLineBreak) {
            endWord();
            words.add(BREAK);
        } else {
            addChildren(node, node instanceof Emphasis || node instanceof StrongEmphasis ? palette::bold : style);
            if (node instanceof Link link && !spellsItsAddress(link)) {
                add(" (" + addresses.apply(link.getDestination()) + ")", palette::faint);
            }
        }
    }

    /** Made safe here and not before parsing, because a character reference turns into an escape only then. */
    private void add(String text, UnaryOperator<String> style) {
        String[] pieces = Text.plain(text).split("[ \n]", -1);
        for (int i = 0; i < pieces.length; i++) {
            if (i > 0) {
                endWord();
            }
            word = word.plus("", new Run(style.apply(pieces[i]), pieces[i].codePointCount(0, pieces[i].length())));
        }
    }

    private void endWord() {
        if (word.length > 0) {
            words.add(word);
        }
        word = NOTHING;
    }

    private static boolean spellsItsAddress(Link link) {
        return link.getFirstChild() instanceof org.commonmark.node.Text text
                && text.getLiteral().equals(link.getDestination());
    }
}
