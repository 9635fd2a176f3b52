package stepwise.engine.check.design;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import stepwise.engine.Fixtures;
import stepwise.engine.base.Fault;
import stepwise.engine.compile.Javac;
import stepwise.engine.compile.Library;

class ArchRulesTest {
    private final Map<String, byte[]> classes = new Javac(Javac.KATA_RELEASE)
            .compile(
                    List.of(
                            Fixtures.source("main", "A", """
                                    package kata.minelement;
                                    class A extends B { int f(Thread.State s) { switch (s) { case NEW: return 1; default: return new Object() {}.hashCode(); } } }
                                    class B extends java.util.concurrent.ConcurrentSkipListMap<A, B> {}
                                    class C extends java.sql.SQLException implements java.util.logging.Filter { public boolean isLoggable(java.util.logging.LogRecord r) { return true; } }
                                    record R(int größe) {} enum E { X {} } @interface N {}
                                    """),
                            Fixtures.source("main", "package-info", "@Deprecated package kata.minelement;")),
                    Map.of(),
                    Library.NONE)
            .classes();

    @Test
    void everyKindOfClassIsRead() {
        assertThat(ArchRules.read(classes)).hasSameSizeAs(classes.keySet()).isNotEmpty();
    }

    @Test
    void aClassOfAnUnknownVersionIsAFault() {
        classes.get("kata.minelement.R")[7] = 120;

        assertThatThrownBy(() -> ArchRules.read(classes))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("kata.minelement.R");
    }

    @Test
    void soIsASuperclassThatCannotBeRead() {
        classes.remove("kata.minelement.B");

        assertThatThrownBy(() -> ArchRules.read(classes))
                .isInstanceOf(Fault.class)
                .hasMessageContaining("kata.minelement.B");
    }
}
