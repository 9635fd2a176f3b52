package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Place;

/**
 * Makes one kata's answer: the classes of the stub, the files that they use, the tests of them, and the files that those
 * use. Nothing else is compiled, so nothing else can cost a point.
 */
final class Selection {
    private final Kata kata;
    private final List<Outline> placed;
    private final Placement placement;
    private final Notes notes;
    private final Rivals rivals;
    private final Packages packages;

    /** Each file that is taken, and the package that it is compiled in. */
    private final Map<Outline, String> chosen = new LinkedHashMap<>();

    private final Set<String> answerProjects = new HashSet<>();
    private final Set<String> otherProjects = new HashSet<>();
    private final List<Outline> answerFiles = new ArrayList<>();
    private List<Check> problems = new ArrayList<>();

    Selection(Kata kata, List<Outline> placed, Placement placement, Notes notes) {
        this.kata = kata;
        this.placed = placed;
        this.placement = placement;
        this.notes = notes;
        rivals = new Rivals(kata, placement);
        packages = new Packages(kata);
    }

    Answer answer() {
        boolean tidy = isLaidOutAsHandedOut();
        if (tidy) {
            placed.stream()
                    .filter(file -> !file.location.inTests())
                    .forEach(file -> takeAnswer(file.mainType(), List.of(file), file.packageName));
        } else {
            takeClassesOfTheStub();
        }
        takeWhatIsUsed(0);
        List<Outline> code = List.copyOf(chosen.keySet());
        List<Check> mainProblems = problems;
        problems = new ArrayList<>();
        takeTests();
        takeWhatIsUsed(code.size());

        List<Source> supplied = tidy ? List.of() : placement.handout(kata).missingFrom(code);
        List<Outline> given = supplied.stream().map(Outline::new).toList();
        List<Source> main = new ArrayList<>();
        List<Source> tests = new ArrayList<>();
        chosen.keySet().stream()
                .sorted((a, b) -> a.path.compareTo(b.path))
                .forEach(file -> (code.contains(file) ? main : tests).add(packages.move(file, chosen, given)));
        chosen.forEach((file, target) -> notes.used(file, isAsWritten(file, target) ? file.packageName : target));
        for (Source stub : supplied) {
            main.add(stub);
            notes.add("Took " + stub.fileName() + " from the handout: the code uses it, but it was not handed in.");
        }
        return new Answer(main, tests, mainProblems, problems);
    }

    /** Whether the file has the package that the kata's own files have, so that moving it is nothing to speak of. */
    private boolean isAsWritten(Outline file, String target) {
        return target.equals(kata.packaging().moves().get(file.packageName));
    }

    /** Then there is nothing to compare, and a workspace's dozens of other katas need not be read to grade one. */
    private boolean isLaidOutAsHandedOut() {
        String project = placed.get(0).location.project();
        String folder = "/java/" + kata.packageName().replace('.', '/') + "/";
        return placed.stream()
                        .allMatch(file -> file.isRightlyNamed()
                                && !file.types.isEmpty()
                                && file.packageName.equals(kata.packageName())
                                && file.path.equals(
                                        project + (isTest(file) ? "src/test" : "src/main") + folder + file.fileName()))
                && placed.stream()
                        .map(Outline::fileName)
                        .sorted()
                        .toList()
                        .equals(kata.handoutNames().stream().sorted().toList());
    }

    private void takeClassesOfTheStub() {
        List<Outline> stub = placement.handout(kata).stub();
        for (Outline given : stub) {
            for (String type : given.types) {
                boolean twice = stub.stream()
                                .filter(other -> other.types.contains(type))
                                .count()
                        > 1;
                String last = given.packageName.substring(given.packageName.lastIndexOf('.') + 1);
                List<Outline> files = versionsOf(type).stream()
                        .filter(file -> !placement.handout(kata).isPartOfTheHiddenTests(file))
                        .filter(file -> !twice
                                || (kata.packaging().moves().containsKey(file.packageName)
                                        ? isAsWritten(file, given.packageName)
                                        : file.packageName.endsWith(last)))
                        .toList();
                takeAnswer(type, files, given.packageName);
            }
        }
        boolean unknown = chosen.isEmpty() && problems.isEmpty();
        for (Outline file : placed) {
            // Without a class of the stub there is nothing to start from, and all may be the answer.
            if (!chosen.containsKey(file)
                    && !isTest(file)
                    && isEligible(file)
                    && (unknown || placement.handout(kata).isInReference(file.mainType()))) {
                String target = packages.follow(file.packageName).orElse(kata.packageName());
                if (unknown) {
                    takeAnswer(file.mainType(), namesakes(file, placed), target);
                } else {
                    take(file.mainType(), namesakes(file, placed), target);
                }
            }
        }
    }

