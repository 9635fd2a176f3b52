package stepwise.kit;

import java.lang.invoke.MethodType;
import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import stepwise.kit.search.Discard;

/**
 * Calls, within a search, what the task asks the learner to add or widen. Hidden tests have to compile against the stub,
 * so they cannot pass a {@code Set} where it takes a {@code List}; yet the code has to be right for one. If the learner's
 * signatures do not take the arguments, the case is dropped, and it is a design rule that says so.
 *
 * <pre>{@code
 * Widened min = Widened.method(MinElement.class, "min");
 * trial.call("min", items).returns(expected, () -> min.call(items.get()));
 * }</pre>
 *
 * The most specific public overload is taken. Pass varargs as one array, cast to {@code Object}.
 */
public final class Widened {
    private final List<Executable> overloads = new ArrayList<>();

    private Widened(List<? extends Executable> candidates) {
        overloads.addAll(candidates);
        overloads.sort(Comparator.comparing(Executable::toString));
        overloads.forEach(Executable::trySetAccessible);
    }

    public static Widened method(Class<?> type, String name) {
        return new Widened(Arrays.stream(type.getMethods())
                .filter(method -> method.getName().equals(name))
                .toList());
    }

    public static Widened constructor(Class<?> type) {
        return new Widened(List.of(type.getConstructors()));
    }

    /** Calls a static method or a constructor. */
    @SuppressWarnings("TypeParameterUnusedInFormals")
    public <R extends @Nullable Object> R call(@Nullable Object... arguments) {
        return callOn(null, arguments);
    }

    /** What the method throws is passed on as it is. */
    @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"})
    public <R extends @Nullable Object> R callOn(@Nullable Object target, @Nullable Object... arguments) {
        Executable chosen = choose(target, arguments);
        try {
            return (R)
                    (chosen instanceof Method method
                            ? method.invoke(target, arguments)
                            : ((Constructor<?>) chosen).newInstance(arguments));
        } catch (InvocationTargetException e) {
            return Callbacks.raise(e.getTargetException());
        } catch (ReflectiveOperationException e) {
            throw Discard.forSignature();
        }
    }

    private Executable choose(@Nullable Object target, @Nullable Object[] arguments) {
        Executable best = null;
        for (Executable overload : overloads) {
            boolean callable =
                    target != null || overload instanceof Constructor || Modifier.isStatic(overload.getModifiers());
            if (callable && takes(overload, arguments) && (best == null || isNarrower(overload, best))) {
                best = overload;
            }
        }
        if (best == null) {
            throw Discard.forSignature();
        }
        return best;
    }

    private static boolean takes(Executable overload, @Nullable Object[] arguments) {
        Class<?>[] types = overload.getParameterTypes();
        if (types.length != arguments.length) {
            return false;
        }
        for (int i = 0; i < types.length; i++) {
            Class<?> type = types[i].isPrimitive()
                    ? MethodType.methodType(types[i]).wrap().returnType()
                    : types[i];
            if (arguments[i] == null ? types[i].isPrimitive() : !type.isInstance(arguments[i])) {
                return false;
            }
        }
        return true;
    }

    private static boolean isNarrower(Executable one, Executable other) {
        Class<?>[] narrow = one.getParameterTypes();
        Class<?>[] wide = other.getParameterTypes();
        for (int i = 0; i < narrow.length; i++) {
            if (!wide[i].isAssignableFrom(narrow[i])) {
                return false;
            }
        }
        return true;
    }
}
