package stepwise.classroom.enrolment;

import java.util.List;

/**
 * One row of a roster. What the roster does not give is empty.
 *
 * @param handles their other ids: a login, a student number, the name of their folder
 * @param handedIn the time on the course's clock, in ISO form
 */
public record Person(String name, String id, String email, List<String> handles, String group, String handedIn) {
    public Person {
        handles = List.copyOf(handles);
    }
}
