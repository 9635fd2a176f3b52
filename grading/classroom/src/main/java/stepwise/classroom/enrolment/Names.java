package stepwise.classroom.enrolment;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import stepwise.classroom.table.Table;

/** The ways in which one name or id is written. */
public final class Names {
    private Names() {}

    /** The same for an id in any case, and for a number whose leading zeros a spreadsheet has dropped. */
    public static String id(String id) {
        return Normalizer.normalize(id, Normalizer.Form.NFC)
                .toLowerCase(Locale.ROOT)
                .replaceFirst("^0+(?=[0-9]+$)", "");
    }

    /** The same for {@code Ann Adams} and {@code Adams, Ann}. */
    public static String sorted(String name) {
        return String.join(" ", words(name).stream().sorted().toList());
    }

    /** The name run together, from each of its words on: {@code annadams} and {@code adamsann}. */
    static Set<String> spellings(String name) {
        List<String> words = new ArrayList<>(words(name));
        Set<String> spellings = new HashSet<>();
        for (int i = 0; i < words.size(); i++) {
            spellings.add(String.join("", words));
            Collections.rotate(words, 1);
        }
        return spellings;
    }

    static List<String> words(String name) {
        return Stream.of(name.split("[^\\p{L}\\p{M}\\p{N}]+", -1))
                .map(Table::plain)
                .filter(word -> !word.isEmpty())
                .toList();
    }

    /** What stands before the learner's own name in most folders' names, as {@code week-1-} does; or nothing. */
    public static String sharedStart(List<String> names) {
        String best = "";
        for (String name : names.stream().limit(20).toList()) {
            for (int end = best.length() + 1; end < name.length(); end++) {
                String start = name.substring(0, end);
                long sharing = "-_. ".indexOf(name.charAt(end - 1)) < 0
                        ? 0
                        : names.stream().filter(each -> each.startsWith(start)).count();
                if (sharing > 1 && 4 * sharing >= 3L * names.size()) {
                    best = start;
                }
            }
        }
        return best;
    }
}
