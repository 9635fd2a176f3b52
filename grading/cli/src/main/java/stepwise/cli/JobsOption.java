package stepwise.cli;

import picocli.CommandLine.Option;

/** For an author's commands, which work on many katas. */
final class JobsOption {
    private static final int MOST = 4;

    @Option(
            names = "--jobs",
            paramLabel = "N",
            description = "How many katas to check at once (default: one per core, up to 4).")
    int count = Math.min(MOST, Runtime.getRuntime().availableProcessors());
}
