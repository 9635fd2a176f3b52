package stepwise.kit;

import static com.tngtech.archunit.core.domain.JavaModifier.ABSTRACT;
import static com.tngtech.archunit.core.domain.JavaModifier.FINAL;
import static com.tngtech.archunit.core.domain.JavaModifier.PRIVATE;
import static com.tngtech.archunit.core.domain.JavaModifier.PROTECTED;
import static com.tngtech.archunit.core.domain.JavaModifier.PUBLIC;
import static com.tngtech.archunit.core.domain.JavaModifier.STATIC;
import static com.tngtech.archunit.core.domain.JavaModifier.SYNTHETIC;
import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.classes;

import com.tngtech.archunit.core.domain.JavaAccess;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.domain.JavaField;
import com.tngtech.archunit.core.domain.JavaFieldAccess.AccessType;
import com.tngtech.archunit.core.domain.JavaMember;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.domain.properties.HasModifiers;
import com.tngtech.archunit.core.domain.properties.HasSourceCodeLocation;
import com.tngtech.archunit.lang.ArchCondition;
import com.tngtech.archunit.lang.ArchRule;
import com.tngtech.archunit.lang.ConditionEvents;
import com.tngtech.archunit.lang.SimpleConditionEvent;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;

/**
 * ArchUnit rules that many katas share, with messages written for learners. Types go by their simple names.
 *
 * <pre>{@code
 * rules.holds("the queue's state is private", Shapes.privateState("UniquePriorityQueue"))
 *         .because("a caller who reaches the heap can put it out of step with the index");
 * }</pre>
 */
public final class Shapes {
    private Shapes() {}

    /** The class only groups static methods: nobody else can call a constructor. */
    public static ArchRule noInstancesOf(String type) {
        return forType(
                type,
                c -> c.getConstructors().stream()
                        .filter(constructor -> !has(constructor, PRIVATE))
                        .map(constructor -> at(
                                constructor,
                                "expected only a private constructor, but callers can write new " + type + "()")));
    }

    /** Every field but a constant is private. The fields of private helper classes are the learner's business. */
    public static ArchRule privateState(String type) {
        return forType(
                type,
                c -> fields(c)
                        .filter(field -> !has(field, PRIVATE) && !(has(field, STATIC) && has(field, FINAL)))
                        .map(field -> at(field, "expected private fields, but " + name(field) + " is not private")));
    }

    /**
     * No subclass can add state, and every instance field is final, or is private and assigned only by the type's
     * constructors or by methods without parameters (a cached hash). What the fields refer to is not judged: test
     * that with {@link Views} in a {@code DesignTest}.
     */
    public static ArchRule immutable(String type) {
        return forType(
                type,
                c -> Stream.concat(
                        closed(c)
                                ? Stream.empty()
                                : Stream.of(at(
                                        c,
                                        "expected " + type
                                                + " to be final, sealed or a record, but it can be extended")),
                        fields(c)
                                .filter(field -> !has(field, STATIC) && !has(field, FINAL) && !isCache(field))
                                .map(field -> at(
                                        field, "expected final fields, but " + name(field) + " can be reassigned"))));
    }

    /**
     * As {@link #immutable}, for the whole family: the fields that the type inherits and those of its subtypes count
     * too, and none of its subtypes can be extended. What the fields refer to is for {@link AddedApi} to judge.
     */
    public static ArchRule immutableFamily(String type) {
        return forType(
                type,
                c -> Stream.concat(
                        openings(c),
                        family(c)
                                .flatMap(Shapes::fields)
                                .filter(field -> !has(field, STATIC) && !has(field, FINAL) && !isCache(field))
                                .map(field -> at(
                                        field, "expected final fields, but " + name(field) + " can be reassigned"))));
    }

    /** The type is sealed, and nothing below it lets code in another package add a subtype. */
    public static ArchRule sealedFamily(String type) {
        return forType(
                type,
                c -> c.isSealed()
                        ? openings(c)
                        : Stream.of(at(c, "expected a sealed type, but " + type + " is not sealed")));
    }

    /** As {@link #privateState}, and no supertype or subtype of the learner's shows callers an instance field. */
    public static ArchRule privateFamilyState(String type) {
        return forType(
                type,
                c -> family(c)
                        .flatMap(Shapes::fields)
                        .filter(field -> !has(field, PRIVATE) && !(has(field, STATIC) && has(field, FINAL)))
                        .filter(field -> field.getOwner().equals(c)
                                || ((visible(field.getOwner())
                                                || c.getAllRawSuperclasses().contains(field.getOwner()))
                                        && (has(field, PUBLIC)
                                                || (has(field, PROTECTED)
                                                        && openings(c).findAny().isPresent()))))
                        .map(field -> at(field, "expected private fields, but " + name(field) + " is not private")));
    }

    public static ArchRule isRecord(String type) {
        return forType(
                type,
                c -> c.isRecord()
                        ? Stream.empty()
                        : Stream.of(at(c, "expected a record, but " + type + " is not one")));
    }

    /** The type holds its containers; it is not one. */
    public static ArchRule notACollection(String type) {
        return forType(
                type,
                c -> Stream.of(Collection.class, Map.class)
                        .filter(c::isAssignableTo)
                        .map(base ->
                                at(c, "expected a type of its own, but " + type + " is a " + base.getSimpleName())));
    }

