package stepwise.practice.page;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import stepwise.engine.base.Text;
import stepwise.engine.catalog.About;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Progress;
import stepwise.practice.workspace.Standing;
import stepwise.report.Palette;

/** Many katas at a glance. They are given in learning order. */
public record Overview(List<Kata> katas, Palette palette) {
    private static final int BAR = 20;

    /** By track, for someone who has no workspace. */
    public String catalog() {
        return byTrack(List.of(), Progress.FRESH, "");
    }

    /** By track, with the standing of those that are {@code here}, and an arrow at the {@code current} id. */
    public String byTrack(List<Kata> here, Progress progress, String current) {
        Map<String, List<Kata>> tracks = new LinkedHashMap<>();
        int idWidth = 0;
        for (Kata kata : katas) {
            tracks.computeIfAbsent(kata.about().track(), track -> new ArrayList<>())
                    .add(kata);
            idWidth = Math.max(idWidth, kata.id().length());
        }
        StringBuilder out = new StringBuilder();
        for (Map.Entry<String, List<Kata>> track : tracks.entrySet()) {
            List<Kata> mine = track.getValue().stream().filter(here::contains).toList();
            out.append(out.isEmpty() ? "" : "\n")
                    .append(palette.bold(Text.line(track.getKey())))
                    .append(mine.isEmpty() ? "" : "  " + progress.passedAmong(mine) + " of " + mine.size() + " passed")
                    .append('\n');
            for (Kata kata : track.getValue()) {
                String state = here.contains(kata) ? state(progress.of(kata)) : palette.faint("not here ");
                out.append(kata.id().equals(current) ? palette.accent(">") : " ")
                        .append(row(kata, idWidth, here.isEmpty() ? "" : state));
            }
        }
        return out.toString();
    }

    /** Such as {@code [#####---------------] 3 of 12 katas passed}. */
    public String bar(Progress progress) {
        long passed = progress.passedAmong(katas);
        int filled = passed == 0 ? 0 : (int) Math.max(1, BAR * passed / katas.size());
        return "[" + palette.good("#".repeat(filled)) + palette.faint("-".repeat(BAR - filled)) + "] " + passed + " of "
                + Text.count(katas.size(), "kata") + " passed";
    }

    private String row(Kata kata, int idWidth, String state) {
        About about = kata.about();
        return right(katas.indexOf(kata) + 1, 3) + " " + left(about.id(), idWidth) + (about.core() ? " * " : "   ")
                + state + palette.faint(left(about.difficulty(), 6) + right(about.minutes(), 3) + " min") + "  "
                + Text.line(about.title()) + "\n";
    }

    private String state(Standing standing) {
        if (standing.passed()) {
            return palette.good("passed   ");
        }
        return standing.started() ? palette.bad(left(standing.score() + "/100", 9)) : "to do    ";
    }

    private static String left(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }

    private static String right(int number, int width) {
        String text = Integer.toString(number);
        return " ".repeat(Math.max(0, width - text.length())) + text;
    }
}
