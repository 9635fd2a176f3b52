package stepwise.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import stepwise.engine.Checkout;
import stepwise.report.Palette;

/** One finished run of {@code kata}. */
record Run(int exit, String out, String err) {
    /** The root of the repository. */
    static final Path CHECKOUT = Checkout.ROOT;

    /** Set by .ci/run, which can afford the full sizes of the slowest tests. */
    static final boolean THOROUGH = Boolean.getBoolean("stepwise.thorough");

    /** In this JVM, which is much faster than a process. */
    static Run kata(Path workingDirectory, String... args) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        Console console = new Console(
                new PrintWriter(out), new PrintWriter(err), false, Palette.PLAIN, workingDirectory.toAbsolutePath());
        int exit = Main.run(console, args);
        return new Run(exit, out.toString(), err.toString());
    }

    /** The checkout's launcher, ready to be started. For tests named *IT, which run after packaging. */
    static ProcessBuilder launcher(Path workingDirectory, String... args) {
        List<String> command = new ArrayList<>(List.of(CHECKOUT.resolve("kata").toString()));
        command.addAll(List.of(args));
        ProcessBuilder process = new ProcessBuilder(command).directory(workingDirectory.toFile());
        process.environment().put("JAVA_HOME", System.getProperty("java.home"));
        return process;
    }

    /** Runs any process to its end, with no input. */
    static Run of(ProcessBuilder builder) {
        try {
            Path out = Files.createTempFile("kata", ".out");
            Path err = Files.createTempFile("kata", ".err");
            Process process = builder.redirectOutput(out.toFile())
                    .redirectError(err.toFile())
                    .start();
            try {
                process.getOutputStream().close();
                if (!process.waitFor(20, TimeUnit.MINUTES)) {
                    throw new AssertionError(builder.command() + " hangs: " + Files.readString(err));
                }
                return new Run(process.exitValue(), Files.readString(out), Files.readString(err));
            } finally {
                process.destroyForcibly();
                Files.delete(out);
                Files.delete(err);
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (InterruptedException e) {
            throw new AssertionError(e);
        }
    }

    JsonNode json() {
        try {
            return new ObjectMapper().readTree(out);
        } catch (IOException e) {
            throw new AssertionError("not JSON: " + this, e);
        }
    }
}
