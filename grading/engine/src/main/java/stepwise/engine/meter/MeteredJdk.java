package stepwise.engine.meter;

import java.io.IOException;
import java.net.URI;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import stepwise.engine.base.Bundle;
import stepwise.engine.base.Fault;
import stepwise.engine.compile.Bytecode;

/** The running JDK's classes, rewritten to count their steps and to leave nothing to chance. */
public final class MeteredJdk {
    /** All that the allow-list lets a learner spend much time in. Locks stay out: an error must not be thrown in one. */
    private static final Pattern METERED = Pattern.compile(String.join(
            "|",
            "java/util/(?!zip/|jar/|spi/|concurrent/locks/).*",
            "java/util/zip/CRC32",
            "java/lang/(String|StringLatin1|StringUTF16|StringCoding|StringConcatHelper|AbstractStringBuilder)(\\$.*)?",
            "java/lang/(CharSequence|Iterable|Integer|Long|Character|Enum|Throwable)(\\$.*)?",
            "java/(math|text)/[^/]*",
            "java/io/(String|CharArray|ByteArray|Buffered|Pushback|Line|Sequence|Stream|Print)?(Reader|Writer|InputStream|OutputStream|Tokenizer|NumberReader)(\\$.*)?",
            "java/nio/(Heap|String)?(Byte|Char|Short|Int|Long|Float|Double)Buffer",
            "sun/nio/cs/(UTF_8|StreamDecoder|StreamEncoder)(\\$.*)?",
            "sun/security/provider/(DigestBase|MD5|SHA|SHA2|SHA5)",
            "jdk/internal/util/ArraysSupport"));

    /** All that waits or reads a clock for a guest. Other classes read it once in a JVM, which would move it unevenly. */
    private static final Pattern TIMED = Pattern.compile(String.join(
            "|",
            "java/util/concurrent/(?!ThreadLocalRandom).*",
            "java/util/(Timer|TimerThread|Date|GregorianCalendar)(\\$.*)?",
            "java/time/Clock(\\$.*)?",
            "java/lang/Thread",
            "sun/util/locale/provider/CalendarProviderImpl"));

    /** These call one another only to a small depth, and are called too often to count their frames as well. */
    private static final Pattern SHALLOW = Pattern.compile(
            "java/util/(ArrayList|LinkedList|ArrayDeque|(Linked)?Hash(Map|Set)|Tree(Map|Set)|PriorityQueue|Objects|BitSet|Random|\\w*TimSort|DualPivotQuicksort)(\\$.*)?|java/math/.*|jdk/.*");

    /** But for these methods, which go into the elements. */
    private static final Set<String> DEEP = Set.of("equals", "hashCode", "toString");

    /** Filling in a stack trace takes as long as some hundreds of steps. */
    private static final int STEPS_PER_EXCEPTION = 200;

    private MeteredJdk() {}

    /** As a {@link Bundle}, by internal name. */
    public static byte[] bundle() {
        try {
            return Bundle.pack(rewrite(originals()));
        } catch (IOException | IllegalArgumentException e) {
            throw new Fault("Cannot meter this JDK's classes (" + e.getMessage() + "). Use a JDK from 17 to 25.", e);
        }
    }

