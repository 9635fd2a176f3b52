package stepwise.practice.workspace;

import static stepwise.practice.workspace.TomlText.quote;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import stepwise.engine.base.Build;
import stepwise.engine.base.Digest;
import stepwise.engine.base.Toml;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.KataResult;

/**
 * How far a learner has come. It guides the learner, and no grade depends on it.
 *
 * @param current the id of the kata last worked on, or empty
 * @param complete false from the loss of the file until the katas that were begun have been graded again
 */
public record Progress(Map<String, Standing> katas, String current, boolean complete) {
    public static final Progress FRESH = new Progress(Map.of(), "", true);

    static final Progress LOST = new Progress(Map.of(), "", false);

    public Progress {
        katas = Map.copyOf(katas);
    }

    static Progress read(Toml toml) {
        if (!toml.ofFormat(1, "current", "complete", "katas").has("katas")) {
            throw toml.mistake("katas", "the file is cut short");
        }
        Toml table = toml.table("katas");
        Map<String, Standing> katas = new HashMap<>();
        table.keys().forEach(id -> katas.put(id, Standing.read(table.table(id))));
        return new Progress(katas, toml.text("current", ""), toml.flag("complete", true));
    }

    public Standing of(Kata kata) {
        return of(kata.id());
    }

    public long passedAmong(List<Kata> some) {
        return some.stream().filter(kata -> of(kata).passed()).count();
    }

    /** A fault of ours says nothing about the learner's code, and changes nothing. */
    public Progress after(List<KataResult> results, Catalog catalog) {
        Progress after = this;
        for (KataResult result : results) {
            if (result.status() != KataResult.Status.ERROR) {
                after = after.with(result.id(), of(result.id()).after(result, checksOf(catalog.get(result.id()))));
            }
        }
        return after;
    }

    public Progress at(Kata kata) {
        return new Progress(katas, kata.id(), complete);
    }

    public Progress withHints(Kata kata, int seen) {
        return with(kata.id(), of(kata).withHints(seen));
    }

    public Progress without(Kata kata) {
        return with(kata.id(), Standing.NEW);
    }

    Progress completed() {
        return new Progress(katas, current, true);
    }

    String toml() {
        StringBuilder out = new StringBuilder("format = 1\ncurrent = " + quote(current) + "\n");
        out.append(complete ? "" : "complete = false\n").append("\n[katas]\n");
        new TreeMap<>(katas)
                .forEach((id, standing) -> out.append(quote(id))
                        .append(" = ")
                        .append(standing.toml())
                        .append('\n'));
        return out.toString();
    }

    private static String checksOf(Kata kata) {
        return new Digest().add(Build.id()).add(kata.digest()).hex();
    }

    private Standing of(String id) {
        return katas.getOrDefault(id, Standing.NEW);
    }

    private Progress with(String id, Standing standing) {
        Map<String, Standing> changed = new HashMap<>(katas);
        changed.put(id, standing);
        changed.values().removeIf(each -> !each.started() && each.hints() == 0 && !each.passedOnce());
        return new Progress(changed, current, complete);
    }
}
