package stepwise.engine.compile;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Source;

class ApiShapeTest {
    private static final Javac JAVAC = new Javac(Javac.KATA_RELEASE);
    private static final CompileCache<Boolean> COMPILES = new CompileCache<>(
            "test", 4, inputs -> inputs.compile(Library.NONE).classes(), classes -> !classes.isEmpty());

    /** The two versions differ only where {@code ?} stands, in something private. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            private static class Bad extends ? {} static void f() throws Bad {}                               | RuntimeException | Exception | A.f();
            private static class Top extends ? {} private static class Bad extends Top {} static void f() throws Bad {} | Error  | Throwable | A.f();
            private interface Box extends java.util.List<?> {} static Box f() { return null; }                | String | Long | java.util.List<String> a = A.f();
            private static class Base { public ? size() { return 0; } } static class Sub extends Base {}      | int    | long | int a = new A.Sub().size();
            private static class Base { public static class In extends ? {} } static class Sub extends Base {} | Error | Object | Error a = new A.Sub.In();
            sealed interface Shape {} private record Dot() implements Shape, ? {}                             | Cloneable | java.io.Serializable | A.Shape a = null; Object b = (Cloneable) a;
            static class Base { int größe; } static class Sub extends Base { private int ?; }                 | other  | größe | int a = new A.Sub().größe;
            """)
    void aPrivatePartThatDecidesWhetherACallerCompilesIsInTheKey(String members, String good, String bad, String call) {
        List<Source> caller = caller(call);

        assertThat(COMPILES.get(JAVAC, caller, classes(members.replace("?", bad))))
                .isFalse();
        assertThat(COMPILES.get(JAVAC, caller, classes(members.replace("?", good))))
                .isTrue();
        assertThat(COMPILES.get(JAVAC, caller, classes(members.replace("?", bad))))
                .isFalse();
    }

    @Test
    void codeAndPrivateHelpersAreNot() {
        List<Source> caller = caller("A.f();");

        assertThat(shape(
                        "private record Node(int v) {} private int n; static int f() { Runnable r = () -> {}; return new Object() {}.hashCode(); }",
                        caller))
                .isEqualTo(shape("static int f() { return 1; }", caller));
    }

    @Test
    void enumsWithBodiesAndNestedTypesOfTheJdkStayUsable() {
        Map<String, byte[]> classes = classes(
                "enum Op { ADD { int of() { return 1; } }; abstract int of(); } static java.util.Map.Entry<Op, int[]> f() { return null; }");

        assertThat(COMPILES.get(
                        JAVAC, caller("int a = switch (A.f().getKey()) { case ADD -> A.Op.ADD.of(); };"), classes))
                .isTrue();
    }

    private static List<String> shape(String members, List<Source> caller) {
        return ApiShape.of(classes(members), caller).values().stream()
                .map(Arrays::toString)
                .toList();
    }

    private static List<Source> caller(String call) {
        return List.of(
                Fixtures.source("test", "B", "package kata.minelement; class B { void call() { " + call + " } }"));
    }

    private static Map<String, byte[]> classes(String members) {
        Source source = Fixtures.source("main", "A", "package kata.minelement; class A { " + members + " }");
        Compilation compiled = JAVAC.compile(List.of(source), Map.of(), Library.NONE);
        assertThat(compiled.errors()).isEmpty();
        return compiled.classes();
    }
}
