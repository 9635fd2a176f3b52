package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.engine.Checkout;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Disk;

/** Runs {@code kata.cmd} under Wine, in a folder with an awkward name. A shell script stands in for {@code java.exe}. */
class WindowsLauncherTest {
    private static final String HOME = "my tools (x86)";

    @TempDir
    static Path folder;

    @BeforeAll
    static void install() throws IOException {
        assumeTrue(
                Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(place -> new File(place, "wine").canExecute()),
                "wine is not installed");
        Fixtures.write(folder.resolve(HOME + "/kata.cmd"), Files.readAllBytes(Checkout.ROOT.resolve("kata.cmd")));
        Fixtures.write(folder.resolve(HOME + "/lib/stepwise.jar"), "");
        Path java = folder.resolve("a jdk (17)/bin/java.exe");
        Fixtures.write(
                java,
                "#!/bin/sh\nprintf '%s\\n' \"$@\" > '" + folder + "/partial' && mv '" + folder + "/partial' '" + folder
                        + "/arguments'\n");
        assertThat(java.toFile().setExecutable(true)).isTrue();
    }

    /** Wine's folder has links to the whole disk, which JUnit would warn of one by one. */
    @AfterAll
    static void removeWinesFolder() {
        Disk.discard(folder.resolve("wine"));
    }

    @Test
    void javaGetsTheJarAndEachArgumentWhole() throws IOException, InterruptedException {
        launch("a jdk (17)");

        // Wine does not wait for a program that is not one of Windows.
        Path arguments = folder.resolve("arguments");
        for (int poll = 0; poll < 600 && Files.notExists(arguments); poll++) {
            Thread.sleep(100);
        }
        assertThat(Files.readAllLines(arguments))
                .endsWith(
                        "-Dkata=1",
                        "-jar",
                        onDriveZ(folder.resolve(HOME + "/lib/stepwise.jar")),
                        "grade",
                        "--dir",
                        "my katas (old)");
    }

    @Test
    void aJavaHomeWithoutJavaIsExplained() throws IOException, InterruptedException {
        assertThat(launch("nowhere")).isEqualTo(2);
        assertThat(folder.resolve("output")).content().contains("JAVA_HOME has no bin\\java.exe");
    }

    private static int launch(String jdk) throws IOException, InterruptedException {
        // Without `call`, which in Wine turns every exit code but 0 into 1.
        Fixtures.write(folder.resolve("run.cmd"), "@\"" + HOME + "\\kata.cmd\" grade --dir \"my katas (old)\"\r\n");
        // The server has to be gone before its folder is removed.
        ProcessBuilder wine = new ProcessBuilder("sh", "-c", "wine cmd /c run.cmd; code=$?; wineserver -w; exit $code")
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("output").toFile());
        wine.environment().put("WINEPREFIX", folder.resolve("wine").toString());
        wine.environment().put("WINEDEBUG", "-all");
        wine.environment().put("WINEDLLOVERRIDES", "mscoree,mshtml,winemenubuilder.exe=");
        wine.environment().put("JAVA_HOME", '"' + onDriveZ(folder.resolve(jdk)) + '"');
        wine.environment().put("KATA_JAVA_OPTS", "-Dkata=1");
        Process process = wine.start();
        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        return process.exitValue();
    }

    private static String onDriveZ(Path path) {
        return "Z:" + path.toString().replace('/', '\\');
    }
}
