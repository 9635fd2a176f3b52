package stepwise.kit;

import java.lang.reflect.Constructor;
import java.lang.reflect.Executable;
import java.lang.reflect.Field;
import java.lang.reflect.Member;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import stepwise.kit.spi.Probe;

/** One use of a member on fresh objects: the call, a walk over what it gave and took, and at most one write there. */
final class ApiCall {
    private static final long STEPS = 3_000_000;
    private static final Pattern COPYING = Pattern.compile("(?i)new|.*(copy|clone|snapshot).*");

    private final Member member;
    private final MadeArguments made;
    private final List<Object> instances = new ArrayList<>();
    private final List<Write> writes = new ArrayList<>();
    private String shownArguments = "";
    private int sampleCount;
    private int argumentWrites;
    private int nextWrite;
    private boolean returned;
    private @Nullable Write accepted;

    ApiCall(Member member, MadeArguments made) {
        this.member = member;
        this.made = made;
    }

    /** Makes the call, then the writes from {@code firstWrite} until one is not refused. False if the call failed. */
    boolean perform(int firstWrite) {
        return withinBudget(() -> {
                    call();
                    for (nextWrite = firstWrite; accepted == null && nextWrite < writes.size(); nextWrite++) {
                        Write write = writes.get(nextWrite);
                        accepted = write.attempt() == Write.Outcome.REFUSED ? null : write;
                    }
                })
                && returned;
    }

    /** Reads an instance, which may be broken or, if the arguments made it so, huge. */
    static String read(Supplier<? extends @Nullable Object> reading) {
        AtomicReference<String> state = new AtomicReference<>(Snapshot.FAILED);
        withinBudget(() -> state.set(Snapshot.attempt(reading)));
        return Objects.requireNonNull(state.get());
    }

    /** A method that never ends on arguments that it was not written for is no leak, so it is only given up. */
    private static boolean withinBudget(Runnable work) {
        if (Probe.current().getClass() == Probe.class) {
            work.run();
            return true;
        }
        return !Probe.current().run(Probe.Mode.PREPARE, STEPS, work::run).stopped();
    }

    private void call() {
        boolean needsReceiver = !Modifier.isStatic(member.getModifiers()) && !(member instanceof Constructor);
        Object receiver = needsReceiver ? made.sample() : null;
        Reachable reachable = new Reachable(made);
        if (member instanceof Field field) {
            reachable.field(Objects.requireNonNull(receiver), field, "it", 0);
        } else if (member instanceof Executable code) {
            try {
                @Nullable Object[] arguments = made.forParameters(code);
                shownArguments = MadeArguments.show(arguments);
                reachable.walk(ApiMembers.invoke(code, receiver, arguments), "result", 0);
            } catch (ApiMembers.Refused refused) {
                return;
            }
        }
        List.copyOf(made.givenToCallbacks()).forEach(value -> reachable.walk(value, "callbackArgument", 0));
        if (!made.samples().isEmpty()
                && COPYING.matcher(ApiMembers.name(member)).matches()) {
            // Under any other name, a second instance may be a view that is meant to write through.
            reachable.operateOnInstances();
        }
        Reachable kept = new Reachable(null);
        made.mutableArguments().forEach(value -> kept.walk(value, "argument", 0));
        writes.addAll(kept.writes());
        argumentWrites = writes.size();
        writes.addAll(reachable.writes());
        instances.addAll(made.samples());
        sampleCount = instances.size();
        instances.addAll(reachable.instances());
        returned = true;
    }

    /** The samples that went in, then the other instances of the type that came out. */
    List<Object> instances() {
        return instances;
    }

    int sampleCount() {
        return sampleCount;
    }

    int writeCount() {
        return writes.size();
    }

    /** Once one of the JDK's containers was cleared to no effect, its other mutators have nothing to add. */
    @SuppressWarnings("ReferenceEquality") // Equal containers are still two.
    int nextWrite() {
        int next = nextWrite;
        if (accepted != null
                && accepted.code().endsWith(".clear()")
                && ApiMembers.isFromTheJdk(accepted.target().getClass())) {
            while (next < writes.size() && writes.get(next).target() == accepted.target()) {
                next++;
            }
        }
        return next;
    }

    @Nullable
    Write accepted() {
        return accepted;
    }

    boolean wroteToAnArgument() {
        return accepted != null && nextWrite <= argumentWrites;
    }

    @SuppressWarnings("ReferenceEquality") // Equal instances are still two.
    boolean wroteTo(int instance) {
        return accepted != null && accepted.target() == instances.get(instance);
    }

    boolean changedACopy() {
        return IntStream.range(sampleCount, instances.size()).anyMatch(this::wroteTo);
    }

    boolean guessedAType() {
        return made.guessedAType();
    }

    String signature() {
        return ApiMembers.signature(member);
    }

    String code() {
        String name = member instanceof Constructor
                ? "new " + member.getDeclaringClass().getSimpleName()
                : member.getName();
        return member instanceof Field ? name : name + "(" + shownArguments + ")";
    }
}
