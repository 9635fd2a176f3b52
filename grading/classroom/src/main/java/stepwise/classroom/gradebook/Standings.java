package stepwise.classroom.gradebook;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import stepwise.classroom.adjustment.Lateness;
import stepwise.classroom.adjustment.ScoreOverride;
import stepwise.classroom.download.Delivery;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.classroom.enrolment.Enrolment;
import stepwise.classroom.enrolment.Member;
import stepwise.classroom.enrolment.Person;

/** Makes the rows of a gradebook: each submission under its owner's name, with its lateness and its override. */
final class Standings {
    final Enrolment enrolment;
    final List<Row> rows = new ArrayList<>();
    final Map<Learner, Standing> byLearner = new LinkedHashMap<>();
    /** The ids in the overrides and in the extensions that fit no one learner. */
    final List<String> strayOverrides = new ArrayList<>();

    final List<String> strayExtensions = new ArrayList<>();

    private final Platform platform;
    private final Register register;
    private final Map<Member, ScoreOverride> overrides;
    private final Map<Member, String> extensions;

    /** A part of a class cannot tell who handed in nothing. */
    Standings(Platform platform, List<Submitted> submitted, Register register, boolean whole) {
        this.platform = platform;
        this.register = register;
        Map<Learner, Submitted> work = new HashMap<>();
        submitted.forEach(each -> work.put(each.row().learner(), each));
        enrolment = new Enrolment(
                register.roster(),
                platform,
                submitted.stream().map(each -> each.row().learner()).toList(),
                learner -> Objects.requireNonNull(work.get(learner)).download());
        Map<String, ScoreOverride> byId = new LinkedHashMap<>();
        register.overrides().forEach(override -> byId.put(override.id(), override));
        overrides = assign(byId, whole ? strayOverrides : new ArrayList<>());
        extensions = assign(register.deadline().extensions(), whole ? strayExtensions : new ArrayList<>());
        Map<Member, Submitted> own = new HashMap<>();
        enrolment
                .members()
                .forEach(member -> member.submitter().map(work::get).ifPresent(each -> own.put(member, each)));
        if (enrolment.hasRoster()) {
            enrolment.members().stream()
                    .filter(member -> whole || own.containsKey(member))
                    .forEach(member -> add(member, own.getOrDefault(member, nothing(member))));
        } else {
            for (int i = 0; i < submitted.size(); i++) {
                add(enrolment.members().get(i), submitted.get(i));
            }
        }
    }

    private static Submitted nothing(Member member) {
        Row row = new Row(member.learner(), Row.Status.MISSING, "", List.of());
        return new Submitted(row, Delivery.UNKNOWN, 0, Confinement.NOTHING_RAN);
    }

    /** What names one member of a group comes before what names the group. */
    private <T> Map<Member, T> assign(Map<String, T> byId, List<String> stray) {
        List<Map.Entry<List<Member>, T>> found = new ArrayList<>();
        byId.forEach((id, value) -> {
            List<Member> meant = enrolment.find(id);
            if (Enrolment.areOne(meant)) {
                found.add(Map.entry(meant, value));
            } else {
                stray.add(id);
            }
        });
        found.sort(Comparator.comparingInt(entry -> entry.getKey().size()));
        Map<Member, T> assigned = new HashMap<>();
        found.forEach(entry -> entry.getKey().forEach(member -> assigned.putIfAbsent(member, entry.getValue())));
        return assigned;
    }

    private void add(Member member, Submitted work) {
        Row row = work.row();
        if (!member.rivals().isEmpty()) {
            String note = "they also handed in " + String.join(" and ", member.rivals());
            row = new Row(row.learner(), Row.Status.FLAGGED, note, row.marks());
        }
        String time = work.delivery().time().isEmpty()
                ? member.person().map(Person::handedIn).orElse("")
                : work.delivery().time();
        boolean isDue = register.deadline().exists() && member.submitter().isPresent();
        Optional<Lateness> lateness = Optional.of(time)
                .filter(known -> isDue && !known.isEmpty())
                .map(known -> register.deadline().judge(known, Optional.ofNullable(extensions.get(member))));
        Learner named = member.learner();
        // Canvas gives no times, but it marks what was late by its own due date.
        boolean inTimeByCanvas =
                platform == Platform.CANVAS && !named.late() && work.delivery().sequence() > 0;
        Learner shown = new Learner(
                named.key(),
                named.name(),
                named.id(),
                lateness.map(judged -> judged.days() > 0).orElse(named.late()));
        Optional<ScoreOverride> override = Optional.ofNullable(overrides.get(member));
        rows.add(new Row(shown, override.isPresent() ? Row.Status.GRADED : row.status(), row.note(), row.marks()));
        byLearner.put(
                shown,
                new Standing(
                        member,
                        row.status(),
                        work.delivery(),
                        override,
                        lateness,
                        isDue && lateness.isEmpty() && !inTimeByCanvas));
    }
}
