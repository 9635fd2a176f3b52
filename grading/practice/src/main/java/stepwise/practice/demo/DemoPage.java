package stepwise.practice.demo;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import stepwise.engine.base.Disk;
import stepwise.engine.result.Result;
import stepwise.report.HtmlReport;

/** The page that the demo leaves behind. Nobody asked for it, so it costs no one a file and never fails the demo. */
public final class DemoPage {
    public static final String NAME = "stepwise-demo.html";

    private static final String HEADING = "Demo: a first try at a kata";
    private static final int HEAD_BYTES = 1024;

    private DemoPage() {}

    /** Returns a sentence that says where it went. */
    public static String save(Result result, Path folder) {
        String page = HtmlReport.render(result, HEADING);
        Path file = folder.resolve(NAME);
        try {
            if (Files.exists(file, LinkOption.NOFOLLOW_LINKS) && !isEarlierDemo(file)) {
                return saveElsewhere(page, NAME + " here is not a demo report, so it is left alone.");
            }
            Disk.writeAtomically(file, page);
            return invitation(file);
        } catch (IOException e) {
            return saveElsewhere(page, "Cannot write " + NAME + " here: " + Disk.explain(e) + ".");
        }
    }

    private static String saveElsewhere(String page, String why) {
        try {
            return why + "\n" + invitation(Files.writeString(Files.createTempFile("stepwise-demo-", ".html"), page));
        } catch (IOException e) {
            return why + " The temporary folder failed too: " + Disk.explain(e)
                    + ". For the page, run `kata demo --format html --out FILE`.";
        }
    }

    private static String invitation(Path file) {
        return "For the plot and the annotated code, open " + file;
    }

    private static boolean isEarlierDemo(Path file) throws IOException {
        if (!Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
            return false;
        }
        try (InputStream in = Files.newInputStream(file)) {
            return new String(in.readNBytes(HEAD_BYTES), StandardCharsets.UTF_8)
                    .contains("<title>" + HEADING + " - Stepwise</title>");
        }
    }
}
