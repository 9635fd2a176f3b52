package stepwise.classroom.cohort;

import java.util.Map;
import stepwise.classroom.download.Delivery;
import stepwise.classroom.gradebook.Confinement;
import stepwise.classroom.gradebook.Row;

/**
 * Proof that a learner's reports are complete. It is written after them.
 *
 * @param stamp a digest of all that the result depends on
 * @param katas the digest of each kata that was graded, by id
 * @param text the report as plain text, where the platform takes no page back; otherwise empty
 */
record Receipt(
        int format,
        String stamp,
        Map<String, String> katas,
        Row row,
        Manifest.Terms terms,
        Origin origin,
        Confinement confinement,
        String text) {
    /**
     * Where the work came from. In a folder of format 1, the texts are empty.
     *
     * @param download the identity of the download
     * @param work a digest of the learner's files
     */
    record Origin(String download, String work, Delivery delivery) {}

    Receipt from(Origin other) {
        return new Receipt(format, stamp, katas, row, terms, other, confinement, text);
    }
}
