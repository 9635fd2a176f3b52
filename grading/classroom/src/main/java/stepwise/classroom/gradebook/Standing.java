package stepwise.classroom.gradebook;

import java.util.Optional;
import stepwise.classroom.adjustment.Lateness;
import stepwise.classroom.adjustment.ScoreOverride;
import stepwise.classroom.download.Delivery;
import stepwise.classroom.enrolment.Member;

/**
 * What bears on one learner's grade besides their code.
 *
 * @param found their status before any override
 * @param lateness nothing if there is no due date, or no time
 * @param lacksTime whether there is a due date, and nothing tells how their work stands to it
 */
public record Standing(
        Member member,
        Row.Status found,
        Delivery delivery,
        Optional<ScoreOverride> override,
        Optional<Lateness> lateness,
        boolean lacksTime) {}
