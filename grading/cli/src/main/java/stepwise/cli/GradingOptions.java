package stepwise.cli;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import stepwise.engine.Concurrency;
import stepwise.engine.Settings;
import stepwise.engine.compile.Javac;
import stepwise.engine.sandbox.Isolation;
import stepwise.engine.score.Weights;

/** What every command that grades takes. */
final class GradingOptions {
    @Option(
            names = "--release",
            paramLabel = "N",
            description =
                    "The Java release that the code may use (default: 17, or this JDK's for code that needs more).")
    @Nullable
    Integer release;

    @Option(
            names = "--sandbox",
            paramLabel = "auto|require|off",
            description = "Whether to add bubblewrap to the isolation (default: auto).")
    Isolation isolation = Isolation.AUTO;

    Settings settings() {
        Settings open =
                new Settings(Javac.KATA_RELEASE, false, isolation, Weights.STANDARD, false, Concurrency.BACKGROUND);
        return release == null ? open : open.withRelease(release);
    }
}
