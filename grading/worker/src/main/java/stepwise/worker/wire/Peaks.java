package stepwise.worker.wire;

/**
 * The most that one test took.
 *
 * @param guestSteps in guest code; unlike all steps, these are the same in every run
 * @param threads that it created
 */
public record Peaks(long guestSteps, long steps, int threads) {
    public static final Peaks NONE = new Peaks(0, 0, 0);

    public Peaks max(Peaks other) {
        return new Peaks(
                Math.max(guestSteps, other.guestSteps), Math.max(steps, other.steps), Math.max(threads, other.threads));
    }
}
