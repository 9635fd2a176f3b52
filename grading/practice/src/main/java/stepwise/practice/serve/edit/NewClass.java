package stepwise.practice.serve.edit;

import java.util.List;
import javax.lang.model.SourceVersion;
import stepwise.engine.base.InputException;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;
import stepwise.practice.workspace.Workspace;

/** The file of a class that a learner adds to a kata. */
record NewClass(String path, String text) {
    private static final List<String> NO_TYPE_NAMES = List.of("var", "record", "yield", "sealed", "permits");

    static NewClass of(Kata kata, String typed, boolean test) {
        String name = typed.strip().replaceFirst("\\.java$", "");
        if (!SourceVersion.isName(name) || name.contains(".") || NO_TYPE_NAMES.contains(name)) {
            throw new InputException("`" + typed + "` is not a name for a Java class. Use letters and digits, as in "
                    + (test ? "EdgeCasesTest." : "Node."));
        }
        List<Source> handout = test ? kata.exampleTests() : kata.stub();
        String folder = test ? Workspace.testFolder(kata) : Workspace.codeFolder(kata);
        if (!handout.isEmpty()) {
            String beside = handout.get(0).path();
            folder = beside.substring(0, beside.lastIndexOf('/') + 1);
        }
        String packageName = folder.replaceFirst("^src/[^/]+/java/", "").replace('/', '.');
        String head = packageName.isEmpty() ? "" : "package " + packageName.replaceFirst("\\.$", ";\n\n");
        String body = test ? """
                import static org.junit.jupiter.api.Assertions.assertEquals;

                import org.junit.jupiter.api.Test;

                class %s {
                }
                """ : """
                final class %s {
                }
                """;
        return new NewClass(folder + name + ".java", head + body.replace("%s", name));
    }
}
