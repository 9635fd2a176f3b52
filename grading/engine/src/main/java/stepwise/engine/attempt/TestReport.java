package stepwise.engine.attempt;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import stepwise.engine.compile.Bytecode;
import stepwise.engine.result.Check;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.Place;
import stepwise.kit.spi.Curve;
import stepwise.kit.spi.Spot;
import stepwise.worker.wire.Event;

/** Turns the worker's word on some JUnit tests into checks, named in plain words and in the order of their source. */
public final class TestReport {
    /** What stands between the name of a nested group and that of its test. */
    public static final String AFTER_GROUP = ": ";

    private final Map<String, ClassNode> testClasses;
    private final Places places;

    public TestReport(Map<String, ClassNode> testClasses, Places places) {
        this.testClasses = testClasses;
        this.places = places;
    }

    public List<Check> checks(List<Event.Finished> tests) {
        return tests.stream()
                .filter(test -> test.status() != Event.Status.SKIPPED)
                .sorted(Comparator.<Event.Finished, String>comparing(
                                test -> className(test).split("\\$", -1)[0])
                        .thenComparing(
                                test -> method(test).map(Bytecode::firstLine).orElse(0))
                        .thenComparing(Event.Finished::test))
                .map(this::check)
                .toList();
    }

    private Check check(Event.Finished test) {
        String name =
                groups(className(test)) + annotation(test, "DisplayName").orElseGet(() -> inWords(methodName(test)));
        Event.Failure failure = test.failure();
        Evidence evidence = new Evidence(
                failure.input(),
                failure.expected(),
                failure.actual(),
                failure.details(),
                failure.frames().stream()
                        .map(spot -> new Evidence.Frame(place(spot), spot.callee()))
                        .toList(),
                failure.hotSpots().stream()
                        .filter(spot -> spot.percent() > 0)
                        .map(spot -> new Evidence.HotLine(place(spot), spot.percent(), spot.callee()))
                        .toList(),
                failure.output(),
                test.curves().stream().map(TestReport::curve).toList());
        if (test.status() == Event.Status.PASSED) {
            return Check.passed(name).with(evidence);
        }
        List<Spot> spots = failure.hotSpots().isEmpty() ? failure.frames() : failure.hotSpots();
        return Check.failed(
                        name,
                        test.status() == Event.Status.ABORTED
                                ? "could not run, because something that it assumes did not hold"
                                : row(failure.row()) + failure.message(),
                        spots.isEmpty() ? Place.NOWHERE : place(spots.get(0)),
                        failure.why().isEmpty() ? annotation(test, "Why").orElse("") : failure.why())
                .with(evidence);
    }

    /** "when empty: " for a test in the nested class {@code WhenEmpty}. */
    private String groups(String className) {
        int nested = className.lastIndexOf('$');
        ClassNode type = testClasses.get(className.replace('.', '/'));
        if (nested < 0 || type == null) {
            return "";
        }
        String group =
                value(type.visibleAnnotations, "DisplayName").orElseGet(() -> inWords(className.substring(nested + 1)));
        return groups(className.substring(0, nested)) + group + AFTER_GROUP;
    }

    private static String row(String name) {
        return name.isEmpty() ? "" : (name.startsWith("[") ? "row " + name : "case \"" + name + "\"") + ": ";
    }

    private Place place(Spot spot) {
        return places.at(spot.className(), spot.fileName(), spot.line());
    }

    private static Evidence.Curve curve(Curve curve) {
        List<Evidence.Point> points = curve.points().stream()
                .map(p -> new Evidence.Point(p.n(), p.value(), p.stopped()))
                .toList();
        return new Evidence.Curve(
                curve.unit(),
                curve.bound(),
                curve.degree(),
                curve.measured(),
                curve.family(),
                curve.each(),
                points,
                List.of(),
                "");
    }

    /** "keeps the first of 2 equals" for {@code keepsTheFirstOf2Equals}. */
    static String inWords(String method) {
        return method.replace('_', ' ')
                .replaceAll("(?<=[a-z0-9])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z])|(?<=[a-z])(?=[0-9])", " ")
                .toLowerCase(Locale.ROOT);
    }

    private Optional<String> annotation(Event.Finished test, String simpleName) {
        return method(test).flatMap(method -> value(method.visibleAnnotations, simpleName));
    }

    private static Optional<String> value(@Nullable List<AnnotationNode> annotations, String simpleName) {
        return Stream.ofNullable(annotations)
                .flatMap(List::stream)
                .filter(annotation -> annotation.desc.endsWith("/" + simpleName + ";") && annotation.values != null)
                .map(annotation -> String.valueOf(annotation.values.get(1)))
                .findFirst();
    }

    private Optional<MethodNode> method(Event.Finished test) {
        ClassNode type = testClasses.get(className(test).replace('.', '/'));
        for (; type != null; type = testClasses.get(type.superName)) {
            for (MethodNode method : type.methods) {
                if (method.name.equals(methodName(test)) && method.visibleAnnotations != null) {
                    return Optional.of(method);
                }
            }
        }
        return Optional.empty();
    }

    static String className(Event.Finished test) {
        return test.test().substring(0, test.test().indexOf('#'));
    }

    static String methodName(Event.Finished test) {
        return test.test().substring(test.test().indexOf('#') + 1, test.test().indexOf('('));
    }
}