    /** No method or constructor that callers can see takes one of these types, such as {@code boolean.class}. */
    public static ArchRule noParameterOf(Class<?>... types) {
        return forEveryClass(c -> api(c).filter(unit -> !unit.getName().equals("equals"))
                .flatMap(unit -> unit.getRawParameterTypes().stream()
                        .filter(parameter -> Arrays.stream(types).anyMatch(parameter::isEquivalentTo))
                        .map(parameter -> at(unit, name(unit) + " takes a " + parameter.getSimpleName()))));
    }

    /** No method that callers can see is declared to return one of exactly these types. */
    public static ArchRule noResultOf(Class<?>... types) {
        return forEveryClass(c -> api(c).filter(unit -> Arrays.stream(types)
                        .anyMatch(type -> unit.getReturnType().equals(unit.getRawReturnType())
                                ? unit.getRawReturnType().isEquivalentTo(type)
                                : unit.getReturnType().getName().startsWith(type.getName() + "<")))
                .map(unit -> at(
                        unit,
                        name(unit) + " returns a " + unit.getRawReturnType().getSimpleName())));
    }

    /** The code calls nothing of these classes, their constructors and method references included. */
    public static ArchRule neverUses(Class<?>... types) {
        return neverAccesses(access -> Arrays.stream(types).anyMatch(access.getTargetOwner()::isEquivalentTo));
    }

    /** The code calls nothing in these packages, such as {@code java.util.stream}. */
    public static ArchRule neverUsesPackage(String... packages) {
        return neverAccesses(
                access -> List.of(packages).contains(access.getTargetOwner().getPackageName()));
    }

    /** The code does not touch these methods or fields of {@code owner}, such as {@code System.class, "out"}. */
    public static ArchRule neverUsesMember(Class<?> owner, String... names) {
        return neverAccesses(access ->
                access.getTargetOwner().isEquivalentTo(owner) && List.of(names).contains(access.getName()));
    }

    /** A rule on the type of this simple name. {@code faults} gives a sentence for each, best made with {@link #at}. */
    public static ArchRule forType(String type, Function<JavaClass, Stream<String>> faults) {
        return forEveryClass(
                c -> c.getSimpleName().equals(type) && !has(c, PRIVATE) ? faults.apply(c) : Stream.empty());
    }

    /** A rule on each of the learner's classes. */
    public static ArchRule forEveryClass(Function<JavaClass, Stream<String>> faults) {
        return classes().should(new ArchCondition<JavaClass>("have the shape that the task asks for") {
            @Override
            public void check(JavaClass item, ConditionEvents events) {
                faults.apply(item).forEach(fault -> events.add(SimpleConditionEvent.violated(item, fault)));
            }
        });
    }

    /** A fault, with its place in the form that the grader reads. */
    public static String at(HasSourceCodeLocation place, String fault) {
        return fault + " in " + place.getSourceCodeLocation();
    }

    /** The methods and constructors of a class that code in other packages can call. */
    public static Stream<JavaCodeUnit> api(JavaClass type) {
        return type.getCodeUnits().stream()
                .filter(unit -> visible(type) && (has(unit, PUBLIC) || has(unit, PROTECTED)) && !has(unit, SYNTHETIC));
    }

    private static ArchRule neverAccesses(Predicate<JavaAccess<?>> forbidden) {
        return forEveryClass(c -> c.getAccessesFromSelf().stream()
                .filter(forbidden)
                .map(access -> at(
                        access,
                        name(access.getOrigin()) + " uses " + name(access.getTargetOwner(), access.getName()))));
    }

    private static boolean visible(JavaClass type) {
        return has(type, PUBLIC)
                && type.getEnclosingClass().map(Shapes::visible).orElse(true);
    }

    private static boolean closed(JavaClass type) {
        return has(type, FINAL)
                || type.isEnum()
                || (has(type, ABSTRACT) && type.isSealed())
                || (!type.isInterface()
                        && type.getConstructors().stream().noneMatch(c -> has(c, PUBLIC) || has(c, PROTECTED)));
    }

    private static Stream<JavaClass> family(JavaClass type) {
        return Stream.of(List.of(type), type.getAllRawSuperclasses(), type.getAllSubclasses())
                .flatMap(Collection::stream)
                .filter(member -> !member.getName().startsWith("java."))
                .sorted(Comparator.comparing(JavaClass::getName));
    }

    private static Stream<String> openings(JavaClass type) {
        return Stream.concat(Stream.of(type), type.getAllSubclasses().stream().filter(Shapes::visible))
                .filter(member -> !member.isSealed() && !closed(member))
                .sorted(Comparator.comparing(JavaClass::getName))
                .map(member -> at(
                        member,
                        "expected no further kind of " + type.getSimpleName() + ", but anyone can "
                                + (member.isInterface() ? "implement " : "extend ") + member.getSimpleName()));
    }

    private static boolean isCache(JavaField field) {
        return has(field, PRIVATE)
                && field.getAccessesToSelf().stream()
                        .filter(access -> access.getAccessType() == AccessType.SET)
                        .map(JavaAccess::getOrigin)
                        .allMatch(origin -> origin.isConstructor()
                                || (origin.getParameters().isEmpty()
                                        && !origin.getRawReturnType().isEquivalentTo(void.class)));
    }

    private static Stream<JavaField> fields(JavaClass type) {
        return type.getFields().stream().filter(field -> !has(field, SYNTHETIC));
    }

    private static boolean has(HasModifiers element, JavaModifier modifier) {
        return element.getModifiers().contains(modifier);
    }

    private static String name(JavaMember member) {
        return name(member.getOwner(), member.getName());
    }

    private static String name(JavaClass owner, String member) {
        return member.equals("<init>") ? "new " + owner.getSimpleName() : owner.getSimpleName() + "." + member;
    }
}