    static Map<String, byte[]> originals() throws IOException {
        Path base = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules/java.base");
        Map<String, byte[]> classes = new TreeMap<>();
        try (Stream<Path> files = Files.walk(base)) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".class")).toList()) {
                String name = base.relativize(file).toString().replace(".class", "");
                if (METERED.matcher(name).matches() || TIMED.matcher(name).matches()) {
                    classes.put(name, Files.readAllBytes(file));
                }
            }
        }
        return classes;
    }

    /** A patch that finds no place would leave grades to chance, or work uncounted, without a sign. So it is a fault. */
    static Map<String, byte[]> rewrite(Map<String, byte[]> originals) {
        Set<Patch> applied = EnumSet.noneOf(Patch.class);
        Map<String, byte[]> classes = new TreeMap<>();
        originals.forEach((name, bytes) -> classes.put(name, rewrite(name, bytes, applied)));
        Set<Patch> missing = EnumSet.allOf(Patch.class);
        missing.removeAll(applied);
        if (Stream.of(ForkJoinPool.class.getDeclaredMethods())
                .noneMatch(method -> method.getName().equals("asyncCommonPool"))) {
            missing.remove(Patch.ASYNC_POOL);
        }
        if (!missing.isEmpty()) {
            throw new Fault("Cannot meter this JDK's classes: they have no place for the patches " + missing
                    + ". Use an OpenJDK from 17 to 25.");
        }
        return classes;
    }

    private static byte[] rewrite(String type, byte[] original, Set<Patch> applied) {
        ClassReader reader = new ClassReader(original);
        ClassNode node = new ClassNode();
        reader.accept(node, ClassReader.SKIP_DEBUG | ClassReader.SKIP_FRAMES);
        Set<String> trivial = node.methods.stream()
                .filter(Bytecode::isTrivial)
                .map(method -> method.name + method.desc)
                .collect(Collectors.toSet());
        boolean metered = METERED.matcher(type).matches();
        boolean timed = TIMED.matcher(type).matches();
        boolean shallow = SHALLOW.matcher(type).matches();
        ClassWriter writer = new ClassWriter(reader, 0);
        reader.accept(
                new ClassVisitor(Opcodes.ASM9, writer) {
                    @Override
                    public MethodVisitor visitMethod(
                            int access, String name, String descriptor, String signature, String[] exceptions) {
                        MethodVisitor next = super.visitMethod(access, name, descriptor, signature, exceptions);
                        // The stand-in for sleep calls the real one.
                        if (timed
                                && !name.equals("<clinit>")
                                && !(type.equals(WaitCalls.THREAD) && name.startsWith("sleep"))) {
                            next = new WaitCalls(next, type, applied);
                        }
                        // The JIT replaces these two, and counts must not depend on whether it has.
                        if (type.equals("java/lang/StringUTF16")
                                && (name.equals("getChar") || name.equals("putChar"))) {
                            applied.add(Patch.CHARACTER_INTRINSICS);
                            return next;
                        }
                        if (!metered) {
                            return next;
                        }
                        // The methods of java.lang do not recurse, so their loops and copies tell all.
                        boolean counted = !trivial.contains(name + descriptor)
                                && (!type.startsWith("java/lang/") || type.endsWith("Spliterator"));
                        boolean deep = counted && (!shallow || DEEP.contains(name));
                        int stepsAtEntry = counted && !deep ? 1 : 0;
                        if (type.equals("java/lang/Throwable") && name.equals("fillInStackTrace")) {
                            applied.add(Patch.EXCEPTIONS);
                            stepsAtEntry = STEPS_PER_EXCEPTION;
                        }
                        Steps steps = new Steps(
                                new SeededRandomness(next, type, name, descriptor, applied), stepsAtEntry, applied);
                        return deep ? steps.countingFrame("enterJdk", access, descriptor) : steps;
                    }
                },
                ClassReader.EXPAND_FRAMES);
        return writer.toByteArray();
    }

    private static final class Steps extends Charges {
        private final int stepsAtEntry;

        Steps(MethodVisitor next, int stepsAtEntry, Set<Patch> applied) {
            super(next, applied);
            this.stepsAtEntry = stepsAtEntry;
        }

        @Override
        public void visitCode() {
            super.visitCode();
            if (stepsAtEntry == 1) {
                meter("step", "()V");
            } else if (stepsAtEntry > 1) {
                super.visitLdcInsn(stepsAtEntry);
                meter("charge", "(I)V");
            }
        }

        @Override
        void beforeBackwardJump() {
            meter("step", "()V");
        }
    }
}
