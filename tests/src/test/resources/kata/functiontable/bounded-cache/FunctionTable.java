package kata.functiontable;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.Supplier;

public final class FunctionTable<T> {
  private final int size;
  private final IntFunction<? extends T> entry;
  private FunctionTable(int size, IntFunction<? extends T> entry) { this.size = size; this.entry = entry; }
  public static <T> FunctionTable<T> of(List<? extends Supplier<? extends T>> actions) {
    List<Supplier<? extends T>> copy = new ArrayList<>(actions);
    return new FunctionTable<T>(copy.size(), i -> copy.get(i).get());
  }
  public static <T> FunctionTable<T> segments(int count, IntFunction<? extends T> formula) {
    if (count < 0) { throw new IllegalArgumentException("count " + count); }
    Map<Integer, T> known = new LinkedHashMap<>() {
      @Override protected boolean removeEldestEntry(Map.Entry<Integer, T> eldest) { return super.size() > 16384; }
    };
    return new FunctionTable<T>(count, i -> {
      if (!known.containsKey(i)) { known.put(i, formula.apply(i)); }
      return known.get(i);
    });
  }
  public T call(int index) { return entry.apply(Objects.checkIndex(index, size)); }
  public int size() { return size; }
  public List<Supplier<T>> actions() {
    return new AbstractList<>() {
      @Override public int size() { return size; }
      @Override public Supplier<T> get(int i) { Objects.checkIndex(i, size); return () -> call(i); }
    };
  }
}
