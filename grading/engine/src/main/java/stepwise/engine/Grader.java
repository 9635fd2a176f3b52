package stepwise.engine;

import static stepwise.engine.result.Dimension.COMPLEXITY;
import static stepwise.engine.result.Dimension.CORRECTNESS;
import static stepwise.engine.result.Dimension.DESIGN;
import static stepwise.engine.result.Dimension.STYLE;
import static stepwise.engine.result.Dimension.TESTS;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import stepwise.engine.attempt.Attempt;
import stepwise.engine.base.Cache;
import stepwise.engine.base.Fault;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Lazy;
import stepwise.engine.catalog.Kata;
import stepwise.engine.check.complexity.ComplexityCheck;
import stepwise.engine.check.correctness.CorrectnessCheck;
import stepwise.engine.check.design.DesignCheck;
import stepwise.engine.check.style.StyleCheck;
import stepwise.engine.check.tests.Mutant;
import stepwise.engine.check.tests.Mutants;
import stepwise.engine.check.tests.TestsCheck;
import stepwise.engine.compile.Javac;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.KataResult.Status;
import stepwise.engine.result.Result;
import stepwise.engine.result.Verdict;
import stepwise.engine.sandbox.Sandbox;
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
    private final Sandbox sandbox;
    private final Sandbox costSandbox;
    private final Background background;

    /** Starts the worker at once, so that it is ready by the time that there is something to run. */
    public Grader(Settings settings) {
        this.settings = settings;
        javac = new Javac(settings.release());
        sandbox = new Sandbox(settings.isolation());
        costSandbox = settings.concurrency() == Concurrency.TWO_WORKERS ? new Sandbox(settings.isolation()) : sandbox;
        background = new Background(settings.concurrency() != Concurrency.ONE_THREAD);
        sandbox.warmUp();
    }

    /** {@code starting} hears of each kata as its turn comes. A fault in one kata is that kata's result alone. */
    public Result grade(List<Kata> katas, Submission submission, Consumer<Kata> starting) {
        List<KataResult> results = new ArrayList<>();
        for (Kata kata : katas) {
            starting.accept(kata);
            results.add(grade(kata, submission.answerTo(kata)));
        }
        return new Result(results, submission.adjustments(), sandbox.layers());
    }

    public KataResult grade(Kata kata, Answer answer) {
        Attempt attempt = attempt(kata, answer);
        try {
            kata.requireReadable();
            return isNotStarted(attempt)
                    ? result(
                            attempt,
                            Status.NOT_STARTED,
                            answer.main().isEmpty() ? "no code for this kata was found" : "the code is still the stub",
                            Map.of())
                    : grade(attempt, kata.about().dimensions());
        } catch (InputException e) {
            throw e;
        } catch (RuntimeException | LinkageError e) {
            return result(attempt, Status.ERROR, Fault.describe(e), Map.of());
        }
    }

    public Attempt attempt(Kata kata, Answer answer) {
        return new Attempt(kata, answer, javac, sandbox, costSandbox);
    }

    /** The whole pipeline. Correctness is always graded; of the rest, the {@code wanted} ones that carry points. */
    public KataResult grade(Attempt attempt, Set<Dimension> wanted) {
        Map<Dimension, Integer> points = points(attempt);
        Set<Dimension> graded = EnumSet.of(CORRECTNESS);
        wanted.stream()
                .filter(dimension -> points.getOrDefault(dimension, 0) > 0)
                .forEach(graded::add);

        Lazy<Verdict> style = ahead(
                graded.contains(STYLE), () -> StyleCheck.run(attempt.answer().main()));
        List<Check> obstacles = attempt.obstacles();
        if (!obstacles.isEmpty()) {
            return result(
                    attempt,
                    Status.NOT_COMPILED,
                    obstacles.get(0).message(),
                    Map.of(CORRECTNESS, Verdict.nothing("not compiled", obstacles)));
        }
        boolean costApart = settings.concurrency() == Concurrency.TWO_WORKERS && graded.contains(COMPLEXITY);
        if (costApart) {
            background.execute(() -> attempt.hiddenResult(COMPLEXITY));
        }
        Lazy<List<Check>> inspected = ahead(graded.contains(DESIGN), () -> DesignCheck.inspect(attempt));
        if (graded.contains(TESTS)) {
            background.execute(attempt::ownTests);
        }
        Lazy<List<Mutant>> mutants = ahead(graded.contains(TESTS), () -> Mutants.of(attempt));

        Map<Dimension, Verdict> verdicts = new EnumMap<>(Dimension.class);
        // What is being done elsewhere comes last, so that the worker here is never left waiting.
        List<Dimension> order = costApart
                ? List.of(CORRECTNESS, TESTS, DESIGN, STYLE, COMPLEXITY)
                : List.of(CORRECTNESS, COMPLEXITY, TESTS, DESIGN, STYLE);
        for (Dimension dimension : order) {
            if (graded.contains(dimension)) {
                verdicts.put(
                        dimension,
                        switch (dimension) {
                            case CORRECTNESS -> CorrectnessCheck.run(attempt);
                            case COMPLEXITY -> withReference(ComplexityCheck.run(attempt), attempt.kata());
                            case DESIGN -> DesignCheck.run(attempt, inspected.get());
                            case TESTS -> TestsCheck.run(attempt, mutants.get(), background);
                            case STYLE -> style.get();
                        });
            }
        }
        return result(
                attempt,
                verdicts.values().stream().allMatch(Verdict::passed) ? Status.PASSED : Status.FAILED,
                "",
                verdicts);
    }

    @Override
    public void close() {
        background.close();
        sandbox.close();
        costSandbox.close();
    }

    private <T> Lazy<T> ahead(boolean needed, Supplier<T> work) {
        return needed ? background.start(work) : new Lazy<>(work);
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
        String mark = "unsolved-" + attempt.kata().digest();
        if (Cache.read(mark).isEmpty()
                && attempt.obstacles().isEmpty()
                && CorrectnessCheck.run(attempt).earned() == 0) {
            Cache.write(mark, new byte[0]);
            return true;
        }
        return Cache.read(mark).isPresent();
    }

    private Verdict withReference(Verdict complexity, Kata kata) {
        return settings.referenceCurves()
                ? ReferenceCurves.addTo(
                        complexity,
                        kata,
                        () -> ComplexityCheck.run(attempt(kata, Answer.of(kata.reference(), List.of()))))
                : complexity;
    }

    private Map<Dimension, Integer> points(Attempt attempt) {
        return settings.weights().points(attempt.kata().about().dimensions());
    }

    private KataResult result(Attempt attempt, Status status, String message, Map<Dimension, Verdict> verdicts) {
        Kata kata = attempt.kata();
        return new KataResult(
                kata.id(),
                kata.about().title(),
                status,
                message,
                Scores.of(verdicts, points(attempt)),
                attempt.answer().sources());
    }
}
