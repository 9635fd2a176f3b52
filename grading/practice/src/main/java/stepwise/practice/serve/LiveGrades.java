package stepwise.practice.serve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;
import stepwise.practice.watch.Regrader;
import stepwise.practice.workspace.Course;

/** The latest grade of each kata, and a count of changes that a page can wait on. */
final class LiveGrades implements Regrader.Listener {
    private final Course course;
    private final Map<String, Grade> grades = new HashMap<>();
    private final Map<String, String> troubles = new HashMap<>();
    private Kata front;
    private boolean underWay = true;
    private News news = new News(1, 0, "");
    private boolean closed;

    /**
     * @param serial tells a new grade from the last, which may read the same
     * @param adjustments what was done to the files before grading
     */
    record Grade(long serial, KataResult result, List<String> adjustments) {}

    /**
     * @param revision grows with every change
     * @param turn the revision at which another editor last saved a file of one kata
     * @param turnedTo the id of that kata
     */
    record News(long revision, long turn, String turnedTo) {}

    LiveGrades(Course course, Kata first) {
        this.course = course;
        front = first;
    }

    @Override
    public synchronized void grading(Kata kata) {
        // Each change has the page fetch its view, which takes processor time from the grade.
        if (!underWay || !kata.equals(front)) {
            front = kata;
            underWay = true;
            changed();
        }
    }

    @Override
    public void graded(KataResult result, List<String> adjustments) {
        Kata at = front();
        course.record(now -> now.after(List.of(result), course.catalog()).at(at));
        synchronized (this) {
            grades.put(result.id(), new Grade(news.revision, result, adjustments));
            troubles.remove(result.id());
            underWay &= !result.id().equals(front.id());
            changed();
        }
    }

    @Override
    public synchronized void unreadable(String reason) {
        grades.remove(front.id());
        troubles.put(front.id(), reason);
        underWay = false;
        changed();
    }

    synchronized void savedElsewhere(Optional<Kata> kata) {
        kata.ifPresent(one -> news = new News(news.revision, news.revision + 1, one.id()));
        grading(kata.orElse(front));
        changed();
    }

    synchronized void changed() {
        news = new News(news.revision + 1, news.turn, news.turnedTo);
        notifyAll();
    }

    synchronized Kata front() {
        return front;
    }

    synchronized Optional<Grade> of(Kata kata) {
        return Optional.ofNullable(grades.get(kata.id()));
    }

    /** Why the kata has no grade; empty if nothing is in the way. */
    synchronized String trouble(Kata kata) {
        return troubles.getOrDefault(kata.id(), "");
    }

    synchronized boolean isGrading(Kata kata) {
        return underWay && front.equals(kata);
    }

    /** Waits for a change, but answers before a connection would count as idle. */
    synchronized News after(long revision) throws InterruptedException {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(15);
        while (news.revision == revision && !closed && deadline - System.nanoTime() > 0) {
            TimeUnit.NANOSECONDS.timedWait(this, deadline - System.nanoTime());
        }
        return news;
    }

    synchronized void close() {
        closed = true;
        notifyAll();
    }
}
