package stepwise.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import stepwise.report.Browser;

/** An instructor's first two weeks: a Canvas download with late work and an override, and then a folder of clones. */
class TwoWeeksIT {
    private static final String AWKWARD = "=1+1 <img src=x> & Zo\u00eb";
    private static final String OPTIONS = " --pack pack --jobs 1 --assignment week-1.toml";
    private static final String ALL_AT_ONCE =
            "cohort first.zip late.zip --roster roster.csv --overrides overrides.csv" + OPTIONS + " --out ";
    private static final List<Integer> OTHERS = IntStream.range(20, 30).boxed().toList();

    private static School school;
    private static List<String> atFirst;
    private static List<String> withLateWork;
    private static Run overview;

    @BeforeAll
    static void teach(@TempDir Path root) throws IOException {
        school = new School(root);
        school.addKata("adding");
        school.addKata("other");
        school.replace("pack/exercises/src/main/java/kata/other/kata.toml", "title", "concepts = ['sums']\ntitle");
        StringBuilder roster = new StringBuilder("""
                Student,ID,SIS User ID,SIS Login ID,Section,Week 1 (71),Week 2 (72)
                    Points Possible,,,,,20.00,10.00
                "Adams, Ann",11,,ann,A,,
                "Baker, Bob",12,,bob,A,,
                "Chen, Cat",13,,cat,A,,
                %s,14,,zoe,A,,
                """.formatted(AWKWARD));
        OTHERS.forEach(id -> roster.append("\"Other, No%1$d\",%1$d,,no%1$d,A,,\n".formatted(id)));
        school.write("roster.csv", roster.toString());
        teachWeekOne();
        teachWeekTwo();
        overview = kata("overview week-1 week-2 --pack pack --out pages/term.html");
    }

    private static void teachWeekOne() throws IOException {
        school.write("week-1.toml", "title = 'Week 1'\nkatas = ['adding']\npass-mark = 60");
        Map<String, byte[]> first = new TreeMap<>();
        first.put("adamsann_11_901_work.zip", zip(Map.of("Sum.java", answer("a + b"))));
        first.put("bakerbob_12_902_Sum.java", answer("a - b"));
        first.put("zoe_14_904_Sum.java", answer("a - b"));
        OTHERS.forEach(
                id -> first.put("otherno" + id + "_" + id + "_9" + id + "_Sum.java", answer("a + b + 0 * " + id)));
        Files.write(school.root().resolve("first.zip"), zip(first));
        kata("cohort first.zip --roster roster.csv --out week-1" + OPTIONS);
        atFirst = school.grades("week-1");

        Files.write(
                school.root().resolve("late.zip"),
                zip(Map.of(
                        "bakerbob_LATE_12_950_Sum-1.java", answer("b + a"),
                        "chencat_LATE_13_951_Sum.java", answer("a + b"))));
        school.write("overrides.csv", "id;score;reason\n14;72,5;" + AWKWARD + "\n");
        kata("cohort late.zip --overrides overrides.csv --out week-1" + OPTIONS);
        withLateWork = school.grades("week-1");

        school.replace(School.hiddenTest("adding"), "addsZero", "addsNothing");
        assertThat(kata("cohort first.zip late.zip --out week-1" + OPTIONS).err())
                .contains("Using the roster and the 1 override from the last run")
                .doesNotContain("Kept");
        kata(ALL_AT_ONCE + "at-once");
    }

    private static void teachWeekTwo() throws IOException {
        school.write("week-2.toml", """
                title = "Week 2"
                katas = ["other"]
                due = "2026-10-12 23:59"
                time-zone = "America/New_York"
                late-penalty = 10
                extensions = { cat = 2026-10-14 }
                """);
        push("ann", "a + b", "2026-10-13T03:30:00Z");
        push("bob", "a - b", "2026-10-14T12:00:00Z");
        push("cat", "a + b", "2026-10-14T12:00:00Z");
        for (int id : OTHERS) {
            school.answer("clones/week-2-no" + id, "other", "a + b");
        }
        kata("cohort clones --roster roster.csv --pack pack --assignment week-2.toml --out week-2");
    }

    @Test
    void lateWorkAndAnOverrideAreAddedAndOutliveARegrade() throws IOException {
        assertThat(atFirst).contains("\"Baker, Bob\",12,graded,50,no,50,,", "\"Chen, Cat\",13,missing,,,,,");
        assertThat(withLateWork)
                .isEqualTo(school.grades("week-1"))
                .hasSize(14)
                .startsWith(
                        "'" + AWKWARD + ",14,graded,72.5,yes,50,,Overridden from 50 to 72.5: " + AWKWARD + ",50",
                        "\"Adams, Ann\",11,graded,100,yes,100,,,100",
                        "\"Baker, Bob\",12,graded,100,yes,100,yes,,100",
                        "\"Chen, Cat\",13,graded,100,yes,100,yes,,100");
        assertThat(school.read("week-1/canvas-import.csv"))
                .contains("Week 1 (71)\r\n", ",14,,,,14.5\r\n", "\"Baker, Bob\",12,,,,20\r\n");
        Map<String, String> stepByStep = school.contents("week-1");
        stepByStep.keySet().removeIf(file -> file.startsWith("earlier/bakerbob_12-"));
        assertThat(stepByStep).isEqualTo(school.contents("at-once"));
    }

