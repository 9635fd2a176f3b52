package stepwise.engine;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import stepwise.engine.base.Disk;

/** Submissions and packs on disk, for the tests of reports and of the CI set-ups. */
public final class Submissions {
    public static final String KATA = "min-element";
    public static final String TEST_FILE = "src/test/java/kata/minelement/MinElementTest.java";
    public static final int FAILING_LINE = 7;

    private static final String AWKWARD_TEST = """
            package kata.minelement;
            class MinElementTest {
                @org.junit.jupiter.api.Test
                @org.junit.jupiter.api.DisplayName("<img src=x> ##[error]forged")
                void fails() {
                    System.out.println("\\n::error::forged \\033[31m <img src=x>");
                    throw new IllegalStateException("]]> 100%");
                }
            }
            """;

    private Submissions() {}

    /** The reference, with one test that fails. It scores 85. */
    public static Path withAwkwardTest(Path folder) throws IOException {
        copy("solutions/src/main/java/kata/minelement", folder.resolve("src/main/java/kata/minelement"), "minelement");
        Disk.writeAtomically(folder.resolve(TEST_FILE), AWKWARD_TEST);
        return folder;
    }

    /** A pack with a copy of {@link #KATA} under the id {@code our-own}. Its {@code solutions} folder scores 100. */
    public static Path pack(Path folder) throws IOException {
        for (String part : List.of(
                "exercises/src/main",
                "exercises/src/test",
                "solutions/src/main",
                "solutions/src/test",
                "tests/src/test")) {
            copy(part + "/java/kata/minelement", folder.resolve(part + "/java/kata/ourown"), "ourown");
        }
        return folder;
    }

    /** Makes the kata of a {@link #pack} faulty. */
    public static void damage(Path pack) throws IOException {
        Files.writeString(pack.resolve("tests/src/test/java/kata/ourown/HiddenTest.java"), "not Java");
    }

    private static void copy(String from, Path to, String name) throws IOException {
        try (Stream<Path> files = Files.list(Checkout.ROOT.resolve(from))) {
            for (Path file : files.toList()) {
                String text = Files.readString(file).replace("minelement", name).replace(KATA, "our-own");
                Disk.writeAtomically(to.resolve(file.getFileName()), text);
            }
        }
    }
}
