package stepwise.engine.sandbox;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;
import stepwise.engine.catalog.Needs;

/**
 * What is fixed when a worker starts.
 *
 * @param dataBytes how much its private disk takes on top of the usual
 * @param jars those that it can read; a job has only its own on the class path
 */
record WorkerSpec(int heapMb, long dataBytes, Set<Path> jars) {
    static final WorkerSpec STANDARD = new WorkerSpec(Needs.STANDARD.heapMb(), 0, Set.of());

    /** Below this, data files take their room out of the usual. */
    private static final long SMALL = 2 << 20;

    private static final int PAGE = 4096;

    /** The heap and the disk are exactly what the suite asks for, so that its result never depends on earlier ones. */
    WorkerSpec fittedTo(Environment environment) {
        long data = environment.files().values().stream()
                .mapToLong(bytes -> bytes.length + PAGE)
                .sum();
        Set<Path> all = new HashSet<>(jars);
        all.addAll(environment.jars());
        return new WorkerSpec(environment.needs().heapMb(), data < SMALL ? 0 : data, all);
    }
}
