package stepwise.authoring.scaffold;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.authoring.verify.Verification;
import stepwise.engine.Settings;
import stepwise.engine.base.InputException;
import stepwise.engine.catalog.Catalog;
import stepwise.report.Palette;

class ScaffoldTest {
    @TempDir
    Path pack;

    @Test
    void isFitToShipAsItIs() throws InterruptedException {
        new Scaffold("our-first", Set.of()).writeTo(pack);
        new Scaffold("hash-set", Set.of()).writeTo(pack);
        StringWriter report = new StringWriter();

        boolean fit = new Verification(Settings.STANDARD, Palette.PLAIN, false)
                .run(Catalog.ofPack(pack).all(), 1, new PrintWriter(report));

        assertThat(report.toString()).contains("2 of 2 katas fit to ship");
        assertThat(fit).isTrue();
    }

    @ParameterizedTest
    @CsvSource({"string, MyStringKata", "hidden, MyHiddenKata", "why, MyWhyKata", "t, MyTKata", "a-test, MyATestKata"})
    void namesTheClassSoThatItHidesNoOther(String id, String type) {
        assertThat(new Scaffold(id, Set.of()).writeTo(pack)).anyMatch(file -> file.endsWith(type + ".java"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Word_Count  | lower-case words
            2-sum       | lower-case words
            ../up       | lower-case words
            instance-of | reserved
            null        | reserved
            target      | reserved
            """)
    void refusesAnIdThatMakesNoPackage(String id, String words) {
        assertThatThrownBy(() -> new Scaffold(id, Set.of()))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }
}
