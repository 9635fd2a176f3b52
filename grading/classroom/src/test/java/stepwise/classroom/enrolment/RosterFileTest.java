package stepwise.classroom.enrolment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.base.InputException;

class RosterFileTest {
    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path scratch;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "x-UTF-16LE-BOM", "UTF-16LE", "UTF-32", "windows-1252"})
    void readsEveryEncodingWithEverySeparatorAndLineEnd(String encoding) throws IOException {
        for (String separator : List.of(",", ";", "\t", "|")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                String text = (encoding.equals("UTF-32") ? "\uFEFF" : "")
                        + "Name~ID\n\"M\u00fcller, Zo\u00eb\"~007\n\"Sam \"\"Lee\"\"; Jr\"~s2\n";
                byte[] bytes = text.replace("~", separator).replace("\n", end).getBytes(Charset.forName(encoding));
                assertThat(people(read(bytes))).containsExactly("M\u00fcller, Zo\u00eb#007", "Sam \"Lee\"; Jr#s2");
            }
        }
        assertThat(notes.isEmpty()).isEqualTo(!encoding.equals("windows-1252"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "\uFEFFname,id\nAnn Adams,7",
                "sep=;\nNAME;Id\nAnn Adams;7\n",
                "Class of 2026, week 1,,\n,,\nid,section,name\n7,A,Ann Adams\n,,\n\n",
                ",name,id,\n,Ann Adams,7,\n",
                " name , id \n Ann Adams\u00a0, \"7\" \n",
                "name,id\nAnn Adams,=\"7\"\n",
                "name,id\nAnn Adams,'7\n",
                "name,id\nAnn Adams,7.0\n",
                "name,id\nAnn Adams,7\nname,id\nAnn Adams,7\n",
                "name,id,note\nAnn Adams,7,\"two\nlines\"\n",
                "name,id,note\nAnn Adams,7\n",
                "First name,Last name,Student ID\nAnn,Adams,7\n",
                "name,id,username,email,section,a,b,c\nAnn Adams,7,ann,a@example.org,A,1,2,3\n"
            })
    void readsATableAsPeopleSaveIt(String text) throws IOException {
        ClassList list = read(text);
        assertThat(people(list)).containsExactly("Ann Adams#7");
        assertThat(list.form()).isEqualTo(Form.PLAIN);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                  | is empty
            name,id                             | lists nobody
            Ann Adams,7~Bob Baker,8             | Line 1 has Ann Adams, 7
            who,number~Ann,7                    | Line 1 has who, number
            name,id~Ann,7~Adams, Bob,8          | :3: this row has 3 cells
            name,id~"Two~lines",6~"Ann,7~Bob,8  | :4: a quote opens here
            name,id~Ann,7~Bob,7                 | :3: Ann and Bob have the same id
            name,id~~Ann,                       | is empty for Ann
            name,id~Ann,1.23457E+11             | rounded an id
            name,id,ID~Ann,7,8                  | two columns are named
            name,id,handed in~Ann,7,05/10/2026  | is not understood
            <html><table>                       | not a table in plain text
            PK\3\4name,id                       | a workbook
            """)
    void refusesWithTheCause(String text, String words) {
        assertThatThrownBy(() -> read(text.replace('~', '\n')))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("class.csv", words);
    }

    @Test
    void readsAWorksheetInAnotherLanguage() throws IOException {
        ClassList list = read("ID,Vollst\u00e4ndiger Name,E-Mail-Adresse,Status,Bewertung,Bestwertung,Zuletzt\n"
                + "Teilnehmer/in21,Ann Adams,a@example.org,,,\"20,00\",-\n");
        assertThat(list.form()).isEqualTo(Form.MOODLE_WORKSHEET);
        assertThat(people(list)).containsExactly("Ann Adams#21");
    }

    private ClassList read(String text) throws IOException {
        return read(text.getBytes(StandardCharsets.UTF_8));
    }

    private ClassList read(byte[] bytes) throws IOException {
        return RosterFile.read(Files.write(scratch.resolve("class.csv"), bytes), notes::add);
    }

    private static List<String> people(ClassList list) {
        return list.people().stream()
                .map(person -> person.name() + "#" + person.id())
                .toList();
    }
}
