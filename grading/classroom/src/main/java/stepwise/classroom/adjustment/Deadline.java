package stepwise.classroom.adjustment;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import stepwise.engine.base.Toml;

/**
 * When an assignment is due, and what it costs to be late. Times are instants in ISO form.
 *
 * @param due empty if there is no due date
 * @param zone that of the course's clock, on which Blackboard, Brightspace and Moodle give their times
 * @param perDay points out of 100, for each day that is begun
 * @param extensions later due dates, by learner's id
 */
public record Deadline(String due, String zone, BigDecimal perDay, BigDecimal most, Map<String, String> extensions) {
    public static final Deadline NONE = new Deadline("", "", BigDecimal.ZERO, BigDecimal.ZERO, Map.of());
    public static final List<String> KEYS =
            List.of("due", "time-zone", "late-penalty", "max-late-penalty", "extensions");

    private static final DateTimeFormatter SHOWN = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

    public Deadline {
        extensions = Collections.unmodifiableMap(new TreeMap<>(extensions));
    }

    /** From an assignment's file. */
    public static Deadline read(Toml toml) {
        if (!toml.has("due")) {
            KEYS.stream().filter(toml::has).findFirst().ifPresent(key -> {
                throw toml.mistake(key, "`" + key + "` needs a due date, such as due = \"2026-10-05 23:59\"");
            });
            return NONE;
        }
        ZoneId zone = zone(toml);
        Instant due = instant(toml, "due", zone);
        Toml table = toml.table("extensions");
        Map<String, String> extensions = new TreeMap<>();
        for (String id : table.keys()) {
            Instant extended = instant(table, id, zone);
            if (extended.isBefore(due)) {
                throw table.mistake(id, "the extension of `" + id + "` ends before the due date");
            }
            extensions.put(id, extended.toString());
        }
        return new Deadline(
                due.toString(),
                zone.getId(),
                points(toml, "late-penalty", 0),
                points(toml, "max-late-penalty", 100),
                extensions);
    }

    public boolean exists() {
        return !due.isEmpty();
    }

    /** Such as "2026-10-05 23:59 (Europe/Berlin)". */
    public String inWords() {
        return SHOWN.format(onClock(due)) + " (" + (zone.equals("Z") ? "UTC" : zone) + ")";
    }

    /** {@code handedIn} is an instant, or a time on the course's clock. */
    public Lateness judge(String handedIn, Optional<String> extension) {
        ZonedDateTime limit = onClock(extension.orElse(due));
        ZonedDateTime time = onClock(handedIn);
        // Work that is due at 23:59 is in time all through that minute.
        ZonedDateTime counted = limit.getSecond() == 0 ? time.truncatedTo(ChronoUnit.MINUTES) : time;
        // Days of the calendar, so that the night in which the clocks change costs no day more.
        long days = counted.isAfter(limit) ? ChronoUnit.DAYS.between(limit, counted.minusNanos(1)) + 1 : 0;
        return new Lateness(
                SHOWN.format(time),
                days,
                perDay.multiply(BigDecimal.valueOf(days)).min(most).stripTrailingZeros(),
                extension.isPresent() ? SHOWN.format(limit) : "");
    }

    private ZonedDateTime onClock(String time) {
        return time.endsWith("Z")
                ? Instant.parse(time).atZone(ZoneId.of(zone))
                : LocalDateTime.parse(time).atZone(ZoneId.of(zone));
    }

    /** Never this machine's, which would make a grade depend on where it is given. */
    private static ZoneId zone(Toml toml) {
        try {
            return toml.has("time-zone")
                    ? ZoneId.of(toml.text("time-zone"))
                    : OffsetDateTime.parse(written(toml, "due")).getOffset();
        } catch (DateTimeException e) {
            throw toml.has("time-zone")
                    ? toml.mistake("time-zone", "`time-zone` should be a name such as \"Europe/Berlin\" or \"UTC\"")
                    : toml.mistake("due", "`due` needs a time zone. Add a line such as time-zone = \"Europe/Berlin\"");
        }
    }

    private static Instant instant(Toml toml, String key, ZoneId zone) {
        String text = written(toml, key);
        try {
            if (!text.contains("T")) {
                return LocalDate.parse(text).atTime(23, 59).atZone(zone).toInstant();
            }
            return text.matches(".*T.*[-+Z].*")
                    ? OffsetDateTime.parse(text).toInstant()
                    : LocalDateTime.parse(text).atZone(zone).toInstant();
        } catch (DateTimeException e) {
            throw toml.mistake(key, "`" + key + "` should be a time such as \"2026-10-05 23:59\", or a date alone");
        }
    }

    private static String written(Toml toml, String key) {
        return toml.text(key)
                .toUpperCase(Locale.ROOT)
                .replaceFirst("^([0-9-]+)[ T]+", "$1T")
                .replaceFirst("T([0-9]):", "T0$1:")
                .replace(" ", "");
    }

    private static BigDecimal points(Toml toml, String key, int otherwise) {
        double points = toml.number(key, otherwise);
        if (!(points >= 0 && points <= 100)) {
            throw toml.mistake(key, "`" + key + "` should be from 0 to 100");
        }
        return new BigDecimal(BigDecimal.valueOf(points).stripTrailingZeros().toPlainString());
    }
}