    /** The files that declare the type; failing those, the ones that were meant to. */
    private List<Outline> versionsOf(String type) {
        List<Outline> declaring = placed.stream()
                .filter(file -> file.types.contains(type)
                        || (file.types.isEmpty() && file.namedType().equals(type)))
                .toList();
        List<Outline> misnamed = placed.stream()
                .filter(file -> !declaring.contains(file) && !file.holdsTests())
                .filter(file -> file.mainType().equalsIgnoreCase(type)
                        || file.fileName().equals(type + ".java"))
                .toList();
        return declaring.stream()
                        .allMatch(file ->
                                !misnamed.isEmpty() && placement.handout(kata).isUntouched(file))
                ? Stream.concat(misnamed.stream(), declaring.stream()).toList()
                : declaring;
    }

    /** Also learns from it which project is the answer's, and which hold another version. */
    private void takeAnswer(String type, List<Outline> files, String target) {
        take(type, files, target).ifPresent(taken -> {
            packages.rename(taken.packageName, target);
            answerFiles.add(taken);
            for (Outline file : files) {
                if (file.equals(taken) || (file.sameCodeAs(taken) && !isFurtherOut(file))) {
                    answerProjects.add(file.location.project());
                } else if (!placement.handout(kata).isUntouched(file)) {
                    otherProjects.add(file.location.project());
                }
            }
        });
    }

    private void takeTests() {
        List<Outline> tests = Stream.concat(
                        placed.stream(),
                        answerProjects.stream()
                                .sorted()
                                .flatMap(project -> placement.inProject(project).stream())
                                .filter(this::isLooseTestOfTheAnswer))
                .filter(file -> isTest(file) && !chosen.containsKey(file) && isEligible(file))
                .toList();
        List<Outline> near = tests.stream().filter(file -> !isFurtherOut(file)).toList();
        boolean nearAreOwn = near.size() == tests.size()
                || near.stream().anyMatch(file -> answerProjects.contains(file.location.project()));
        List<Outline> wanted = nearAreOwn ? near : tests;
        for (Outline file : wanted) {
            String target = packages.follow(file.packageName).orElse(kata.packageName());
            take(file.mainType(), namesakes(file, wanted), target);
        }
    }

    private boolean isLooseTestOfTheAnswer(Outline file) {
        return placement.kataOf(file).isEmpty()
                && (file.holdsTests() || mayInheritTests(file))
                && !file.mentionsPackage("com.tngtech")
                && answerFiles.stream()
                        .anyMatch(answer -> file.mentions(answer.mainType())
                                && (file.packageName.isEmpty()
                                        || answer.packageName.isEmpty()
                                        || file.packageName.equals(answer.packageName)
                                        || file.mentionsPackage(answer.packageName)
                                        || file.mentionsPackage(kata.packageName())));
    }

    private boolean mayInheritTests(Outline file) {
        return isTest(file)
                && placement.inProject(file.location.project()).stream()
                        .anyMatch(other -> other.holdsTests() && file.mentions(other.mainType()));
    }

    /** A class may get all its tests from the one that it extends. */
    private boolean isTest(Outline file) {
        return file.holdsTests()
                || (file.types.isEmpty() && file.namedType().endsWith("Test"))
                || (file.location.inTests() && (file.mentions("extends") || file.mentions("implements")))
                || placement.handout(kata).isPartOfTheHiddenTests(file);
    }

    private void takeWhatIsUsed(int from) {
        References references = new References(placement, this::isOfThisProject);
        for (int i = from; i < chosen.size(); i++) {
            Outline user = List.copyOf(chosen.keySet()).get(i);
            for (References.Use use : references.of(user)) {
                String target = use.packageName().isEmpty()
                        ? Objects.requireNonNull(chosen.get(user))
                        : packages.follow(use.packageName()).orElse(use.packageName());
                if (use.files().stream().noneMatch(chosen::containsKey)) {
                    take(use.type(), use.files(), target);
                }
            }
        }
    }

