package kata.valuevisitor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** A visitor that notes its calls and those of its listeners. It keeps the lists that it is given, as any visitor may. */
final class HiddenRecorder implements Datum.Visitor<Object> {
    enum Answer {
        NUMBERED("numbers its results"),
        SOME_NULL("gives null every other time"),
        ALL_NULL("gives null"),
        ALL_EQUAL("always gives \"seen\""),
        ARGUMENT("gives back its argument");

        final String words;

        Answer(String words) {
            this.words = words;
        }
    }

    final List<Object> events = new ArrayList<>();

    /** For the model, which notes by itself what so many listeners would hear. */
    int listeners;

    private Answer answer;
    private int calls;
    private int plannedCall;
    private Supplier<Object> onTheWay;

    /** After so many plain calls, one does something on the way. */
    void plan(Answer answer, int plainCalls, Supplier<Object> onTheWay) {
        this.answer = answer;
        this.plannedCall = calls + plainCalls + 1;
        this.onTheWay = onTheWay;
    }

    Consumer<Object> listener(int number) {
        return result -> events.add(Arrays.asList("listener " + number, result));
    }

    @Override
    public Object flag(boolean value) {
        return note("flag", value);
    }

    @Override
    public Object number(long value) {
        return note("number", value);
    }

    @Override
    public Object text(String value) {
        return note("text", value);
    }

    @Override
    public Object group(List<Object> results) {
        return note("group", results);
    }

    private Object note(String method, Object argument) {
        int call = ++calls;
        events.add(List.of(method, argument));
        if (call == plannedCall) {
            onTheWay.get();
        }
        Object result = switch (answer) {
            case NUMBERED -> call;
            case SOME_NULL -> call % 2 == 0 ? call : null;
            case ALL_NULL -> null;
            case ALL_EQUAL -> "seen";
            case ARGUMENT -> argument;
        };
        for (int i = 1; i <= listeners; i++) {
            listener(i).accept(result);
        }
        return result;
    }
}
