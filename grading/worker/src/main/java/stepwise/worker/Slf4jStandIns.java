package stepwise.worker;

import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.Marker;
import org.slf4j.event.Level;
import org.slf4j.helpers.LegacyAbstractLogger;
import org.slf4j.helpers.MessageFormatter;

/** As {@link LoggerStandIns}, for SLF4J, whose own factory would search the class path for a back end. */
public final class Slf4jStandIns {
    private Slf4jStandIns() {}

    public static Logger getLogger(String name) {
        return new Printing(name);
    }

    public static Logger getLogger(Class<?> type) {
        return new Printing(type.getName());
    }

    private static final class Printing extends LegacyAbstractLogger {
        private static final long serialVersionUID = 1;

        Printing(String name) {
            this.name = name;
        }

        @Override
        public boolean isTraceEnabled() {
            return LoggerStandIns.isHeard();
        }

        @Override
        public boolean isDebugEnabled() {
            return LoggerStandIns.isHeard();
        }

        @Override
        public boolean isInfoEnabled() {
            return LoggerStandIns.isHeard();
        }

        @Override
        public boolean isWarnEnabled() {
            return LoggerStandIns.isHeard();
        }

        @Override
        public boolean isErrorEnabled() {
            return LoggerStandIns.isHeard();
        }

        @Override
        protected String getFullyQualifiedCallerName() {
            return name;
        }

        @Override
        protected void handleNormalizedLoggingCall(
                Level level,
                @Nullable Marker marker,
                String pattern,
                Object @Nullable [] values,
                @Nullable Throwable thrown) {
            LoggerStandIns.print(level, MessageFormatter.basicArrayFormat(pattern, values), thrown);
        }
    }
}
