package kata.valuevisitor;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedList;
import java.util.List;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Texts;
import stepwise.kit.Trial;

/** A value as a Boolean, a Long, a String or a list of values, beside the learner's. */
record HiddenValue(Object content, List<HiddenValue> items, Datum datum) {
    private static final Gen<Long> NUMBERS = Numbers.longs();
    private static final Gen<String> TEXTS = Gen.oneOf(
            Texts.any(), Gen.of("true", "1", "false", "null"), Texts.of(0, 6, ", ", "[", "]", "\"", " ", "text "));

    static final class Describer implements Datum.Visitor<String> {
        @Override
        public String flag(boolean value) {
            return "flag " + value;
        }

        @Override
        public String number(long value) {
            return "number " + value;
        }

        @Override
        public String text(String value) {
            return "text \"" + value + "\"";
        }

        @Override
        public String group(List<String> results) {
            return results.toString();
        }
    }

    static HiddenValue draw(Trial trial) {
        return draw(trial, 1 + trial.pick(3), new ArrayList<>());
    }

    private static HiddenValue draw(Trial trial, int depth, List<HiddenValue> made) {
        int kind = trial.pick(depth == 0 ? 4 : 9);
        HiddenValue value;
        if (kind == 0) {
            boolean flag = trial.draw(Gen.booleans());
            value = new HiddenValue(flag, null, Datum.of(flag));
        } else if (kind == 1) {
            long number = trial.draw(NUMBERS);
            value = new HiddenValue(number, null, Datum.of(number));
        } else if (kind == 2 || (kind == 3 && made.isEmpty())) {
            String text = trial.draw(TEXTS);
            value = new HiddenValue(text, null, Datum.of(text));
        } else if (kind == 3) {
            return trial.draw(Gen.among(made));
        } else {
            int most = depth == 1 && made.isEmpty() ? 300 : 3;
            value = group(
                    trial,
                    trial.draw(Gen.from(unused -> draw(trial, depth - 1, made)).lists(0, most)));
        }
        made.add(value);
        return value;
    }

    private static HiddenValue group(Trial trial, List<HiddenValue> items) {
        List<Datum> data = items.stream().map(HiddenValue::datum).toList();
        List<Datum> list = trial.pick(2) == 0 ? new ArrayList<>(data) : new LinkedList<>(data);
        Datum group = Datum.group(trial.pick(3) == 2 ? Collections.unmodifiableList(list) : list);
        if (trial.pick(3) == 2) {
            list.add(0, Datum.of("added to the caller's list after group(...)"));
        }
        return new HiddenValue(null, items, group);
    }

    <R> R visit(Datum.Visitor<R> visitor) {
        if (items != null) {
            List<R> results = new ArrayList<>();
            items.forEach(item -> results.add(item.visit(visitor)));
            return visitor.group(results);
        }
        if (content instanceof Boolean flag) {
            return visitor.flag(flag);
        }
        return content instanceof Long number ? visitor.number(number) : visitor.text((String) content);
    }

    @Override
    public String toString() {
        return items != null
                ? items.toString()
                : content instanceof String ? "\"" + content + "\"" : content.toString();
    }
}
