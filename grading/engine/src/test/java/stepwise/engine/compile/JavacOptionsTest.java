package stepwise.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stepwise.engine.base.Source;

/** javac ignores a hidden option that it does not know, so only its effect shows that it is still there. */
class JavacOptionsTest {
    private final Javac javac = new Javac(Javac.KATA_RELEASE);

    @Test
    void joinsStringsWithoutLinking() {
        Source source = source("A", "String f(int n) { return \"n = \" + n; }");

        byte[] compiled =
                javac.compile(List.of(source), Map.of(), Library.NONE).classes().get("A");

        assertThat(new String(compiled, StandardCharsets.ISO_8859_1))
                .contains("StringBuilder")
                .doesNotContain("StringConcatFactory");
    }

    @Test
    void checksTheFlowOfOneSourceAlthoughAnotherHasAnError() {
        List<Source> sources =
                List.of(source("A", "int n = \"\";"), source("B", "void f() { throw new Exception(); }"));

        assertThat(javac.check(sources, Map.of()))
                .extracting(Problem::key)
                .containsExactlyInAnyOrder(
                        "compiler.err.prob.found.req", "compiler.err.unreported.exception.need.to.catch.or.throw");
    }

    private static Source source(String type, String members) {
        return new Source(type + ".java", type + ".java", "class " + type + " { " + members + " }");
    }
}
