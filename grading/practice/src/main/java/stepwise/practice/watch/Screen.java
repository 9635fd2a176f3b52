package stepwise.practice.watch;

import java.io.IOError;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jline.terminal.Attributes;
import org.jline.terminal.Size;
import org.jline.terminal.Terminal;
import org.jline.terminal.Terminal.Signal;
import org.jline.terminal.TerminalBuilder;
import org.jline.utils.AttributedString;
import org.jline.utils.InfoCmp.Capability;
import org.jline.utils.NonBlockingReader;

/** The whole terminal: a page that scrolls, above the progress and the keys. Closing gives it back as it was. */
final class Screen implements Display {
    private static final String KEYS = "h hint  t task  e lesson  s solution  n next  l list  r result  a all  q quit";
    private static final int FOOTER_ROWS = 3;
    private static final int WIDEST_PROSE = 100;
    private static final int ESCAPE = 27;
    private static final int CONTROL_C = 3;
    private static final int CONTROL_D = 4;
    private static final int SEQUENCE_MILLIS = 50;
    private static final int IDLE_MILLIS = 1_000;

    private final Terminal terminal;
    private final IntConsumer keys;
    private final Attributes original;
    private String page = "";
    private String progress = "";
    private int top;
    private boolean closed;

    private Screen(Terminal terminal, IntConsumer keys) {
        this.terminal = terminal;
        this.keys = keys;
        terminal.handle(Signal.INT, signal -> keys.accept('q'));
        terminal.handle(Signal.QUIT, signal -> keys.accept('q'));
        terminal.handle(Signal.WINCH, signal -> keys.accept(REDRAW));
        // Suspending would hand the shell a terminal that is still ours.
        terminal.handle(Signal.TSTP, signal -> {});
        original = terminal.enterRawMode();
        terminal.puts(Capability.enter_ca_mode);
        terminal.puts(Capability.cursor_invisible);
    }

    /** Empty if input and output are not a terminal whose cursor can be moved. */
    static Optional<Screen> open(IntConsumer keys) {
        try {
            Terminal terminal = TerminalBuilder.builder()
                    .system(true)
                    .systemOutput(TerminalBuilder.SystemOutput.SysOut)
                    .providers("jni,exec")
                    .encoding(StandardCharsets.UTF_8)
                    .graphemeCluster(false)
                    .dumb(false)
                    .build();
            if (terminal.getStringCapability(Capability.cursor_address) != null) {
                return Optional.of(new Screen(terminal, keys));
            }
            terminal.close();
            return Optional.empty();
        } catch (IOException | IllegalStateException noTerminal) {
            return Optional.empty();
        }
    }

    /** Passes the keys on, until the terminal goes away. */
    void listen() {
        NonBlockingReader in = terminal.reader();
        try {
            for (int key = next(in); key >= 0 && key != CONTROL_C && key != CONTROL_D; key = next(in)) {
                keys.accept(key == ESCAPE ? letterFor(sequence(in)) : key);
            }
        } catch (IOException | IOError gone) {
            // The same as the end of the input.
        }
        keys.accept('q');
    }

    @Override
    public int width() {
        return Math.min(WIDEST_PROSE, columns());
    }

    /** Terminals differ on what follows a write to the last column, so it stays empty. */
    @Override
    public int columns() {
        return size().getColumns() - 1;
    }

    @Override
    public synchronized void show(String newPage, String newProgress) {
        top = newPage.equals(page) ? top : 0;
        page = newPage;
        status(newProgress);
    }

    @Override
    public synchronized void status(String newProgress) {
        progress = newProgress;
        scroll(0);
    }

    @Override
    public void move(int key) {
        switch (key) {
            case 'j' -> scroll(1);
            case 'k' -> scroll(-1);
            case ' ' -> scroll(pageRows() - 1);
            case 'b' -> scroll(1 - pageRows());
            default -> {}
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        try (Terminal leaving = terminal) {
            leaving.puts(Capability.cursor_normal);
            leaving.puts(Capability.exit_ca_mode);
            leaving.flush();
            leaving.setAttributes(original);
        } catch (IOException | IOError gone) {
            // The window was closed, so there is nothing to give back.
        }
    }

    /** A read without a timeout holds a lock that closing the terminal needs. */
    private static int next(NonBlockingReader in) throws IOException {
        int key = NonBlockingReader.READ_EXPIRED;
        while (key == NonBlockingReader.READ_EXPIRED) {
            key = in.read(IDLE_MILLIS);
        }
        return key;
    }

    /** The arrows and the page keys, as the letters that do the same. */
    private static int letterFor(String sequence) {
        return switch (sequence) {
            case "[B", "OB" -> 'j';
            case "[A", "OA" -> 'k';
            case "[6~" -> ' ';
            case "[5~" -> 'b';
            default -> ESCAPE;
        };
    }

    /** What follows an escape, read to its end, so that no part of it is taken for a key. */
    private static String sequence(NonBlockingReader in) throws IOException {
        StringBuilder sequence = new StringBuilder();
        for (int c = in.read(SEQUENCE_MILLIS); c >= 0; c = in.read(SEQUENCE_MILLIS)) {
            sequence.append((char) c);
            if (sequence.length() == 1 ? c != '[' && c != 'O' : c >= '@') {
                break;
            }
        }
        return sequence.toString();
    }

    private synchronized void scroll(int by) {
        if (closed) {
            return;
        }
        int columns = columns();
        int rows = pageRows();
        List<AttributedString> lines = new ArrayList<>();
        page.lines().forEach(line -> lines.addAll(fold(AttributedString.fromAnsi(line), columns)));
        top = Math.max(0, Math.min(top + by, lines.size() - rows));
        int below = lines.size() - top - rows;
        for (int row = 0; row < rows; row++) {
            draw(row, top + row < lines.size() ? lines.get(top + row) : AttributedString.EMPTY, columns);
        }
        String more = below > 0 ? "-- " + below + " more below: arrows or space " : top > 0 ? "-- end " : "";
        draw(rows, new AttributedString(more + "-".repeat(columns)), columns);
        draw(rows + 1, AttributedString.fromAnsi(progress), columns);
        draw(rows + 2, new AttributedString(KEYS), columns);
        terminal.flush();
    }

    /** Breaks a long line at spaces where it can, and indents the rest as the line was. */
    static List<AttributedString> fold(AttributedString line, int columns) {
        String text = line.toString();
        String indent = " ".repeat(Math.min(text.length() - text.stripLeading().length(), columns / 2));
        List<AttributedString> rows = new ArrayList<>();
        AttributedString rest = line;
        while (rest.columnLength() > columns) {
            int fits = rest.columnSubSequence(0, columns).length();
            int space = rest.toString().lastIndexOf(' ', fits);
            boolean atSpace = space > indent.length();
            rows.add(rest.subSequence(0, atSpace ? space : fits));
            rest = AttributedString.join(
                    AttributedString.EMPTY,
                    new AttributedString(indent),
                    rest.subSequence(atSpace ? space + 1 : fits, rest.length()));
        }
        rows.add(rest);
        return rows;
    }

    private void draw(int row, AttributedString line, int columns) {
        terminal.puts(Capability.cursor_address, row, 0);
        terminal.writer().print(line.columnSubSequence(0, columns).toAnsi(terminal));
        terminal.puts(Capability.clr_eol);
    }

    private int pageRows() {
        return Math.max(1, size().getRows() - FOOTER_ROWS);
    }

    /** A terminal that nobody has given a size says zero. */
    private Size size() {
        Size size = terminal.getSize();
        return size.getColumns() < 10 || size.getRows() < 1 ? Size.of(80, 24) : size;
    }
}
