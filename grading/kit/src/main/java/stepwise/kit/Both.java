package stepwise.kit;

import org.jspecify.annotations.Nullable;

/** A model and the learner's container, on which a contract makes the same calls. */
record Both<C>(Trial trial, String name, C model, C actual) {
    String member(String member) {
        return name.isEmpty() ? member : name + "." + member;
    }

    Call call(String method, @Nullable Object... arguments) {
        return trial.call(trial.choices.isShown() ? member(method) : method, arguments);
    }

    void agree(Call call, Sequences.Call0<C> operation) {
        call.agrees(() -> operation.on(model), () -> operation.on(actual));
    }

    void act(Call call, Sequences.Run0<C> operation) {
        call.actsLike(() -> operation.on(model), () -> operation.on(actual));
    }
}
