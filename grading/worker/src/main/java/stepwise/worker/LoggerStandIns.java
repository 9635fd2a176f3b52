package stepwise.worker;

import java.text.MessageFormat;
import java.util.Map;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.logging.ConsoleHandler;
import java.util.logging.Handler;
import java.util.logging.Level;
import java.util.logging.LogRecord;
import java.util.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Loggers for the learner's code. They print to standard error, and so are muted as a debug print is. The JDK's log
 * manager never hears of them: it would keep their levels and handlers for the next submission.
 */
public final class LoggerStandIns {
    private static final Map<String, Logger> NAMED = new ConcurrentHashMap<>();

    private LoggerStandIns() {}

    static void forgetAll() {
        NAMED.clear();
    }

    public static Logger getLogger(String name) {
        return NAMED.computeIfAbsent(name, Printing::new);
    }

    public static Logger getGlobal() {
        return getLogger(Logger.GLOBAL_LOGGER_NAME);
    }

    public static Logger getAnonymousLogger() {
        return new Printing("anonymous");
    }

    public static System.Logger getSystemLogger(String name) {
        return new PrintingForSystem(name);
    }

    static boolean isHeard() {
        return StandIns.printable("") != null;
    }

    static void print(Object level, @Nullable String message, @Nullable Throwable thrown) {
        System.err.println(level + ": " + message + (thrown == null ? "" : " " + thrown));
    }

    private static String format(@Nullable String pattern, @Nullable Object @Nullable [] values) {
        try {
            return values == null || pattern == null ? String.valueOf(pattern) : MessageFormat.format(pattern, values);
        } catch (IllegalArgumentException noPattern) {
            return String.valueOf(pattern);
        }
    }

    private static final class Printing extends Logger {
        Printing(String name) {
            super(name, null);
            // Code that sets up logging reaches for the root's first handler.
            if (name.isEmpty()) {
                addHandler(new ConsoleHandler());
            }
        }

        @Override
        public boolean isLoggable(Level level) {
            return isHeard() && super.isLoggable(level);
        }

        /** A message that is already built is printed whatever its level, so that a flood of them mutes the rest. */
        @Override
        public void log(Level level, @Nullable String message) {
            if (isLoggable(level)) {
                super.log(level, message);
            } else if (isHeard()) {
                print(level, message, null);
            }
        }

        @Override
        public void log(LogRecord record) {
            if (isLoggable(record.getLevel())) {
                print(record.getLevel(), format(record.getMessage(), record.getParameters()), record.getThrown());
                for (Handler handler : getHandlers()) {
                    if (!(handler instanceof ConsoleHandler)) {
                        handler.publish(record);
                    }
                }
            }
        }
    }

    private record PrintingForSystem(String getName) implements System.Logger {
        @Override
        public boolean isLoggable(System.Logger.Level level) {
            return isHeard() && level.getSeverity() >= System.Logger.Level.INFO.getSeverity();
        }

        @Override
        public void log(
                System.Logger.Level level,
                @Nullable ResourceBundle bundle,
                @Nullable String message,
                @Nullable Throwable thrown) {
            if (isHeard()) {
                print(level, message, thrown);
            }
        }

        @Override
        public void log(
                System.Logger.Level level,
                @Nullable ResourceBundle bundle,
                @Nullable String pattern,
                @Nullable Object @Nullable ... values) {
            if (isHeard()) {
                print(level, format(pattern, values), null);
            }
        }
    }
}
