package kata.safematrix;

import java.util.AbstractList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;

public final class SafeMatrix {
  private final double[] cells;
  private final int height;
  private final int width;
  private SafeMatrix(double[] cells, int height, int width) { this.cells = cells; this.height = height; this.width = width; }
  public static SafeMatrix of(double[][] rows) {
    if (rows.length == 0 || rows[0].length == 0) { throw new IllegalArgumentException("empty"); }
    int width = rows[0].length;
    for (double[] row : rows) { if (row.length != width) { throw new IllegalArgumentException("ragged"); } }
    double[] cells = new double[rows.length * width];
    for (int i = 0; i < cells.length; i++) {
      cells[i] = rows[i % rows.length][i / rows.length];
      if (Double.isNaN(cells[i])) { throw new IllegalArgumentException("NaN"); }
    }
    return new SafeMatrix(cells, rows.length, width);
  }
  public int rowCount() { return height; }
  public int columnCount() { return width; }
  public double get(int row, int column) { return cells[column * height + Objects.checkIndex(row, height)]; }
  public List<Double> row(int row) {
    Objects.checkIndex(row, height);
    return Collections.unmodifiableList(new AbstractList<Double>() {
      @Override public int size() { return width; }
      @Override public Double get(int column) { return SafeMatrix.this.get(row, column); }
    });
  }
  public double min() { return Arrays.stream(cells).min().orElseThrow(); }
  public double max() { return Arrays.stream(cells).max().orElseThrow(); }
  public double[][] toArray() {
    double[][] out = new double[height][width];
    for (int i = 0; i < cells.length; i++) { out[i % height][i / height] = cells[i]; }
    return out;
  }
}
