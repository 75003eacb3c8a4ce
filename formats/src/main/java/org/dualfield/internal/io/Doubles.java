package org.dualfield.internal.io;

import java.util.Arrays;
import java.util.Objects;

/** A growing array of doubles. */
public final class Doubles {
  private double[] values = new double[16];
  private int size;

  /** Appends a value. */
  public void add(double value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Limits.grow(size));
    }
    values[size++] = value;
  }

  /** Returns a value. */
  public double get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Returns a copy of the values. */
  public double[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
