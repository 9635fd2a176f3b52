package stepwise.report;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import stepwise.engine.base.Source;

/**
 * One of the learner's files, with notes on its lines.
 *
 * @param id its anchor in the page
 * @param notes about the file as a whole
 * @param whole false if only the lines near a note are there
 */
record Listing(String id, Source source, List<Note> notes, List<Line> lines, boolean whole) {
    private static final int CONTEXT = 3;

    /**
     * @param label what kind of note it is, in a word or two
     * @param tone the class that colours it
     * @param finding the anchor of the finding that it stands for
     */
    record Note(String label, String tone, String text, String finding) {}

    record Line(int number, List<Token> tokens, List<Note> notes) {
        String tone() {
            return notes.isEmpty() ? "" : notes.get(0).tone();
        }
    }

    /** The {@code notes} are by line number. Those for no line of the file go to its top. */
    static Listing of(String id, Source source, NavigableMap<Integer, List<Note>> notes, boolean whole) {
        List<Line> lines = new ArrayList<>();
        List<List<Token>> tokens = Token.byLine(source.text());
        for (int number = 1; number <= tokens.size(); number++) {
            if (whole || !notes.subMap(number - CONTEXT, number + CONTEXT + 1).isEmpty()) {
                lines.add(new Line(number, tokens.get(number - 1), notes.getOrDefault(number, List.of())));
            }
        }
        List<Note> general = new ArrayList<>();
        notes.forEach((number, some) -> general.addAll(number < 1 || number > tokens.size() ? some : List.of()));
        return new Listing(id, source, general, lines, whole);
    }

    int noteCount() {
        return notes.size()
                + lines.stream().mapToInt(line -> line.notes().size()).sum();
    }

    /** The anchor of a line that has a note; of any other, the file's. */
    String anchor(int number) {
        return lines.stream()
                        .anyMatch(
                                line -> line.number() == number && !line.notes().isEmpty())
                ? id + "." + number
                : id;
    }
}
