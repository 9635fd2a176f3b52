package stepwise.report;

import stepwise.engine.result.Result;

/** A report for another system. That system shows it in place of the log, so there is one even when there is no grade. */
public interface CiReport {
    String render(Result result);

    /**
     * For a submission that could not be read.
     *
     * @param why plain text, safe to show
     */
    String unreadable(String why, Worth worth);
}
