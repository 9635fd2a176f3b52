package stepwise.engine.check.style;

import static org.assertj.core.api.Assertions.assertThat;

import com.puppycrawl.tools.checkstyle.Checker;
import com.puppycrawl.tools.checkstyle.ConfigurationLoader;
import com.puppycrawl.tools.checkstyle.PropertiesExpander;
import com.puppycrawl.tools.checkstyle.api.CheckstyleException;
import java.io.File;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Properties;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.xml.sax.InputSource;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Source;
import stepwise.engine.result.Verdict;

class StyleCheckTest {
    private static final List<StyleRule> RULES = StyleRule.allIn(StyleCheck.rulesXml());

    private static final String UNTIDY = """
            import java.util.Map;
            import java.util.Set;
            /** Only this comment uses {@link Set}. */
            class untidy {
                static final int lower = 1;
                static int Counter;
                int Member;
                record Pair(int Left) {}
                public boolean equals(untidy other) { return true; }
                class Half { public int hashCode() { return 1; } }
                protected void finalize() {}
                void Many(int A, int b, int c, int d, int e, int f, int g, int h) {}
                boolean tangle(Object o, String s, int n) {
                    int Local = 0;;
                    java.util.function.IntUnaryOperator same = X -> X;
                    if (o instanceof String Text) { if (s == "a") { if (n > 1) { if (n > 2) { n++; } } } }
                    for (;;) { for (;;) { for (;;) { for (;;) { for (;;) { break; } } } } }
                    try { try { try { n++; } catch (Error e) {} } catch (Error e) { /* Meant. */ } } finally { n++; }
                    switch (n) {
                        case 1: n++;
                        case 2: n++; // fall through
                        default: n++;
                    }
            """ + "        n += n > 0 ? 1 : 0;\n".repeat(50) + """
                    if (n > 0 == true) { return true; } else { return false; }
                }
            }
            """;

    @Test
    void everyRuleCanBeBroken() throws CheckstyleException {
        assertThat(new Inspector(RULES).inspect(source(UNTIDY)).values()).containsAll(RULES);
    }

    @Test
    void tabsGetTheSameFindingsAsSpaces() {
        assertThat(run(source(UNTIDY.replace("    ", "\t")))).isEqualTo(run(source(UNTIDY)));
    }

    @Test
    void whatOnlyJavacCanParseIsJudgedLikeAnyOtherFile() {
        for (String newer : List.of(
                "class A { in\\u0074 a; %s }",
                "import module java.base; class A extends B { A(int x) { int y = x + 1; super(y); } %s }")) {
            assertThat(run(source(newer.formatted(""))).passed()).isTrue();
            assertThat(run(source(newer.formatted("void Bad_Name() {}"))).passed())
                    .isFalse();
        }
    }

    @Test
    void whatWasHandedOutIsNotCharged() {
        Source given = source("class A {\nvoid Bad_Name() {}\n}");
        assertThat(StyleCheck.run(List.of(source(UNTIDY)), List.of(source(UNTIDY)))
                        .passed())
                .isTrue();
        assertThat(StyleCheck.run(
                                List.of(source("class A {\n\nvoid Bad_Name() {}\nvoid Own_Name() {}\n}")),
                                List.of(given))
                        .checks())
                .extracting(check -> check.place().line())
                .containsExactly(4);
    }

    /** The untidy file comes first and last, to show that nothing is carried from one file to the next. */
    @Test
    void findsWhatCheckstyleItselfFinds(@TempDir Path folder) throws CheckstyleException {
        List<Source> sources = new ArrayList<>(List.of(source(UNTIDY)));
        Fixtures.CATALOG.all().stream()
                .flatMap(kata -> Stream.concat(kata.stub().stream(), kata.reference().stream()))
                .forEach(sources::add);
        Stream.of("", "// Only a comment.", "package a;", "class A { String a = \"\uD83D\uDE00\";; int\fB; }")
                .forEach(text -> sources.add(source(text)));
        sources.add(source(UNTIDY.replace("    ", "\t")));

        List<String> expected = new ArrayList<>();
        Checker checker = new Checker();
        checker.setModuleClassLoader(Checker.class.getClassLoader());
        checker.configure(ConfigurationLoader.loadConfiguration(
                new InputSource(new StringReader(StyleCheck.rulesXml())),
                new PropertiesExpander(new Properties()),
                ConfigurationLoader.IgnoredModulesOptions.OMIT));
        checker.addFilter(event -> expected.add(event.getLine() + ":" + event.getColumn() + " " + event.getMessage()));

        List<String> found = new ArrayList<>();
        Inspector inspector = new Inspector(RULES);
        for (Source source : sources) {
            File file = folder.resolve(source.fileName()).toFile();
            Fixtures.write(file.toPath(), source.text());
            checker.process(List.of(file));
            inspector
                    .inspect(source)
                    .keySet()
                    .forEach(
                            each -> found.add(each.getLineNo() + ":" + each.getColumnNo() + " " + each.getViolation()));
        }
        assertThat(found).hasSizeGreaterThanOrEqualTo(2 * RULES.size()).isEqualTo(expected);
    }

    private static Source source(String text) {
        return Fixtures.source("main", "untidy", text);
    }

    private static Verdict run(Source source) {
        return StyleCheck.run(List.of(source), List.of());
    }
}
