package stepwise.practice.demo;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.report.Results;

class DemoPageTest {
    @TempDir
    Path folder;

    @Test
    void replacesItsOwnPageAndNoOtherFile() throws IOException {
        Path page = folder.resolve(DemoPage.NAME);
        DemoPage.save(Results.of(Results.passed()), folder);
        assertThat(DemoPage.save(Results.of(Results.failed("second-try", 1)), folder))
                .contains("open " + page);
        assertThat(page).content().contains("second-try");

        Files.writeString(page, "mine");
        assertWentElsewhere(DemoPage.save(Results.of(Results.passed()), folder), "left alone");
        assertWentElsewhere(DemoPage.save(Results.of(Results.passed()), page.resolve("no-folder")), "Cannot write");
        assertThat(page).hasContent("mine");
    }

    private static void assertWentElsewhere(String message, String why) throws IOException {
        Path elsewhere = Path.of(message.substring(message.indexOf("open ") + "open ".length()));
        assertThat(message).contains(why);
        assertThat(elsewhere).content().startsWith("<!DOCTYPE html>");
        Files.delete(elsewhere);
    }
}
