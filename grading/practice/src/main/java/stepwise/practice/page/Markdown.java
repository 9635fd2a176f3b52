package stepwise.practice.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.ListBlock;
import org.commonmark.node.Node;
import org.commonmark.node.OrderedList;
import org.commonmark.node.Paragraph;
import org.commonmark.node.ThematicBreak;
import org.commonmark.parser.Parser;
import stepwise.engine.base.Text;
import stepwise.report.Palette;

/** Lays Markdown out for a terminal. Prose is wrapped, and code never is. */
final class Markdown {
    private static final Parser PARSER =
            Parser.builder().extensions(List.of(TablesExtension.create())).build();
    private static final int COLUMN_GAP = 3;

    private final Palette palette;
    private final UnaryOperator<String> addresses;

    Markdown(Palette palette) {
        this(palette, UnaryOperator.identity());
    }

    /** {@code addresses} turns a link's address into what is shown after its text. */
    Markdown(Palette palette, UnaryOperator<String> addresses) {
        this.palette = palette;
        this.addresses = addresses;
    }

    String render(String markdown, int width) {
        return String.join("\n", blocks(PARSER.parse(markdown), width, true)) + "\n";
    }

    static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }

    private List<String> blocks(Node parent, int width, boolean spaced) {
        List<String> lines = new ArrayList<>();
        for (Node child : children(parent)) {
            List<String> block = block(child, width);
            if (spaced && !lines.isEmpty() && !block.isEmpty()) {
                lines.add("");
            }
            lines.addAll(block);
        }
        return lines;
    }

    private List<String> block(Node node, int width) {
        if (node instanceof Paragraph) {
            return prose(node, UnaryOperator.identity()).wrap(width);
        } else if (node instanceof Heading heading) {
            Prose title = prose(node, palette::bold);
            List<String> lines = new ArrayList<>(title.wrap(width));
            lines.add(palette.faint((heading.getLevel() == 1 ? "=" : "-").repeat(Math.min(width, title.length()))));
            return lines;
        } else if (node instanceof FencedCodeBlock code) {
            return fenced(code);
        } else if (node instanceof IndentedCodeBlock code) {
            return code(code.getLiteral());
        } else if (node instanceof HtmlBlock html) {
            return Text.plain(html.getLiteral()).lines().toList();
        } else if (node instanceof ListBlock list) {
            return list(list, width);
        } else if (node instanceof BlockQuote) {
            return indent(blocks(node, width - 2, true), "| ", "| ");
        } else if (node instanceof ThematicBreak) {
            return List.of(palette.faint("-".repeat(Math.max(3, width))));
        }
        return node instanceof TableBlock ? table(node, width) : blocks(node, width, true);
    }

    /** What is not Java and follows a block of code is what came of that code. A mark keeps the two apart. */
    private List<String> fenced(FencedCodeBlock block) {
        if (isJava(block)) {
            return indent(new JavaLines(block.getLiteral(), palette).painted(), "    ", "    ");
        }
        return block.getPrevious() instanceof FencedCodeBlock before && isJava(before)
                ? indent(Text.plain(block.getLiteral()).lines().toList(), "  > ", "  > ")
                : code(block.getLiteral());
    }

    private static boolean isJava(FencedCodeBlock block) {
        return (block.getInfo() + " ").startsWith("java ");
    }

    private List<String> code(String code) {
        return indent(Text.plain(code).lines().map(palette::accent).toList(), "    ", "    ");
    }

    private List<String> list(ListBlock list, int width) {
        List<String> lines = new ArrayList<>();
        int number = list instanceof OrderedList ordered ? ordered.getMarkerStartNumber() : 0;
        for (Node item : children(list)) {
            String marker = list instanceof OrderedList ? "  " + number++ + ". " : "  - ";
            if (!list.isTight() && !lines.isEmpty()) {
                lines.add("");
            }
            lines.addAll(indent(
                    blocks(item, width - marker.length(), !list.isTight()), marker, " ".repeat(marker.length())));
        }
        return lines;
    }

    /** The widest column gives way until the table fits, and its cells wrap. */
    private List<String> table(Node table, int width) {
        List<List<Prose>> rows = new ArrayList<>();
        for (Node section : children(table)) {
            for (Node row : children(section)) {
                UnaryOperator<String> style = rows.isEmpty() ? palette::bold : UnaryOperator.identity();
                rows.add(children(row).stream().map(cell -> prose(cell, style)).toList());
            }
        }
        int[] widths = new int[rows.get(0).size()];
        int[] least = new int[widths.length];
        int total = 2 - COLUMN_GAP;
        for (int column = 0; column < widths.length; column++) {
            for (List<Prose> row : rows) {
                widths[column] = Math.max(widths[column], row.get(column).length());
                least[column] = Math.max(least[column], row.get(column).longestWord());
            }
            total += widths[column] + COLUMN_GAP;
        }
        for (; total > width; total--) {
            int widest = -1;
            for (int column = 0; column < widths.length; column++) {
                if (widths[column] > least[column] && (widest < 0 || widths[column] > widths[widest])) {
                    widest = column;
                }
            }
            if (widest < 0) {
                break;
            }
            widths[widest]--;
        }
        List<String> lines = new ArrayList<>(row(rows.get(0), widths));
        lines.add(palette.faint("-".repeat(total - 2)));
        rows.stream().skip(1).forEach(row -> lines.addAll(row(row, widths)));
        return indent(lines, "  ", "  ");
    }

    private static List<String> row(List<Prose> cells, int[] widths) {
        List<List<String>> columns = new ArrayList<>();
        for (int column = 0; column < widths.length; column++) {
            columns.add(cells.get(column).wrapAndPad(widths[column]));
        }
        List<String> lines = new ArrayList<>();
        int height = columns.stream().mapToInt(List::size).max().orElse(0);
        for (int i = 0; i < height; i++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < widths.length; column++) {
                List<String> cell = columns.get(column);
                line.append(i < cell.size() ? cell.get(i) : " ".repeat(widths[column]))
                        .append(" ".repeat(COLUMN_GAP));
            }
            lines.add(line.toString());
        }
        return lines;
    }

    private Prose prose(Node node, UnaryOperator<String> style) {
        return new Prose(node, palette, style, addresses);
    }

    private static List<String> indent(List<String> lines, String first, String rest) {
        List<String> indented = new ArrayList<>();
        lines.forEach(line -> indented.add(((indented.isEmpty() ? first : rest) + line).stripTrailing()));
        return indented;
    }
}
