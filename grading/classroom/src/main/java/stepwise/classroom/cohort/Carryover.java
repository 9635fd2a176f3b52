package stepwise.classroom.cohort;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stepwise.classroom.download.Keys;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.classroom.gradebook.Remarks;
import stepwise.classroom.gradebook.Scheme;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Text;

/**
 * What becomes of the results that a folder holds, when a run brings other submissions. A download may be just the late
 * work, so those who are not in it stay. Nothing is deleted: what no longer counts is moved to {@code earlier}.
 */
final class Carryover {
    private final ResultsFolder folder;
    private final Manifest run;
    private final List<Entrant> entrants;
    private final Set<String> downloads = new LinkedHashSet<>();
    private final List<Receipt> kept = new ArrayList<>();
    private final List<Receipt> dropped = new ArrayList<>();
    /** Those whose work in this run is older than what the folder holds. */
    private final Set<Learner> outdated = new LinkedHashSet<>();

    private final List<String> notes = new ArrayList<>();
    private Platform platform;
    private String title;

    /** A learner of this run. {@code sequence} is as in {@link stepwise.classroom.download.Delivery}. */
    record Entrant(Learner learner, String download, long sequence) {}

    /**
     * @param run the manifest that this run would write into an empty folder
     * @param entrants those of the whole class, even if the run is a part
     * @param fresh whether only this run's learners count
     * @param wasMisread knows a learner whom an earlier run made of a file that is now someone else's
     */
    Carryover(
            ResultsFolder folder, Manifest run, List<Entrant> entrants, boolean fresh, Predicate<Learner> wasMisread) {
        this.folder = folder;
        this.run = run;
        this.entrants = entrants;
        platform = run.platform();
        title = run.sources().title();
        // A part's learners change with the class, so a part holds no more than its run gives it.
        boolean carries = !fresh && run.shard().equals(Shard.WHOLE);
        Optional<Manifest> earlier = folder.manifest();
        earlier.filter(held -> carries)
                .ifPresent(held -> downloads.addAll(held.sources().downloads()));
        downloads.addAll(run.sources().downloads());
        earlier.ifPresent(held -> sort(held, carries, wasMisread));
    }

    /** The run's, with the learners who stay. */
    Manifest manifest() {
        Set<String> own = new HashSet<>(run.learners());
        List<String> keys = everyone().keySet().stream()
                .filter(learner -> run.shard().equals(Shard.WHOLE) || own.contains(learner.key()))
                .sorted(Keys.order())
                .map(Learner::key)
                .toList();
        return new Manifest(
                run.format(),
                run.shard(),
                false,
                run.roster(),
                platform,
                run.terms(),
                run.scheme(),
                keys,
                new Manifest.Sources(List.copyOf(downloads), title),
                run.register());
    }

    /** The whole class, each with the place of their download. */
    Map<Learner, Integer> everyone() {
        List<String> order = List.copyOf(downloads);
        Map<Learner, Integer> everyone = new HashMap<>();
        entrants.stream()
                .filter(entrant -> counts(entrant.learner()))
                .forEach(entrant -> everyone.put(entrant.learner(), order.indexOf(entrant.download())));
        kept.forEach(receipt -> everyone.put(
                receipt.row().learner(), order.indexOf(receipt.origin().download())));
        return everyone;
    }

    /** Whether this run's work of a learner is the latest that is known. */
    boolean counts(Learner entrant) {
        return !outdated.contains(entrant);
    }

    List<Receipt> kept() {
        return kept;
    }

    List<Receipt> dropped() {
        return dropped;
    }

    List<String> notes() {
        return notes;
    }

