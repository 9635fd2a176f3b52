package stepwise.authoring.importer;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import stepwise.engine.base.JavaScanner;

/** A Java file, parsed by javac, of which parts are removed or replaced. All else stays as it is written. */
final class EditedSource {
    private static final Pattern LINE_COMMENT = Pattern.compile("[ \\t]*//.*");

    private final String text;
    private final String code;
    private final CompilationUnitTree unit;
    private final SourcePositions positions;
    private final BitSet removed = new BitSet();
    private final Map<Integer, String> inserted = new HashMap<>();

    EditedSource(String text) {
        this.text = text;
        code = JavaScanner.codeOnly(text);
        JavaFileObject file = new SimpleJavaFileObject(URI.create("memory:/Source.java"), JavaFileObject.Kind.SOURCE) {
            @Override
            public CharSequence getCharContent(boolean ignoreEncodingErrors) {
                return text;
            }
        };
        JavacTask task = (JavacTask) ToolProvider.getSystemJavaCompiler()
                .getTask(null, null, problem -> {}, List.of("-proc:none"), null, List.of(file));
        try {
            unit = task.parse().iterator().next();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        positions = Trees.instance(task).getSourcePositions();
    }

    List<ClassTree> types() {
        return only(ClassTree.class, unit.getTypeDecls());
    }

    static <T> List<T> only(Class<T> kind, List<? extends Tree> trees) {
        return trees.stream().filter(kind::isInstance).map(kind::cast).toList();
    }

    /** Those with one of these simple names. */
    static List<AnnotationTree> annotations(ModifiersTree modifiers, Set<String> names) {
        return only(AnnotationTree.class, modifiers.getAnnotations()).stream()
                .filter(annotation ->
                        names.contains(annotation.getAnnotationType().toString().replaceFirst(".*\\.", "")))
                .toList();
    }

    String textOf(Tree tree) {
        return text.substring(start(tree), end(tree));
    }

    /** The white space that its first line starts with. */
    String indentOf(Tree tree) {
        return text.substring(text.lastIndexOf('\n', start(tree)) + 1, start(tree))
                .replaceFirst("\\S.*", "");
    }

    void replace(Tree tree, String replacement) {
        removed.set(start(tree), end(tree));
        inserted.put(start(tree), replacement);
    }

    /** Before its last character, which for a field is the semicolon or the comma. */
    void append(Tree tree, String more) {
        inserted.put(end(tree) - 1, more);
    }

    /** With the comments before it, and the one that ends its line. */
    void removeMember(Tree member) {
        int from = start(member);
        while (from > 0 && Character.isWhitespace(code.charAt(from - 1))) {
            from--;
        }
        removed.set(Math.min(afterLineComment(from), start(member)), afterLineComment(end(member)));
    }

    /** With the comments after it. */
    void removeAnnotation(AnnotationTree annotation) {
        int to = end(annotation);
        while (to < code.length() && Character.isWhitespace(code.charAt(to))) {
            to++;
        }
        removed.set(start(annotation), to);
    }

    String result() {
        StringBuilder result = new StringBuilder();
        for (int i = 0; i < text.length(); i++) {
            result.append(inserted.getOrDefault(i, ""));
            if (!removed.get(i)) {
                result.append(text.charAt(i));
            }
        }
        return result.toString().equals(text) ? text : Names.withoutUnusedImports(result.toString());
    }

    private int afterLineComment(int place) {
        Matcher comment = LINE_COMMENT.matcher(text).region(place, text.length());
        return comment.lookingAt() ? comment.end() : place;
    }

    /** In a file that does not parse, a tree may have no place. */
    private int start(Tree tree) {
        return (int) Math.max(0, positions.getStartPosition(unit, tree));
    }

    private int end(Tree tree) {
        return (int) Math.max(start(tree), positions.getEndPosition(unit, tree));
    }
}
