package stepwise.classroom.enrolment;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.classroom.table.Table;

/** Finds whose each submission is: by group, by id, and last by name. What fits two people is left unmatched. */
final class Matching {
    private final ClassList list;
    private final Platform download;
    private final Map<String, List<Person>> byId;
    private final Map<String, List<Person>> byHandle;
    private final Map<String, List<Person>> byName;
    private final Map<String, List<Person>> byGroup;
    private final String sharedStart;
    private final Map<Learner, List<Person>> found = new LinkedHashMap<>();
    private final Set<Learner> groups = new HashSet<>();
    private final boolean sharesIds;

    /** {@code downloadOf} numbers the downloads. One person may well have a submission in each. */
    Matching(ClassList list, Platform download, List<Learner> learners, ToIntFunction<Learner> downloadOf) {
        this.list = list;
        this.download = download;
        byId = index(person -> Stream.of(Names.id(person.id())));
        byHandle = index(person -> Stream.concat(person.handles().stream(), Stream.of(person.id(), person.email()))
                .flatMap(handle -> Stream.of(handle, handle.replaceFirst("@.*", "")))
                .map(Names::id));
        byName = index(person -> Names.spellings(person.name()).stream());
        byGroup = index(person -> Stream.of(Table.plain(person.group())));
        sharedStart = Names.sharedStart(learners.stream()
                .filter(learner -> learner.id().isEmpty())
                .map(Learner::name)
                .toList());
        learners.forEach(this::matchGroup);
        boolean mayShare =
                list.form() == Form.PLAIN || (list.form() == Form.of(download) && download != Platform.BRIGHTSPACE);
        sharesIds = mayShare
                && (list.form() != Form.PLAIN
                        || learners.stream()
                                .filter(learner -> download != Platform.MOODLE || !groups.contains(learner))
                                .anyMatch(learner -> byId.containsKey(Names.id(learner.id()))));
        learners.stream().filter(learner -> !found.containsKey(learner)).forEach(this::matchId);
        matchNames(learners, downloadOf);
    }

    /** Nobody, one person, or a group. */
    List<Person> owners(Learner learner) {
        return found.getOrDefault(learner, List.of());
    }

    boolean isGroup(Learner learner) {
        return groups.contains(learner);
    }

    /** Whether the roster's ids are those of the download. */
    boolean sharesIds() {
        return sharesIds;
    }

    private void matchGroup(Learner learner) {
        namesOf(learner)
                .map(name -> byGroup.getOrDefault(Table.plain(name), List.of()))
                .filter(members -> !members.isEmpty())
                .findFirst()
                .ifPresent(members -> {
                    found.put(learner, members);
                    groups.add(learner);
                });
    }

    private void matchId(Learner learner) {
        if (sharesIds && !learner.id().isEmpty()) {
            List<Person> same = exactFirst(byId.getOrDefault(Names.id(learner.id()), List.of()), learner.id());
            if (same.size() == 1 && !isOtherParticipant(learner, same.get(0))) {
                found.put(learner, same);
                return;
            }
        }
        // Only Blackboard's ids are of a kind that another column may hold.
        Stream<String> ids = download == Platform.BLACKBOARD ? Stream.of(learner.id()) : Stream.empty();
        Stream.concat(ids, Stream.concat(Stream.of(learner.key()), namesOf(learner)))
                .flatMap(name -> Stream.of(byId, byHandle)
                        .map(index -> exactFirst(index.getOrDefault(Names.id(name), List.of()), name)))
                .filter(people -> !people.isEmpty())
                .findFirst()
                .filter(people -> people.size() == 1 && !isPlatformsOwn(learner))
                .ifPresent(people -> found.put(learner, people));
    }

    private void matchNames(List<Learner> learners, ToIntFunction<Learner> downloadOf) {
        Set<Map.Entry<Integer, Person>> taken = new HashSet<>();
        found.forEach((learner, people) ->
                people.forEach(person -> taken.add(Map.entry(downloadOf.applyAsInt(learner), person))));
        Map<Map.Entry<Integer, Person>, List<Learner>> claims = new HashMap<>();
        for (Learner learner : learners) {
            if (!found.containsKey(learner) && !isPlatformsOwn(learner)) {
                namesOf(learner)
                        .map(name -> byName.getOrDefault(Table.plain(name), List.of()))
                        .filter(people -> !people.isEmpty())
                        .findFirst()
                        .filter(people -> people.size() == 1)
                        .map(people -> Map.entry(downloadOf.applyAsInt(learner), people.get(0)))
                        .filter(claim -> !taken.contains(claim))
                        .ifPresent(claim -> claims.computeIfAbsent(claim, first -> new ArrayList<>())
                                .add(learner));
            }
        }
        claims.forEach((claim, claimants) -> {
            if (claimants.size() == 1) {
                found.put(claimants.get(0), List.of(claim.getValue()));
            }
        });
    }

    /** The roster has ids of this kind and not this one, so whoever has the same name there is someone else. */
    private boolean isPlatformsOwn(Learner learner) {
        return sharesIds && !learner.id().isEmpty() && list.form() != Form.MOODLE_WORKSHEET;
    }

    /** A group's number, or one from another assignment, looks just like a participant's. */
    private boolean isOtherParticipant(Learner learner, Person person) {
        return list.form() == Form.MOODLE_WORKSHEET
                && !person.name().equals(person.id())
                && !learner.name().equals("Participant")
                && Collections.disjoint(Names.words(learner.name()), Names.words(person.name()));
    }

    /** The name as it stands, and then each part of it that may be a person's. */
    private Stream<String> namesOf(Learner learner) {
        String name = learner.name();
        List<String> names = new ArrayList<>(List.of(name));
        if (learner.id().isEmpty() && name.startsWith(sharedStart)) {
            // Logins may share their first part too.
            for (int cut = 1; cut <= sharedStart.length(); cut++) {
                if (!Character.isLetterOrDigit(name.charAt(cut - 1))) {
                    names.add(name.substring(cut));
                }
            }
        }
        names.addAll(List.of(name.split(" - ", -1)));
        if (download == Platform.MOODLE && !learner.id().isEmpty()) {
            // Before 4.1, a member's folder was named Group-Full Name.
            for (int dash = name.indexOf('-'); dash >= 0; dash = name.indexOf('-', dash + 1)) {
                names.add(name.substring(dash + 1));
            }
        }
        return names.stream().filter(each -> !each.isEmpty()).distinct();
    }

    private static List<Person> exactFirst(List<Person> people, String id) {
        List<Person> exact =
                people.stream().filter(person -> person.id().equals(id)).toList();
        return exact.isEmpty() ? people : exact;
    }

    private Map<String, List<Person>> index(Function<Person, Stream<String>> keys) {
        Map<String, List<Person>> index = new HashMap<>();
        for (Person person : list.people()) {
            keys.apply(person)
                    .filter(key -> !key.isEmpty())
                    .distinct()
                    .forEach(key -> index.computeIfAbsent(key, first -> new ArrayList<>())
                            .add(person));
        }
        return index;
    }
}
