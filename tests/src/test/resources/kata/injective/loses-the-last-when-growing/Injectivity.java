package kata.injective;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

public final class Injectivity {
  private Injectivity() { }
  public record Clash(int earlier, int later, int output) { }
  private static int slot(int y, int length) { int h = y * 0x9E3779B9; h ^= h >>> 15; h *= 0x85EBCA6B; return (h ^ h >>> 13) & (length - 1); }
  public static Optional<Clash> overRange(int first, int last, IntUnaryOperator f) {
    int[] heads = new int[1024];
    int[] outputs = new int[1024];
    int[] links = new int[1024];
    int n = 0;
    for (long x = first; x <= last; x++) {
      int y = f.applyAsInt((int) x);
      for (int at = heads[slot(y, heads.length)]; at != 0; at = links[at - 1]) {
        if (outputs[at - 1] == y) { return Optional.of(new Clash(first + at - 1, (int) x, y)); }
      }
      if (n == outputs.length) {
        outputs = Arrays.copyOf(outputs, 2 * n);
        heads = new int[2 * n];
        links = new int[2 * n];
        for (int i = 0; i < n - 1; i++) { link(heads, links, outputs[i], i); }
      }
      outputs[n] = y;
      link(heads, links, y, n++);
    }
    return Optional.empty();
  }
  private static void link(int[] heads, int[] links, int y, int i) { int s = slot(y, heads.length); links[i] = heads[s]; heads[s] = i + 1; }
  public static Optional<Clash> overShorts(IntUnaryOperator f) { return overRange(Short.MIN_VALUE, Short.MAX_VALUE, f); }
}
