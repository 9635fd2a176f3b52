package stepwise.engine.check.design;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.compile.Bytecode;

class StaticWritesTest {
    @Test
    void followsAWriteToItsStaticField() throws IOException {
        assertEquals(Optional.of("the static field ONE"), holder(Singleton.class));
        assertEquals(Optional.of("the static field ROWS"), holder(ThroughMethods.class));
        assertEquals(Optional.of("the static field SEEN"), holder(KeptLambda.class));
        assertEquals(Optional.of("an enum constant"), holder(Counting.class));
    }

    @Test
    void allowsTablesCopiesAndCachedHashes() throws IOException {
        assertEquals(Optional.empty(), holder(Tables.class));
        assertEquals(Optional.empty(), holder(Named.class));
    }

    private static Optional<String> holder(Class<?> type) throws IOException {
        try (InputStream in = Objects.requireNonNull(
                type.getResourceAsStream("/" + type.getName().replace('.', '/') + ".class"))) {
            ClassNode node = Bytecode.read(in.readAllBytes());
            return new StaticWrites(Map.of(node.name, node)).first().map(StaticWrites.Found::holder);
        }
    }

    public static final class Singleton {
        private static final Singleton ONE = new Singleton();
        private final List<Long> items = new ArrayList<>();

        private void add(long item) {
            items.add(item);
        }

        public static int use() {
            ONE.add(1);
            return ONE.items.size();
        }
    }

    public static final class ThroughMethods {
        private static final int[][] ROWS = new int[2][2];

        private static int[] row(int index) {
            return ROWS[index];
        }

        private static void wipe(long value, int[] row) {
            Arrays.fill(row, (int) value);
        }

        public static void use() {
            wipe(0, row(1));
        }
    }

    public static final class KeptLambda {
        private static final Set<String> SEEN = new HashSet<>();

        @SuppressWarnings("UnnecessaryLambda") // The flaw under test.
        public static final Predicate<String> FIRST = text -> SEEN.add(text);
    }

    @SuppressWarnings("ImmutableEnumChecker") // The flaw under test.
    public enum Counting {
        ONLY;
        private int calls;

        public int next() {
            return calls++;
        }
    }

    public enum Named {
        ONLY("only");
        public final String label;

        Named(String label) {
            this.label = label;
        }
    }

    public static final class Tables {
        private static final Tables ZERO = new Tables();
        private static final int[] SQUARES = new int[9];
        private static final Pattern WORD = Pattern.compile("\\w+");
        private int hash;

        static {
            fill();
        }

        private static void fill() {
            IntStream.range(0, 9).forEach(i -> put(i));
        }

        private static void put(int i) {
            SQUARES[i] = i * i;
        }

        private int hash() {
            if (hash == 0) {
                hash = 7;
            }
            return hash;
        }

        public static int[] use() {
            int[] copy = SQUARES.clone();
            copy[0] = ZERO.hash() + WORD.matcher("a").replaceAll("b").length();
            System.arraycopy(SQUARES, 0, copy, 1, 2);
            return copy;
        }
    }
}
