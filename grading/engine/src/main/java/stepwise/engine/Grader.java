package stepwise.engine;

import static stepwise.engine.result.Dimension.CORRECTNESS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Kata;
import stepwise.engine.check.complexity.ComplexityCheck;
import stepwise.engine.check.correctness.CorrectnessCheck;
import stepwise.engine.check.design.DesignCheck;
import stepwise.engine.check.tests.TestsCheck;
import stepwise.engine.compile.Javac;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.KataResult.Status;
import stepwise.engine.result.Result;
import stepwise.engine.result.Verdict;
import stepwise.engine.score.Scores;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Submission;

/**
 * Grades submissions, one at a time, and keeps a worker warm between them. Use one per thread.
 *
 * <pre>{@code
 * try (Grader grader = new Grader(Settings.STANDARD)) {
 *     Result result = grader.grade(katas, new Intake(catalog, katas).read(folder), kata -> {});
 * }
 * }</pre>
 */
public final class Grader implements AutoCloseable {
    private final Settings settings;
    private final Javac javac;
    private final Scheduler scheduler;
    private final ReferenceCheck references;

    public Grader(Settings settings) {
        this.settings = settings;
        javac = new Javac(settings.release(), settings.releaseFixed());
        scheduler = new Scheduler(settings);
        references = new ReferenceCheck(this, settings);
    }

    /** {@code starting} hears of each kata as its turn comes. A fault in one kata is that kata's result alone. */
    public Result grade(List<Kata> katas, Submission submission, Consumer<Kata> starting) {
        List<KataResult> results = new ArrayList<>();
        List<String> adjustments = new ArrayList<>(submission.adjustments());
        for (Kata kata : katas) {
            starting.accept(kata);
            Attempt attempt = attempt(kata, submission.answerTo(kata));
            results.add(grade(attempt));
            adjustments.addAll(attempt.notes());
        }
        return new Result(results, adjustments, scheduler.sandbox().layers());
    }

    public KataResult grade(Kata kata, Answer answer) {
        return grade(attempt(kata, answer));
    }

    private KataResult grade(Attempt attempt) {
        Kata kata = attempt.kata();
        Answer answer = attempt.answer();
        try {
            kata.requireReadable();
            if (isNotStarted(attempt)) {
                String why = answer.main().isEmpty() ? "no code for this kata was found" : "the code is still the stub";
                return result(attempt, Status.NOT_STARTED, why, Map.of());
            }
            references.require(kata);
            return grade(attempt, kata.about().dimensions());
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            return result(attempt, Status.ERROR, Fault.describe(e), Map.of());
        }
    }

    public Attempt attempt(Kata kata, Answer answer) {
        return scheduler.attempt(kata, answer, javac);
    }

    /** The whole pipeline: compile, check, score. */
    public KataResult grade(Attempt attempt, Set<Dimension> wanted) {
        Schedule schedule = scheduler.begin(attempt, graded(attempt, wanted));

        List<Check> obstacles = attempt.obstacles();
        if (!obstacles.isEmpty()) {
            return notCompiled(attempt, obstacles);
        }
        schedule.compiled();

        Map<Dimension, Verdict> verdicts = new EnumMap<>(Dimension.class);
        for (Dimension dimension : schedule.order()) {
            verdicts.put(dimension, check(dimension, attempt, schedule));
        }

        boolean passed = verdicts.values().stream().allMatch(Verdict::passed);
        return result(attempt, passed ? Status.PASSED : Status.FAILED, "", verdicts);
    }

    /** Adds the reference's measurements to a result of this kata, as {@link Settings#referenceCurves} does to all. */
    public KataResult besideReference(Kata kata, KataResult result) {
        List<Check> own = result.dimension(Dimension.COMPLEXITY).checks();
        List<Check> both = withReference(Verdict.nothing("", own), kata).checks();
        return result.map(
                (dimension, check) -> dimension == Dimension.COMPLEXITY ? both.get(own.indexOf(check)) : check);
    }

    /**
     * How often a limit of time, or a worker's death, has decided a check so far. A result during which this has grown
     * may be the machine's doing, and must not be reused.
     */
    public int timeOuts() {
        return javac.timeOuts() + scheduler.timeOuts();
    }

    @Override
    public void close() {
        scheduler.close();
    }

    private Verdict check(Dimension dimension, Attempt attempt, Schedule schedule) {
        return switch (dimension) {
            case CORRECTNESS -> CorrectnessCheck.run(attempt);
            case COMPLEXITY ->
                settings.referenceCurves()
                        ? withReference(ComplexityCheck.run(attempt), attempt.kata())
                        : ComplexityCheck.run(attempt);
            case DESIGN -> DesignCheck.run(attempt, schedule.inspection());
            case TESTS -> TestsCheck.run(attempt, schedule.mutants(), schedule.background());
            case STYLE -> schedule.style();
        };
    }

    /** Correctness is always graded; of the rest, the {@code wanted} ones that carry points. */
    private Set<Dimension> graded(Attempt attempt, Set<Dimension> wanted) {
        Map<Dimension, Integer> points = points(attempt);
        Set<Dimension> graded = EnumSet.of(CORRECTNESS);
        wanted.stream()
                .filter(dimension -> points.getOrDefault(dimension, 0) > 0)
                .forEach(graded::add);
        return graded;
    }

    /**
     * Someone who solves a kata inside a checkout gets a grader whose stub is their own answer. So being the stub is not
     * enough: the stub is tried once, to see that it passes nothing.
     */
    private boolean isNotStarted(Attempt attempt) {
        Answer answer = attempt.answer();
        if (!answer.mainProblems().isEmpty()) {
            return false;
        }
        if (answer.main().isEmpty()) {
            return true;
        }
        if (!answer.main().stream()
                .allMatch(source -> attempt.kata().stub().stream().anyMatch(source::sameCodeAs))) {
            return false;
        }
        Digest tried = new Digest().add(attempt.kata().digest()).add(String.valueOf(settings.release()));
        answer.main().forEach(source -> tried.add(source.name()).add(source.text()));
        String mark = "unsolved-" + tried.hex();
        int timeOuts = timeOuts();
        if (Cache.read(mark).isEmpty()
                && attempt.obstacles().isEmpty()
                && CorrectnessCheck.run(attempt).earned() == 0) {
            if (timeOuts() == timeOuts) {
                Cache.write(mark, new byte[0]);
            }
            return true;
        }
        return Cache.read(mark).isPresent();
    }

    private Verdict withReference(Verdict complexity, Kata kata) {
        return ReferenceCurves.addTo(
                complexity,
                kata.digest() + "-" + settings.release(),
                () -> ComplexityCheck.run(attempt(kata, Answer.of(kata.reference(), List.of()))));
    }

    private Map<Dimension, Integer> points(Attempt attempt) {
        return settings.weights().points(attempt.kata().about().dimensions());
    }

    private KataResult notCompiled(Attempt attempt, List<Check> obstacles) {
        return result(
                attempt,
                Status.NOT_COMPILED,
                obstacles.get(0).message(),
                Map.of(CORRECTNESS, Verdict.nothing("not compiled", obstacles)));
    }

    private KataResult result(Attempt attempt, Status status, String message, Map<Dimension, Verdict> verdicts) {
        Kata kata = attempt.kata();
        return kata.checkLessons()
                .addTo(new KataResult(
                        kata.id(),
                        kata.about().title(),
                        status,
                        message,
                        Scores.of(verdicts, points(attempt)),
                        attempt.answer().sources()));
    }
}
