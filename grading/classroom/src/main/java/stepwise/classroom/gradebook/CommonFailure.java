package stepwise.classroom.gradebook;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.LessonName;

/**
 * A check that learners failed, and so something to teach again.
 *
 * @param failedBy the places of their rows in the gradebook
 * @param attempts how many attempted the kata
 * @param votes how many were sent to each lesson, which depends on how they failed
 */
record CommonFailure(String kata, Row.Miss miss, BitSet failedBy, int attempts, Map<LessonName, Integer> votes) {
    /** The most failed first; and of equals, in the order of the dimensions. */
    static List<CommonFailure> of(Gradebook book) {
        List<CommonFailure> lessons = new ArrayList<>();
        for (Scheme.Weighted kata : book.katas()) {
            int attempts = book.attempts(kata.id()).size();
            Map<String, CommonFailure> byCheck = new LinkedHashMap<>();
            for (int row = 0; row < book.rows().size(); row++) {
                for (Row.Miss miss : book.rows()
                        .get(row)
                        .mark(kata.id())
                        .map(Row.Mark::misses)
                        .orElse(List.of())) {
                    CommonFailure failure = byCheck.computeIfAbsent(
                            miss.dimension() + miss.check(),
                            check -> new CommonFailure(kata.id(), miss, new BitSet(), attempts, new LinkedHashMap<>()));
                    failure.failedBy().set(row);
                    failure.votes().merge(miss.lesson(), 1, Integer::sum);
                }
            }
            lessons.addAll(byCheck.values());
        }
        lessons.sort(Comparator.comparingInt(CommonFailure::failures)
                .reversed()
                .thenComparing(lesson -> lesson.miss().dimension()));
        // These checks are the same in every kata, and would crowd out the rest.
        Set<Dimension> general = Set.of(Dimension.TESTS, Dimension.STYLE);
        Set<String> listed = new HashSet<>();
        return lessons.stream()
                .filter(lesson -> !general.contains(lesson.miss().dimension())
                        || listed.add(lesson.miss().check()))
                .toList();
    }

    /** The one that most of them were sent to. */
    Optional<LessonName> lesson() {
        return votes.entrySet().stream()
                .filter(vote -> !vote.getKey().equals(Row.Miss.NO_LESSON))
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey);
    }

    int failures() {
        return failedBy.cardinality();
    }
}