    /** Whether a file is not part of another version of the answer. */
    private boolean isEligible(Outline file) {
        String project = file.location.project();
        return answerProjects.contains(project)
                || (!otherProjects.contains(project)
                        && (answerFiles.isEmpty()
                                || !file.location.inSrc()
                                || placement.claim(file, kata) > 0
                                || answerFiles.stream().noneMatch(answer -> answer.location.inSrc())));
    }

    /** A folder with a {@code src} of its own, or one that holds another kata's answer, is another project. */
    private boolean isOfThisProject(Outline file) {
        String project = file.location.project();
        // In a pack's folders, katas of one package lie side by side.
        if (placement
                .stated(file)
                .filter(other ->
                        !other.equals(kata) && other.packaging().moves().containsKey(file.packageName))
                .isPresent()) {
            return false;
        }
        if (answerProjects.contains(project)) {
            return true;
        }
        if (placement.stated(file).equals(Optional.of(kata))) {
            return isEligible(file) && !isFurtherOut(file);
        }
        return !otherProjects.contains(project)
                && !file.location.inSrc()
                && !isFurtherOut(file)
                && placement.inProject(project).stream()
                        .allMatch(other -> placement.kataOf(other).orElse(kata).equals(kata));
    }

    /** Whether it lies in build output, in a folder of old work or in an archive, and the answer does not. */
    private boolean isFurtherOut(Outline file) {
        Predicate<Outline> nearer = answer -> file.location.built() > answer.location.built()
                || file.location.aside() > answer.location.aside()
                || file.location.archives() > answer.location.archives();
        return !answerFiles.isEmpty() && answerFiles.stream().allMatch(nearer);
    }

    private List<Outline> namesakes(Outline file, List<Outline> among) {
        return among.stream()
                .filter(other -> other.mainType().equals(file.mainType()))
                .filter(other -> packages.follow(other.packageName)
                        .orElse(kata.packageName())
                        .equals(packages.follow(file.packageName).orElse(kata.packageName())))
                .toList();
    }

    /** Takes the one of these files that is meant, unless the package has the type already. */
    private Optional<Outline> take(String type, List<Outline> files, String target) {
        boolean present = chosen.entrySet().stream()
                .anyMatch(taken ->
                        taken.getValue().equals(target) && taken.getKey().types.contains(type));
        if (files.isEmpty() || present) {
            return Optional.empty();
        }
        List<Outline> contenders = Rivals.distinct(rivals.contenders(files));
        Outline first = contenders.get(0);
        if (!Rivals.isReadable(first)) {
            unreadable(first);
            return Optional.empty();
        }
        if (contenders.size() > 1) {
            List<String> paths =
                    contenders.stream().map(file -> file.path).sorted().limit(2).toList();
            problems.add(Check.failed(
                    Answer.ONE_FILE_EACH,
                    "expected one " + type + ", found two that differ: " + String.join(" and ", paths),
                    new Place(paths.get(0), 0),
                    "the grader does not guess which is your answer; remove the other"));
        }
        for (Outline file : files) {
            if (contenders.size() > 1 && contenders.contains(file)) {
                notes.account(file);
            } else if (!file.equals(first)) {
                notes.ignored(file, " in favour of " + first.path + ": " + whyNot(file, first));
            }
        }
        chosen.put(first, target);
        return Optional.of(first);
    }

    private String whyNot(Outline file, Outline taken) {
        return file.sameCodeAs(taken)
                        || file.isBlank()
                        || placement.handout(kata).isUntouched(file)
                ? "it is a copy, empty or the untouched handout"
                : "it differs, but does not lie where the answer belongs";
    }

    private void unreadable(Outline file) {
        String found =
                file.isNotText() ? "is not plain text" : file.text.isBlank() ? "is empty" : "holds only comments";
        boolean needed = file.namedType().endsWith("Test")
                ? placed.stream().noneMatch(Outline::holdsTests)
                : kata.handoutNames().contains(file.mainType() + ".java");
        if (needed) {
            notes.account(file);
            problems.removeIf(problem -> problem.place().file().equals(file.path));
            problems.add(Check.failed(
                    "the file holds Java code",
                    "expected the source of " + file.mainType() + ", but " + file.path + " " + found,
                    new Place(file.path, 0),
                    "there is nothing to compile; save the file from a code editor and hand it in again"));
        } else {
            notes.ignored(file, ": it " + found);
        }
    }
}
