package stepwise.worker;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.FileInputStream;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.lang.instrument.ClassDefinition;
import java.lang.instrument.ClassFileTransformer;
import java.lang.instrument.Instrumentation;
import java.lang.instrument.UnmodifiableClassException;
import java.security.ProtectionDomain;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import stepwise.worker.boot.GuestClock;
import stepwise.worker.boot.Identities;
import stepwise.worker.boot.Meter;
import stepwise.worker.boot.Waits;

/**
 * Swaps the JDK's classes for metered ones, which the grader prepares once per JDK. Their file holds a count, then a
 * name and a length for each class, then all the classes' bytes, then a checksum of eight bytes.
 */
public final class Agent implements ClassFileTransformer {
    private static @Nullable Instrumentation instrumentation;

    private final RandomAccessFile file;
    private final Map<String, int[]> places = new HashMap<>(4096);
    private final long start;

    private Agent(String path) throws IOException {
        int offset = 0;
        try (DataInputStream in = new DataInputStream(new BufferedInputStream(new FileInputStream(path)))) {
            for (int left = in.readInt(); left > 0; left--) {
                String name = in.readUTF();
                int length = in.readInt();
                places.put(name, new int[] {offset, length});
                offset += length;
            }
        }
        file = new RandomAccessFile(path, "r");
        start = file.length() - Long.BYTES - offset;
    }

    public static void premain(String path, Instrumentation jvm)
            throws IOException, ClassNotFoundException, UnmodifiableClassException {
        instrumentation = jvm;
        Meter.step();
        Identities.of(null);
        Waits.current();
        GuestClock.nanoTime();
        jvm.redefineModule(
                Object.class.getModule(), Set.of(Meter.class.getModule()), Map.of(), Map.of(), Set.of(), Map.of());
        Agent agent = new Agent(path);
        // The JVM does not offer a transformer the classes that the transformer itself loads, so load them first.
        agent.metered("java/lang/String");
        jvm.addTransformer(agent);
        List<ClassDefinition> loaded = new ArrayList<>();
        for (Class<?> type : jvm.getAllLoadedClasses()) {
            byte[] bytes =
                    type.getClassLoader() == null ? agent.metered(type.getName().replace('.', '/')) : null;
            if (bytes != null) {
                loaded.add(new ClassDefinition(type, bytes));
            }
        }
        jvm.redefineClasses(loaded.toArray(new ClassDefinition[0]));
    }

    static Instrumentation instrumentation() {
        return Objects.requireNonNull(instrumentation);
    }

    @Override
    public byte @Nullable [] transform(
            @Nullable Module module,
            @Nullable ClassLoader loader,
            @Nullable String name,
            @Nullable Class<?> redefined,
            @Nullable ProtectionDomain domain,
            byte[] original) {
        try {
            return loader == null && redefined == null && name != null ? metered(name) : null;
        } catch (IOException e) {
            // To go on would be to grade with a part of the meter missing.
            Runtime.getRuntime().halt(WorkerMain.BROKEN);
            return null;
        }
    }

    private byte @Nullable [] metered(String name) throws IOException {
        int[] place = places.get(name);
        if (place == null) {
            return null;
        }
        byte[] bytes = new byte[place[1]];
        synchronized (file) {
            file.seek(start + place[0]);
            file.readFully(bytes);
        }
        return bytes;
    }
}
