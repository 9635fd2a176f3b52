package stepwise.practice.serve.edit;

/**
 * The text of a file as it stands in the page's editor.
 *
 * @param kata the id of the kata that it was typed in
 * @param base the version of the file that it started from; empty if there was no file
 * @param at when it was last typed in, in milliseconds since 1970
 */
public record Draft(String kata, String path, String base, String text, long at) {}