    @Test
    void feedbackGoesBackAsTheKindOfFileThatWasHandedIn() throws IOException {
        Map<String, byte[]> feedback = unzip(Files.readAllBytes(school.root().resolve("week-1/canvas-feedback.zip")));
        assertThat(feedback).hasSize(14).containsKey("bakerbob_12_950_Sum-1.java");
        assertThat(unzip(feedback.get("adamsann_11_901_work.zip")).get("report.html"))
                .asString(StandardCharsets.UTF_8)
                .isEqualTo(school.read("week-1/reports/adamsann_11.html"));
        assertThat(feedback.get("zoe_14_904_Sum.java"))
                .asString(StandardCharsets.UTF_8)
                .contains("Week 1: 72.5 / 100, passed", AWKWARD, "adds two numbers");
    }

    @Test
    void clonesAreLateByTheirLastCommit() throws IOException {
        assertThat(school.read("week-2/canvas-import.csv"))
                .contains("Week 2 (72)", "Ann\",11,,,,10\r\n", "Bob\",12,,,,3\r\n", "Cat\",13,,,,10\r\n")
                .doesNotContain(",14,");
        assertThat(school.read("week-2/reports/week-2-bob.html")).contains("2 days after the due date: 20 off 50");
    }

    @Test
    void thePagesShowWhoIsBehindAndKeepNamesAndReasonsAsText() {
        assertThat(overview.out()).contains("2 of 14 learners are falling behind", "fell from 100 to 30", "sums");
        try (Browser browser = Browser.start()) {
            browser.open(school.root().resolve("pages/term.html"), 360, Browser.Scheme.LIGHT);
            assertThat(browser.texts(".behind strong")).containsExactly(AWKWARD, "Baker, Bob");
            browser.evaluate("document.querySelector('.topics a').click()");
            assertThat(browser.texts(".heat tbody tr:not([hidden]) .name")).hasSize(1);
            String link = browser.evaluate("document.querySelector('.heat td a').href")
                    .asText();
            assertThat(Path.of(URI.create(link))).isEqualTo(school.root().resolve("week-1/reports/zoe_14.html"));
            for (String page : List.of("pages/term.html", "week-1/index.html", "week-1/reports/zoe_14.html")) {
                browser.open(school.root().resolve(page), 360, Browser.Scheme.LIGHT);
                assertThat(browser.texts("main, #final-grade").toString()).contains(AWKWARD);
                assertThat(browser.texts("img")).isEmpty();
                assertThat(browser.scrollsSideways()).isFalse();
                assertThat(browser.complaints()).isEmpty();
            }
        }
    }

    @Test
    void killedAndResumedItGivesTheSameFiles() throws Exception {
        Process process = Run.launcher(school.root(), (ALL_AT_ONCE + "killed").split(" "))
                .redirectErrorStream(true)
                .redirectOutput(school.root().resolve("log").toFile())
                .start();
        try {
            Path receipt = school.root().resolve("killed/bookkeeping/learners/adamsann_11.json");
            while (process.isAlive() && !Files.exists(receipt)) {
                Thread.sleep(5);
            }
        } finally {
            process.destroyForcibly().waitFor();
        }
        assertThat(school.root().resolve("killed/grades.csv")).doesNotExist();
        assertThat(kata(ALL_AT_ONCE + "killed").err()).contains("Kept");
        assertThat(school.contents("killed")).isEqualTo(school.contents("at-once"));
    }

    @Test
    void shardedAndMergedItGivesTheSameFiles() throws IOException {
        kata(ALL_AT_ONCE + "part-1 --shard 1/2");
        kata(ALL_AT_ONCE + "part-2 --shard 2/2");
        assertThat(school.grades("part-1")).hasSize(7);
        kata("merge part-2 part-1 --out merged");
        assertThat(school.contents("merged")).isEqualTo(school.contents("at-once"));
    }

    private static Run kata(String line) {
        Run run = Run.of(Run.launcher(school.root(), line.split(" ")));
        assertThat(run.exit()).as(run.toString()).isZero();
        return run;
    }

    private static void push(String login, String expression, String time) throws IOException {
        school.answer("clones/week-2-" + login, "other", expression);
        for (String step : List.of("init", "add .", "commit -m work")) {
            List<String> command = new ArrayList<>();
            Stream.of("git -c user.name=A -c user.email=a@example.org -c commit.gpgsign=false", step)
                    .forEach(words -> command.addAll(List.of(words.split(" "))));
            ProcessBuilder git = new ProcessBuilder(command)
                    .directory(school.root().resolve("clones/week-2-" + login).toFile());
            git.environment().keySet().removeIf(name -> name.startsWith("GIT_"));
            git.environment().put("GIT_COMMITTER_DATE", time);
            assertThat(Run.of(git).exit()).isZero();
        }
    }

    private static byte[] answer(String expression) {
        return School.sum("adding", expression).getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] zip(Map<String, byte[]> files) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                zip.putNextEntry(new ZipEntry(file.getKey()));
                zip.write(file.getValue());
            }
        }
        return bytes.toByteArray();
    }

    private static Map<String, byte[]> unzip(byte[] bytes) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(bytes))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), zip.readAllBytes());
            }
        }
        return files;
    }
}
