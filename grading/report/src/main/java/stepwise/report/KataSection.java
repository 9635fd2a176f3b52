package stepwise.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import stepwise.engine.base.Source;
import stepwise.engine.result.Check;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.Evidence;
import stepwise.engine.result.KataResult;
import stepwise.engine.result.Place;

/** One kata's part of the page: it ties each finding to the learner's lines, and the lines back to the findings. */
final class KataSection {
    /** The chars of a kata's source that are listed whole. It is many times the longest answer. */
    private static final int WHOLE_SOURCE = 100_000;

    final KataResult kata;
    final Map<String, Listing> listings = new LinkedHashMap<>();

    private final Map<String, NavigableMap<Integer, List<Listing.Note>>> notes = new HashMap<>();

    KataSection(KataResult kata) {
        this.kata = kata;
        kata.dimensions().forEach((dimension, result) -> {
            List<Check> failures = result.failures();
            for (int i = 0; i < failures.size(); i++) {
                annotate(new Finding(kata, dimension, failures.get(i)), anchor(dimension, i));
            }
        });
        int room = WHOLE_SOURCE;
        for (Source source : kata.sources()) {
            boolean whole = source.text().length() <= room;
            room -= whole ? source.text().length() : 0;
            String id = kata.id() + ".file" + (listings.size() + 1);
            listings.putIfAbsent(source.path(), Listing.of(id, source, notesOn(source.path()), whole));
        }
    }

    /** Those that carry points. */
    List<Dimension> dimensions() {
        return kata.dimensions().keySet().stream()
                .filter(dimension -> kata.dimension(dimension).max() > 0)
                .toList();
    }

    String anchor(Dimension dimension) {
        return kata.id() + "." + dimension.key();
    }

    /** Of a dimension's failure, counted from 0. */
    String anchor(Dimension dimension, int failure) {
        return anchor(dimension) + (failure + 1);
    }

    /** Empty if the page does not list that file. */
    String anchor(Place place) {
        Listing listing = listings.get(place.file());
        return listing == null ? "" : listing.anchor(place.line());
    }

    /** Whether a wrong answer took points from the other dimensions too. */
    boolean isScaled() {
        return Wording.isGraded(kata)
                && kata.dimension(Dimension.CORRECTNESS).status() == DimensionResult.Status.FAILED
                && dimensions().size() > 1;
    }

    private void annotate(Finding finding, String anchor) {
        Check check = finding.check();
        List<Evidence.HotLine> hotLines = check.evidence().hotLines();
        for (Evidence.HotLine hot : hotLines) {
            String text = hot.percent() + "% of the steps start here"
                    + (hot.callee().isEmpty() ? "" : ", in " + hot.callee()) + " (" + check.name() + ")";
            add(hot.place(), new Listing.Note("hot line", "bad", text, anchor));
        }
        if (hotLines.stream().anyMatch(hot -> hot.place().equals(check.place()))) {
            return;
        }
        String mutant = "kills the mutant at " + check.place() + ": ";
        String tone = finding.isSerious() ? "bad" : "warn";
        add(
                check.place(),
                check.name().startsWith(mutant)
                        ? new Listing.Note(
                                "surviving mutant", tone, check.name().substring(mutant.length()), anchor)
                        : new Listing.Note(finding.dimension().key(), tone, brief(check), anchor));
    }

    private static String brief(Check check) {
        return Wording.cut(check.name() + (check.message().isEmpty() ? "" : ": " + check.message()), 200);
    }

    private void add(Place place, Listing.Note note) {
        notesOn(place.file())
                .computeIfAbsent(place.line(), line -> new ArrayList<>())
                .add(note);
    }

    private NavigableMap<Integer, List<Listing.Note>> notesOn(String file) {
        return notes.computeIfAbsent(file, none -> new TreeMap<>());
    }
}
