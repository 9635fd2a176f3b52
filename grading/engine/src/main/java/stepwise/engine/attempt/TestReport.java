package stepwise.engine.attempt;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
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
        String name = annotation(test, "DisplayName").orElseGet(() -> inWords(methodName(test)));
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
                                : failure.message(),
                        spots.isEmpty() ? Place.NOWHERE : place(spots.get(0)),
                        failure.why().isEmpty() ? annotation(test, "Why").orElse("") : failure.why())
                .with(evidence);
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
        List<AnnotationNode> annotations =
                method(test).map(method -> method.visibleAnnotations).orElse(List.of());
        return annotations.stream()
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
