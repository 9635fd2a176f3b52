package stepwise.practice.serve;

import gg.jte.Content;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.commonmark.Extension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.AbstractVisitor;
import org.commonmark.node.Heading;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;
import org.commonmark.node.Text;
import org.commonmark.parser.Parser;
import org.commonmark.renderer.html.HtmlRenderer;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.lesson.Lessons;

/**
 * Tasks, hints, notes and lessons as HTML. A pack's author may be anyone, so raw HTML is shown as text, an image as its
 * description, and a link only if it leads to a lesson or to the web.
 */
record MarkdownHtml(Lessons lessons) {
    private static final List<Extension> TABLES = List.of(TablesExtension.create());
    private static final Parser PARSER = Parser.builder().extensions(TABLES).build();
    private static final HtmlRenderer RENDERER = HtmlRenderer.builder()
            .extensions(TABLES)
            .escapeHtml(true)
            .sanitizeUrls(true)
            .percentEncodeUrls(true)
            .attributeProviderFactory(context -> (node, tag, attributes) -> {
                if (node instanceof Link link && isOnTheWeb(link.getDestination())) {
                    attributes.put("target", "_blank");
                    attributes.put("rel", "noopener noreferrer");
                }
            })
            .build();

    /** Without its title, which the page shows in its own way. */
    Content body(String markdown) {
        Node document = PARSER.parse(markdown);
        if (document.getFirstChild() instanceof Heading title && title.getLevel() == 1) {
            title.unlink();
        }
        document.accept(new Confiner(lessons, true));
        return html(document);
    }

    /** One paragraph for the inside of a link, which can hold no other. */
    Content phrase(String markdown) {
        Node document = PARSER.parse(markdown);
        document.accept(new Confiner(lessons, false));
        if (document.getFirstChild() instanceof Paragraph paragraph) {
            unwrap(paragraph);
        }
        return html(document);
    }

    private static Content html(Node document) {
        String html = RENDERER.render(document);
        return output -> output.writeContent(html);
    }

    private static boolean isOnTheWeb(String destination) {
        return destination.toLowerCase(Locale.ROOT).matches("https?://.+");
    }

    private static void unwrap(Node node) {
        while (node.getFirstChild() != null) {
            node.insertBefore(node.getFirstChild());
        }
        node.unlink();
    }

    private static final class Confiner extends AbstractVisitor {
        private final Lessons lessons;
        private final boolean links;

        Confiner(Lessons lessons, boolean links) {
            this.lessons = lessons;
            this.links = links;
        }

        @Override
        public void visit(Link link) {
            visitChildren(link);
            String destination = link.getDestination();
            Optional<Lesson> lesson = Lesson.linkedBy(destination.replaceFirst("^(?:[\\w.-]++/)*?lessons/", ""))
                    .flatMap(lessons::find);
            if (!links || (lesson.isEmpty() && !isOnTheWeb(destination))) {
                unwrap(link);
            } else if (lesson.isPresent()) {
                int section = destination.indexOf('#');
                link.setDestination("#/lesson/" + lesson.get().id()
                        + (section < 0 ? "" : "/" + destination.substring(section + 1)));
            }
        }

        @Override
        public void visit(Image image) {
            visitChildren(image);
            unwrap(image);
        }

        @Override
        public void visit(HtmlBlock block) {
            Paragraph shown = new Paragraph();
            String text = withoutComments(block.getLiteral());
            if (!text.isBlank()) {
                shown.appendChild(new Text(text));
                block.insertBefore(shown);
            }
            block.unlink();
        }

        @Override
        public void visit(HtmlInline inline) {
            inline.setLiteral(withoutComments(inline.getLiteral()));
        }

        private static String withoutComments(String html) {
            return html.replaceAll("(?s)<!--.*?-->", "");
        }
    }
}
