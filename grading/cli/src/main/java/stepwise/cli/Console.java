package stepwise.cli;

import java.io.File;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.OptionalInt;
import java.util.stream.Stream;
import stepwise.engine.base.ConsoleWriter;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.Kata;
import stepwise.practice.page.Columns;
import stepwise.practice.page.KataPages;
import stepwise.practice.page.NextStep;
import stepwise.report.Palette;

/**
 * What a command has of its process.
 *
 * @param isTerminal whether standard output is one
 * @param workingDirectory absolute; what relative paths start from
 */
record Console(PrintWriter out, PrintWriter err, boolean isTerminal, Palette palette, Path workingDirectory) {
    private static final int USUAL_WIDTH = 80;
    private static final int WIDEST_PROSE = 100;

    static Console ofProcess() {
        boolean terminal = onTerminal();
        boolean colour = terminal
                && System.getenv().getOrDefault("NO_COLOR", "").isEmpty()
                && !"dumb".equals(System.getenv("TERM"))
                && !isOldWindowsConsole();
        return new Console(
                writer(FileDescriptor.out, "stdout", terminal),
                writer(FileDescriptor.err, "stderr", terminal),
                terminal,
                colour ? Palette.ANSI : Palette.PLAIN,
                Path.of("").toAbsolutePath());
    }

    /** As it has to be typed in a command that we suggest. */
    static String quoted(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }

    boolean hasColour() {
        return palette == Palette.ANSI;
    }

    Path resolve(Path path) {
        return workingDirectory.resolve(path).normalize();
    }

    /** One line of the result. */
    void say(String line) {
        out.println(Text.line(line));
    }

    void next(String step) {
        out.print(NextStep.line(step, palette));
        out.flush();
    }

    KataPages pages(Kata kata) {
        return pages(kata, proseWidth());
    }

    KataPages pages(Kata kata, int columns) {
        return new KataPages(kata, palette, Math.min(WIDEST_PROSE, columns));
    }

    /** Asking the terminal for its width would take longer than the rest of the command, so only COLUMNS counts. */
    int proseWidth() {
        return Math.min(WIDEST_PROSE, toldColumns().orElse(USUAL_WIDTH));
    }

    /** The whole width, for a command that has the time to ask the terminal. */
    int columns() {
        return toldColumns().orElseGet(() -> isTerminal ? Columns.ofTerminal().orElse(USUAL_WIDTH) : USUAL_WIDTH);
    }

    private OptionalInt toldColumns() {
        String columns = isTerminal ? System.getenv().getOrDefault("COLUMNS", "") : "";
        return columns.matches("[1-9][0-9]{1,3}") ? OptionalInt.of(Integer.parseInt(columns)) : OptionalInt.empty();
    }

    void progress(String message) {
        err.println(Text.plain(message));
    }

    void complain(String message) {
        progress("kata: " + message);
    }

    void flush() {
        out.flush();
        err.flush();
    }

    /** It prints escape sequences as text. Windows Terminal and the terminals of editors announce themselves. */
    private static boolean isOldWindowsConsole() {
        return File.separatorChar == '\\'
                && Stream.of("WT_SESSION", "TERM", "TERM_PROGRAM").noneMatch(System.getenv()::containsKey);
    }

    private static PrintWriter writer(FileDescriptor stream, String name, boolean terminal) {
        return new PrintWriter(
                ConsoleWriter.writer(new FileOutputStream(stream), name, terminal, System.getProperties()), true);
    }

    /** The launcher knows best. Java 17 can tell only whether input and output both are terminals. */
    @SuppressWarnings("SystemConsoleNull")
    private static boolean onTerminal() {
        String told = System.getProperty("stepwise.terminal");
        if (told != null) {
            return Boolean.parseBoolean(told);
        }
        try {
            return System.console() != null
                    && (Runtime.version().feature() < 22
                            || (boolean) java.io.Console.class
                                    .getMethod("isTerminal")
                                    .invoke(System.console()));
        } catch (ReflectiveOperationException e) {
            return false;
        }
    }
}
