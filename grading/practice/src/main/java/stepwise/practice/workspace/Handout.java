package stepwise.practice.workspace;

import java.util.Map;
import java.util.TreeMap;
import stepwise.engine.base.Build;
import stepwise.engine.catalog.Kata;
import stepwise.engine.check.style.StyleCheck;

/** The files that a learner gets, by their paths in the workspace. Hints, hidden tests and solutions are not among them. */
final class Handout {
    private Handout() {}

    static Map<String, String> project() {
        return new TreeMap<>(Map.of(
                "pom.xml", template("pom.xml"),
                "README.md", template("README.md"),
                ".gitignore", template("gitignore"),
                "checkstyle.xml", StyleCheck.rulesXml(),
                "src/test/java/architecture/ArchitectureTest.java", template("ArchitectureTest.java"),
                "src/test/java/grade/StepwiseGrade.java", template("StepwiseGrade.java"),
                ".devcontainer/devcontainer.json", template("devcontainer.json"),
                ".devcontainer/install.sh", Build.text(Handout.class, "install.sh"),
                // The container's shell cannot read the line ends that git writes on Windows.
                ".devcontainer/.gitattributes", "*.sh text eol=lf\n"));
    }

    static Map<String, String> of(Kata kata) {
        Map<String, String> files = new TreeMap<>();
        kata.stub().forEach(source -> files.put(source.path(), source.text()));
        kata.exampleTests().forEach(source -> files.put(source.path(), source.text()));
        if (!kata.task().isEmpty()) {
            String path = Workspace.codeFolder(kata) + "README.md";
            files.put(path, LessonHandout.task(kata, path));
        }
        return files;
    }

    private static String template(String name) {
        return Build.text(Handout.class, name + ".txt");
    }
}
