package stepwise.practice.watch;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.stream.Stream;
import stepwise.engine.Grader;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Submission;
import stepwise.practice.compare.Comparison;
import stepwise.practice.workspace.Course;

/** Decides what to grade, and grades it. What is asked for during one grade is done together after it. */
public final class Regrader {
    /** After about this many grades of a kata, the JIT has compiled what it needs. */
    private static final int WARM = 10;

    private final Grader grader;
    private final Course course;
    private final Listener listener;
    private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    private final Set<Kata> backlog = new LinkedHashSet<>();
    private final Map<Kata, Integer> fullGrades = new HashMap<>();
    private Submission submission = new Submission(Map.of(), List.of());
    private boolean hasRead;
    private Kata focus;

    public interface Listener {
        /** This kata is now the one in front. */
        void grading(Kata kata);

        void graded(KataResult result, List<String> adjustments);

        void unreadable(String reason);

        /** Only on request, for the kata in front; empty if there is no code of the learner's to measure. */
        default void compared(Optional<Comparison> comparison) {}
    }

    private sealed interface Request {}

    private record Open(Kata kata) implements Request {}

    private record Compare(Kata kata) implements Request {}

    private record Saved(Set<String> paths) implements Request {}

    public Regrader(Grader grader, Course course, Kata first, Listener listener) {
        this.grader = grader;
        this.course = course;
        this.listener = listener;
        focus = first;
        requests.add(new Open(first));
    }

    public void open(Kata kata) {
        requests.add(new Open(kata));
    }

    void compare(Kata kata) {
        requests.add(new Compare(kata));
    }

    public void saved(Set<String> paths) {
        requests.add(new Saved(paths));
    }

    /** Waits for a request and serves it. Then, until the next one comes, does what can wait. */
    public void serve() throws InterruptedException {
        List<Request> batch = new ArrayList<>(List.of(requests.take()));
        requests.drainTo(batch);
        Submission before = submission;
        try {
            submission = read();
        } catch (InputException e) {
            batch.forEach(request -> focus = request instanceof Open open ? open.kata : focus);
            listener.grading(focus);
            listener.unreadable(String.valueOf(e.getMessage()));
            return;
        }
        batch.forEach(request -> aim(request, hasRead ? before : submission));
        hasRead = true;
        listener.grading(focus);
        if (!batch.stream().allMatch(new Compare(focus)::equals)) {
            grade(focus);
        }
        if (batch.contains(new Compare(focus))) {
            listener.compared(comparison(focus));
        }
        while (requests.isEmpty() && !backlog.isEmpty()) {
            grade(backlog.iterator().next());
        }
        // A stub, or code that does not compile, leaves most of the grader cold. The first real try should not pay.
        while (requests.isEmpty() && fullGrades.getOrDefault(focus, 0) < WARM) {
            grader.grade(focus, Answer.of(focus.reference(), focus.modelTests()));
            fullGrades.merge(focus, 1, Integer::sum);
        }
    }

    /** A save in one kata turns to it. A change to many, such as a checkout, does not say which one is meant. */
    private void aim(Request request, Submission before) {
        if (request instanceof Open open) {
            focus = open.kata;
        } else if (request instanceof Saved saved) {
            List<Kata> touched = touched(saved.paths, before);
            backlog.addAll(touched);
            focus = touched.size() == 1 ? touched.get(0) : focus;
        }
    }

    private List<Kata> touched(Set<String> paths, Submission before) {
        Set<String> ids = new TreeSet<>();
        Stream.of(before, submission)
                .forEach(each -> each.answers().forEach((id, answer) -> {
                    if (answer.sources().stream().anyMatch(source -> paths.contains(source.path()))) {
                        ids.add(id);
                    }
                }));
        return course.catalog().inOrder(ids);
    }

    /** A second try, because an editor may take a file away while it is being read. */
    private Submission read() {
        try {
            return course.workspace().submission(course.catalog(), List.of(focus));
        } catch (InputException e) {
            return course.workspace().submission(course.catalog(), List.of(focus));
        }
    }

    private Optional<Comparison> comparison(Kata kata) {
        Answer answer = submission.answerTo(kata);
        try {
            return Course.differsFromStub(kata, answer)
                    ? Optional.of(Comparison.measure(grader, kata, answer))
                    : Optional.empty();
        } catch (Fault broken) {
            // The grade says what is wrong with the kata, and the reference can be shown all the same.
            return Optional.empty();
        }
    }

    private void grade(Kata kata) {
        backlog.remove(kata);
        KataResult result = grader.grade(kata, submission.answerTo(kata));
        if (result.status() == KataResult.Status.PASSED || result.status() == KataResult.Status.FAILED) {
            fullGrades.merge(kata, 1, Integer::sum);
        }
        listener.graded(result, submission.adjustments());
    }
}
