package stepwise.cli;

import picocli.CommandLine.Option;
import stepwise.engine.result.Result;

/** How much a learner's report gives away. */
final class FeedbackOption {
    @Option(
            names = "--feedback",
            paramLabel = "full|brief",
            description = "brief gives learners names and scores only.")
    private Level level = Level.FULL;

    boolean isBrief() {
        return level == Level.BRIEF;
    }

    Result filter(Result result) {
        return isBrief() ? result.brief() : result;
    }

    enum Level {
        FULL,
        BRIEF
    }
}
