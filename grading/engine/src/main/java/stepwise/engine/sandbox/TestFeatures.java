package stepwise.engine.sandbox;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import stepwise.engine.compile.Bytecode;

/**
 * Takes out of a learner's tests whatever would have JUnit do what they may not do themselves: read a file, call a method
 * by its name, load an extension, or build a forbidden object from a string. JUnit acts on annotations alone, so those
 * are what is removed.
 */
public final class TestFeatures {
    private static final String OBJECT = "java/lang/Object";
    private static final Set<String> TESTS = Set.of("Test", "ParameterizedTest", "RepeatedTest", "TestFactory");
    private static final Set<String> BY_NAME = Set.of("MethodSource", "FieldSource", "EnabledIf", "DisabledIf");
    private static final Set<String> BY_CLASS = Set.of("ArgumentsSource", "AggregateWith", "ConvertWith");
    private static final Set<String> RUNNERS = Set.of(
            "org/junit/runners/JUnit4", "org/junit/runners/BlockJUnit4ClassRunner", "org/junit/runners/Parameterized");
    private static final Set<String> RULES = Set.of(
            "Lorg/junit/rules/ExpectedException;", "Lorg/junit/rules/ErrorCollector;", "Lorg/junit/rules/TestName;");

    /** JUnit makes these itself, and never from text. */
    private static final Set<String> SUPPLIED = Set.of(
            "java/lang/Class",
            "org/junit/jupiter/api/TestReporter",
            "org/junit/jupiter/params/aggregator/ArgumentsAccessor");

    private final AllowList allowed;
    private final Map<String, ClassNode> own;
    private final boolean foreignParent;
    private final List<Removal> removals = new ArrayList<>();
    private boolean changed;

    /** What became of something that was removed. */
    public enum Effect {
        /** The method is no test any more. */
        TEST_LEFT_OUT,
        /** The tests around it run without it. */
        IGNORED,
        /** It would choose by the machine, so its tests run on every one. */
        CONDITION_IGNORED
    }

    /** {@code member} is empty for the class, whose name is a binary one. */
    public record Removal(Effect effect, String reason, String className, String member, int line) {}

    /** Tests that may be given to JUnit. */
    public record Restricted(Map<String, byte[]> classes, List<Removal> removals) {}

    private TestFeatures(AllowList allowed, Map<String, ClassNode> own) {
        this.allowed = allowed;
        this.own = own;
        // An annotation or an interface can lend a factory's name to any other class, and a nested class looks outward.
        foreignParent = own.values().stream().anyMatch(type -> !extendsOnlyOwn(type.name) && holdsTests(type));
    }

    public static Restricted restrict(Map<String, byte[]> main, Map<String, byte[]> tests, AllowList allowed) {
        Map<String, ClassNode> own = Bytecode.readAll(main);
        Map<String, ClassNode> testNodes = Bytecode.readAll(tests);
        own.putAll(testNodes);
        TestFeatures features = new TestFeatures(allowed, own);
        Map<String, byte[]> classes = new LinkedHashMap<>(tests);
        for (ClassNode type : testNodes.values()) {
            if (features.restrict(type)) {
                ClassWriter writer = new ClassWriter(0);
                type.accept(writer);
                classes.put(type.name.replace('/', '.'), writer.toByteArray());
            }
        }
        return new Restricted(classes, features.removals);
    }

    /** Whether a method has the annotation of a test, of either JUnit. */
    public static boolean isTest(MethodNode method) {
        return all(method.visibleAnnotations)
                .anyMatch(annotation -> annotation.desc.startsWith("Lorg/junit/") && TESTS.contains(name(annotation)));
    }

    public static boolean isJUnit4Test(MethodNode method) {
        return all(method.visibleAnnotations).anyMatch(annotation -> annotation.desc.equals("Lorg/junit/Test;"));
    }

    private boolean restrict(ClassNode type) {
        changed = false;
        sift(type.visibleAnnotations, type, "", "");
        type.fields.forEach(field -> sift(field.visibleAnnotations, type, field.name, field.desc));
        for (MethodNode method : type.methods) {
            Optional<String> obstacle = obstacleIn(method);
            if (obstacle.isPresent()) {
                remove(
                        isTest(method) ? Effect.TEST_LEFT_OUT : Effect.IGNORED,
                        obstacle.get(),
                        type,
                        method.name,
                        Bytecode.firstLine(method));
                method.visibleAnnotations = null;
                method.visibleParameterAnnotations = null;
            }
            sift(method.visibleAnnotations, type, method.name, "");
        }
        return changed;
    }

    private void sift(@Nullable List<AnnotationNode> annotations, ClassNode type, String member, String fieldType) {
        for (AnnotationNode annotation : all(annotations).toList()) {
            Optional<String> obstacle = obstacleIn(annotation, fieldType);
            if (isNeedless(annotation, fieldType)) {
                changed = true;
            } else if (isMachineCondition(annotation)) {
                remove(Effect.CONDITION_IGNORED, "@" + name(annotation), type, member, 0);
            } else if (obstacle.isPresent()) {
                remove(Effect.IGNORED, obstacle.get(), type, member, 0);
            } else {
                continue;
            }
            if (annotations != null) {
                annotations.remove(annotation);
            }
        }
    }

    /** Every test class is run anyway, so a suite would run it twice; and steps take the place of a time limit. */
    private static boolean isNeedless(AnnotationNode annotation, String fieldType) {
        return annotation.desc.equals("Lorg/junit/runners/Suite$SuiteClasses;")
                || fieldType.equals("Lorg/junit/rules/Timeout;")
                || classesIn(annotation).anyMatch(name -> name.matches("org/junit/.*runners/(Suite|Enclosed)"));
    }

