package stepwise.engine.base;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingsTest {
    @ParameterizedTest
    @CsvSource({
        "windows-31j, 比較が不可能",
        "windows-31j, 比較可能util",
        "windows-31j, 表",
        "windows-31j, リストをソートする",
        "Big5, 未成功",
        "Big5, 找出最小的元素",
        "GBK, 找出最小的元素",
        "GBK, 比较器不能为空",
        "EUC-KR, 가장 작은 원소",
        "EUC-KR, 최소값",
        "EUC-JP, 最小の要素を探す",
        "windows-1251, Неделя",
        "windows-1251, ищем наименьший элемент",
        "windows-1251, найменший елемент і його індекс",
        "KOI8-R, Ищем наименьший элемент",
        "IBM866, Ищем наименьший элемент",
        "windows-1252, Größe für Äpfel",
        "windows-1252, où est l'élément à côté",
        "windows-1252, ¿posición? – “ação” 5 €"
    })
    void aFewWordsAreEnoughToTellTheCodePage(String charset, String words) {
        String code = "class A {\n    String text = \"" + words + "\";\n}\n";
        assertThat(Text.decode(code.getBytes(Charset.forName(charset))).text()).isEqualTo(code);
    }

    @Test
    void aStrayByteLeavesTheRestOfUtf8Whole() {
        assertThat(Text.decode(withStrayByte("// caf? 日本\n")).text()).isEqualTo("// café 日本\n");
    }

    @ParameterizedTest
    @CsvSource({"windows-1251, Неделя 1", "GBK, 第一周", "x-windows-949, 첫째 주", "windows-31j, 課題表", "windows-1250, Część 1"
    })
    void aTomlValueThatCouldBeMisreadIsRefusedByName(String charset, String title) {
        byte[] bytes = ("\ntitle = \"" + title + "\"").getBytes(Charset.forName(charset));
        assertThatThrownBy(() -> title(bytes))
                .hasMessageStartingWith("week.toml:2: this file is not UTF-8")
                .hasMessageEndingWith("Save it as UTF-8.");
    }

    @Test
    void tomlThatCannotBeMisreadIsRead() {
        assertThat(title("title = 'Übung é'".getBytes(Charset.forName("windows-1252"))))
                .isEqualTo("Übung é");
        assertThat(title("title = 'A' # Неделя".getBytes(Charset.forName("windows-1251"))))
                .isEqualTo("A");
        assertThat(title("title = 'Неделя'".getBytes(StandardCharsets.UTF_16))).isEqualTo("Неделя");
        assertThat(title(withStrayByte("# caf?\ntitle = 'Неделя'"))).isEqualTo("Неделя");
    }

    @ParameterizedTest
    @ValueSource(strings = {"title\u00a0=\u3000'a\u00a0b'\u200b", "```toml\ntitle = 'a\u00a0b'\n```\n"})
    void pastedTomlIsReadAndItsTextsAreKept(String text) {
        assertThat(title(text.getBytes(StandardCharsets.UTF_8))).isEqualTo("a\u00a0b");
    }

    @Test
    void curlyQuotesInTomlAreNamed() {
        assertThatThrownBy(() -> title("title = “A”".getBytes(StandardCharsets.UTF_8)))
                .hasMessageContaining("curly quotes");
    }

    private static byte[] withStrayByte(String text) {
        byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
        bytes[text.indexOf('?')] = (byte) 0xE9;
        return bytes;
    }

    private static String title(byte[] bytes) {
        return Toml.read("week.toml", bytes, InputException::new).text("title");
    }
}
