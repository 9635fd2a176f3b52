package stepwise.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import stepwise.engine.result.Dimension;
import stepwise.engine.result.DimensionResult;
import stepwise.engine.result.KataResult;

/** The parts of one kata's report, for a page that has an editor in place of the listings. They need {@code result.css}. */
public final class ResultPanel {
    private final KataSection section;

    /**
     * A finding on a line.
     *
     * @param line from 1; 0 for the whole file
     * @param tone {@code bad} or {@code warn}
     * @param finding the id of its element among the {@link #findings}
     */
    public record Note(int line, String label, String tone, String text, String finding) {}

    /** One file as it was graded. */
    public record Annotated(String path, String text, List<Note> notes) {}

    public ResultPanel(KataResult kata) {
        section = new KataSection(kata);
    }

    public String scores() {
        return Page.fragment("report/scores.jte", section);
    }

    /** The dimensions that ran, the failed ones first. */
    public String findings() {
        return Page.fragment("report/findings.jte", this);
    }

    public List<Annotated> files() {
        return section.listings.values().stream().map(this::annotated).toList();
    }

    KataSection section() {
        return section;
    }

    List<Dimension> dimensions() {
        return section.dimensions().stream()
                .filter(dimension -> status(dimension) != DimensionResult.Status.SKIPPED)
                .sorted(Comparator.comparing(dimension -> status(dimension) == DimensionResult.Status.PASSED))
                .toList();
    }

    private DimensionResult.Status status(Dimension dimension) {
        return section.kata.dimension(dimension).status();
    }

    private Annotated annotated(Listing listing) {
        List<Note> notes = new ArrayList<>();
        listing.notes().forEach(note -> notes.add(on(0, note)));
        listing.lines().forEach(line -> line.notes().forEach(note -> notes.add(on(line.number(), note))));
        return new Annotated(listing.source().path(), listing.source().text(), notes);
    }

    /** Beside its line, a compiler's message needs no name of a check before it. */
    private Note on(int line, Listing.Note note) {
        return section.kata.status() == KataResult.Status.NOT_COMPILED
                ? new Note(line, "error", note.tone(), note.text().replaceFirst("^[^:]*: ", ""), note.finding())
                : new Note(line, note.label(), note.tone(), note.text(), note.finding());
    }
}
