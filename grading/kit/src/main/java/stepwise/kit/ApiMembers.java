package stepwise.kit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The members that code in another package can use, in an order that is the same on every JDK. */
final class ApiMembers {
    /** Later JDKs add these to their collections. */
    private static final Pattern SEQUENCED = Pattern.compile("(add|get|remove|put)(First|Last)|reversed|sequenced.*");

    private static final ClassValue<List<Member>> OF_INSTANCES = new ClassValue<>() {
        @Override
        protected List<Member> computeValue(Class<?> type) {
            Map<String, Member> found = new TreeMap<>();
            collect(type, false, found);
            return List.copyOf(found.values());
        }
    };

    private ApiMembers() {}

    /** The member threw, or no argument could be made for it. */
    static final class Refused extends RuntimeException {
        private static final long serialVersionUID = 1L;

        Refused(@Nullable Throwable cause) {
            super(null, cause, false, false);
        }
    }

    /** The members of an instance, then the constructors and static methods of all types in the same source file. */
    static List<Member> around(Class<?> type, Class<?> runtimeType) {
        Map<String, Member> statics = new TreeMap<>();
        for (Class<?> nested : type.getNestHost().getNestMembers()) {
            boolean related = encloses(type, nested) || type.isAssignableFrom(nested);
            Stream.<Executable>concat(constructors(nested).stream(), Arrays.stream(nested.getDeclaredMethods()))
                    .filter(code -> code instanceof Constructor || Modifier.isStatic(code.getModifiers()))
                    .filter(code -> isVisible(nested) && isOpen(code) && !code.isSynthetic())
                    .filter(code -> related || mentions(code, type))
                    .forEach(code -> statics.put(code.toString(), code));
        }
        return Stream.concat(ofInstances(runtimeType).stream(), statics.values().stream())
                .toList();
    }

    static List<Member> ofInstances(Class<?> type) {
        return OF_INSTANCES.get(type);
    }

    static List<Constructor<?>> constructors(Class<?> type) {
        return Arrays.stream(type.getDeclaredConstructors())
                .filter(constructor -> isOpen(constructor) && !Modifier.isAbstract(type.getModifiers()))
                .sorted(Comparator.comparing(Constructor::toString))
                .toList();
    }

    static boolean isFromTheJdk(Class<?> type) {
        return type.isArray() || type.getModule().isNamed();
    }

    static String name(Member member) {
        return member instanceof Constructor ? "new" : member.getName();
    }

    static String signature(Member member) {
        String owner = member.getDeclaringClass().getSimpleName();
        return (member instanceof Constructor ? "new " + owner : owner + "." + member.getName()) + parameters(member);
    }

    static @Nullable Object invoke(Executable code, @Nullable Object receiver, @Nullable Object[] arguments) {
        try {
            code.trySetAccessible();
            return code instanceof Method method
                    ? method.invoke(receiver, arguments)
                    : ((Constructor<?>) code).newInstance(arguments);
        } catch (InvocationTargetException e) {
            if (e.getCause() instanceof Error error
                    && !(error instanceof AssertionError || error instanceof StackOverflowError)) {
                throw error;
            }
            throw new Refused(e.getCause());
        } catch (ReflectiveOperationException | IllegalArgumentException e) {
            throw new Refused(e);
        }
    }

    private static void collect(@Nullable Class<?> type, boolean inherited, Map<String, Member> found) {
        if (type == null || type == Object.class || type == Record.class || type == Enum.class) {
            return;
        }
        // A public class passes on the public members of a supertype that is hidden itself.
        boolean visible = isVisible(type) || (inherited && !isFromTheJdk(type));
        if (visible) {
            Stream.<Member>concat(Arrays.stream(type.getDeclaredFields()), Arrays.stream(type.getDeclaredMethods()))
                    .filter(member ->
                            isOpen(member) && !Modifier.isStatic(member.getModifiers()) && !member.isSynthetic())
                    .filter(member -> !isFromTheJdk(type) || isInheritedOperation(member))
                    .filter(member -> !List.of("equals(Object)", "hashCode()", "toString()")
                            .contains(member.getName() + parameters(member)))
                    .forEach(member -> found.putIfAbsent(member.getName() + parameters(member), member));
        }
        collect(type.getSuperclass(), visible, found);
        for (Class<?> contract : type.getInterfaces()) {
            collect(contract, visible, found);
        }
    }

    /** The JDK's default methods only call the abstract ones, which are tried anyway. */
    private static boolean isInheritedOperation(Member member) {
        return member instanceof Method method
                && Modifier.isPublic(method.getModifiers())
                && !method.isDefault()
                && !SEQUENCED.matcher(method.getName()).matches();
    }

    /** A protected member counts only where a caller can write the subclass that reaches it. */
    private static boolean isOpen(Member member) {
        Class<?> owner = member.getDeclaringClass();
        return Modifier.isPublic(member.getModifiers())
                || (Modifier.isProtected(member.getModifiers())
                        && isVisible(owner)
                        && !Modifier.isFinal(owner.getModifiers())
                        && !owner.isSealed()
                        && Arrays.stream(owner.getDeclaredConstructors())
                                .anyMatch(c -> (c.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0));
    }

    private static boolean isVisible(Class<?> type) {
        return Modifier.isPublic(type.getModifiers())
                && (type.getEnclosingClass() == null || isVisible(type.getEnclosingClass()));
    }

    private static boolean encloses(Class<?> outer, @Nullable Class<?> type) {
        return type != null && (type == outer || encloses(outer, type.getEnclosingClass()));
    }

    private static boolean mentions(Executable code, Class<?> type) {
        return Arrays.stream(code.getParameterTypes()).anyMatch(type::isAssignableFrom)
                || (code instanceof Method method
                        && (type.isAssignableFrom(method.getReturnType())
                                || method.getGenericReturnType().getTypeName().contains(type.getName())));
    }

    private static String parameters(Member member) {
        return member instanceof Executable code
                ? Arrays.stream(code.getParameterTypes())
                        .map(Class::getSimpleName)
                        .collect(Collectors.joining(", ", "(", ")"))
                : "";
    }
}
