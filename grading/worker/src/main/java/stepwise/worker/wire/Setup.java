package stepwise.worker.wire;

import java.util.List;
import java.util.Map;

/**
 * What a kata gives its tests.
 *
 * @param steps for one test, or one case of a search
 * @param threads how many may be alive at once
 * @param files what the working folder holds when a job begins, by relative path
 * @param jars libraries, by their paths from the working folder
 */
public record Setup(long steps, int threads, Map<String, byte[]> files, List<String> jars) {
    /** Its steps take about a fifth of a second. */
    public static final Setup STANDARD = new Setup(50_000_000, 200, Map.of(), List.of());

    /** How the name of a worker's own folder starts. A worker empties no other. */
    public static final String WORKING_FOLDER = "worker-files";
}
