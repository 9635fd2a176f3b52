package stepwise.worker;

import java.util.Set;
import org.junit.jupiter.params.aggregator.ArgumentsAccessor;
import stepwise.worker.boot.Meter;

/** JUnit turns text into any type that has a constructor for it, and so would open a file for whoever names one. */
public final class ArgumentStandIns {
    private static final Set<String> VALUE_PACKAGES = Set.of("java.math", "java.time");
    private static final Set<Class<?>> VALUES = Set.of(
            String.class,
            Boolean.class,
            Character.class,
            Byte.class,
            Short.class,
            Integer.class,
            Long.class,
            Float.class,
            Double.class);

    private ArgumentStandIns() {}

    public static <T> T get(ArgumentsAccessor row, int index, Class<T> type) {
        ClassLoader loader = type.getClassLoader();
        boolean harmless = !(row.get(index) instanceof CharSequence)
                || type.isInstance(row.get(index))
                || type.isPrimitive()
                || type.isEnum()
                || VALUES.contains(type)
                || VALUE_PACKAGES.contains(type.getPackageName())
                || (loader != null && Meter.GUEST.equals(loader.getName()));
        if (!harmless) {
            StandIns.forbidden("ArgumentsAccessor.get, which graded code may not: JUnit would build a "
                    + type.getSimpleName() + " from text by reflection");
        }
        return row.get(index, type);
    }
}
