package kata.constructorfactory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import kata.constructorfactory.ConstructorFactory.Listing;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.Call;
import stepwise.kit.Callbacks;
import stepwise.kit.Calls;
import stepwise.kit.Gen;
import stepwise.kit.Sequences;
import stepwise.kit.Texts;
import stepwise.kit.Trial;

/** What a factory should hold, and the calls that compare one with it. */
final class HiddenRegistry {
    private static final Gen<String> NAMES = Texts.any().filter(name -> !name.isBlank());
    private static final Gen<Throwable> FAILURES = Callbacks.exceptionsAndErrors();

    private record Registration(String name, String caption, List<String> aliases, Constructor constructor) {
        List<Object> parts() {
            return List.of(name, caption, aliases);
        }
    }

    private final class Constructor implements Supplier<Object> {
        private final int number = oldestFirst.size() + 1;
        private int made;

        @Override
        public Object get() {
            runs.add();
            hook.fire();
            return object(++made);
        }

        String object(int serial) {
            return "object " + serial + " of " + this;
        }

        @Override
        public String toString() {
            return "constructor" + number;
        }
    }

    private final Map<String, Registration> byName = new LinkedHashMap<>();
    private final List<String> known = new ArrayList<>();
    private final List<String> tried = new ArrayList<>();
    private final List<Registration> oldestFirst = new ArrayList<>();
    private final Callbacks.Hook hook = new Callbacks.Hook();
    private final Calls runs;
    private int runsNeeded;

    private HiddenRegistry(Trial trial) {
        runs = trial.counter("calls of a constructor");
    }

    static Sequences<HiddenRegistry, ConstructorFactory<Object>> sequences(boolean countsRuns) {
        return Sequences.from(Gen.from(HiddenRegistry::new), model -> new ConstructorFactory<Object>())
                .step((trial, model, factory) -> model.register(trial, factory, model::freshName))
                .often()
                .upTo(120)
                .step((trial, model, factory) -> model.register(trial, factory, () -> model.anyName(trial)))
                .step((trial, model, factory) -> model.register(
                        trial, factory, () -> trial.pick(6) == 5 ? model.anyName(trial) : model.freshName()))
                .step((trial, model, factory) -> model.create(trial, factory, model.anyName(trial)))
                .step((trial, model, factory) -> model.describe(trial, factory, model.anyName(trial)))
                .observe((trial, model, factory) -> {
                    trial.call("listings")
                            .returns(
                                    model.oldestFirst.stream()
                                            .map(Registration::parts)
                                            .toList(),
                                    () -> factory.listings().stream()
                                            .map(HiddenRegistry::parts)
                                            .toList());
                    if (countsRuns) {
                        model.runs
                                .areExactly(model.runsNeeded)
                                .because("only create calls a constructor: the one that was asked for, once");
                    }
                });
    }

    /** No such name is part of another, so a message cannot hold one by chance. */
    private String freshName() {
        tried.add("Name" + tried.size() + "x");
        return tried.get(tried.size() - 1);
    }

    /** Often one that was tried before, or one like it: "me" and "nF" have the same hash code. */
    private String anyName(Trial trial) {
        int kind = trial.pick(7);
        if (kind == 0 || tried.isEmpty()) {
            return freshName();
        }
        String earlier = trial.draw(Gen.among(kind < 3 && !known.isEmpty() ? known : tried));
        String name = switch (kind) {
            case 5 -> trial.draw(NAMES);
            case 6 ->
                trial.draw(Gen.of(
                        earlier.toLowerCase(Locale.ROOT), earlier + " ", earlier + "2", earlier.replace("me", "nF")));
            default -> new String(earlier);
        };
        tried.add(name);
        return name;
    }

    private void register(Trial trial, ConstructorFactory<Object> factory, Supplier<String> source) {
        List<String> names = trial.draw(Gen.from(unused -> source.get()).lists(1, oldestFirst.size() < 4 ? 40 : 4));
        String name = names.get(0);
        List<String> aliases = names.subList(1, names.size());
        String caption = trial.draw(Texts.any());
        int kind = trial.pick(8);
        Constructor constructor = kind == 7
                ? null
                : kind == 6 && !oldestFirst.isEmpty() ? oldestFirst.get(0).constructor() : new Constructor();
        List<String> clashes = names.stream()
                .filter(it -> byName.containsKey(it) || Collections.frequency(names, it) > 1)
                .toList();
        Call call = trial.call("register({}, {}, {}, aliases {})", name, caption, constructor, aliases);
        Executable register = () -> factory.register(name, caption, constructor, aliases.toArray(new String[0]));
        if (constructor == null && clashes.isEmpty()) {
            call.refuses(register, NullPointerException.class);
        } else if (constructor == null) {
            call.refuses(register, NullPointerException.class, IllegalArgumentException.class);
        } else if (!clashes.isEmpty()) {
            String message = String.valueOf(
                    call.refuses(register, IllegalArgumentException.class).getMessage());
            trial.check(
                    clashes.stream().anyMatch(message::contains),
                    "the message should hold {}, but is {}",
                    clashes.get(0),
                    message);
        } else {
            call.runs(register);
            Registration registration = new Registration(name, caption, aliases, constructor);
            oldestFirst.add(registration);
            known.addAll(names);
            names.forEach(it -> byName.put(it, registration));
        }
    }

    private void create(Trial trial, ConstructorFactory<Object> factory, String name) {
        if (!byName.containsKey(name)) {
            refusesUnknown(trial, trial.call("create", name), name, () -> factory.create(name));
            return;
        }
        Constructor constructor = byName.get(name).constructor();
        int before = constructor.made;
        runsNeeded++;
        int kind = trial.pick(4);
        if (kind == 2) {
            Throwable failure = trial.draw(FAILURES);
            hook.arm(() -> Callbacks.raise(failure));
            trial.call("create({}) (whose constructor throws {})", name, failure)
                    .agrees(() -> Callbacks.raise(failure), () -> factory.create(name));
            return;
        }
        String part = trial.draw(Gen.among(known));
        if (kind == 3 && byName.get(part).constructor() != constructor) {
            runsNeeded++;
            trial.did("the next constructor creates {} as a part", part);
            hook.arm(() -> factory.create(part));
        }
        Object made = trial.call("create", name).gives(() -> factory.create(name));
        trial.check(
                constructor.made > before
                        && constructor.object(constructor.made).equals(made),
                "expected a new object of {}, but got {}",
                constructor,
                made);
    }

    private void describe(Trial trial, ConstructorFactory<Object> factory, String name) {
        Call call = trial.call("describe", name);
        if (byName.containsKey(name)) {
            call.returns(byName.get(name).parts(), () -> parts(factory.describe(name)));
        } else {
            refusesUnknown(trial, call, name, () -> factory.describe(name));
        }
    }

    private void refusesUnknown(Trial trial, Call call, String name, Executable lookUp) {
        String message = String.valueOf(
                call.refuses(lookUp, IllegalArgumentException.class).getMessage());
        trial.check(message.contains(name), "the message should hold {}, but is {}", name, message);
        for (String other : known) {
            trial.check(message.contains(other), "the message should hold {}, but is {}", other, message);
        }
    }

    static List<Object> parts(Listing listing) {
        return Arrays.asList(listing.name(), listing.caption(), new ArrayList<>(listing.aliases()));
    }
}
