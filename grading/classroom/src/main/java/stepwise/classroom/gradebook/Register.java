package stepwise.classroom.gradebook;

import java.util.List;
import stepwise.classroom.adjustment.Deadline;
import stepwise.classroom.adjustment.ScoreOverride;
import stepwise.classroom.enrolment.ClassList;

/** What the instructor says about the people of a class. Changing it needs no grading. */
public record Register(ClassList roster, List<ScoreOverride> overrides, Deadline deadline) {
    public static final Register EMPTY = new Register(ClassList.NONE, List.of(), Deadline.NONE);

    public Register {
        overrides = List.copyOf(overrides);
    }
}
