package stepwise.practice.serve;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;
import stepwise.practice.serve.edit.Draft;
import stepwise.practice.serve.edit.Edits;
import stepwise.practice.workspace.Course;

/** All that the page can ask for. */
record Actions(Course course, Edits edits, LiveGrades grades, GradingLoop loop) {
    /** The answer becomes JSON. It is empty if there is no such action. */
    Optional<Object> perform(String action, Arguments given) throws InterruptedException {
        Views views = new Views(course, edits, grades);
        return Optional.ofNullable(
                switch (action) {
                    case "news" -> grades.after(given.number("after"));
                    case "path" -> views.path();
                    case "lessons" -> views.lessons();
                    case "lesson" -> views.lesson(course.catalog().lessons().get(given.text("lesson")));
                    case "kata" -> views.kata(kata(given));
                    case "compare" -> views.comparison(kata(given));
                    case "grade" -> grade(kata(given), "");
                    case "hint" -> hint(kata(given));
                    case "draft" -> Map.of("note", edits.keep(kata(given), given.draft(), given.number("continues")));
                    case "save" -> save(kata(given), given);
                    case "discard" -> Map.of("note", edits.discard(kata(given), given.draft()));
                    case "add" -> add(kata(given), given);
                    case "remove" -> grade(kata(given), edits.remove(kata(given), given.text("path")));
                    case "reset" -> grade(kata(given), edits.reset(kata(given)));
                    default -> null;
                });
    }

    private Kata kata(Arguments given) {
        return course.requireHere(course.catalog().get(given.text("kata")));
    }

    private Map<String, String> grade(Kata kata, String note) {
        loop.open(kata);
        return Map.of("note", note);
    }

    private Map<String, Integer> hint(Kata kata) {
        int seen = course.nextHint(kata);
        grades.changed();
        return Map.of("seen", seen);
    }

    /** One file that cannot be saved does not hold up the others, and all are graded together. */
    private List<Edits.Outcome> save(Kata kata, Arguments given) {
        List<Edits.Outcome> outcomes = new ArrayList<>();
        for (Draft draft : given.list("files").stream().map(Arguments::draft).toList()) {
            try {
                outcomes.add(edits.save(kata, draft, given.flag("replacing")));
            } catch (InputException e) {
                outcomes.add(new Edits.Outcome(draft.path(), false, "", String.valueOf(e.getMessage())));
            }
        }
        Set<String> saved = outcomes.stream()
                .filter(Edits.Outcome::done)
                .map(Edits.Outcome::path)
                .collect(Collectors.toSet());
        if (!saved.isEmpty()) {
            loop.saved(kata, saved);
        }
        return outcomes;
    }

    private Map<String, String> add(Kata kata, Arguments given) {
        String path = edits.add(kata, given.text("name"), given.flag("test"));
        loop.saved(kata, Set.of(path));
        return Map.of("path", path);
    }
}
