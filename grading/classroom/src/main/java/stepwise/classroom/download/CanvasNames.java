package stepwise.classroom.download;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Takes apart the names in Canvas's "Download Submissions": {@code lastfirst[_LATE]_user_attachment_file}.
 *
 * <p>A group's name may end with a number and a file's name may start with one, so {@code team_1_201_9001_A.java} has
 * two readings. The other names in the download decide. Where they do not, the files are graded and get no id.
 */
final class CanvasNames {
    private static final String REST = "_(?:(?<attachment>[0-9]+)_(?<file>.+)|(?<page>(?:text|link)\\.html))";
    private static final Pattern NAMED =
            Pattern.compile("(?<name>[^ ]*?)_(?<late>(?i:late)_)?(?<id>[0-9]+)" + REST, Pattern.DOTALL);
    private static final Pattern NUMBERED =
            Pattern.compile("(?<name>[^ ]*?_[0-9]+)_(?<late>LATE_)?(?<id>[0-9]+)" + REST, Pattern.DOTALL);
    private static final Pattern ANONYMOUS =
            Pattern.compile("(?<late>LATE_)?(?<name>anon_[A-Za-z0-9]{5})(?<id>)" + REST, Pattern.DOTALL);
    private static final Pattern GROUP = Pattern.compile("(.*(team|group|gruppe|groupe|grupo|groep)|pair|lab|project)");

    /** {@code number} grows with each upload, and is negative for a text or a link. */
    record Attachment(String name, String id, boolean late, BigInteger number, String file, Item item) {
        String owner() {
            return id.isEmpty() ? name : name + "_" + id;
        }
    }

    /** The first number is a person's id, or the end of a group's name. */
    private record Readings(Attachment person, Attachment group) {}

    private final List<Attachment> certain = new ArrayList<>();
    private final List<Readings> open = new ArrayList<>();

    private CanvasNames() {}

    static boolean fits(Item item) {
        return first(item).isPresent();
    }

    static List<Attachment> parse(List<Item> items) {
        CanvasNames names = new CanvasNames();
        for (Item item : items) {
            first(item)
                    .ifPresent(person -> read(NUMBERED, item)
                            .filter(group -> !person.late() && group.name().equals(person.owner()))
                            .ifPresentOrElse(
                                    group -> names.open.add(new Readings(person, group)),
                                    () -> names.certain.add(person)));
        }
        List<Attachment> all = new ArrayList<>(names.certain);
        Map<String, List<Readings>> byOwner = names.open.stream()
                .collect(Collectors.groupingBy(each -> each.person().owner()));
        for (List<Readings> own : byOwner.values()) {
            Optional<Boolean> isGroup = names.isGroup(own);
            for (Readings each : own) {
                Attachment group = each.group();
                all.add(isGroup.map(yes -> yes ? group : each.person())
                        .orElseGet(() ->
                                new Attachment(group.name(), "", false, group.number(), group.file(), group.item())));
            }
        }
        return all;
    }

    /** The firmest evidence comes first. {@code own} are the files that start with one name and number. */
    private Optional<Boolean> isGroup(List<Readings> own) {
        Attachment person = own.get(0).person();
        Attachment group = own.get(0).group();
        if (anyCertain(other -> other.owner().equals(person.owner()))
                || own.stream().anyMatch(each -> !each.group().id().equals(group.id()))) {
            return Optional.of(false);
        }
        // No two files have one number.
        if (own.size() > 1 || anyCertain(other -> other.owner().equals(group.owner()))) {
            return Optional.of(true);
        }
        boolean hasFile = group.number().signum() >= 0;
        if (hasFile && anyOther(person, other -> other.group().number().equals(group.number()))) {
            return Optional.of(false);
        }
        boolean rises = !hasFile || group.number().compareTo(person.number()) > 0;
        if (!hasFile
                || GROUP.matcher(person.name()).matches()
                || (rises && anyOther(person, other -> other.person().id().equals(person.id())))) {
            return Optional.of(true);
        }
        // The files of one assignment were uploaded within days, so their numbers are close.
        List<BigInteger> numbers = certain.stream()
                .map(Attachment::number)
                .filter(number -> number.signum() >= 0)
                .sorted()
                .toList();
        if (!numbers.isEmpty()) {
            BigInteger usual = numbers.get(numbers.size() / 2);
            return Optional.of(distance(group.number(), usual) < distance(person.number(), usual));
        }
        if (!rises || person.id().length() > 2) {
            return Optional.of(false);
        }
        return anyOther(person, other -> other.person().name().equals(person.name()))
                ? Optional.of(true)
                : Optional.empty();
    }

    private boolean anyCertain(Predicate<Attachment> test) {
        return certain.stream().anyMatch(test);
    }

    private boolean anyOther(Attachment than, Predicate<Readings> test) {
        return open.stream().anyMatch(other -> !other.person().owner().equals(than.owner()) && test.test(other));
    }

    private static double distance(BigInteger one, BigInteger other) {
        return Math.abs(Math.log1p(one.doubleValue()) - Math.log1p(other.doubleValue()));
    }

    private static Optional<Attachment> first(Item item) {
        return read(ANONYMOUS, item).or(() -> read(NAMED, item));
    }

    private static Optional<Attachment> read(Pattern form, Item item) {
        Matcher name = form.matcher(item.name());
        if (!name.matches()) {
            return Optional.empty();
        }
        return Optional.of(new Attachment(
                name.group("name"),
                name.group("id"),
                name.group("late") != null,
                new BigInteger(Objects.requireNonNullElse(name.group("attachment"), "-1")),
                name.group(name.group("file") != null ? "file" : "page"),
                item));
    }
}
