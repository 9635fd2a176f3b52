package kata.polynomial;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import kata.polynomial.SparsePolynomial.Term;
import org.junit.jupiter.api.function.ThrowingSupplier;
import stepwise.kit.Call;

/** The model: a sum of terms in exact arithmetic. */
final class HiddenSum {
    private final Map<Long, BigInteger> coefficients = new TreeMap<>(Comparator.reverseOrder());
    /** The positive and the negative parts of each coefficient, which are the furthest that a partial sum can go. */
    private final Map<List<Long>, BigInteger> parts = new HashMap<>();

    static HiddenSum of(List<Term> terms) {
        HiddenSum sum = new HiddenSum();
        terms.forEach(term -> sum.add(BigInteger.valueOf(term.coefficient()), term.exponent()));
        return sum;
    }

    static HiddenSum product(List<Term> left, List<Term> right) {
        HiddenSum sum = new HiddenSum();
        for (Term a : left) {
            for (Term b : right) {
                sum.add(
                        BigInteger.valueOf(a.coefficient()).multiply(BigInteger.valueOf(b.coefficient())),
                        (long) a.exponent() + b.exponent());
            }
        }
        return sum;
    }

    /** Throws an ArithmeticException if they do not fit. */
    List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        coefficients.forEach((exponent, coefficient) -> {
            if (coefficient.signum() != 0) {
                terms.add(new Term(coefficient.longValueExact(), Math.toIntExact(exponent)));
            }
        });
        return terms;
    }

    /** Makes the call that should give this sum. Gives nothing if it threw where the task says that it must or may. */
    Optional<SparsePolynomial> check(Call call, ThrowingSupplier<SparsePolynomial> actual) {
        if (coefficients.entrySet().stream()
                .anyMatch(term ->
                        term.getKey() > Integer.MAX_VALUE || term.getValue().bitLength() > 63)) {
            call.refuses(actual::get, ArithmeticException.class);
            return Optional.empty();
        }
        boolean mayThrow = parts.values().stream().anyMatch(part -> part.bitLength() > 63);
        return call.gives(() -> {
            try {
                return Optional.of(actual.get());
            } catch (ArithmeticException partialSumTooLarge) {
                if (!mayThrow) {
                    throw partialSumTooLarge;
                }
                return Optional.empty();
            }
        });
    }

    private void add(BigInteger coefficient, long exponent) {
        coefficients.merge(exponent, coefficient, BigInteger::add);
        parts.merge(List.of(exponent, (long) coefficient.signum()), coefficient, BigInteger::add);
    }
}
