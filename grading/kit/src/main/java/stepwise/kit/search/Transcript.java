package stepwise.kit.search;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/** What a learner reads of a failing case: its input, and the calls that came before the wrong one. */
public final class Transcript {
    /** Starts each line of calls. Reports set these apart from the values. */
    private static final String AFTER = "after: ";

    private static final int WIDTH = 96;
    private static final int FIRST_LINES = 4;
    private static final int LAST_LINES = 8;

    private final List<Supplier<String>> inputs = new ArrayList<>();
    private final List<String> steps = new ArrayList<>();

    public void input(Supplier<String> line) {
        inputs.add(line);
    }

    public void step(String text) {
        steps.add(text);
    }

    public List<String> inputs() {
        return inputs.stream().map(Supplier::get).toList();
    }

    public List<String> steps() {
        List<List<String>> rows = new ArrayList<>();
        int width = WIDTH;
        for (String step : steps) {
            width += step.length() + 2;
            if (width > WIDTH) {
                rows.add(new ArrayList<>());
                width = step.length();
            }
            rows.get(rows.size() - 1).add(step);
        }
        if (rows.size() > FIRST_LINES + LAST_LINES + 1) {
            List<List<String>> middle = rows.subList(FIRST_LINES, rows.size() - LAST_LINES);
            int left = middle.stream().mapToInt(List::size).sum();
            middle.clear();
            rows.add(FIRST_LINES, List.of("... " + left + " more calls ..."));
        }
        return rows.stream().map(row -> AFTER + String.join("; ", row)).toList();
    }
}
