package stepwise.kit;

/** The contract of {@code equals} and {@code hashCode}. */
public final class Equality {
    private Equality() {}

    /**
     * Checks two values, {@code a} and {@code b}, that the task says are equal or not: both ways round, each with itself,
     * with null and with a stranger, and their hash codes. Show what they were made from under those names.
     */
    @SuppressWarnings({"EqualsNull", "SelfEquals"})
    public static void check(Trial trial, Object a, Object b, boolean equal) {
        trial.call("a.equals(b)").quietly().returns(equal, () -> a.equals(b));
        trial.call("b.equals(a)").quietly().returns(equal, () -> b.equals(a));
        trial.call("a.equals(a)").quietly().returns(true, () -> a.equals(a));
        trial.call("a.equals(null)").quietly().returns(false, () -> a.equals(null));
        trial.call("a.equals(new Object())").quietly().returns(false, () -> a.equals(new Object()));
        int hash = trial.call("a.hashCode()").quietly().gives(a::hashCode);
        trial.call("a.hashCode() (asked again)").quietly().returns(hash, a::hashCode);
        if (equal) {
            trial.call("b.hashCode() (which has to be a's)").quietly().returns(hash, b::hashCode);
        }
        // A cached hash code must not change the answer.
        trial.call("a.equals(b) (after a.hashCode())").quietly().returns(equal, () -> a.equals(b));
    }
}
