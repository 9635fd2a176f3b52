package stepwise.kit;

import java.lang.reflect.Executable;
import java.lang.reflect.Member;
import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import stepwise.kit.spi.Probe;

/**
 * Checks all that code in another package can reach of a type, whatever the learner added to it: no member may give
 * out the type's mutable state, keep a caller's mutable argument, change an immutable value or build an invalid one.
 *
 * <pre>{@code
 * AddedApi.ofImmutable(Frozen.class, () -> frozen(3, 5, 8), Frozen::toArray)
 *         .invariant("its numbers ascend", frozen -> ascends(frozen.toArray()))
 *         .because("a snapshot stays as it is, whichever way a caller comes by it");
 * }</pre>
 *
 * <p>Each member is called on a fresh sample, with arguments made by type. Then the call is repeated once for each
 * write that its arguments and results accept, and the state must come out as it did without that write. An instance
 * is observed once, so the observer may drain it.
 */
public final class AddedApi<T> implements Because {
    private static final int ARGUMENT_VARIANTS = 5;

    private final Class<?> type;
    private final boolean immutable;
    private final Function<? super T, ?> observer;
    private final List<Supplier<? extends T>> samples = new ArrayList<>();
    private final Map<String, Predicate<? super T>> invariants = new LinkedHashMap<>();
    private final List<Object> arguments = new ArrayList<>();
    private final Map<String, Type> typeArguments = new HashMap<>();
    private Predicate<Member> exempt = member -> false;
    private boolean mayWriteThrough;

    private AddedApi(Class<?> type, boolean immutable, Supplier<? extends T> sample, Function<? super T, ?> observer) {
        this.type = type;
        this.immutable = immutable;
        this.observer = observer;
        samples.add(sample);
    }

    /**
     * For a type that nothing may change.
     *
     * @param sample makes a fresh instance with a few different, immutable elements, the same each time
     * @param observer reads all of the state through the task's API, as numbers, text, arrays and collections
     */
    public static <T> AddedApi<T> ofImmutable(Class<?> type, Supplier<T> sample, Function<? super T, ?> observer) {
        return new AddedApi<>(type, true, sample, observer);
    }

    /** For a type that only its own methods may change. The parameters are those of {@link #ofImmutable}. */
    public static <T> AddedApi<T> ofMutable(Class<?> type, Supplier<T> sample, Function<? super T, ?> observer) {
        return new AddedApi<>(type, false, sample, observer);
    }

    /** A further sample: an empty one, or one of another subtype. */
    public AddedApi<T> and(Supplier<? extends T> sample) {
        samples.add(sample);
        return this;
    }

    /** What holds for every instance, however it was built or changed, such as "no group is empty". */
    public AddedApi<T> invariant(String statement, Predicate<? super T> holds) {
        invariants.put(statement, holds);
        return this;
    }

    /** Immutable values to pass wherever they fit, such as keys that the sample holds. */
    public AddedApi<T> arguments(Object... values) {
        arguments.addAll(List.of(values));
        return this;
    }

    /** What the samples have for the type's parameters, in order. */
    public AddedApi<T> typeArguments(Class<?>... types) {
        TypeVariable<?>[] variables = type.getTypeParameters();
        for (int i = 0; i < Math.min(types.length, variables.length); i++) {
            typeArguments.put(variables[i].getName(), types[i]);
        }
        return this;
    }

    /** Leaves out members that the task wants to share state: {@code "wrap"}, or by arity {@code "new/1"}. */
    public AddedApi<T> except(String... members) {
        List<String> names = List.of(members);
        exempt = exempt.or(member -> names.contains(ApiMembers.name(member))
                || (member instanceof Executable code
                        && names.contains(ApiMembers.name(member) + "/" + code.getParameterCount())));
        return this;
    }

    /** Leaves out the methods of an interface whose views write through by contract, such as {@code Map}. */
    public AddedApi<T> except(Class<?> contract) {
        exempt = exempt.or(member -> member instanceof Method method
                && Arrays.stream(contract.getMethods())
                        .anyMatch(own -> own.getName().equals(method.getName())
                                && own.getParameterCount() == method.getParameterCount()));
        return this;
    }

    /**
     * For a mutable type whose task does not forbid it: any iterator, and a view that the learner wrote, may change
     * its owner, as long as the invariants hold.
     */
    public AddedApi<T> ownViewsMayWrite() {
        mayWriteThrough = true;
        return this;
    }

