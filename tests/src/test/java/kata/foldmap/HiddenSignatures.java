package kata.foldmap;

import java.util.Arrays;
import java.util.List;

/** How far the learner has widened the stub. What is still narrow breaks a design rule, and no other check. */
final class HiddenSignatures {
    private static final boolean ANY_PART = Arrays.stream(Folds.class.getMethods())
            .filter(method -> method.getName().equals("flatMap") && method.getParameterCount() == 2)
            .anyMatch(
                    method -> method.getGenericParameterTypes()[1].getTypeName().contains("java.lang.Iterable"));

    private HiddenSignatures() {}

    static boolean takesAnyPart() {
        return ANY_PART;
    }

    static boolean takesAnyIterable(String name) {
        return Arrays.stream(Folds.class.getMethods())
                .anyMatch(method -> method.getName().equals(name)
                        && List.of(method.getParameterTypes()).indexOf(Iterable.class) == 0);
    }
}
