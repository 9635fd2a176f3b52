package stepwise.practice.serve;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Course;
import stepwise.practice.workspace.Progress;
import stepwise.practice.workspace.Standing;

/**
 * The workspace's katas in learning order, and how far the learner has come.
 *
 * @param current the one to work on; none when all are passed
 * @param elsewhere how many katas of the catalog the workspace does not have
 */
record PathView(List<Kata> katas, Progress progress, Optional<Kata> current, int elsewhere) {
    static PathView of(Course course) {
        List<Kata> katas = course.katas();
        return new PathView(
                katas,
                course.progress(),
                course.current(),
                course.catalog().folders().size() - katas.size());
    }

    long passed() {
        return progress.passedAmong(katas);
    }

    Map<String, List<Kata>> tracks() {
        return katas.stream()
                .collect(Collectors.groupingBy(kata -> kata.about().track(), LinkedHashMap::new, Collectors.toList()));
    }

    /** The class that colours a kata. */
    String state(Kata kata) {
        Standing standing = progress.of(kata);
        String state = standing.passed() ? "passed" : standing.started() ? "begun" : "waiting";
        return current.filter(kata::equals).isPresent() ? state + " current" : state;
    }

    String words(Kata kata) {
        Standing standing = progress.of(kata);
        return standing.passed() ? "passed" : standing.started() ? standing.score() + " / 100" : "to do";
    }

    /** In percent of the staircase, which rises with each kata. */
    int height(int index) {
        return 12 + 88 * (index + 1) / katas.size();
    }
}
