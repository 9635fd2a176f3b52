package stepwise.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Source;
import stepwise.engine.catalog.Kata;

/** The short way to the JDK's classes has to give what javac gives by itself. .ci/run repeats this on a newer JDK. */
class JavacTest {
    private static final Javac JAVAC = new Javac(Javac.KATA_RELEASE);

    @Test
    void katasCompileToTheSameBytes() throws IOException {
        List<Kata> katas = Fixtures.CATALOG.all();
        for (int i = 0; i < katas.size(); i += Boolean.getBoolean("stepwise.thorough") ? 1 : 12) {
            Kata kata = katas.get(i);
            Compilation reference = compileBothWays(JAVAC, kata.reference(), Map.of(), Library.NONE);
            assertThat(reference.classes()).isNotEmpty();
            Compilation hidden = compileBothWays(JAVAC, kata.hiddenTests(), reference.classes(), Library.KIT);
            Map<String, byte[]> shape = ApiShape.of(reference.classes(), kata.hiddenTests());
            assertThat(JAVAC.compile(kata.hiddenTests(), shape, Library.KIT).classes())
                    .as(kata.id())
                    .isNotEmpty()
                    .containsExactlyInAnyOrderEntriesOf(hidden.classes());
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Object a = new java.sql.Date(1);",
                "Object a = java.awt.Color.RED;",
                "Object a = java.util.logging.Level.OFF;",
                "java.util.List raw;",
                "Object a = new Integer(1);",
                "javax.crypto.Cipher a;"
            })
    void allOfTheJdkIsThere(String member) throws IOException {
        assertThat(compileMember(JAVAC, member).succeeded()).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "int a = \"\";",
                "java.util.Lisst a;",
                "no.such.Thing a;",
                "jdk.internal.misc.Unsafe a;",
                "java.lang.AbstractStringBuilder a;",
                "org.junit.jupiter.api.Test a;",
                "stepwise.kit.Why a;",
                "Object a = java.util.List.of(1).getFirst();",
                "java.util.SequencedMap<A, A> a;",
                "int f(Object o) { return switch (o) { case String s -> 1; default -> 0; }; }"
            })
    void mistakesGetTheSameWords(String member) throws IOException {
        assertThat(compileMember(JAVAC, member).errors()).isNotEmpty();
    }

    @Test
    void eachReleaseHasItsOwnApi() throws IOException {
        for (int release = Javac.KATA_RELEASE; release <= Runtime.version().feature(); release++) {
            assertThat(compileMember(new Javac(release), "Object a = java.util.List.of(1).getFirst();")
                            .succeeded())
                    .as("release %d", release)
                    .isEqualTo(release >= 21);
        }
    }

    private static Compilation compileMember(Javac javac, String member) throws IOException {
        Source source = Fixtures.source("main", "A", "package kata.minelement; class A { " + member + " }");
        return compileBothWays(javac, List.of(source), Map.of(), Library.NONE);
    }

    private static Compilation compileBothWays(
            Javac javac, List<Source> sources, Map<String, byte[]> classes, Library library) throws IOException {
        Compilation ours = javac.compile(sources, classes, library);
        Compilation stock = javac.withWholeJdk(sources, classes, library, true, task -> {});
        assertThat(ours.problems()).isEqualTo(stock.problems());
        assertThat(ours.classes()).containsExactlyInAnyOrderEntriesOf(stock.classes());
        return ours;
    }
}
