package stepwise.authoring.importer;

import com.sun.source.tree.BlockTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.LambdaExpressionTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.ModifiersTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.Name;
import stepwise.engine.base.JavaScanner;

/** Makes a stub of a solution: what callers can see, with a body that throws in each method. */
final class Stubs {
    private static final String UNSOLVED = "throw new UnsupportedOperationException(\"not written yet\");";
    private static final Pattern DELEGATION = Pattern.compile("(?s)(this|super)\\s*\\(.*");
    private static final Pattern LOGIC = Pattern.compile("->|::|\\)\\s*\\{");

    private final EditedSource source;
    private final boolean keepsPrivateParts;

    /** The private members that stay, because a signature or a call of another constructor names them. */
    private final Set<String> needed = new HashSet<>();

    private Stubs(String solution, boolean keepsPrivateParts) {
        source = new EditedSource(solution);
        this.keepsPrivateParts = keepsPrivateParts;
    }

    /** Without private members, and without the classes that no test can reach. It may not compile. */
    static Map<String, String> lean(Map<String, String> solution, Collection<String> tests) {
        Map<String, String> stubs = of(solution, false);
        Map<String, String> reached = Names.usedBy(tests, stubs);
        if (reached.isEmpty()) {
            return stubs;
        }
        Map<String, String> byType = new TreeMap<>();
        reached.forEach((path, text) -> {
            EditedSource source = new EditedSource(text);
            source.types().forEach(type -> byType.put(path + "#" + type.getSimpleName(), source.textOf(type)));
        });
        Set<String> types = Names.usedBy(tests, byType).keySet();
        reached.replaceAll((path, text) -> {
            EditedSource source = new EditedSource(text);
            source.types().stream()
                    .filter(type -> !types.contains(path + "#" + type.getSimpleName())
                            && !("/" + path).endsWith("/" + type.getSimpleName() + ".java"))
                    .forEach(source::removeMember);
            return source.result();
        });
        return reached;
    }

    /** With every declaration, which gives more away. */
    static Map<String, String> whole(Map<String, String> solution) {
        return of(solution, true);
    }

    private static Map<String, String> of(Map<String, String> solution, boolean keepsPrivateParts) {
        Map<String, String> stubs = new TreeMap<>();
        solution.forEach((path, text) -> {
            Stubs stub = new Stubs(text, keepsPrivateParts);
            stub.source.types().forEach(stub::noteNeeds);
            stub.source.types().forEach(stub::empty);
            stubs.put(path, stub.source.result());
        });
        return stubs;
    }

    private void noteNeeds(ClassTree type) {
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method && (method.getReturnType() == null || !isDropped(method))) {
                List<String> words = Names.wordsIn(method.getReturnType() + " " + delegation(type, method));
                for (VariableTree parameter : method.getParameters()) {
                    words.removeIf(parameter.getName()::contentEquals);
                    words.addAll(Names.wordsIn(String.valueOf(parameter.getType())));
                }
                needed.addAll(words);
            } else if (member instanceof VariableTree field && !isDropped(field)) {
                needed.addAll(Names.wordsIn(String.valueOf(field.getType())));
            } else if (member instanceof ClassTree nested) {
                noteNeeds(nested);
            }
        }
    }

    /** The call of another constructor that a constructor starts with; empty if it compiles without one. */
    private String delegation(ClassTree type, MethodTree method) {
        if (method.getReturnType() != null
                || method.getBody() == null
                || (type.getExtendsClause() == null && type.getKind() != Tree.Kind.RECORD)) {
            return "";
        }
        return method.getBody().getStatements().stream()
                .limit(1)
                .map(source::textOf)
                .filter(DELEGATION.asMatchPredicate())
                .collect(Collectors.joining());
    }

    private void empty(ClassTree type) {
        if (String.valueOf(type.getExtendsClause()).matches(".*(Exception|Error|Throwable)")) {
            return;
        }
        for (Tree member : type.getMembers()) {
            if (member instanceof MethodTree method) {
                empty(type, method);
            } else if (member instanceof VariableTree field) {
                empty(type, field);
            } else if (member instanceof ClassTree nested && !isDropped(nested)) {
                empty(nested);
            } else if (!keepsPrivateParts) {
                source.removeMember(member);
            }
        }
    }

    private void empty(ClassTree type, MethodTree method) {
        boolean isConstructor = method.getReturnType() == null;
        BlockTree body = method.getBody();
        if (!isConstructor && isDropped(method)) {
            source.removeMember(method);
        } else if (body != null
                && !(isConstructor
                        && (type.getKind() == Tree.Kind.ENUM
                                || body.getStatements().isEmpty()))) {
            String indent = "\n" + source.indentOf(method);
            String inner = indent + (indent.contains("\t") ? "\t" : "    ");
            String first = delegation(type, method);
            source.replace(body, "{" + (first.isEmpty() ? "" : inner + first) + inner + UNSOLVED + indent + "}");
        }
    }

    private void empty(ClassTree type, VariableTree field) {
        Set<Modifier> flags = field.getModifiers().getFlags();
        Tree value = field.getInitializer();
        // A record's components and an enum's constants are fields to javac, and the constants need the enum's own
        // fields.
        if (type.getKind() == Tree.Kind.ENUM
                && value instanceof NewClassTree constant
                && flags.contains(Modifier.PUBLIC)) {
            Optional.ofNullable(constant.getClassBody()).ifPresent(this::empty);
            constant.getArguments().stream()
                    .filter(argument ->
                            argument instanceof LambdaExpressionTree || argument instanceof MemberReferenceTree)
                    .forEach(argument -> source.replace(argument, "null"));
            return;
        }
        if (keepsPrivateParts
                || (!flags.contains(Modifier.STATIC)
                        && Set.of(Tree.Kind.ENUM, Tree.Kind.RECORD).contains(type.getKind()))) {
            return;
        }
        if (isDropped(field)) {
            source.removeMember(field);
        } else if (value != null && isWork(type, value)) {
            source.replace(value, nothing(field));
        } else if (value == null && flags.containsAll(Set.of(Modifier.STATIC, Modifier.FINAL))) {
            source.append(field, " = " + nothing(field));
        }
    }

    /** Whether a field's value is part of the solution, and not a constant that the task gives. */
    private boolean isWork(ClassTree type, Tree value) {
        String text = JavaScanner.codeOnly(source.textOf(value));
        List<String> words = Names.wordsIn(text);
        return LOGIC.matcher(text).find()
                || type.getMembers().stream()
                        .anyMatch(member -> (member instanceof MethodTree method
                                        && words.contains(method.getName().toString()))
                                || (member instanceof VariableTree field
                                        && isDropped(field)
                                        && words.contains(field.getName().toString()))
                                || (member instanceof ClassTree nested
                                        && isDropped(nested)
                                        && words.contains(nested.getSimpleName().toString())));
    }

    private boolean isDropped(MethodTree method) {
        return isDropped(method.getModifiers(), method.getName());
    }

    private boolean isDropped(VariableTree field) {
        return isDropped(field.getModifiers(), field.getName());
    }

    private boolean isDropped(ClassTree type) {
        return isDropped(type.getModifiers(), type.getSimpleName());
    }

    private boolean isDropped(ModifiersTree modifiers, Name name) {
        return !keepsPrivateParts
                && modifiers.getFlags().contains(Modifier.PRIVATE)
                && !needed.contains(name.toString());
    }

    private static String nothing(VariableTree field) {
        if (!(field.getType() instanceof PrimitiveTypeTree)) {
            return "null";
        }
        return field.getType().toString().equals("boolean") ? "false" : "0";
    }
}
