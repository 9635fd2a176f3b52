package stepwise.practice.demo;

import java.util.List;
import java.util.function.Consumer;
import stepwise.engine.Grader;
import stepwise.engine.base.Build;
import stepwise.engine.catalog.Catalog;
import stepwise.engine.catalog.Kata;
import stepwise.engine.result.Result;
import stepwise.engine.submission.Intake;
import stepwise.engine.submission.RawFile;
import stepwise.engine.submission.Submission;

/** A learner's first try at a bundled kata: right, and flawed in every other dimension. */
public final class Demo {
    private Demo() {}

    public static List<RawFile> files() {
        return Build.text(Demo.class, "files.txt")
                .lines()
                .map(path -> new RawFile(path, Build.resource(Demo.class, path)))
                .toList();
    }

    public static Result grade(Grader grader, Catalog catalog, Consumer<Kata> starting) {
        Submission submission = new Intake(catalog, List.of()).read(files());
        return grader.grade(catalog.inOrder(submission.answers().keySet()), submission, starting);
    }
}
