package stepwise.classroom.download;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import stepwise.engine.base.InputException;

/** Groups in Canvas, Blackboard, Brightspace, and the layouts that are not understood. */
class PlatformsTest extends DownloadFixture {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            team_1_201_9001_A team_1_201_9004_B team_2_202_9002_A     | team_1#201 team_2#202
            team_1_201_9001_A                                         | team_1#201
            red_1_201_9001_A red_2_202_9002_A                         | red_1#201 red_2#202
            red_1_201_9001_A blue_1_202_9002_A                        | blue_1#202 red_1#201
            red_101_201_9001_A owls_203_9003_A                        | owls#203 red_101#201
            team_1_LATE_201_9001_A team_2_202_9002_A                  | team_1#201 team_2#202
            7_201_9001_A 8_202_9002_A                                 | 7#201 8#202
            team_1_201_9001_2_A team_1_201_9002_3_B                   | team_1#201
            ann_11_901_2026_A bob_12_902_2026_A                       | ann#11 bob#12
            ann_11_901_1_A ann_11_902_2_B                             | ann#11
            ann_11_901_2026_A bob_12_902_A                            | ann#11 bob#12
            ann_201_9001_5550001_A bob_202_9002_5550002_A             | ann#201 bob#202
            ann_LATE_1_99_2026_A                                      | ann#1
            red_1_201_9001_A                                          | red_1#
            """)
    void tellsAGroupsNumberFromAnId(String names, String learners) throws IOException {
        for (String name : names.split(" ")) {
            add(name + ".java");
        }
        Download download = open(Form.ZIP);
        assertThat(download.platform()).isEqualTo(Platform.CANVAS);
        assertThat(namesAndIds(download)).containsExactly(learners.split(" "));
    }

    @Test
    void aGroupsFeedbackStartsWithNoNumberButItsId() throws IOException {
        add("team_1_201_9001_MinElement.java", "team_1_201_9002_notes.pdf", "team_2_202_text.html", "7_203_9003_a.zip");
        assertThat(open(Form.ZIP).handIns())
                .extracting(each -> each.learner().id() + " " + each.delivery().returnAs())
                .containsExactly("203 group7_203_9003_a.zip", "201 team1_201_9001_MinElement.java", "202 ");
    }

    @ParameterizedTest
    @EnumSource
    void readsBlackboardWithTheLatestAttempt(Form form) throws IOException {
        String ann = "Lab_1 (a)_s_ann_attempt_";
        files.put(ann + "2026-10-05-09-00-00.txt", "Name: Zo\u00eb Adams (s_ann)\r\n".getBytes(StandardCharsets.UTF_8));
        add(ann + "2026-10-05-09-00-00_MinElement.java", ann + "2026-10-05-14-03-22_MinElement.java");
        add(ann + "2026-10-09-08-00-00.txt", "Lab_1 (a)_s_cat_attempt_2026-10-05-15-00-01.txt");
        files.put(
                "Lab_1 (a)_s_bob_attempt_2026-10-05-15-00-01_my_work.zip",
                zip(Map.of(FILE, code("zipped")), StandardCharsets.UTF_8));
        Download download = open(form);

        assertThat(download.platform()).isEqualTo(Platform.BLACKBOARD);
        assertThat(download.title()).isEqualTo("Lab_1 (a)");
        assertThat(namesAndIds(download)).containsExactly("Zo\u00eb Adams#s_ann", "s_bob#s_bob", "s_cat#s_cat");
        assertThat(text(download, 0)).contains("14-03-22");
        assertThat(download.handIns().get(0).delivery().time()).isEqualTo("2026-10-05T14:03:22");
        assertThat(read(download, 0).adjustments())
                .contains("Ignored the attempt of 2026-10-05 09:00 in favour of that of 2026-10-05 14:03:22.");
        assertThat(text(download, 1)).contains("zipped");
        assertThatThrownBy(() -> read(download, 2)).hasMessageContaining("no .java files");
    }

    @Test
    void findsBlackboardsUserNamesWithoutReceipts() throws IOException {
        add("all/Lab_1_a_adams_attempt_2026-10-05-09-00-00_A.java", "all/Lab_1_bob_attempt_2026-10-05-09-00-00_A.java");
        assertThat(keys(open(Form.ZIP))).containsExactly("a_adams", "bob");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Oct 5, 2026 203 PM/       | Oct 5, 2026 1103 PM/        | 2026-10-05T23:03
            'Oct 5, 2026 1203 AM - '  | 'Oct 5, 2026 9:47 AM - '    | 2026-10-05T09:47
            Sep 30, 2026 1159 PM/     | Oct 1, 2026 1200 PM/        | 2026-10-01T12:00
            '9 October, 2026 903 - '  | '10 October, 2026 14_03 - ' | 2026-10-10T14:03
            30 sept. 2026 23 h 00/    | 1 d\u00e9cembre 2026 0900/  | 2026-12-01T09:00
            '2026-10-05 0900 - '      | '2026-10-05 1400 - '        | 2026-10-05T14:00
            Dec 31, 2026 900\u202fPM/ | Jan 1, 2027 100\u202fAM/    | 2027-01-01T01:00
            """)
    void readsBrightspaceWithTheLatestAttempt(String first, String last, String time) throws IOException {
        String ann = "12345-67890 - Ann-Marie O'Neil - ";
        add(ann + first + "MinElement.java", "index.html", "12346-67890 - Ann-Marie O'Neil - " + first + "A - b.java");
        files.put(ann + last + "MinElement.java", code("the latest"));
        Download download = open(Form.ZIP);

        assertThat(download.platform()).isEqualTo(Platform.BRIGHTSPACE);
        assertThat(namesAndIds(download)).containsExactly("Ann-Marie O'Neil#12345", "Ann-Marie O'Neil#12346");
        assertThat(text(download, 0)).contains("the latest");
        assertThat(download.handIns().get(0).delivery().time()).isEqualTo(time);
    }

    @Test
    void inBrightspaceAnEarlierFileCountsUntilItIsReplaced() throws IOException {
        add("1-9 - Ann - Oct 5, 2026 203 PM/MinElement.java", "1-9 - Ann - Oct 5, 2026 204 PM/Other.java");
        add("1-9 - Ann - Oct 9, 2026 100 PM/apology.pdf", "2-9 - Bob - Oct 5, 2026 203 PM - MinElement.java");
        files.put("1-9 - Ann - Oct 5, 2026 204 PM/Other.java", "class Other {}".getBytes(StandardCharsets.UTF_8));
        files.put("2-9 - Bob - Oct 5, 2026 204 PM - all.zip", zip(Map.of(FILE, code("zip")), StandardCharsets.UTF_8));
        add("3-9 - Cat - 05.10.2026 1403/MinElement.java", "3-9 - Cat - 06.09.2026 1403/MinElement.java");
        add("4-9 - Dan - 05.10.2026 1403/MinElement.java");
        Download download = open(Form.FOLDER);

        assertThat(text(download, 0)).contains("203 PM");
        assertThat(download.handIns().get(0).delivery().time()).isEqualTo("2026-10-05T14:04");
        assertThat(text(download, 1)).contains("\"zip\"");
        assertThatThrownBy(() -> read(download, 2)).hasMessageContaining("not known which attempt is the latest");
        assertThat(text(download, 3)).contains("Dan");
        assertThat(download.handIns().get(3).delivery().time()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            W/MinElement - Ann A.java;W/MinElement - Bob B.java;W/MinElement.java;W/MinElement(1).java | not understood
            MinElement - Ann A.java;MinElement - Bob B.java                       | not understood
            W/MinElement.java;W/MinElement (1).java;W/Copy of MinElement.java     | not understood
            ann_MinElement.java;ann_Duplicates.java;bob_MinElement.java           | not understood
            AnnMinElement.java;BobMinElement.java                                 | not understood
            katas.zip;katas (1).zip;katas (2).zip                                 | not understood
            ann_attempt1.zip;ann_attempt2.zip;bob_v1.zip;bob_v2.zip               | not understood
            123-456 - Ann - yesterday/A.java;124-456 - Bob - today/A.java         | not understood
            W_ann_deneme_2026-10-05-09-00-00_a.zip;W_bob_deneme_2026-10-05-09-00-00_a.zip | not understood
            a - Ann.zip;b - Ann.zip;a - Bob.zip;b - Bob.zip                       | not understood
            min-element/ann.java;min-element/bob.java;duplicate-by-key/ann.java   | not understood
            one/ann_1_7_A.java;one/bob_2_8_A.java;late/cat_3_9_A.java             | a download of its own
            W 1_ann_attempt_2026-10-05-09-00-00_A.java;W 2_ann_attempt_2026-10-12-09-00-00_A.java | several assignments
            1-8 - Ann - Oct 5, 2026 203 PM - A.java;1-9 - Ann - Oct 9, 2026 203 PM - A.java       | several assignments
            """)
    void inventsNoLearners(String names, String words) {
        add(names.split(";"));
        assertThatThrownBy(() -> open(Form.ZIP))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ann.java;bob.java;Summer.java                            | 3
            katas - Ann Adams.zip;katas - Bob Baker.zip              | 2
            Ann - Lab 1.zip;Bob - Lab 1.zip;Cat - lab1.zip           | 3
            ann_v2.zip;bob_v3.zip                                    | 2
            Team (1)/A.java;Team (2)/A.java;Team (3)/A.java          | 3
            ann/MinElement.java;ann/MinElementTest.java;ann/MinElementTools.java | 1
            """)
    void takesNamesThatTellLearnersApart(String names, int learners) throws IOException {
        add(names.split(";"));
        assertThat(open(Form.ZIP).handIns()).hasSize(learners);
    }

    @Test
    void namesAFewDoubtfulFilesAndBelievesWhatItIsTold() throws IOException {
        add("ann/" + FILE, "bob/" + FILE, "MinElement(1).java");
        assertThat(open(Form.ZIP).notes()).singleElement().asString().contains("MinElement(1).java", "in doubt");
        add("cat_MinElement.java", "dan_MinElement.java");
        try (Download download =
                Download.open(write(Form.ZIP), Optional.of(Platform.FOLDERS), CATALOG, path -> false)) {
            assertThat(download.handIns()).hasSize(5);
        }
    }

    private static List<String> namesAndIds(Download download) {
        return download.handIns().stream()
                .map(each -> each.learner().name() + "#" + each.learner().id())
                .toList();
    }
}
