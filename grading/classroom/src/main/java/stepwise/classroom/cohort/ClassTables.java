package stepwise.classroom.cohort;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import stepwise.classroom.adjustment.OverridesFile;
import stepwise.classroom.adjustment.ScoreOverride;
import stepwise.classroom.download.Keys;
import stepwise.classroom.download.Learner;
import stepwise.classroom.enrolment.ClassList;
import stepwise.classroom.enrolment.Enrolment;
import stepwise.classroom.enrolment.RosterFile;
import stepwise.classroom.gradebook.Register;
import stepwise.engine.base.Text;

/**
 * The roster and the overrides that a run is given. A folder of results remembers both for the runs that name none.
 *
 * @param fresh whether to forget them instead, along with every earlier download
 */
public record ClassTables(Optional<Path> roster, Optional<Path> overrides, boolean fresh) {
    public static final ClassTables NONE = new ClassTables(Optional.empty(), Optional.empty(), false);

    /** The manifest to write, with these tables. Whatever is wrong with them is refused before the folder changes. */
    Manifest applyTo(Carryover carryover, ResultsFolder folder, Consumer<String> notes) {
        Manifest run = carryover.manifest();
        Register remembered =
                folder.manifest().filter(held -> !fresh).map(Manifest::register).orElse(Register.EMPTY);
        List<String> reused = new ArrayList<>();
        ClassList list = roster.map(file -> RosterFile.read(file, notes))
                .orElse(run.register().roster());
        if (list.people().isEmpty() && !remembered.roster().people().isEmpty()) {
            list = remembered.roster();
            reused.add("the roster");
        }
        List<ScoreOverride> scores = run.register().overrides();
        if (overrides.isPresent()) {
            OverridesFile file = OverridesFile.read(overrides.get(), notes);
            Map<Learner, Integer> everyone = carryover.everyone();
            List<Learner> learners =
                    everyone.keySet().stream().sorted(Keys.order()).toList();
            file.check(new Enrolment(list, run.platform(), learners, learner -> everyone.getOrDefault(learner, 0)));
            scores = file.all();
        } else if (scores.isEmpty() && !remembered.overrides().isEmpty()) {
            scores = remembered.overrides();
            reused.add("the " + Text.count(scores.size(), "override"));
        }
        if (!reused.isEmpty()) {
            notes.accept("Using " + String.join(" and ", reused) + " from the last run.");
        }
        if (remembered.deadline().exists() && !run.register().deadline().exists()) {
            notes.accept("The last run had a due date and this one has none, so nobody has a late penalty now.");
        }
        return run.with(new Register(list, scores, run.register().deadline()));
    }
}
