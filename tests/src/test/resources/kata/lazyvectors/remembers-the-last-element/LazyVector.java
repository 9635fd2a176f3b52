package kata.lazyvectors;

import java.util.Objects;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntToDoubleFunction;

public final class LazyVector {
  private final int size;
  private final IntToDoubleFunction at;
  private LazyVector(int size, IntToDoubleFunction at) { this.size = size; this.at = at; }
  public static LazyVector of(double... values) { double[] copy = values.clone(); return new LazyVector(copy.length, i -> copy[i]); }
  private LazyVector zip(LazyVector other, DoubleBinaryOperator op) {
    if (size != other.size) { throw new IllegalArgumentException("sizes differ"); }
    return new LazyVector(size, i -> op.applyAsDouble(at.applyAsDouble(i), other.at.applyAsDouble(i)));
  }
  public LazyVector plus(LazyVector other) { return zip(other, (a, b) -> a + b); }
  public LazyVector minus(LazyVector other) { return zip(other, (a, b) -> a - b); }
  public LazyVector times(LazyVector other) { return zip(other, (a, b) -> a * b); }
  public LazyVector map(DoubleUnaryOperator function) { int[] last = {-1}; double[] kept = {0};
    return new LazyVector(size, i -> { if (last[0] != i) { kept[0] = function.applyAsDouble(at.applyAsDouble(i)); last[0] = i; } return kept[0]; }); }
  public int size() { return size; }
  public double get(int index) { return at.applyAsDouble(Objects.checkIndex(index, size)); }
  public double[] evaluate() {
    double[] out = new double[size];
    for (int i = size - 1; i >= 0; i--) { out[i] = at.applyAsDouble(i); }
    return out;
  }
}
