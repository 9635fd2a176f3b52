package stepwise.engine.check.tests;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.CompoundAssignmentTree;
import com.sun.source.tree.ConditionalExpressionTree;
import com.sun.source.tree.DoWhileLoopTree;
import com.sun.source.tree.ExpressionStatementTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.ForLoopTree;
import com.sun.source.tree.IfTree;
import com.sun.source.tree.InstanceOfTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ParenthesizedTree;
import com.sun.source.tree.ReturnTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.UnaryTree;
import com.sun.source.tree.WhileLoopTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import stepwise.engine.base.JavaScanner;

/** Lists the places in a source file that PIT may change, in the order in which javac makes their instructions. */
final class MutationSites extends TreePathScanner<@Nullable Void, @Nullable Void> {
    private static final Set<String> ORDERS = Set.of("<", "<=", ">", ">=");
    private static final Map<String, String> UNARY = Map.of("++", "+", "--", "-", "~", "^", "-", Instruction.NEGATION);

    private final String code;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final List<Site> sites = new ArrayList<>();

    /**
     * An operator, a condition, a call or a returned value.
     *
     * @param kind as {@link Instruction#kind}
     * @param line the one that its instruction is most likely counted to
     * @param needsBrackets before a {@code !} can apply to all of it
     */
    record Site(String kind, int start, int end, int line, boolean inLambda, boolean needsBrackets) {}

    private MutationSites(String text, CompilationUnitTree unit, SourcePositions positions) {
        code = JavaScanner.codeOnly(text);
        this.unit = unit;
        this.positions = positions;
    }

