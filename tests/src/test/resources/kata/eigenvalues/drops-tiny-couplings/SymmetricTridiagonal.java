package kata.eigenvalues;

import java.util.Arrays;
import java.util.Objects;

public final class SymmetricTridiagonal {
  private final double[] d;
  private final double[] e;
  private final double scale;
  private SymmetricTridiagonal(double[] diagonal, double[] off) {
    double m = 0;
    for (double x : diagonal) { m = Math.max(m, Math.abs(x)); }
    for (double x : off) { m = Math.max(m, Math.abs(x)); }
    if (!Double.isFinite(m)) { throw new IllegalArgumentException("not finite"); }
    double s = m == 0 ? 1 : m;
    scale = m;
    d = Arrays.stream(diagonal).map(x -> x / s).toArray();
    e = Arrays.stream(off).map(x -> x / s).map(x -> x * x < 1e-15 ? 0 : x).toArray();
  }
  public static SymmetricTridiagonal of(double[] diagonal, double[] offDiagonal) {
    if (offDiagonal.length != diagonal.length - 1) { throw new IllegalArgumentException("lengths"); }
    return new SymmetricTridiagonal(diagonal, offDiagonal);
  }
  public int size() { return d.length; }
  private int below(double x) {
    int count = 0;
    double q = 1;
    for (int i = 0; i < d.length; i++) {
      q = d[i] - x - (i == 0 ? 0 : e[i - 1] * e[i - 1] / q);
      if (q == 0) { q = Double.MIN_NORMAL; }
      if (q < 0) { count++; }
    }
    return count;
  }
  public double eigenvalue(int k) {
    Objects.checkIndex(k, d.length);
    double low = -3;
    double high = 3;
    for (int i = 0; i < 36; i++) {
      double mid = (low + high) / 2;
      if (below(mid) > k) { high = mid; } else { low = mid; }
    }
    return (low + high) / 2 * scale + 0.0;
  }
}
