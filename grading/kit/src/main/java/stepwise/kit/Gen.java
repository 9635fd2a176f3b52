package stepwise.kit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import stepwise.kit.search.Bias;
import stepwise.kit.search.Choices;
import stepwise.kit.search.Discard;

/**
 * A domain of inputs. {@link Numbers}, {@link Texts}, {@link Values}, {@link Inputs} and {@link Callbacks} have the
 * basic ones. Whatever is built from those shrinks, gets their hard values, and now and then repeats an earlier value of
 * the same case as an object that is equal but not identical.
 *
 * <pre>{@code
 * Gen<Job> jobs = Gen.from(trial -> new Job(trial.draw(Texts.any()), trial.draw(Numbers.ints())));
 * Gen<List<Job>> queues = jobs.orNull().lists();
 * }</pre>
 */
public final class Gen<T extends @Nullable Object> {
    /** Past the thresholds that code is likely to have, such as 256. */
    static final int LONGEST = 300;

    private static final int FILTER_TRIES = 20;

    private final Function<Trial, T> make;

    private Gen(Function<Trial, T> make) {
        this.make = make;
    }

    /** Builds a value from others. All that varies has to be drawn from the trial. */
    public static <T extends @Nullable Object> Gen<T> from(Function<Trial, T> make) {
        return new Gen<>(make);
    }

    /** One of these very objects. Put the plainest first. */
    @SafeVarargs
    @SuppressWarnings("varargs")
    public static <T extends @Nullable Object> Gen<T> of(T... values) {
        return among(Arrays.asList(values));
    }

    /** One of the elements. If there is none, the case is discarded. */
    public static <T extends @Nullable Object> Gen<T> among(List<? extends T> values) {
        return from(trial -> {
            trial.assume(!values.isEmpty());
            return values.get(trial.pick(values.size()));
        });
    }

    /** A value that cannot describe itself, such as a lambda, with the words to show for it. */
    public static <T> Gen<T> named(String name, T value) {
        return from(trial -> trial.named(name, value));
    }

    /** A value of one of the generators. Put the plainest first. */
    @SafeVarargs
    public static <T extends @Nullable Object> Gen<T> oneOf(Gen<? extends T>... alternatives) {
        List<Gen<? extends T>> all = new ArrayList<>();
        for (Gen<? extends T> alternative : alternatives) {
            all.add(alternative);
        }
        return from(trial -> trial.draw(all.get(trial.pick(all.size()))));
    }

    public static Gen<Boolean> booleans() {
        return from(trial -> trial.pick(2) == 1);
    }

    public <R extends @Nullable Object> Gen<R> map(Function<? super T, ? extends R> change) {
        return from(trial -> change.apply(make.apply(trial)));
    }

    /** For a condition that most values meet. */
    public Gen<T> filter(Predicate<? super T> allowed) {
        return from(trial -> {
            for (int tries = 0; tries < FILTER_TRIES; tries++) {
                T value = trial.draw(this);
                if (allowed.test(value)) {
                    return value;
                }
            }
            throw new Discard();
        });
    }

    @SuppressWarnings("NullAway") // It does not follow nullness through type arguments.
    public Gen<@Nullable T> orNull() {
        return from(trial -> {
            Bias bias = trial.choices.bias();
            return trial.choices.flag(bias == null || !bias.takesNull()) ? make.apply(trial) : null;
        });
    }

    /** Adds values that the task allows, but that a learner's own tests are not expected to try. */
    public Gen<T> orHard(Gen<? extends T> hard) {
        return from(trial -> trial.takesHard() ? trial.draw(hard) : make.apply(trial));
    }

    /** Has values shown in these words, if their {@code toString} says too little. */
    public Gen<T> shownAs(Function<? super T, String> words) {
        return from(trial -> {
            T value = make.apply(trial);
            return value != null && trial.choices.isShown() ? trial.named(words.apply(value), value) : value;
        });
    }

    /** Lists that may be changed. Most are short, a few have dozens of elements, and one has 300. */
    public Gen<List<T>> lists() {
        return lists(0, LONGEST);
    }

    public Gen<List<T>> lists(int minSize, int maxSize) {
        return from(trial -> {
            Choices choices = trial.choices;
            int size = proposeSize(choices.bias(), minSize, maxSize);
            List<T> list = new ArrayList<>();
            boolean more = true;
            while (more) {
                int span = choices.begin();
                more = (list.size() < minSize || list.size() >= maxSize)
                        ? choices.forced(list.size() < minSize)
                        : choices.flag(list.size() < size);
                if (more) {
                    list.add(trial.draw(this));
                }
                choices.end(span);
            }
            return list;
        });
    }

    /** Lists in which no two elements are equal. */
    public Gen<List<T>> distinctLists(int minSize, int maxSize) {
        Gen<List<T>> lists = lists(minSize, maxSize);
        return from(trial -> {
            Set<T> distinct = new LinkedHashSet<>(trial.draw(lists));
            for (int tries = 0; distinct.size() < minSize; tries++) {
                trial.assume(tries < FILTER_TRIES * minSize);
                distinct.add(trial.draw(this));
            }
            return new ArrayList<>(distinct);
        });
    }

    T make(Trial trial) {
        return make.apply(trial);
    }

    private static int proposeSize(@Nullable Bias bias, int minSize, int maxSize) {
        if (bias == null) {
            return minSize;
        }
        int size = bias.longSize(maxSize, 80);
        if (size == 0) {
            return bias.size(minSize, maxSize);
        }
        if (bias.dice().percent(70)) {
            bias.diversify(size);
        }
        return size;
    }
}
