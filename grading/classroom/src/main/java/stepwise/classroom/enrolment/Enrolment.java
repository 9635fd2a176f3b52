package stepwise.classroom.enrolment;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.classroom.table.Table;

/** The submissions and the roster, joined. Without a roster, the members are just the submissions. */
public final class Enrolment {
    private final ClassList list;
    private final Platform download;
    private final boolean sharesIds;
    private final List<Member> members = new ArrayList<>();
    private final Form form;

    /** {@code downloadOf} is greater for a later download. Of one person's submissions, the latest download's counts. */
    public Enrolment(ClassList list, Platform download, List<Learner> learners, ToIntFunction<Learner> downloadOf) {
        this.list = list;
        this.download = download;
        Matching matching = new Matching(list, download, list.people().isEmpty() ? List.of() : learners, downloadOf);
        sharesIds = matching.sharesIds();
        Map<Person, List<Learner>> handedIn = new HashMap<>();
        for (Learner learner : learners) {
            matching.owners(learner)
                    .forEach(person -> handedIn.computeIfAbsent(person, first -> new ArrayList<>())
                            .add(learner));
            if (matching.owners(learner).isEmpty()) {
                members.add(new Member(Optional.of(learner), Optional.empty(), false, List.of()));
            }
        }
        for (Person person : list.people()) {
            List<Learner> all = handedIn.getOrDefault(person, List.of());
            int last = all.stream().mapToInt(downloadOf).max().orElse(0);
            List<Learner> latest = all.stream()
                    .filter(learner -> downloadOf.applyAsInt(learner) == last)
                    .toList();
            for (Learner learner : latest) {
                List<String> rivals = latest.stream()
                        .filter(other -> !other.equals(learner))
                        .map(Learner::key)
                        .toList();
                members.add(new Member(Optional.of(learner), Optional.of(person), matching.isGroup(learner), rivals));
            }
            if (all.isEmpty()) {
                members.add(new Member(Optional.empty(), Optional.of(person), false, List.of()));
            }
        }
        if (hasRoster()) {
            members.sort(Comparator.<Member, String>comparing(
                            member -> Table.plain(member.learner().name()))
                    .thenComparing(member -> member.learner().id()));
        }
        boolean worksheetServes = list.form() == Form.MOODLE_GRADEBOOK
                && download == Platform.MOODLE
                && members.stream().noneMatch(Member::inGroup);
        form = list.form() == Form.PLAIN || worksheetServes ? Form.of(download) : list.form();
    }

    public boolean hasRoster() {
        return !list.people().isEmpty();
    }

    public ClassList list() {
        return list;
    }

    /** By name; or without a roster, in the order of the submissions. */
    public List<Member> members() {
        return List.copyOf(members);
    }

    /** That of the import file. */
    public Form form() {
        return form;
    }

    /** What the import file knows them by; empty if nothing tells. */
    public String importId(Member member) {
        String own = member.inGroup() ? "" : member.submitter().map(Learner::id).orElse("");
        String listed = member.person()
                .map(person -> form == Form.MOODLE_GRADEBOOK ? person.email() : person.id())
                .orElse("");
        if (form == Form.PLAIN) {
            return "";
        }
        if (form == list.form()) {
            // An id that the worksheet lacks is a group's, or is from another assignment.
            return !listed.isEmpty() || !sharesIds || form == Form.MOODLE_WORKSHEET ? listed : own;
        }
        if (form == Form.BRIGHTSPACE) {
            // The download's numbers are Brightspace's own, and it imports by no such thing.
            return sharesIds ? "" : listed;
        }
        return own.isEmpty() && sharesIds ? listed : own;
    }

    /** What stays the same for them from one assignment to the next, the surest first. The name is not among these. */
    public List<String> lastingIds(Member member) {
        List<String> ids = new ArrayList<>();
        member.person().ifPresent(person -> {
            if (list.form() != Form.MOODLE_WORKSHEET && !(sharesIds && download == Platform.MOODLE)) {
                ids.add(person.id());
            }
            ids.add(person.email());
        });
        if (download != Platform.MOODLE && !member.inGroup()) {
            member.submitter().ifPresent(learner -> ids.add(learner.id()));
        }
        return ids.stream()
                .filter(id -> !id.isEmpty())
                .map(Names::id)
                .distinct()
                .toList();
    }

    /** Those whom an instructor means by an id: as in grades.csv, or as in the download, or else by login or name. */
    public List<Member> find(String id) {
        List<Function<Member, Stream<String>>> kinds = List.of(
                member -> Stream.of(member.learner().id()),
                member -> member.submitter().stream().flatMap(own -> Stream.of(own.key(), own.id())),
                member -> member.person().stream()
                        .flatMap(person -> Stream.concat(person.handles().stream(), Stream.of(person.email()))),
                member -> Stream.concat(member.submitter().stream(), Stream.of(member.learner()))
                        .map(Learner::name));
        for (Function<String, String> spelling : List.<Function<String, String>>of(text -> text, Names::id)) {
            String wanted = spelling.apply(id);
            for (Function<Member, Stream<String>> kind : kinds) {
                List<Member> fitting = members.stream()
                        .filter(member -> kind.apply(member).map(spelling).anyMatch(wanted::equals))
                        .toList();
                if (!fitting.isEmpty()) {
                    return fitting;
                }
            }
        }
        return List.of();
    }

    /** Whether these are one learner, or share one submission. */
    public static boolean areOne(List<Member> members) {
        return members.size() == 1
                || (!members.isEmpty()
                        && members.stream()
                                .allMatch(member -> member.inGroup()
                                        && member.submitter()
                                                .equals(members.get(0).submitter())));
    }
}
