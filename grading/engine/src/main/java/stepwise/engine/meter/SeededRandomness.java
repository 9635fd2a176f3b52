package stepwise.engine.meter;

import java.util.Set;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/** Replaces the JDK's sources of chance with the meter's seeds, so that the same code does the same in every run. */
final class SeededRandomness extends MethodVisitor {
    private static final String POOL = "java/util/concurrent/ForkJoinPool";

    private final String type;
    private final String method;
    private final Set<Patch> applied;

    SeededRandomness(MethodVisitor next, String type, String name, String descriptor, Set<Patch> applied) {
        super(Opcodes.ASM9, next);
        this.applied = applied;
        this.type = type;
        this.method = name + descriptor;
    }

    @Override
    public void visitFieldInsn(int opcode, String owner, String name, String descriptor) {
        String field = opcode == Opcodes.GETSTATIC ? owner + "." + name : "";
        switch (field) {
            // The order in which Set.of and Map.of iterate. It is fixed, but is not the order of the arguments.
            case "java/util/ImmutableCollections.SALT32L" -> {
                applied.add(Patch.IMMUTABLE_SET_SALT);
                super.visitLdcInsn(0x9E3779B9L);
            }
            case "java/util/ImmutableCollections.REVERSE" -> {
                applied.add(Patch.IMMUTABLE_SET_DIRECTION);
                super.visitInsn(Opcodes.ICONST_1);
            }
            // The generator that shuffle would keep for later calls.
            case "java/util/Collections.r" -> {
                applied.add(Patch.SHUFFLE);
                super.visitInsn(Opcodes.ACONST_NULL);
            }
            // Newer JDKs give the common pool threads as soon as CompletableFuture is loaded, which JUnit does.
            // Parallel streams would then race, so that waits until a guest really asks for asynchronous work.
            case "java/util/concurrent/CompletableFuture.ASYNC_POOL" -> {
                if (descriptor.equals("L" + POOL + ";")) {
                    super.visitMethodInsn(Opcodes.INVOKESTATIC, POOL, "asyncCommonPool", "()" + descriptor, false);
                } else {
                    super.visitFieldInsn(opcode, owner, name, descriptor);
                }
            }
            default -> super.visitFieldInsn(opcode, owner, name, descriptor);
        }
    }

    @Override
    public void visitMethodInsn(int opcode, String owner, String name, String descriptor, boolean isInterface) {
        boolean threadLocal = type.equals("java/util/concurrent/ThreadLocalRandom");
        boolean seeding = (threadLocal && method.equals("localInit()V"))
                || (type.equals("java/util/SplittableRandom") && method.equals("<init>()V"));
        if (type.equals("java/util/Random") && name.equals("seedUniquifier")) {
            applied.add(Patch.RANDOM_SEED);
            meter("seed", "()J");
        } else if (type.equals("java/util/Random") && name.equals("nanoTime")) {
            applied.add(Patch.RANDOM_CLOCK);
            super.visitInsn(Opcodes.LCONST_0);
        } else if (seeding && name.equals("getAndAdd") && descriptor.equals("(J)J")) {
            applied.add(threadLocal ? Patch.THREAD_LOCAL_RANDOM_SEED : Patch.SPLITTABLE_RANDOM_SEED);
            super.visitInsn(Opcodes.POP2);
            super.visitInsn(Opcodes.POP);
            meter("seed", "()J");
        } else if (threadLocal && (name.equals("getId") || name.equals("threadId"))) {
            applied.add(Patch.THREAD_LOCAL_RANDOM_THREAD);
            super.visitInsn(Opcodes.POP);
            super.visitInsn(Opcodes.LCONST_1);
        } else if (name.equals("asyncCommonPool") && method.equals("<clinit>()V")) {
            applied.add(Patch.ASYNC_POOL);
            super.visitMethodInsn(opcode, owner, "commonPool", descriptor, isInterface);
        } else if (type.startsWith("java/util/") && name.equals("identityHashCode")) {
            if (type.equals("java/util/IdentityHashMap")) {
                applied.add(Patch.IDENTITY_HASH_MAP);
            }
            super.visitMethodInsn(Opcodes.INVOKESTATIC, "stepwise/worker/boot/Identities", "of", descriptor, false);
        } else if (type.equals("java/lang/Enum") && method.equals("hashCode()I")) {
            applied.add(Patch.ENUM_HASH);
            meter("enumHash", "(Ljava/lang/Enum;)I");
        } else {
            super.visitMethodInsn(opcode, owner, name, descriptor, isInterface);
        }
    }

    private void meter(String name, String descriptor) {
        super.visitMethodInsn(Opcodes.INVOKESTATIC, Charges.METER, name, descriptor, false);
    }
}