    static List<Site> in(String text) {
        JavaFileObject file = new SimpleJavaFileObject(URI.create("memory:///Code.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreErrors) {
                return text;
            }
        };
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(Writer.nullWriter(), null, problem -> {}, List.of("-proc:none"), null, List.of(file));
        try {
            CompilationUnitTree unit = task.parse().iterator().next();
            MutationSites scanner =
                    new MutationSites(text, unit, Trees.instance(task).getSourcePositions());
            scanner.scan(unit, null);
            return scanner.sites;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    @Override
    public @Nullable Void visitForLoop(ForLoopTree loop, @Nullable Void unused) {
        scan(loop.getInitializer(), null);
        scan(loop.getCondition(), null);
        scan(loop.getStatement(), null);
        return scan(loop.getUpdate(), null);
    }

    @Override
    public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        super.scan(tree, null);
        if (tree != null && getCurrentPath() != null && start(tree) >= 0 && end(tree) >= start(tree)) {
            note(new TreePath(getCurrentPath(), tree));
        }
        return null;
    }

    private void note(TreePath path) {
        Tree tree = path.getLeaf();
        Tree parent = path.getParentPath().getLeaf();
        boolean isLambdaBody = parent instanceof LambdaExpressionTree && tree instanceof ExpressionTree;
        if (tree instanceof BinaryTree binary && !isConstant(binary) && !isText(binary)) {
            operator(path, end(binary.getLeftOperand()), start(binary.getRightOperand()));
        } else if (tree instanceof CompoundAssignmentTree assignment && !isText(assignment.getExpression())) {
            operator(path, end(assignment.getVariable()), start(assignment.getExpression()));
        } else if (tree instanceof UnaryTree unary && !isConstant(unary)) {
            Tree operand = unary.getExpression();
            boolean prefix = start(unary) < start(operand);
            operator(path, prefix ? start(unary) : end(operand), prefix ? start(operand) : end(unary));
        } else if (tree instanceof MethodInvocationTree call
                && (isLambdaBody || parent instanceof ExpressionStatementTree)) {
            Tree callee = call.getMethodSelect();
            String name = callee instanceof MemberSelectTree select
                    ? select.getIdentifier().toString()
                    : callee.toString();
            add(path, Instruction.CALL + name, start(tree), end(tree), end(callee));
        }
        if (isPlainCondition(path)) {
            add(path, Instruction.TEST, start(tree), end(tree), end(tree));
        }
        if (isLambdaBody || parent instanceof ReturnTree) {
            add(path, Instruction.RETURN, start(tree), end(tree), start(isLambdaBody ? tree : parent));
        }
    }

    private void operator(TreePath path, int from, int to) {
        String between = from <= to ? code.substring(from, to) : "";
        String operator = between.strip();
        int start = from + between.indexOf(operator);
        String kind;
        if (path.getLeaf() instanceof UnaryTree) {
            kind = UNARY.getOrDefault(operator, "");
        } else if (path.getLeaf() instanceof CompoundAssignmentTree) {
            kind = operator.replace("=", "");
        } else if (ORDERS.contains(operator)) {
            kind = Instruction.ORDER;
        } else {
            kind = operator.endsWith("=") ? Instruction.TEST : operator;
        }
        add(path, kind, start, start + operator.length(), start);
    }

    /** A boolean that a jump depends on, and that is no comparison and not made of other conditions. */
    private static boolean isPlainCondition(TreePath path) {
        Tree tree = path.getLeaf();
        boolean compares = tree instanceof BinaryTree
                && !Set.of(Tree.Kind.AND, Tree.Kind.OR, Tree.Kind.XOR).contains(tree.getKind());
        return tree instanceof ExpressionTree
                && !compares
                && !(tree instanceof ParenthesizedTree || tree instanceof LiteralTree)
                && tree.getKind() != Tree.Kind.LOGICAL_COMPLEMENT
                && decidesAJump(path);
    }

    private static boolean decidesAJump(TreePath path) {
        Tree tree = path.getLeaf();
        Tree parent = path.getParentPath().getLeaf();
        if (parent instanceof ParenthesizedTree) {
            return decidesAJump(path.getParentPath());
        }
        return parent instanceof IfTree
                || parent instanceof WhileLoopTree
                || parent instanceof DoWhileLoopTree
                || parent instanceof ForLoopTree
                || (parent instanceof ConditionalExpressionTree choice
                        && choice.getCondition().equals(tree))
                || Set.of(Tree.Kind.CONDITIONAL_AND, Tree.Kind.CONDITIONAL_OR, Tree.Kind.LOGICAL_COMPLEMENT)
                        .contains(parent.getKind());
    }

    private static boolean isConstant(Tree tree) {
        if (tree instanceof BinaryTree binary) {
            return isConstant(binary.getLeftOperand()) && isConstant(binary.getRightOperand());
        }
        if (tree instanceof UnaryTree unary) {
            return isConstant(unary.getExpression());
        }
        return tree instanceof ParenthesizedTree inner
                ? isConstant(inner.getExpression())
                : tree instanceof LiteralTree;
    }

    private static boolean isText(Tree tree) {
        return tree.getKind() == Tree.Kind.STRING_LITERAL
                || (tree instanceof BinaryTree sum
                        && tree.getKind() == Tree.Kind.PLUS
                        && (isText(sum.getLeftOperand()) || isText(sum.getRightOperand())));
    }

    private void add(TreePath path, String kind, int start, int end, int position) {
        TreePath around = path.getParentPath();
        while (around != null
                && !(around.getLeaf() instanceof LambdaExpressionTree || around.getLeaf() instanceof MethodTree)) {
            around = around.getParentPath();
        }
        Tree tree = path.getLeaf();
        sites.add(new Site(
                kind,
                start,
                end,
                (int) unit.getLineMap().getLineNumber(position),
                around != null && around.getLeaf() instanceof LambdaExpressionTree,
                tree instanceof InstanceOfTree
                        || tree instanceof BinaryTree
                        || tree instanceof ConditionalExpressionTree));
    }

    private int start(Tree tree) {
        return (int) positions.getStartPosition(unit, tree);
    }

    private int end(Tree tree) {
        return (int) positions.getEndPosition(unit, tree);
    }
}
