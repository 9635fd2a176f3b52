package stepwise.classroom.adjustment;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import stepwise.classroom.enrolment.Enrolment;
import stepwise.classroom.enrolment.Member;
import stepwise.classroom.table.Table;
import stepwise.classroom.table.Table.Line;

/** What {@code --overrides} says: a table with the columns {@code id}, {@code score} and {@code reason}. */
public final class OverridesFile {
    private static final String NUMBER = "((?:[0-9]{1,7}(?:[.,][0-9]{0,20})?|[.,][0-9]{1,20})(?:[Ee][-+]?[0-9]{1,2})?)";
    private static final Pattern SCORE = Pattern.compile("\\+?" + NUMBER + "\\h*(?:%|/\\h*" + NUMBER + ")?");
    private static final BigDecimal HUNDRED = BigDecimal.valueOf(100);

    private final Table table;
    private final Map<ScoreOverride, Line> overrides = new LinkedHashMap<>();

    private OverridesFile(Table table) {
        this.table = table;
    }

    /** {@code notes} hears what had to be assumed. */
    public static OverridesFile read(Path file, Consumer<String> notes) {
        Table table = Table.read(
                file,
                candidate -> candidate.has("id") && candidate.has("score") && candidate.has("reason"),
                "the columns `id`, `score` and `reason`");
        List.of("id", "score", "reason").forEach(name -> table.requireOnce(table.column(name)));
        OverridesFile read = new OverridesFile(table);
        table.lines().forEach(read::add);
        table.doubtAboutEncoding().ifPresent(notes);
        return read;
    }

    public List<ScoreOverride> all() {
        return new ArrayList<>(overrides.keySet());
    }

    /** Refuses an override that is for nobody or could be for two, and two overrides for one learner. */
    public void check(Enrolment enrolment) {
        Map<List<Member>, Line> seen = new HashMap<>();
        overrides.forEach((override, line) -> {
            List<Member> meant = enrolment.find(override.id());
            if (meant.isEmpty()) {
                throw table.mistake(
                        line,
                        "nobody in the class has the id `" + override.id() + "`. Take the id from grades.csv"
                                + (enrolment.hasRoster() ? "" : ", or add --roster for someone who handed in nothing"));
            }
            if (!Enrolment.areOne(meant)) {
                throw table.mistake(
                        line,
                        "`" + override.id() + "` fits more than one learner. Write one of these: "
                                + meant.stream()
                                        .map(Member::learner)
                                        .map(learner -> learner.key().isEmpty() ? learner.id() : learner.key())
                                        .collect(Collectors.joining(", ")));
            }
            Line earlier = seen.put(meant, line);
            if (earlier != null) {
                throw table.mistake(
                        line,
                        "`" + override.id() + "` has an override on line " + earlier.number()
                                + " already. Remove one of them");
            }
        });
    }

    private void add(Line line) {
        int reasonAt = table.column("reason");
        // A reason may hold the separator without quotes, unless what follows the score could be its decimals.
        boolean runsOn = reasonAt == table.headers().size() - 1
                && !line.cell(reasonAt).matches("[0-9]+%?")
                && table.column("score") == reasonAt - 1;
        if (!runsOn) {
            table.requireFits(line);
        }
        String id = table.id(line, table.column("id"));
        String score = line.cell(table.column("score"));
        String reason = runsOn ? table.rest(line, reasonAt) : line.cell(reasonAt);
        // A copy of the class's table in which only some rows are filled in.
        if (score.isEmpty() && reason.isEmpty()) {
            return;
        }
        if (id.isEmpty()) {
            throw table.mistake(line, "the id is empty. Fill it in, or remove the row");
        }
        overrides.putIfAbsent(new ScoreOverride(id, score(line, score), reason), line);
    }

    private BigDecimal score(Line line, String written) {
        Matcher parts = SCORE.matcher(Normalizer.normalize(written, Normalizer.Form.NFKC));
        if (parts.matches()) {
            BigDecimal earned = number(parts.group(1));
            BigDecimal possible = parts.group(2) == null ? HUNDRED : number(parts.group(2));
            if (possible.signum() > 0 && earned.compareTo(possible) <= 0) {
                return new BigDecimal(earned.multiply(HUNDRED)
                        .divide(possible, 6, RoundingMode.UP)
                        .stripTrailingZeros()
                        .toPlainString());
            }
        }
        throw table.mistake(
                line,
                "the score " + (written.isEmpty() ? "is empty" : "`" + written + "` cannot be used")
                        + ". Write a number from 0 to 100, or points such as 17/20");
    }

    private static BigDecimal number(String written) {
        return new BigDecimal(written.replace(',', '.'));
    }
}
