package kata.symmetricequals;

import java.math.BigInteger;
import java.util.List;
import kata.symmetricequals.ExactNumber.Decimal;
import kata.symmetricequals.ExactNumber.Fraction;
import kata.symmetricequals.ExactNumber.Whole;
import stepwise.kit.Gen;
import stepwise.kit.Numbers;
import stepwise.kit.Trial;

/** The model: a spelling, and the fraction that it stands for. */
record HiddenNumber(Form form, long top, long bottom) {
    private static final Gen<Long> LONGS = Numbers.longs();
    private static final Gen<Long> NOT_ZERO = LONGS.map(n -> n == 0 ? 1 : n);
    private static final Gen<Long> POWERS_OF_TEN = Numbers.ints(0, 18).map(places -> power(10, places));
    private static final Gen<Long> ROUND = Gen.oneOf(
            POWERS_OF_TEN,
            Numbers.ints(0, 18).map(n -> power(2, n)),
            Numbers.ints(0, 18).map(n -> -power(5, n)));

    static final Gen<HiddenNumber> ANY = Gen.from(trial -> switch (trial.pick(4)) {
        case 0 -> new HiddenNumber(Form.WHOLE, trial.draw(LONGS), 1);
        case 1 -> new HiddenNumber(Form.FRACTION, trial.draw(LONGS), trial.draw(NOT_ZERO));
        case 2 -> new HiddenNumber(Form.DECIMAL, trial.draw(LONGS), trial.draw(POWERS_OF_TEN));
        default -> new HiddenNumber(Form.FRACTION, trial.draw(LONGS), trial.draw(ROUND));
    });

    enum Form {
        WHOLE,
        FRACTION,
        DECIMAL
    }

    ExactNumber make() {
        return switch (form) {
            case WHOLE -> new Whole(top);
            case FRACTION -> new Fraction(top, bottom);
            case DECIMAL -> new Decimal(top, places());
        };
    }

    int compareTo(HiddenNumber other) {
        int sign = big(top).multiply(big(other.bottom)).compareTo(big(other.top).multiply(big(bottom)));
        return sign * Long.signum(bottom) * Long.signum(other.bottom);
    }

    /** The same number in a drawn form, if it fits there. */
    HiddenNumber respelled(Trial trial) {
        BigInteger divisor = big(top).gcd(big(bottom));
        BigInteger above = big(top).divide(divisor);
        BigInteger below = big(bottom).divide(divisor);
        BigInteger most = big(Long.MAX_VALUE).divide(above.abs().max(below.abs()));
        Form wanted = Form.values()[trial.pick(3)];
        BigInteger newBottom = switch (wanted) {
            case WHOLE -> BigInteger.ONE;
            case DECIMAL -> big(trial.draw(POWERS_OF_TEN));
            case FRACTION -> below.multiply(trial.pick(3) == 2 ? most.max(BigInteger.ONE) : big(trial.draw(NOT_ZERO)));
        };
        for (BigInteger candidate : List.of(newBottom, below.negate(), below)) {
            BigInteger[] newTop = above.multiply(candidate).divideAndRemainder(below);
            if (newTop[1].signum() == 0 && newTop[0].bitLength() < Long.SIZE && candidate.bitLength() < Long.SIZE) {
                return new HiddenNumber(
                        candidate.equals(newBottom) ? wanted : Form.FRACTION,
                        newTop[0].longValue(),
                        candidate.longValue());
            }
        }
        return this;
    }

    /** A number that rounding, overflow or a hash code is likely to take for this one. */
    HiddenNumber lookAlike(Trial trial) {
        return switch (trial.pick(9)) {
            case 0 -> new HiddenNumber(form, top + 1 - 2 * trial.pick(2), bottom).respelled(trial);
            case 1 -> fraction(top - 1, bottom - 1);
            case 2 -> fraction(top, bottom + 1);
            case 3 -> trial.pick(2) == 0 ? fraction(top, -bottom) : fraction(-top, -bottom);
            case 4 ->
                new HiddenNumber(form, top ^ trial.draw(Gen.of(Long.MIN_VALUE, 1L << 32, (1L << 32) + 1, -1L)), bottom);
            case 5 -> fraction(top + 1, bottom - 31);
            case 6 ->
                form == Form.DECIMAL && bottom < power(10, 18)
                        ? new HiddenNumber(form, top * 10, bottom * 10)
                        : fraction(top * 2, bottom * 2);
            case 7 -> new HiddenNumber(form, top + (1L << 32) - 31, bottom);
            default -> {
                long scale = trial.draw(POWERS_OF_TEN);
                long digits = big(top).multiply(big(scale)).divide(big(bottom)).longValue();
                yield new HiddenNumber(scale == 1 ? Form.WHOLE : Form.DECIMAL, digits, scale);
            }
        };
    }

    @Override
    public String toString() {
        return switch (form) {
            case WHOLE -> "Whole(" + top + ")";
            case FRACTION -> "Fraction(" + top + ", " + bottom + ")";
            case DECIMAL -> "Decimal(" + top + ", " + places() + ")";
        };
    }

    private int places() {
        return Long.toString(bottom).length() - 1;
    }

    private static HiddenNumber fraction(long top, long bottom) {
        return new HiddenNumber(Form.FRACTION, top, bottom == 0 ? 1 : bottom);
    }

    private static long power(int base, int exponent) {
        return big(base).pow(exponent).longValueExact();
    }

    private static BigInteger big(long value) {
        return BigInteger.valueOf(value);
    }
}
