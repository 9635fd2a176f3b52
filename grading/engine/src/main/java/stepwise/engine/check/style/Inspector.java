package stepwise.engine.check.style;

import com.puppycrawl.tools.checkstyle.JavaParser;
import com.puppycrawl.tools.checkstyle.api.AbstractCheck;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import com.puppycrawl.tools.checkstyle.api.DetailAST;
import com.puppycrawl.tools.checkstyle.api.FileContents;
import com.puppycrawl.tools.checkstyle.api.FileText;
import com.puppycrawl.tools.checkstyle.api.Violation;
import java.io.File;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import stepwise.engine.base.Source;

/**
 * Leads Checkstyle's checks through a file, as its {@code TreeWalker} does. That one cannot be given checks that are
 * already set up; see {@link StyleRule#newCheck}. For one thread at a time, and of no use once it has thrown.
 */
final class Inspector {
    private final Pass code = new Pass();
    private final Pass withComments = new Pass();

    Inspector(List<StyleRule> rules) {
        for (StyleRule rule : rules) {
            AbstractCheck check = rule.newCheck();
            (check.isCommentNodesRequired() ? withComments : code).add(check, rule);
        }
    }

    /** Each violation with its rule, in the order of the file. Throws if the file cannot be parsed. */
    SortedMap<Violation, StyleRule> inspect(Source source) throws CheckstyleException {
        FileContents contents = new FileContents(
                new FileText(new File(source.fileName()), source.text().lines().toList()));
        DetailAST tree = parse(contents);
        SortedMap<Violation, StyleRule> found = new TreeMap<>();
        code.walk(tree, contents, found);
        withComments.walk(JavaParser.appendHiddenCommentNodes(tree), contents, found);
        return found;
    }

    private static DetailAST parse(FileContents contents) throws CheckstyleException {
        try {
            return JavaParser.parse(contents);
        } catch (RuntimeException e) {
            throw new CheckstyleException("Cannot build the tree of " + contents.getFileName(), e);
        }
    }

    private static final class Pass {
        private final Map<AbstractCheck, StyleRule> rules = new HashMap<>();
        private final Map<Integer, List<AbstractCheck>> byToken = new HashMap<>();

        void add(AbstractCheck check, StyleRule rule) {
            rules.put(check, rule);
            for (int token : check.getDefaultTokens()) {
                List<AbstractCheck> checks = byToken.computeIfAbsent(token, key -> new ArrayList<>());
                if (!checks.contains(check)) {
                    checks.add(check);
                }
            }
        }

        void walk(DetailAST tree, FileContents contents, Map<Violation, StyleRule> found) {
            for (AbstractCheck check : rules.keySet()) {
                check.setFileContents(contents);
                check.clearViolations();
                check.beginTree(tree);
            }
            visit(tree);
            rules.forEach((check, rule) -> {
                check.finishTree(tree);
                check.getViolations().forEach(violation -> found.put(violation, rule));
            });
        }

        /** Without recursion, since the learner chooses how deep the tree is. */
        private void visit(DetailAST tree) {
            DetailAST node = tree;
            while (node != null) {
                for (AbstractCheck check : checksOf(node)) {
                    check.visitToken(node);
                }
                DetailAST next = node.getFirstChild();
                for (; next == null && node != null; node = node.getParent()) {
                    for (AbstractCheck check : checksOf(node)) {
                        check.leaveToken(node);
                    }
                    next = node.getNextSibling();
                }
                node = next;
            }
        }

        private List<AbstractCheck> checksOf(DetailAST node) {
            return byToken.getOrDefault(node.getType(), List.of());
        }
    }
}