    @Override
    public void because(String why) {
        Probe.current().explain(why);
        for (Supplier<? extends T> sample : samples) {
            T instance = sample.get();
            String fresh = Snapshot.of(observer.apply(instance));
            String again = Snapshot.of(observer.apply(sample.get()));
            if (!fresh.equals(again)) {
                throw new AssertionError("two instances that were made alike differ: " + fresh + " and " + again);
            }
            for (Member member : ApiMembers.around(type, instance.getClass())) {
                boolean takesArguments = member instanceof Executable code && code.getParameterCount() > 0;
                int variants = exempt.test(member) ? 0 : takesArguments ? ARGUMENT_VARIANTS : 1;
                for (int variant = 0; variant < variants; variant++) {
                    Probe.current().beginCase();
                    int chosen = variant;
                    check(
                            () -> new ApiCall(
                                    member, new MadeArguments(type, sample, arguments, typeArguments, chosen)),
                            fresh);
                }
            }
        }
    }

    private void check(Supplier<ApiCall> calls, String fresh) {
        ApiCall plain = calls.get();
        List<String> expected = plain.perform(Integer.MAX_VALUE) ? states(plain) : List.of();
        if (expected.isEmpty() || expected.stream().anyMatch(Snapshot::failed)) {
            // The member refused these arguments, or they were of a type that the sample cannot hold.
            checkInvariants(calls, Integer.MAX_VALUE);
            return;
        }
        for (int i = 0; immutable && i < plain.sampleCount(); i++) {
            if (!expected.get(i).equals(fresh)) {
                throw failure(plain, "changes a value that has to be immutable", fresh, expected.get(i));
            }
        }
        checkInvariants(calls, Integer.MAX_VALUE);
        for (int next = 0; next < plain.writeCount(); ) {
            ApiCall call = calls.get();
            if (!call.perform(next) || call.accepted() == null) {
                return;
            }
            compare(call, expected, calls, next);
            next = call.nextWrite();
        }
    }

    private void compare(ApiCall call, List<String> expected, Supplier<ApiCall> calls, int firstWrite) {
        Write write = Objects.requireNonNull(call.accepted());
        List<String> actual = states(call);
        boolean legal = !immutable && isTheOwnersBusiness(call, write, actual);
        for (int i = 0; i < Math.min(expected.size(), actual.size()); i++) {
            if (actual.get(i).equals(expected.get(i)) || (!immutable && call.wroteTo(i))) {
                continue;
            }
            if (legal) {
                checkInvariants(calls, firstWrite);
                return;
            }
            if (isRepeatable(calls, expected)) {
                String fault = call.wroteToAnArgument() ? "keeps its caller's argument" : "gives out mutable state";
                throw failure(
                        call,
                        fault + ": " + write.code() + " changed the " + type.getSimpleName(),
                        expected.get(i),
                        actual.get(i));
            }
        }
    }

    /** Whether the write counts as one of a mutable type's own operations, which only has to keep the invariants. */
    private boolean isTheOwnersBusiness(ApiCall call, Write write, List<String> states) {
        if (write.kind() == Write.Kind.OPERATION) {
            return !call.changedACopy();
        }
        return mayWriteThrough
                && !call.wroteToAnArgument()
                && states.stream().noneMatch(Snapshot::failed)
                && (write.target() instanceof Iterator
                        || !ApiMembers.isFromTheJdk(write.target().getClass()));
    }

    /** A member may be random, or count its calls, and then a difference proves nothing about the write. */
    private boolean isRepeatable(Supplier<ApiCall> calls, List<String> expected) {
        ApiCall again = calls.get();
        return again.perform(Integer.MAX_VALUE) && states(again).equals(expected);
    }

    private void checkInvariants(Supplier<ApiCall> calls, int firstWrite) {
        invariants.forEach((statement, holds) -> {
            ApiCall call = calls.get();
            if (!call.perform(firstWrite) || call.guessedAType()) {
                return;
            }
            for (Object instance : call.instances()) {
                if (ApiCall.read(() -> holds.test(typed(instance))).equals("false")) {
                    Write write = call.accepted();
                    Probe.current().note(call.code());
                    throw new AssertionError(call.signature() + " lets a caller make an invalid " + type.getSimpleName()
                            + (write == null ? "" : " with " + write.code()) + ": expected that " + statement);
                }
            }
        });
    }

    private List<String> states(ApiCall call) {
        return call.instances().stream()
                .map(instance -> ApiCall.read(() -> observer.apply(typed(instance))))
                .toList();
    }

    @SuppressWarnings("unchecked") // It is an instance of the type; if T is narrower, the observer throws.
    private T typed(Object instance) {
        return (T) instance;
    }

    private static AssertionError failure(ApiCall call, String fault, String before, String after) {
        Probe.current().note(call.code());
        return new AssertionError(call.signature() + " " + fault + ", from " + before + " to " + after);
    }
}
