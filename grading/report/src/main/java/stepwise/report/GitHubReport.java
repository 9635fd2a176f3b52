package stepwise.report;

import java.util.ArrayList;
import java.util.List;
import stepwise.engine.base.Text;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Place;
import stepwise.engine.result.Result;

/** The log of a GitHub Actions step: the text report, and then the commands that put annotations on the learner's lines. */
public final class GitHubReport implements CiReport {
    /** GitHub shows this many errors and this many warnings for a step, and drops the rest without a word. */
    private static final int MOST_OF_A_LEVEL = 10;

    private static final int LONGEST_MESSAGE = 4_096;
    private static final int LONGEST_TITLE = 255;

    private final String folder;
    private final boolean verbose;

    /** The {@code folder} is the submission's path in the repository: empty, or ending with a slash. */
    public GitHubReport(String folder, boolean verbose) {
        this.folder = folder;
        this.verbose = verbose;
    }

    @Override
    public String render(Result result) {
        List<String> errors = new ArrayList<>();
        List<String> warnings = new ArrayList<>();
        for (KataResult kata : result.katas()) {
            if (kata.status() == KataResult.Status.ERROR) {
                errors.add(0, command("error", kata.id() + ": not graded", Place.NOWHERE, Wording.fault(kata)));
            }
            for (Finding finding : Finding.of(kata)) {
                (finding.isSerious() ? errors : warnings)
                        .add(command(
                                finding.isSerious() ? "error" : "warning",
                                finding.title(),
                                finding.anchor(),
                                finding.text()));
            }
        }
        StringBuilder out = new StringBuilder(inert(new TextReport(Palette.PLAIN, verbose).render(result)));
        int hidden = 0;
        for (List<String> level : List.of(errors, warnings)) {
            level.stream().limit(MOST_OF_A_LEVEL).forEach(out::append);
            hidden += Math.max(0, level.size() - MOST_OF_A_LEVEL);
        }
        String rest = hidden == 0 ? "" : " The log names " + Text.count(hidden, "more failure") + ".";
        return out.append(command(
                        "notice",
                        "Stepwise",
                        Place.NOWHERE,
                        GradeWording.opening(result) + Wording.tally(result) + "." + rest))
                .toString();
    }

    @Override
    public String unreadable(String why, Worth worth) {
        return command("error", "The submission cannot be read", Place.NOWHERE, why);
    }

    private String command(String level, String title, Place place, String message) {
        String where = place.exists() ? "file=" + property(folder + place.file()) + ",line=" + place.line() + "," : "";
        return "::" + level + " " + where + "title=" + property(Wording.cut(title, LONGEST_TITLE)) + "::"
                + data(Wording.cut(message.stripTrailing(), LONGEST_MESSAGE)) + "\n";
    }

    /** Text that is safe in a log. The runner obeys {@code ::} after any white space at the start of a line, and {@code ##[} anywhere. */
    public static String inert(String log) {
        return log.replaceAll("(?m)^(\\h*)::", "$1| ::").replace("##[", "## [");
    }

    private static String data(String text) {
        return Text.plain(text).replace("%", "%25").replace("\n", "%0A");
    }

    private static String property(String text) {
        return data(text).replace(":", "%3A").replace(",", "%2C");
    }
}
