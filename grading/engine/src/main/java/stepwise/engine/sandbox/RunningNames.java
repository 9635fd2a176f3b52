package stepwise.engine.sandbox;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import stepwise.engine.compile.PackageRenaming;
import stepwise.kit.spi.Spot;
import stepwise.worker.wire.Event;

/** Translates between the names under which a suite was compiled, which the grader knows, and those that it runs under. */
final class RunningNames {
    private final PackageRenaming renaming;
    private final Map<String, byte[]> classes;
    private final Map<String, String> compiledAs = new HashMap<>();

    RunningNames(Suite suite) {
        renaming = suite.environment().names();
        if (renaming.equals(PackageRenaming.NONE)) {
            classes = suite.classes();
            return;
        }
        classes = new HashMap<>();
        suite.classes().forEach((name, bytes) -> {
            classes.put(renaming.ofName(name), renaming.ofClass(bytes));
            compiledAs.put(renaming.ofName(name), name);
        });
    }

    Map<String, byte[]> classes() {
        return classes;
    }

    List<String> ofClasses(Collection<String> names) {
        return names.stream().map(renaming::ofName).toList();
    }

    List<String> ofTests(Collection<String> ids) {
        return ids.stream().map(renaming::ofMember).toList();
    }

    /** The event with the grader's names. */
    Event restore(Event event) {
        if (compiledAs.isEmpty()) {
            return event;
        }
        if (event instanceof Event.Planned plan) {
            return new Event.Planned(plan.tests().stream().map(this::restore).toList());
        }
        if (event instanceof Event.Started started) {
            return new Event.Started(restore(started.test()));
        }
        if (event instanceof Event.Finished test) {
            return new Event.Finished(
                    restore(test.test()),
                    test.status(),
                    test.failure().at(this::restore),
                    test.judged(),
                    test.curves());
        }
        return event;
    }

    private String restore(String id) {
        String type = id.substring(0, id.indexOf('#'));
        return compiledAs.getOrDefault(type, type) + id.substring(type.length());
    }

    private Spot restore(Spot spot) {
        String type = compiledAs.getOrDefault(spot.className(), spot.className());
        return new Spot(type, spot.fileName(), spot.line(), spot.callee(), spot.percent());
    }
}
