package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import stepwise.engine.catalog.Kata;

/**
 * Tells which of several files with one class the learner means. Each rule in turn drops the files that another one
 * beats by it. Where files that differ are left, a person has to decide: dates and version numbers are not trusted.
 */
final class Rivals {
    private final Kata kata;
    private final Placement placement;

    Rivals(Kata kata, Placement placement) {
        this.kata = kata;
        this.placement = placement;
    }

    /** The files that no rule drops, the best placed first. Some may be copies of one another. */
    List<Outline> contenders(List<Outline> rivals) {
        List<BiPredicate<Outline, Outline>> rules = List.of(
                (a, b) -> isReadable(a) && !isReadable(b),
                (a, b) -> a.location.built() < b.location.built(),
                this::isOfAnotherExercise,
                (a, b) -> isHandout(b, a) && !isHandout(a, b),
                Rivals::isInAnotherClassesFile,
                Rivals::isSetAside,
                Rivals::isOutOfPlace,
                Rivals::isInsideTheProject);
        List<Outline> left = rivals;
        for (BiPredicate<Outline, Outline> beats : rules) {
            List<Outline> all = left;
            List<Outline> unbeaten = all.size() < 2
                    ? all
                    : all.stream()
                            .filter(b -> all.stream().noneMatch(a -> !a.equals(b) && beats.test(a, b)))
                            .toList();
            left = unbeaten.isEmpty() ? all : unbeaten;
        }
        return left.stream()
                .sorted(Comparator.comparing(file -> !file.isRightlyNamed()))
                .toList();
    }

    /** Without copies of one another. */
    static List<Outline> distinct(List<Outline> files) {
        List<Outline> distinct = new ArrayList<>();
        for (Outline file : files) {
            if (distinct.stream().noneMatch(file::sameCodeAs)) {
                distinct.add(file);
            }
        }
        return distinct;
    }

    static boolean isReadable(Outline file) {
        return !file.isBlank() && !file.isNotText();
    }

    /** {@code b} has the class's name by chance: only {@code a} is said to be for this kata, or looks like its stub. */
    private boolean isOfAnotherExercise(Outline a, Outline b) {
        Handout handout = placement.handout(kata);
        if (placement.claim(b, kata) == 2) {
            return false;
        }
        if (handout.likeness(a) == 1 && handout.likeness(b) == 0) {
            return true;
        }
        return placement.claim(a, kata) > placement.claim(b, kata)
                && !a.path.startsWith(b.location.project())
                && a.location.archives() <= b.location.archives()
                && a.location.aside() <= b.location.aside()
                && (!handout.isUntouched(a) || handout.likeness(b) < 1);
    }

    /** In a project that was worked on, an untouched file is one that needed no change; there, it yields to no other. */
    private boolean isHandout(Outline file, Outline rival) {
        Handout handout = placement.handout(kata);
        String project = file.location.project();
        return handout.isUntouched(file)
                && (project.equals(rival.location.project())
                        || file.holdsTests()
                        || placement.inProject(project).stream()
                                .filter(other -> placement
                                        .kataOf(other)
                                        .filter(kata::equals)
                                        .isPresent())
                                .allMatch(other -> other.holdsTests() || handout.isUntouched(other)));
    }

    private static boolean isInAnotherClassesFile(Outline a, Outline b) {
        return a.isRightlyNamed()
                && b.types.indexOf(a.mainType()) > 0
                && a.location.project().equals(b.location.project());
    }

    private static boolean isSetAside(Outline a, Outline b) {
        return a.location.aside() < b.location.aside()
                && (isInPlace(a) || b.path.startsWith(FileNames.folderOf(a.path)));
    }

    /** A loose file beside an archive may well be a later correction, so an archive's content does not beat it. */
    private static boolean isOutOfPlace(Outline a, Outline b) {
        if (a.location.archives() > b.location.archives() || !isInPlace(a)) {
            return false;
        }
        return !isInPlace(b) || (a.location.project().equals(b.location.project()) && neatness(a) > neatness(b));
    }

    private static boolean isInsideTheProject(Outline a, Outline b) {
        return isInPlace(a)
                && !a.location.project().equals(b.location.project())
                && (b.location.project().startsWith(a.location.project())
                        || (b.location.archives() > a.location.archives()
                                && b.path.startsWith(
                                        FileNames.folderOf(a.location.project().replaceFirst("/$", "")))));
    }

    private static boolean isInPlace(Outline file) {
        return file.isRightlyNamed()
                && (file.location.inSrc() || (file.location.atPackagePath() && !file.packageName.isEmpty()));
    }

    /** How many of Maven's conventions the file's path follows. */
    private static int neatness(Outline file) {
        String root = file.location.project() + (file.holdsTests() ? "src/test/java/" : "src/main/java/");
        String folder = file.packageName.isEmpty() ? "" : file.packageName.replace('.', '/') + "/";
        return (file.path.equals(root + folder + file.fileName()) ? 1 : 0)
                + (file.path.startsWith(root) ? 1 : 0)
                + (file.path.startsWith(root + "kata/") ? 2 : 0)
                + (file.location.atPackagePath() ? 1 : 0);
    }
}
