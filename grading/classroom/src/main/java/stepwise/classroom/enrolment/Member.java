package stepwise.classroom.enrolment;

import java.util.List;
import java.util.Optional;
import stepwise.classroom.download.Learner;

/**
 * One line of a gradebook: a submission, someone on the roster, or both.
 *
 * @param inGroup whether the submission is that of the person's group
 * @param rivals the keys of their other submissions in the same download
 */
public record Member(Optional<Learner> submitter, Optional<Person> person, boolean inGroup, List<String> rivals) {
    /** With the roster's name and id. The key is empty for someone who handed in nothing. */
    public Learner learner() {
        Learner own = submitter.orElse(new Learner("", "", "", false));
        return person.map(known -> new Learner(own.key(), known.name(), known.id(), own.late()))
                .orElse(own);
    }
}
