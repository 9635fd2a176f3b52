package stepwise.engine.compile;

import com.google.common.base.Suppliers;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import stepwise.engine.base.Build;
import stepwise.engine.base.FileTree;

/** What sources may use besides the JDK. */
public enum Library {
    /** For the learner's code. */
    NONE,
    /** For the learner's tests. */
    JUNIT,
    /** For hidden tests. */
    KIT,
    /** For design rules. */
    ARCHUNIT;

    private static final Supplier<List<Path>> JUNIT_JARS = Suppliers.memoize(() -> Build.homes(
            "org.junit.jupiter.api.Test",
            "org.junit.jupiter.params.ParameterizedTest",
            "org.junit.platform.commons.JUnitException",
            "org.opentest4j.AssertionFailedError",
            "org.apiguardian.api.API"));
    private static final Supplier<List<Path>> KIT_JARS = Suppliers.memoize(() ->
            Build.homes("stepwise.kit.Why", "org.jspecify.annotations.Nullable", "org.assertj.core.api.Condition"));

    private static final Map<Path, FileTree> OPENED = new ConcurrentHashMap<>();

    List<FileTree> contents() {
        return jars().stream()
                .map(jar -> OPENED.computeIfAbsent(jar, key -> FileTree.of(key, "")))
                .toList();
    }

    public List<Path> jars() {
        return switch (this) {
            case NONE -> List.of();
            case JUNIT -> JUNIT_JARS.get();
            case KIT ->
                Stream.concat(JUNIT_JARS.get().stream(), KIT_JARS.get().stream())
                        .toList();
            case ARCHUNIT ->
                Build.homes(
                        "stepwise.kit.Why", "org.jspecify.annotations.Nullable", "com.tngtech.archunit.lang.ArchRule");
        };
    }
}