    private void sort(Manifest held, boolean carries, Predicate<Learner> wasMisread) {
        Map<String, Entrant> byMark = new HashMap<>();
        entrants.forEach(entrant -> Downloads.marksOf(entrant.learner()).forEach(mark -> byMark.put(mark, entrant)));
        List<Receipt> absent = new ArrayList<>();
        Map<String, Integer> stillThere = new HashMap<>();
        List<String> neverGraded = new ArrayList<>();
        for (String key : held.learners()) {
            Optional<Receipt> stored = folder.receipt(key);
            Learner learner = stored.map(receipt -> receipt.row().learner()).orElse(new Learner(key, key, "", false));
            Optional<Entrant> again = Downloads.marksOf(learner).stream()
                    .flatMap(mark -> Optional.ofNullable(byMark.get(mark)).stream())
                    .findFirst();
            if (again.isEmpty()) {
                stored.ifPresentOrElse(absent::add, () -> neverGraded.add(key));
            } else if (stored.isPresent()) {
                stillThere.merge(stored.get().origin().download(), 1, Integer::sum);
                if (carries && isLater(stored.get(), again.get())) {
                    kept.add(stored.get());
                    outdated.add(again.get().learner());
                } else if (!again.get().learner().key().equals(key)) {
                    dropped.add(stored.get());
                }
            }
        }
        List<Receipt> left = absent.stream()
                .filter(receipt -> !carries
                        || wasTakenOut(receipt, absent, stillThere)
                        || wasMisread.test(receipt.row().learner()))
                .toList();
        dropped.addAll(left);
        absent.removeAll(left);
        kept.addAll(absent);
        if (!kept.isEmpty()) {
            requireSameTerms(held);
            platform = platform == Platform.FOLDERS ? held.platform() : platform;
            title = title.isEmpty() ? held.sources().title() : title;
        }
        say(absent, left, neverGraded);
    }

    private boolean isLater(Receipt held, Entrant entrant) {
        if (run.sources().downloads().contains(held.origin().download())) {
            return false;
        }
        long sequence = held.origin().delivery().sequence();
        List<String> order = List.copyOf(downloads);
        boolean bothTell = sequence > 0 && entrant.sequence() > 0;
        return bothTell
                ? sequence > entrant.sequence()
                : order.indexOf(held.origin().download()) > order.indexOf(entrant.download());
    }

    /** They came from a folder that is named again. But one that has lost most of its learners is a new download. */
    private boolean wasTakenOut(Receipt receipt, List<Receipt> absent, Map<String, Integer> stillThere) {
        String download = receipt.origin().download();
        long gone = absent.stream()
                .filter(other -> other.origin().download().equals(download))
                .count();
        return run.sources().downloads().contains(download)
                && (!download.endsWith("/") || gone <= stillThere.getOrDefault(download, 0));
    }

    /** Without their files they cannot be graded again, and a kata that they were not graded on would be a false 0. */
    private void requireSameTerms(Manifest held) {
        List<String> before = ids(held.scheme());
        List<String> now = ids(run.scheme());
        String difference = "";
        if (!before.isEmpty() && (now.isEmpty() || !before.containsAll(now))) {
            difference = "on other katas (" + String.join(", ", before) + ")";
        } else if (kept.stream()
                .anyMatch(each -> !each.terms().weights().equals(run.terms().weights()))) {
            difference = "with other weights of the dimensions";
        } else if (kept.stream()
                .anyMatch(each -> each.terms().brief() != run.terms().brief())) {
            difference = "with another --feedback";
        } else if (Stream.of(held.platform(), platform)
                        .filter(each -> each != Platform.FOLDERS)
                        .distinct()
                        .count()
                > 1) {
            difference = "from a " + held.platform().title() + " download";
        }
        if (!difference.isEmpty()) {
            throw new InputException(folder.root() + " holds the results of " + Text.count(kept.size(), "learner")
                    + " whose work is not in this download, and they were graded " + difference + ". To add late work,"
                    + " give the same options as before. To grade everyone again, name every download. For another"
                    + " assignment, give --out another folder; or add --fresh to set those results aside.");
        }
    }

    private void say(List<Receipt> absent, List<Receipt> left, List<String> neverGraded) {
        if (!absent.isEmpty()) {
            notes.add("Keeping the results of " + Text.count(absent.size(), "learner")
                    + " whose work is not in this download: " + keys(absent) + ". With --fresh they are set aside.");
        }
        if (!outdated.isEmpty()) {
            notes.add("Keeping the results of later work, from another download, for "
                    + Remarks.some(outdated.stream().map(Learner::key).toList()) + ".");
        }
        if (!left.isEmpty()) {
            notes.add("No longer among the submissions: " + keys(left) + ". Their results are moved to "
                    + folder.earlier() + ".");
        }
        if (!neverGraded.isEmpty()) {
            notes.add("Not in this download, and without a result from an earlier run: " + Remarks.some(neverGraded)
                    + ". Name their download to grade them.");
        }
    }

    private static String keys(Collection<Receipt> receipts) {
        return Remarks.some(
                receipts.stream().map(receipt -> receipt.row().learner().key()).toList());
    }

    private static List<String> ids(Scheme scheme) {
        return scheme.katas().stream().map(Scheme.Weighted::id).toList();
    }
}
