package stepwise.classroom.table;

import java.text.Normalizer;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a time on the clock, such as {@code Oct 5, 2026 203 PM}. It never guesses which number is the month. */
public final class WrittenTime {
    private static final List<String> LANGUAGES = List.of("en", "fr", "es", "pt", "nl", "de");
    private static final String WEEKDAY = "(?:[a-z]+\\.?,? )?";
    private static final String CLOCK = "(?:,? (?:at |a |om |um )?|t)(?<hour>\\d{1,2})(?: h |[:_.h])?(?<minute>\\d\\d)"
            + "(?:[:_](?<second>\\d\\d))?(?: ?(?<half>[ap])\\.? ?m\\.?)?";
    private static final List<Pattern> FORMS = Stream.of(
                    WEEKDAY + "(?<month>[a-z]{3,})\\.? (?<day>\\d{1,2}),? (?<year>\\d{4})",
                    WEEKDAY + "(?<day>\\d{1,2})\\.? (?:de )?(?<month>[a-z]{3,})\\.?,? (?:de )?(?<year>\\d{4})",
                    "(?<year>\\d{4})[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)")
            .map(date -> Pattern.compile(date + CLOCK))
            .toList();

    private WrittenTime() {}

    public static Optional<LocalDateTime> parse(String written) {
        String text = plain(written).replaceAll("\\h+", " ").strip();
        return FORMS.stream()
                .map(form -> form.matcher(text))
                .filter(Matcher::matches)
                .findFirst()
                .flatMap(WrittenTime::of);
    }

    private static Optional<LocalDateTime> of(Matcher parts) {
        int hour = number(parts, "hour");
        String half = parts.group("half");
        if (half != null && hour > 12) {
            return Optional.empty();
        }
        try {
            LocalTime time = LocalTime.of(
                    half == null ? hour : hour % 12 + (half.equals("p") ? 12 : 0),
                    number(parts, "minute"),
                    parts.group("second") == null ? 0 : number(parts, "second"));
            return month(parts.group("month"))
                    .map(month -> LocalDate.of(number(parts, "year"), month, number(parts, "day"))
                            .atTime(time));
        } catch (DateTimeException noSuchTime) {
            return Optional.empty();
        }
    }

    private static Optional<Month> month(String word) {
        if (Character.isDigit(word.charAt(0))) {
            return Optional.of(Month.of(Integer.parseInt(word)));
        }
        for (String language : LANGUAGES) {
            Locale locale = Locale.forLanguageTag(language);
            List<Month> fitting = Stream.of(Month.values())
                    .filter(month -> Stream.of(TextStyle.FULL, TextStyle.SHORT)
                            .anyMatch(style ->
                                    plain(month.getDisplayName(style, locale)).startsWith(word)))
                    .toList();
            if (fitting.size() == 1) {
                return Optional.of(fitting.get(0));
            }
        }
        return Optional.empty();
    }

    private static int number(Matcher parts, String name) {
        return Integer.parseInt(parts.group(name));
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD)
                .replaceAll("\\p{M}", "")
                .toLowerCase(Locale.ROOT);
    }
}
