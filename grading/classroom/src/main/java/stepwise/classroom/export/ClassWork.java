package stepwise.classroom.export;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import stepwise.classroom.cohort.Cohort;
import stepwise.classroom.cohort.ResultsFolder;
import stepwise.classroom.download.Download;
import stepwise.classroom.download.HandIn;
import stepwise.classroom.download.Learner;
import stepwise.classroom.download.Platform;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.submission.Answer;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.Submission;

/**
 * What a class wrote and what it was given, for a tool that looks for copied code. Files are by their paths in an
 * export, {@code KATA/PACKAGE/Name.java}, wherever the learner had them.
 *
 * @param written in the order of the class
 * @param given the stubs and example tests of the katas that anyone worked on
 * @param notes who and what was left out, a sentence each
 */
public record ClassWork(
        Map<Learner, SortedMap<String, String>> written, SortedMap<String, String> given, List<String> notes) {
    private static final int LONGEST_NAME = 100;

    /** With no {@code katas}, it takes all that anyone worked on. Nothing is compiled or run. */
    public static ClassWork read(
            Path submissions, Optional<Platform> layout, Catalog catalog, List<Kata> katas, Path out) {
        if (Cohort.real(out).startsWith(Cohort.real(submissions))) {
            throw new InputException(out + " would be mixed with the submissions. Give --out a place outside them.");
        }
        ClassWork work = new ClassWork(new LinkedHashMap<>(), new TreeMap<>(), new ArrayList<>());
        try (Download download =
                Download.open(submissions, layout, catalog, new ResultsFolder(out)::isOrHoldsOnlyResults)) {
            work.notes.addAll(download.notes());
            for (HandIn handIn : download.handIns()) {
                try {
                    Submission submission = handIn.read(new Intake(catalog, katas));
                    work.add(
                            handIn.learner(),
                            submission,
                            katas.isEmpty()
                                    ? catalog.inOrder(submission.answers().keySet())
                                    : katas);
                } catch (InputException e) {
                    work.notes.add("Left out " + handIn.learner().name() + ": " + e.getMessage());
                }
            }
        }
        if (work.written.size() < 2) {
            throw new InputException("A comparison takes two learners who wrote something, and " + submissions + " has "
                    + work.written.size() + ". Check the katas and --pack; `kata cohort` shows what each handed in.");
        }
        return work;
    }

    private void add(Learner learner, Submission submission, List<Kata> katas) {
        SortedMap<String, String> files = new TreeMap<>();
        submission.unread().forEach(why -> notes.add("Could not read all of " + learner.name() + "'s files: " + why));
        for (Kata kata : katas) {
            Answer answer = submission.answerTo(kata);
            Stream.concat(answer.mainProblems().stream(), answer.testProblems().stream())
                    .forEach(problem -> notes.add(
                            "Left out some of " + learner.name() + "'s " + kata.id() + ": " + problem.message()));
            List<Source> handout = Stream.concat(kata.stub().stream(), kata.exampleTests().stream())
                    .toList();
            // A workspace holds the stubs of all its katas, which would make everyone look alike.
            List<Source> changed = answer.sources().stream()
                    .filter(source -> handout.stream().noneMatch(source::sameCodeAs))
                    .toList();
            changed.forEach(source -> put(files, kata, source));
            if (!changed.isEmpty() && given.keySet().stream().noneMatch(path -> path.startsWith(kata.id() + "/"))) {
                handout.forEach(source -> put(given, kata, source));
            }
        }
        if (files.isEmpty()) {
            notes.add("Left out " + learner.name() + ": no file of a kata differs from what was handed out.");
        } else {
            written.put(learner, files);
        }
    }

    private static void put(Map<String, String> files, Kata kata, Source source) {
        StringBuilder path = new StringBuilder(kata.id());
        for (String part : source.className().split("\\.", -1)) {
            path.append('/').append(portable(part));
        }
        while (files.putIfAbsent(path + ".java", source.text()) != null) {
            path.append('_');
        }
    }

    /** A name that every file system and every unzip takes. */
    static String portable(String name) {
        String plain = name.replaceAll("[^\\w-]", "_");
        return plain.isEmpty() ? "_" : plain.substring(0, Math.min(LONGEST_NAME, plain.length()));
    }
}
