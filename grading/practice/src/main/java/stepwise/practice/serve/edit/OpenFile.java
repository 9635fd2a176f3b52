package stepwise.practice.serve.edit;

import org.jspecify.annotations.Nullable;

/**
 * One file, as the page's editor gets it.
 *
 * @param version a digest of its bytes; empty if it is not on the disk, or has a problem
 * @param form its encoding and line ends, in words
 * @param problem why it cannot be edited; empty if it can
 * @param added whether it is the learner's own, and not one that the kata hands out
 * @param draft what was typed and not saved
 */
public record OpenFile(
        String path,
        String text,
        String version,
        String form,
        String problem,
        boolean added,
        @Nullable Draft draft) {}
