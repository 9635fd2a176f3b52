package stepwise.kit;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.function.Executable;
import stepwise.kit.search.Bias;
import stepwise.kit.search.Choices;
import stepwise.kit.search.Discard;
import stepwise.kit.search.Show;
import stepwise.kit.search.Transcript;

/** One case of a {@link Search} or of {@link Sequences}: draws its input, makes its calls, and keeps both for the report. */
public final class Trial {
    final Choices choices;
    final Show show = new Show();
    final Transcript transcript = new Transcript();
    final ItemFactory items;

    /** What {@link #later} was given. */
    final List<Executable> pending = new ArrayList<>();

    /** What the test's callbacks throw, which has to reach the caller as it is. */
    final IdentityHashMap<Throwable, Boolean> planted = new IdentityHashMap<>(2);

    Trial(Choices choices) {
        this.choices = choices;
        items = new ItemFactory(this);
    }

    /** Draws an input, and shows it under this name if the case fails. */
    public <T extends @Nullable Object> T draw(String name, Gen<T> domain) {
        return given(name, draw(domain));
    }

    /** Draws a part of an input, or an argument that its {@link #call} will show. */
    public <T extends @Nullable Object> T draw(Gen<T> domain) {
        int span = choices.begin(domain);
        T value = domain.make(this);
        choices.end(span);
        return value;
    }

    /** A number from 0 to {@code count - 1}, to choose among alternatives. Put the plainest first. */
    public int pick(int count) {
        return choices.index(count);
    }

    /** Shows a value that was worked out and not drawn, as it is now. */
    public <T extends @Nullable Object> T given(String name, T value) {
        if (choices.isShown()) {
            String now = show.of(value);
            transcript.input(() -> name + " = " + (value instanceof Callbacks.Table<?, ?> ? show.of(value) : now));
        }
        return value;
    }

    /** Has this very object shown by that name, here and in calls. */
    public <T> T named(String name, T value) {
        if (choices.isShown()) {
            show.label(value, () -> name);
        }
        return value;
    }

    /** A value as a failure would show it. For use in a message of {@link #check}. */
    public String show(@Nullable Object value) {
        return show.of(value);
    }

    /**
     * Names a call of the learner's code, and its arguments as they are now. A lone array has to be cast to
     * {@code Object}. A name that ends in a bracket is shown as it stands, with each {@code {}} filled by an argument.
     */
    public Call call(String name, @Nullable Object @Nullable ... arguments) {
        return new Call(this, name, arguments == null ? new Object[1] : arguments);
    }

    /** Tells what the test did between two calls, such as "the caller sets array[{}] = {}". */
    public void did(String action, @Nullable Object... values) {
        if (choices.isShown()) {
            transcript.step(fill(action, values));
        }
    }

    /** Fails unless it holds. The message says what was expected and found; each {@code {}} is filled by a value. */
    public void check(boolean holds, String message, @Nullable Object... values) {
        if (!holds) {
            throw new Call.Mismatch(fill(message, values));
        }
    }

    /** As {@link Calls#of}, but cheap enough for every case: it looks for the caller only once a case has failed. */
    public Calls counter(String what) {
        return new Calls(what, choices.isShown());
    }

    /** Discards a case that the task does not allow, or does not decide. */
    public void assume(boolean allowed) {
        if (!allowed) {
            throw new Discard();
        }
    }

    /** In {@link Sequences}: has this run as later steps, and at the end. For a view or a snapshot taken now. */
    public void later(Executable step) {
        pending.add(step);
    }

    /** Marks a throwable of a callback's: where the model lets it through, the learner's code has to, unwrapped. */
    public <T extends Throwable> T planted(T thrown) {
        planted.put(thrown, true);
        return thrown;
    }

    /** As {@link #pick}, with even odds. */
    int anyBelow(int count) {
        Bias bias = choices.bias();
        return choices.index(count, bias == null ? 0 : bias.dice().below(count));
    }

    /** As {@link #pick}, but mostly the same one throughout a case. */
    int favourite(int count) {
        Bias bias = choices.bias();
        return choices.index(count, bias == null ? 0 : bias.favourite(count));
    }

    int propose(int... values) {
        Bias bias = choices.bias();
        return bias == null ? 0 : bias.dice().oneOf(values);
    }

    boolean takesHard() {
        Bias bias = choices.bias();
        return choices.flag(bias != null && bias.takesHard());
    }

    <T> T namedLazily(Supplier<String> name, T value) {
        return choices.isShown() ? named(name.get(), value) : value;
    }

    String fill(String pattern, @Nullable Object[] values) {
        StringBuilder text = new StringBuilder();
        int from = 0;
        for (Object value : values) {
            int gap = pattern.indexOf("{}", from);
            if (gap >= 0) {
                text.append(pattern, from, gap).append(show.of(value));
                from = gap + 2;
            }
        }
        return text.append(pattern, from, pattern.length()).toString();
    }

    List<String> input() {
        List<String> lines = new ArrayList<>(transcript.inputs());
        lines.addAll(items.legend());
        lines.addAll(transcript.steps());
        return lines;
    }
}