    private static boolean isMachineCondition(AnnotationNode annotation) {
        return annotation.desc.startsWith("Lorg/junit/jupiter/api/condition/") && !BY_NAME.contains(name(annotation));
    }

    private Optional<String> obstacleIn(MethodNode method) {
        // JUnit 4 refuses a whole class for one such method.
        if (isJUnit4Test(method)
                && ((method.access & (Opcodes.ACC_PUBLIC | Opcodes.ACC_STATIC)) != Opcodes.ACC_PUBLIC
                        || !method.desc.equals("()V"))) {
            return Optional.of("JUnit 4 runs only public void methods without parameters that are not static");
        }
        Stream<AnnotationNode> onParameters = method.visibleParameterAnnotations == null
                ? Stream.empty()
                : Stream.of(method.visibleParameterAnnotations).flatMap(TestFeatures::all);
        return Stream.concat(all(method.visibleAnnotations).filter(each -> !isMachineCondition(each)), onParameters)
                .flatMap(annotation -> obstacleIn(annotation, "").stream())
                .findFirst()
                .or(() -> isForJUnit(method.visibleAnnotations) ? obstacleInParameters(method) : Optional.empty());
    }

    private Optional<String> obstacleIn(AnnotationNode annotation, String fieldType) {
        String type = Type.getType(annotation.desc).getInternalName();
        String name = name(annotation);
        if (type.startsWith("org/") && !own.containsKey(type)) {
            if (!allowed.permitsType(type)) {
                return Optional.of("@" + name
                        + (name.contains("File") || name.equals("TempDir")
                                ? " needs files, and graded tests get none"
                                : " would run an extension, which graded tests may not"));
            }
            if ((BY_NAME.contains(name) && namesSomethingForeign(annotation))
                    || (BY_CLASS.contains(name) && !classesIn(annotation).allMatch(own::containsKey))) {
                return Optional.of("@" + name + " on something that is not your own would need reflection");
            }
            if ((name.equals("RunWith") && !classesIn(annotation).allMatch(RUNNERS::contains))
                    || (name.endsWith("Rule") && !RULES.contains(fieldType))) {
                return Optional.of("this @" + name + " would run an extension, which graded tests may not");
            }
        }
        return values(annotation.values)
                .flatMap(value ->
                        value instanceof AnnotationNode inner ? obstacleIn(inner, "").stream() : Stream.empty())
                .findFirst();
    }

    /** JUnit calls a factory by its name, which also finds what a class inherits. */
    private boolean namesSomethingForeign(AnnotationNode annotation) {
        return foreignParent
                || values(annotation.values)
                        .map(String::valueOf)
                        .filter(value -> value.contains("#"))
                        .anyMatch(value -> !extendsOnlyOwn(
                                value.substring(0, value.indexOf('#')).strip().replace('.', '/')));
    }

    private boolean holdsTests(@Nullable ClassNode type) {
        return type != null
                && (type.methods.stream().anyMatch(method -> isForJUnit(method.visibleAnnotations))
                        || holdsTests(own.get(type.superName))
                        || type.interfaces.stream().anyMatch(name -> holdsTests(own.get(name)))
                        || own.values().stream()
                                .filter(inner -> inner.name.startsWith(type.name + "$"))
                                .anyMatch(inner -> isForJUnit(inner.visibleAnnotations)));
    }

    private static boolean isForJUnit(@Nullable List<AnnotationNode> annotations) {
        return all(annotations).anyMatch(annotation -> !annotation.desc.startsWith("Ljava/"));
    }

    private boolean extendsOnlyOwn(String name) {
        ClassNode type = own.get(name);
        return type != null && (type.superName.equals(OBJECT) || extendsOnlyOwn(type.superName));
    }

    /** JUnit turns a string into a parameter's type through whatever constructor or factory takes one. */
    private Optional<String> obstacleInParameters(MethodNode method) {
        return Stream.of(Type.getArgumentTypes(method.desc))
                .map(parameter -> parameter.getSort() == Type.ARRAY ? parameter.getElementType() : parameter)
                .filter(element -> element.getSort() == Type.OBJECT)
                .map(Type::getInternalName)
                .filter(name -> !own.containsKey(name)
                        && !SUPPLIED.contains(name)
                        && !(allowed.permitsType(name) && allowed.permits(name, "<init>", "(Ljava/lang/String;)V"))
                        && !name.matches("java/lang/\\w+Exception"))
                .map(name ->
                        "JUnit would build a test parameter of type " + Bytecode.simpleName(name) + " by reflection")
                .findFirst();
    }

    private static Stream<String> classesIn(AnnotationNode annotation) {
        return values(annotation.values)
                .flatMap(value -> value instanceof Type type ? Stream.of(type.getInternalName()) : Stream.empty());
    }

    private static String name(AnnotationNode annotation) {
        return Bytecode.simpleName(Type.getType(annotation.desc).getInternalName());
    }

    private static Stream<AnnotationNode> all(@Nullable List<AnnotationNode> annotations) {
        return Stream.ofNullable(annotations).flatMap(Collection::stream);
    }

    private static Stream<Object> values(@Nullable Object value) {
        return value instanceof List<?> list ? list.stream().flatMap(TestFeatures::values) : Stream.ofNullable(value);
    }

    private void remove(Effect effect, String reason, ClassNode type, String member, int line) {
        removals.add(new Removal(effect, reason, type.name.replace('/', '.'), member, line));
        changed = true;
    }
}
