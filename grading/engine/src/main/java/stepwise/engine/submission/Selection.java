package stepwise.engine.submission;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Check;
import stepwise.engine.result.Place;
import stepwise.engine.submission.Placement.Placed;

/** Makes one kata's answer from the files that were placed with it, and notes every adjustment. It never guesses. */
final class Selection {
    private final Kata kata;
    private final Set<String> notes;

    Selection(Kata kata, Set<String> notes) {
        this.kata = kata;
        this.notes = notes;
    }

    Answer choose(List<Placed> placed) {
        List<Check> mainProblems = new ArrayList<>();
        List<Check> testProblems = new ArrayList<>();
        List<Placed> code = placed.stream().filter(each -> !isTest(each.file())).toList();
        List<Source> main = choose(code, mainProblems);
        List<Source> tests =
                choose(placed.stream().filter(each -> isTest(each.file())).toList(), testProblems);
        if (!main.isEmpty()) {
            supplyMissing(code, main);
        }
        return new Answer(main, tests, mainProblems, testProblems);
    }

    /** The class of the stub is the answer, wherever it lies and whatever it imports. */
    private boolean isTest(Outline file) {
        String name = file.mainType() + ".java";
        boolean isStub = kata.handoutNames().contains(name)
                && kata.stub().stream().anyMatch(stub -> stub.fileName().equals(name));
        return !isStub && (file.isTest() || (file.types.isEmpty() && name.endsWith("Test.java")));
    }

    private List<Source> choose(List<Placed> placed, List<Check> problems) {
        Map<String, List<Placed>> byClass = new LinkedHashMap<>();
        for (Placed each : placed) {
            byClass.computeIfAbsent(each.packageName() + "." + each.file().mainType(), key -> new ArrayList<>())
                    .add(each);
        }
        List<Source> chosen = new ArrayList<>();
        for (List<Placed> rivals : byClass.values()) {
            List<Placed> readable = rivals.stream()
                    .filter(each -> !each.file().isBlank() && !each.file().isNotText())
                    .toList();
            if (readable.isEmpty()) {
                unreadable(rivals.get(0).file(), problems);
                continue;
            }
            List<Placed> contenders = contenders(readable);
            Placed first = contenders.get(0);
            if (contenders.size() > 1) {
                problems.add(Check.failed(
                        "one file for each class",
                        "expected one " + first.file().mainType() + ", found two that differ: " + first.file().path
                                + " and " + contenders.get(1).file().path,
                        new Place(first.file().path, 0),
                        "the grader does not guess which is your answer; remove the other"));
            } else {
                rivals.stream()
                        .filter(each -> !each.file().equals(first.file()))
                        .forEach(each -> notes.add("Ignored " + each.file().path + " in favour of " + first.file().path
                                + ": it is a copy, empty or the untouched handout."));
            }
            noteAdjustments(first);
            chosen.add(source(first));
        }
        return chosen;
    }

    /** Without copies of one another; and without the handout, if anything else is there. */
    private List<Placed> contenders(List<Placed> rivals) {
        List<Placed> distinct = new ArrayList<>();
        for (Placed each : rivals) {
            if (distinct.stream().noneMatch(kept -> source(kept).sameCodeAs(source(each)))) {
                distinct.add(each);
            }
        }
        if (distinct.size() == 1) {
            return distinct;
        }
        return distinct.stream()
                .filter(each -> Stream.concat(kata.stub().stream(), kata.exampleTests().stream())
                        .noneMatch(source(each)::sameCodeAs))
                .toList();
    }

    private void unreadable(Outline file, List<Check> problems) {
        String found =
                file.isNotText() ? "is not plain text" : file.text.isBlank() ? "is empty" : "holds only comments";
        if (kata.handoutNames().contains(file.mainType() + ".java")) {
            problems.add(Check.failed(
                    "the file holds Java code",
                    "expected the source of " + file.mainType() + ", but " + file.path + " " + found,
                    new Place(file.path, 0),
                    "there is nothing to compile; save the file from a code editor and hand it in again"));
        } else {
            notes.add("Ignored " + file.path + ": it " + found + ".");
        }
    }

    /** A learner who hands in only the file they changed may still rely on the handout's other files. */
    private void supplyMissing(List<Placed> code, List<Source> main) {
        if (kata.handoutNames().stream()
                        .filter(name -> !name.endsWith("Test.java"))
                        .count()
                < 2) {
            return;
        }
        for (Source stub : kata.stub()) {
            String type = stub.typeName();
            if (code.stream().noneMatch(each -> each.file().declares(type))
                    && code.stream().anyMatch(each -> each.file().mentions(type))) {
                main.add(stub);
                notes.add("Took " + stub.fileName() + " from the handout: the code uses it, but it was not handed in.");
            }
        }
    }

    private void noteAdjustments(Placed placed) {
        Outline file = placed.file();
        if (!file.encoding.isEmpty()) {
            notes.add("Read " + file.path + " as " + file.encoding + ".");
        }
        if (file.hadOddSpaces) {
            notes.add("Read the no-break or zero-width spaces in " + file.path + " as plain spaces.");
        }
        if (!file.fileName().equals(file.mainType() + ".java")) {
            notes.add("Compiled " + file.path + " as " + file.mainType() + ".java.");
        }
        if (!file.packageName.equals(placed.packageName())) {
            notes.add("Put " + file.path + " in package " + placed.packageName() + ": "
                    + (file.packageName.isEmpty() ? "it has no package line." : "it says " + file.packageName + "."));
        } else if (!file.path.startsWith("src/")
                && !file.path.toLowerCase(Locale.ROOT).contains(".zip/")) {
            int src = file.path.indexOf("/src/");
            notes.add(
                    src < 0
                            ? "Took " + file.path + " from outside a src folder."
                            : "Found the project in " + file.path.substring(0, src) + ".");
        }
    }

    private static Source source(Placed placed) {
        return placed.file().in(placed.packageName());
    }
}
