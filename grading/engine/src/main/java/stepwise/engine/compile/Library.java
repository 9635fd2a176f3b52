package stepwise.engine.compile;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import stepwise.engine.base.Build;
import stepwise.engine.base.FileTree;
import stepwise.engine.base.Source;

/**
 * What sources may use besides the JDK.
 *
 * @param own a kata's jars, which come before ours
 * @param classes one from each jar
 * @param onDemand jars that are opened only for sources that name them
 */
public record Library(List<Path> own, List<String> classes, List<OnDemand> onDemand) {
    private static final String ASSERTJ = "org.assertj.core.api.Condition";
    private static final String HAMCREST = "org.hamcrest.SelfDescribing";
    private static final List<String> JUPITER = List.of(
            "org.junit.jupiter.api.Test",
            "org.junit.jupiter.params.ParameterizedTest",
            "org.junit.platform.commons.JUnitException",
            "org.opentest4j.AssertionFailedError",
            "org.apiguardian.api.API");
    private static final List<String> OURS = List.of("stepwise.kit.Why", "org.jspecify.annotations.Nullable");
    private static final OnDemand LOGGING = new OnDemand("org\\.slf4j", List.of("org.slf4j.Marker"));
    private static final List<OnDemand> FOR_TESTS = List.of(
            LOGGING,
            new OnDemand("org\\.assertj", List.of(ASSERTJ)),
            new OnDemand("org\\.hamcrest", List.of(HAMCREST)),
            new OnDemand(
                    "org\\.junit\\.(?!jupiter|platform)|junit\\.framework", List.of("org.junit.Ignore", HAMCREST)));

    /** For the learner's code. */
    public static final Library NONE = new Library(List.of(), List.of(LOGGING));

    /** For the learner's tests. */
    public static final Library JUNIT = new Library(JUPITER, FOR_TESTS);

    /** For hidden tests. */
    public static final Library KIT =
            new Library(Stream.concat(JUPITER.stream(), OURS.stream()).toList(), FOR_TESTS);

    /** For design rules. */
    public static final Library ARCHUNIT = new Library(
            Stream.concat(OURS.stream(), Stream.of("com.tngtech.archunit.lang.ArchRule"))
                    .toList(),
            List.of());

    private static final Map<List<String>, List<Path>> JARS = new ConcurrentHashMap<>();
    private static final Map<Path, FileTree> OPENED = new ConcurrentHashMap<>();

    /** Jars, by a class from each, for sources in which the regular expression is found. */
    public record OnDemand(String sign, List<String> classes) {}

    private Library(List<String> classes, List<OnDemand> onDemand) {
        this(List.of(), classes, onDemand);
    }

    /** With a kata's jars, and those of ours that these sources ask for. */
    Library of(List<Source> sources, List<Path> ofTheKata) {
        List<String> all = new ArrayList<>(classes);
        for (OnDemand more : onDemand) {
            Pattern sign = Pattern.compile(more.sign());
            if (sources.stream().anyMatch(source -> sign.matcher(source.text()).find())) {
                all.addAll(more.classes());
            }
        }
        return new Library(ofTheKata, all, List.of());
    }

    String name() {
        return own.toString() + classes;
    }

    List<FileTree> contents() {
        return jars().stream()
                .map(jar -> OPENED.computeIfAbsent(jar, key -> FileTree.of(key, "")))
                .toList();
    }

    /** All of them, those on demand last. */
    public List<Path> jars() {
        List<String> all = new ArrayList<>(classes);
        onDemand.forEach(more -> all.addAll(more.classes()));
        List<Path> ours = JARS.computeIfAbsent(all, key -> Build.homes(key.toArray(String[]::new)));
        return Stream.concat(own.stream(), ours.stream()).toList();
    }
}
