package stepwise.classroom.gradebook;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import stepwise.classroom.download.Learner;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.LessonName;
import stepwise.engine.result.Result;

/**
 * As much of one learner's result as the class's files show. It is small, so that thousands can be held at once.
 *
 * @param note why they were not graded; otherwise empty
 */
public record Row(Learner learner, Status status, String note, List<Mark> marks) {
    public enum Status {
        GRADED,
        UNREADABLE,
        /** A person has to say which files are the answer. */
        FLAGGED,
        /** The grader or a kata failed. */
        ERROR,
        /** On the roster, and without a submission. */
        MISSING;

        public String key() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The outcome of one kata. {@code passed} and {@code failed} are the dimensions that were graded. */
    public record Mark(
            String kata,
            KataResult.Status status,
            int score,
            List<Dimension> passed,
            List<Dimension> failed,
            List<Miss> misses) {
        /** Whether it says anything about the learner's work. */
        public boolean attempted() {
            return status != KataResult.Status.NOT_STARTED && status != KataResult.Status.ERROR;
        }
    }

    /** A failed check, and the lesson that helps with it. */
    public record Miss(Dimension dimension, String check, String why, LessonName lesson) {
        static final LessonName NO_LESSON = new LessonName("", "");

        public Miss(Dimension dimension, String check, String why) {
            this(dimension, check, why, NO_LESSON);
        }

        static Miss of(Dimension dimension, Check check) {
            LessonName lesson = check.lesson().orElse(NO_LESSON);
            // Each learner has mutants and tests of their own, so there the names do not compare.
            return dimension == Dimension.TESTS
                    ? new Miss(
                            dimension,
                            "own tests pass, and catch the bugs put into the code",
                            "tests that are missing or weak would let a real bug through",
                            lesson)
                    : new Miss(dimension, check.name(), check.why(), lesson);
        }
    }

    public static Row of(Learner learner, Result result) {
        Optional<KataResult> broken = result.katas().stream()
                .filter(kata -> kata.status() == KataResult.Status.ERROR)
                .findFirst();
        return new Row(
                learner,
                broken.isPresent() ? Status.ERROR : Status.GRADED,
                broken.map(kata -> kata.id() + ": " + kata.message()).orElse(""),
                result.katas().stream().map(Row::markOf).toList());
    }

    /** Without a score for the katas in doubt, and so without a total. {@code doubts} gives the reason by kata id. */
    public Row flagged(Map<String, String> doubts) {
        if (doubts.isEmpty() || status != Status.GRADED) {
            return this;
        }
        return new Row(
                learner,
                Status.FLAGGED,
                doubts.entrySet().stream()
                        .map(doubt -> doubt.getKey() + ": " + doubt.getValue())
                        .collect(Collectors.joining("; ")),
                marks.stream().filter(mark -> !doubts.containsKey(mark.kata())).toList());
    }

    public Optional<Mark> mark(String kata) {
        return marks.stream().filter(mark -> mark.kata().equals(kata)).findFirst();
    }

    static Mark markOf(KataResult kata) {
        List<Dimension> passed = new ArrayList<>();
        List<Dimension> failed = new ArrayList<>();
        List<Miss> misses = new ArrayList<>();
        kata.dimensions().forEach((dimension, result) -> {
            if (result.status() == DimensionResult.Status.PASSED) {
                passed.add(dimension);
            } else if (result.status() == DimensionResult.Status.FAILED) {
                failed.add(dimension);
                Set<String> seen = new HashSet<>();
                for (Check check : result.failures()) {
                    Miss miss = Miss.of(dimension, check);
                    if (seen.add(miss.check())) {
                        misses.add(miss);
                    }
                }
            }
        });
        return new Mark(kata.id(), kata.status(), kata.score(), passed, failed, misses);
    }
}
