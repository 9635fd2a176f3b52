package stepwise.practice.workspace;

import static stepwise.practice.workspace.TomlText.list;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Toml;
import stepwise.engine.catalog.About;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;

/**
 * Which katas belong in a workspace: those named, and by the other three parts also katas that are yet to be written.
 * The learner can edit it, so it never holds anything that bears on a score.
 */
public record AssignedKatas(boolean all, boolean core, List<String> tracks, List<String> ids) {
    public static final AssignedKatas NONE = new AssignedKatas(false, false, List.of(), List.of());
    public static final AssignedKatas CORE = new AssignedKatas(false, true, List.of(), List.of());

    public AssignedKatas {
        tracks = tracks.stream().distinct().toList();
        ids = ids.stream().distinct().toList();
    }

    /** As a user asked for it, so a track or an id that the catalog lacks is a mistake. */
    public static AssignedKatas chosen(Catalog catalog, boolean all, List<String> tracks, List<String> ids) {
        ids.forEach(catalog::get);
        List<String> known = catalog.all().stream()
                .map(kata -> kata.about().track())
                .distinct()
                .toList();
        for (String track : tracks) {
            if (!known.contains(track)) {
                throw new InputException(
                        "There is no track `" + track + "`. The tracks are " + String.join(", ", known) + ".");
            }
        }
        return new AssignedKatas(all, false, tracks, ids);
    }

    static AssignedKatas read(Toml toml) {
        toml.ofFormat(1, "all", "core", "tracks", "katas");
        return new AssignedKatas(
                toml.flag("all", false), toml.flag("core", false), toml.texts("tracks"), toml.texts("katas"));
    }

    AssignedKatas plus(AssignedKatas other) {
        return new AssignedKatas(
                all || other.all, core || other.core, both(tracks, other.tracks), both(ids, other.ids));
    }

    AssignedKatas plus(List<Kata> katas) {
        return new AssignedKatas(
                all, core, tracks, both(katas.stream().map(Kata::id).toList(), ids));
    }

    /** In learning order. */
    List<Kata> select(Catalog catalog) {
        return catalog.all().stream().filter(kata -> covers(kata.about())).toList();
    }

    String toml() {
        return "# This folder is a Stepwise workspace. `kata grade` grades the katas named here, and\n"
                + "# `kata update` adds new ones that fit `all`, `core` or `tracks`.\n"
                + "format = 1\n"
                + "all = " + all + "\n"
                + "core = " + core + "\n"
                + "tracks = " + list(tracks) + "\n"
                + "katas = " + list(ids) + "\n";
    }

    private boolean covers(About kata) {
        return all || (core && kata.core()) || tracks.contains(kata.track()) || ids.contains(kata.id());
    }

    private static List<String> both(Collection<String> first, Collection<String> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
