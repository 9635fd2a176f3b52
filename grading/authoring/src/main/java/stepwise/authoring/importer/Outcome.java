package stepwise.authoring.importer;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import stepwise.engine.base.Text;
import stepwise.report.Palette;

/** What became of one exercise. */
final class Outcome {
    private static final String INDENT = "       ";

    private final String id;
    private final List<String> toDo = new ArrayList<>();
    private final Set<String> remarks = new LinkedHashSet<>();
    private String summary = "not imported";

    Outcome(String id) {
        this.id = id;
    }

    void summarize(String text) {
        summary = text;
    }

    /** Something that keeps it from grading anyone. */
    void leave(String task) {
        toDo.add(task);
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    boolean isReady() {
        return toDo.isEmpty();
    }

    String id() {
        return id;
    }

    String row(int idWidth, Palette palette) {
        return (isReady() ? palette.good("ready  ") : palette.bad("to do  ")) + id
                + " ".repeat(idWidth - id.length() + 2) + summary + "\n"
                + Stream.concat(toDo.stream(), remarks.stream())
                        .map(line -> INDENT + "- " + Text.line(line) + "\n")
                        .collect(Collectors.joining());
    }
}
