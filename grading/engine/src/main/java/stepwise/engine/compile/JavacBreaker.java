package stepwise.engine.compile;

import com.sun.source.util.JavacTask;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.Map;
import java.util.Set;

/**
 * Ends a compilation that would not end by itself. javac never looks at interrupts, calls no listener while it infers
 * types, and newer JDKs cannot stop a thread. So this empties the fields of the task's own analysers, and its thread dies
 * of the next one that it reads. That needs javac's packages opened, as the manifest of the grader's jar does.
 */
final class JavacBreaker {
    private static final Set<String> ANALYSERS = Set.of("com.sun.tools.javac.comp", "com.sun.tools.javac.code");

    private JavacBreaker() {}

    static void breakDown(JavacTask task) {
        try {
            Object context = task.getClass().getMethod("getContext").invoke(task);
            Field table = context.getClass().getDeclaredField("ht");
            table.setAccessible(true);
            for (Object part : ((Map<?, ?>) table.get(context)).values().toArray()) {
                if (part != null && ANALYSERS.contains(part.getClass().getPackageName())) {
                    empty(part);
                }
            }
        } catch (ReflectiveOperationException | RuntimeException outOfReach) {
            // The packages are closed, or the task has just ended or is changing its table.
            // The grade does not depend on it. The thread is a daemon, and ends with the process.
        }
    }

    private static void empty(Object part) throws IllegalAccessException {
        for (Field field : part.getClass().getDeclaredFields()) {
            if (!Modifier.isStatic(field.getModifiers()) && !field.getType().isPrimitive()) {
                field.setAccessible(true);
                field.set(part, null);
            }
        }
    }
}
