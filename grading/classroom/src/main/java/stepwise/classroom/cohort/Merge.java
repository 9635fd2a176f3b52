package stepwise.classroom.cohort;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import stepwise.classroom.gradebook.Gradebook;
import stepwise.engine.base.InputException;

/** Joins the parts of a class into what one run would have written. It writes nothing unless they all fit. */
public final class Merge {
    private Merge() {}

    private record Part(ResultsFolder folder, Manifest manifest) {
        Receipt receipt(String key) {
            return folder.receipt(key)
                    .filter(receipt -> receipt.row().learner().key().equals(key))
                    .orElseThrow(() -> new InputException("Part " + manifest.shard() + " in " + folder.root()
                            + " lacks the result of " + key + ". Run `kata cohort` for that part again."));
        }
    }

    /** {@code notes} hears what is kept or set aside of the results that {@code out} holds already. */
    public static Gradebook join(List<Path> folders, ClassTables tables, Path out, Consumer<String> notes) {
        ResultsFolder target = new ResultsFolder(Cohort.real(out));
        List<Part> parts = folders.stream()
                .map(Cohort::real)
                .distinct()
                .filter(folder -> !isEarlierMerge(folder, target))
                .map(folder -> read(new ResultsFolder(folder)))
                .sorted(Comparator.comparingInt(part -> part.manifest().shard().index()))
                .toList();
        if (parts.isEmpty() || parts.stream().anyMatch(part -> part.folder().equals(target))) {
            throw new InputException(out + " is one of the parts. Give --out another folder.");
        }
        requireOneClass(parts, tables);
        requireEachOnce(parts);
        Manifest first = parts.get(0).manifest();
        List<Carryover.Entrant> entrants = entrants(parts);
        Manifest joined = new Manifest(
                Manifest.FORMAT,
                Shard.WHOLE,
                false,
                first.roster(),
                first.platform(),
                first.terms(),
                first.scheme(),
                entrants.stream().map(entrant -> entrant.learner().key()).toList(),
                first.sources(),
                first.register());
        Carryover carryover = new Carryover(target, joined, entrants, tables.fresh(), learner -> false);
        List<String> said = new ArrayList<>(carryover.notes());
        Manifest whole = tables.applyTo(carryover, target, said::add);
        try (ResultsWriter writer = new ResultsWriter(target, whole, carryover)) {
            said.forEach(notes);
            for (Part part : parts) {
                for (String key : part.manifest().learners()) {
                    Receipt receipt = part.receipt(key);
                    if (carryover.counts(receipt.row().learner())) {
                        writer.store(
                                receipt,
                                Files.readString(part.folder().result(key)),
                                Files.readString(part.folder().report(key)));
                    }
                }
            }
            writer.replacements().ifPresent(notes);
            return writer.finish();
        } catch (IOException e) {
            throw ResultsWriter.cannotWrite(target, e);
        }
    }

    /** The second time, a pattern such as {@code parts/*} may match the first merge as well. */
    private static boolean isEarlierMerge(Path folder, ResultsFolder target) {
        return folder.equals(target.root())
                && target.manifest()
                        .filter(held -> held.shard().equals(Shard.WHOLE))
                        .isPresent();
    }

    private static Part read(ResultsFolder folder) {
        Manifest manifest = folder.manifest()
                .orElseThrow(() -> new InputException(
                        folder.root() + " holds no results. Give the folders that `kata cohort --shard` wrote."));
        if (!manifest.finished()) {
            throw new InputException("Part " + manifest.shard() + " in " + folder.root()
                    + " is not finished. Run its `kata cohort` again, which goes on where it stopped.");
        }
        return new Part(folder, manifest);
    }

    private static void requireOneClass(List<Part> parts, ClassTables tables) {
        requireSame(parts, "numbers of parts", manifest -> manifest.shard().count());
        requireSame(parts, "lists of learners", Manifest::roster);
        requireSame(parts, "builds of the grader", manifest -> manifest.terms().grader());
        requireSame(parts, "settings of --release", manifest -> manifest.terms().release());
        requireSame(
                parts, "settings of --feedback", manifest -> manifest.terms().brief());
        requireSame(
                parts, "weights of the dimensions", manifest -> manifest.terms().weights());
        requireSame(parts, "assignments or choices of katas", Manifest::scheme);
        requireSame(
                parts,
                "due dates or extensions",
                manifest -> manifest.register().deadline());
        if (tables.roster().isEmpty()) {
            requireSame(parts, "rosters", manifest -> manifest.register().roster());
        }
        if (tables.overrides().isEmpty()) {
            requireSame(parts, "overrides", manifest -> manifest.register().overrides());
        }
    }

    private static void requireSame(List<Part> parts, String what, Function<Manifest, Object> aspect) {
        for (Part part : parts) {
            if (!aspect.apply(part.manifest()).equals(aspect.apply(parts.get(0).manifest()))) {
                throw differ(parts.get(0), part, what);
            }
        }
    }

    private static void requireEachOnce(List<Part> parts) {
        Map<Integer, Part> byIndex = new TreeMap<>();
        for (Part part : parts) {
            Part twin = byIndex.put(part.manifest().shard().index(), part);
            if (twin != null) {
                throw new InputException("Both " + twin.folder().root() + " and "
                        + part.folder().root() + " hold part " + part.manifest().shard() + ". Leave out one of them.");
            }
        }
        int count = parts.get(0).manifest().shard().count();
        List<String> missing = IntStream.rangeClosed(1, count)
                .filter(index -> !byIndex.containsKey(index))
                .mapToObj(index -> new Shard(index, count).toString())
                .toList();
        if (!missing.isEmpty()) {
            throw new InputException((missing.size() == 1 ? "This part is missing: " : "These parts are missing: ")
                    + String.join(", ", missing) + ". Grade each with `kata cohort --shard`, and name its folder too.");
        }
    }

    /** Everyone, after a look at each result. */
    private static List<Carryover.Entrant> entrants(List<Part> parts) {
        List<Carryover.Entrant> entrants = new ArrayList<>();
        Map<String, Map.Entry<String, Part>> firstSeen = new HashMap<>();
        for (Part part : parts) {
            for (String key : part.manifest().learners()) {
                Receipt receipt = part.receipt(key);
                entrants.add(new Carryover.Entrant(
                        receipt.row().learner(),
                        receipt.origin().download(),
                        receipt.origin().delivery().sequence()));
                receipt.katas().forEach((kata, digest) -> {
                    Map.Entry<String, Part> first = firstSeen.computeIfAbsent(kata, id -> Map.entry(digest, part));
                    if (!first.getKey().equals(digest)) {
                        throw differ(first.getValue(), part, "versions of the kata " + kata);
                    }
                });
            }
        }
        return entrants;
    }

    private static InputException differ(Part one, Part other, String what) {
        return new InputException(one.folder().root() + " and " + other.folder().root() + " were graded with different "
                + what + ". Grade every part with the same download, grader and options.");
    }
}
