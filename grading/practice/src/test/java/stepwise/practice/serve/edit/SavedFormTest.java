package stepwise.practice.serve.edit;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.Charset;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedFormTest {
    @ParameterizedTest
    @CsvSource({
        "UTF-8, false, größe 😀",
        "UTF-8, true, größe",
        "UTF-8, true, plain",
        "UTF-16LE, true, größe 😀",
        "UTF-16BE, true, größe",
        "UTF-16LE, false, größe",
        "UTF-16BE, false, größe",
        "UTF-32LE, true, größe",
        "UTF-32BE, true, größe",
        "windows-1252, false, größe für alle",
        "windows-1251, false, наименьший элемент списка",
        "windows-31j, false, 最小の要素を返す",
        "GB18030, false, 返回最小的元素"
    })
    void anEditKeepsTheEncodingTheMarkAndTheLineEnds(String encoding, boolean marked, String comment) {
        for (String end : List.of("\n", "\r\n", "\r")) {
            String before = "// " + comment + "\nclass A {\n}\n";
            String after = before.replace("{\n", "{\n    int added;\n");
            String mark = marked ? "\uFEFF" : "";
            Charset charset = Charset.forName(encoding);

            SavedForm form = new SavedForm((mark + before.replace("\n", end)).getBytes(charset));

            assertThat(form.text()).isEqualTo(before);
            assertThat(form.encode(after).orElseThrow()).isEqualTo((mark + after.replace("\n", end)).getBytes(charset));
        }
    }

    @Test
    void amongMixedLineEndsEachOldLineKeepsItsOwn() {
        SavedForm form = new SavedForm("a\r\nb\nc\r\nlast".getBytes(UTF_8));

        assertThat(form.description()).isEqualTo("UTF-8, CRLF");
        assertThat(form.encode("a\nnew\nb\nc\nlast").orElseThrow())
                .asString(UTF_8)
                .isEqualTo("a\r\nnew\r\nb\nc\r\nlast");
    }

    @Test
    void doesNotTurnWhatACodePageLacksIntoQuestionMarks() {
        SavedForm form = new SavedForm("// größe\r\n".getBytes(Charset.forName("windows-1252")));

        assertThat(form.encode("// größe λ\n")).isEmpty();
        assertThat(form.encodeAsUtf8("// größe λ\n")).asString(UTF_8).isEqualTo("// größe λ\r\n");
    }
}
