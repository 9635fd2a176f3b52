package money;

public final class Discount {
    private Discount() {}

    public static int apply(int cents) {
        return cents >= 1000 ? cents - cents / 10 : cents;
    }
}
