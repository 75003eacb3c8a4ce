package org.dualfield.formats.graph;

import java.util.Arrays;
import org.dualfield.internal.io.Limits;

/** Both triangles of a symmetric matrix in compressed columns, with rows ascending. */
record Compressed(int[] start, int[] row, double[] value) {
  private static final int SHORT_COLUMN = 48;

  /** Mirrors entries that each stand for two, and refuses a repeated one. */
  static Compressed of(Entries half) {
    int[] start = new int[half.order + 1];
    long total = 0;
    for (int k = 0; k < half.size; k++) {
      start[half.column[k] + 1]++;
      if (half.row[k] != half.column[k]) {
        start[half.row[k] + 1]++;
      }
    }
    for (int j = 0; j < half.order; j++) {
      total += start[j + 1];
      start[j + 1] += start[j];
    }
    if (total > Limits.VALUES) {
      throw half.source.refuse(
          "the matrix has more than the limit of " + Limits.VALUES + " entries");
    }
    var matrix = new Compressed(start, new int[(int) total], new double[(int) total]);
    int[] next = start.clone();
    for (int k = 0; k < half.size; k++) {
      matrix.put(next, half.row[k], half.column[k], half.value[k]);
    }
    for (int j = 0; j < half.order; j++) {
      if (!matrix.sort(start[j], start[j + 1])) {
        half.forEachPair((entry, mirror) -> {});
        throw new IllegalStateException("pairing the entries refuses a repeated one");
      }
    }
    return matrix;
  }

  private void put(int[] next, int i, int j, double x) {
    int p = next[j]++;
    row[p] = i;
    value[p] = x;
    if (i != j) {
      p = next[i]++;
      row[p] = j;
      value[p] = x;
    }
  }

  /** Sorts a column by row, and returns whether its rows are all different. */
  private boolean sort(int from, int to) {
    if (to - from > SHORT_COLUMN) {
      long[] keys = new long[to - from];
      Arrays.setAll(keys, k -> ((long) row[from + k] << 32) | k);
      Arrays.sort(keys);
      double[] unsorted = Arrays.copyOfRange(value, from, to);
      for (int k = 0; k < keys.length; k++) {
        row[from + k] = (int) (keys[k] >> 32);
        value[from + k] = unsorted[(int) keys[k]];
      }
    }
    for (int p = from + 1; p < to; p++) {
      int i = row[p];
      double x = value[p];
      int q = p;
      for (; q > from && row[q - 1] >= i; q--) {
        if (row[q - 1] == i) {
          return false;
        }
        row[q] = row[q - 1];
        value[q] = value[q - 1];
      }
      row[q] = i;
      value[q] = x;
    }
    return true;
  }
}
