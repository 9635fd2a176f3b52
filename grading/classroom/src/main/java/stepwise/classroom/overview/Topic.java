package stepwise.classroom.overview;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stepwise.classroom.gradebook.Row;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.lesson.Lesson;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.LessonName;

/** Something that learners fail at: the lesson of their failed checks, or else the kata's main concept. */
final class Topic {
    final String title;
    /** Empty if no lesson teaches it. */
    final String lesson;
    /** The katas in which it was failed, and those of their concepts that belong to it. */
    final Set<String> katas = new LinkedHashSet<>();

    final Set<String> concepts = new LinkedHashSet<>();

    private final Map<Week, Set<History>> failedBy = new HashMap<>();

    private Topic(LessonName name) {
        title = name.title();
        lesson = name.id();
    }

    /** The most failed first. Style is left out, because it is no concept and nearly everyone slips in it. */
    static List<Topic> of(List<Week> weeks, List<History> learners, Catalog catalog) {
        Map<String, List<String>> concepts = new HashMap<>();
        catalog.unchecked().forEach(kata -> concepts.put(kata.id(), kata.about().concepts()));
        Map<String, Topic> topics = new LinkedHashMap<>();
        for (Week week : weeks) {
            for (History learner : learners) {
                for (Row.Mark mark : learner.row(week).map(Row::marks).orElse(List.of())) {
                    List<String> own = concepts.getOrDefault(mark.kata(), List.of());
                    for (Row.Miss miss : mark.misses()) {
                        if (miss.dimension() != Dimension.STYLE) {
                            LessonName name = name(mark, miss, own, catalog);
                            topics.computeIfAbsent(
                                            name.id().isEmpty() ? name.title() : name.id(), key -> new Topic(name))
                                    .add(week, learner, mark.kata(), own, catalog);
                        }
                    }
                }
            }
        }
        List<Topic> sorted = new ArrayList<>(topics.values());
        sorted.sort(Comparator.comparingInt(Topic::allFailures).reversed().thenComparing(topic -> topic.title));
        return sorted;
    }

    int failures(Week week) {
        return failedBy.getOrDefault(week, Set.of()).size();
    }

    /** In how many assignments this learner failed at it. */
    long failures(History learner) {
        return failedBy.values().stream().filter(all -> all.contains(learner)).count();
    }

    private int allFailures() {
        return failedBy.values().stream().mapToInt(Set::size).sum();
    }

    private void add(Week week, History learner, String kata, List<String> ofKata, Catalog catalog) {
        failedBy.computeIfAbsent(week, first -> new HashSet<>()).add(learner);
        if (katas.add(kata)) {
            Optional<Lesson> taught = catalog.lessons().find(lesson);
            ofKata.stream()
                    .filter(concept ->
                            taught.filter(found -> found.teaches(concept)).isPresent())
                    .forEach(concepts::add);
        }
    }

    private static LessonName name(Row.Mark mark, Row.Miss miss, List<String> concepts, Catalog catalog) {
        // Where no lesson teaches a kata's concepts, a wrong answer gets only a general one, and the concept says more.
        boolean isUntaught = miss.dimension() == Dimension.CORRECTNESS
                && mark.status() != KataResult.Status.NOT_COMPILED
                && !concepts.isEmpty()
                && catalog.lessons().teaching(concepts).isEmpty();
        if (!miss.lesson().id().isEmpty() && !isUntaught) {
            return miss.lesson();
        }
        if (mark.status() == KataResult.Status.NOT_COMPILED) {
            return new LessonName("", "Code that compiles");
        }
        if (miss.dimension() == Dimension.TESTS) {
            return new LessonName("", "Own tests");
        }
        List<String> main = concepts.stream().limit(1).toList();
        return catalog.lessons().teaching(main).stream()
                .findFirst()
                .map(lesson -> new LessonName(lesson.id(), lesson.title()))
                .orElse(new LessonName("", main.isEmpty() ? mark.kata() : main.get(0)));
    }
}
