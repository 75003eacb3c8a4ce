package org.dualfield.internal.io;

import java.util.Arrays;
import java.util.Objects;

/** A growing array of ints. */
public final class Ints {
  private int[] values = new int[16];
  private int size;

  /** Appends a value. */
  public void add(int value) {
    if (size == values.length) {
      values = Arrays.copyOf(values, Limits.grow(size));
    }
    values[size++] = value;
  }

  /** Returns a value. */
  public int get(int index) {
    return values[Objects.checkIndex(index, size)];
  }

  /** Returns the number of values. */
  public int size() {
    return size;
  }

  /** Returns a copy of the values. */
  public int[] toArray() {
    return Arrays.copyOf(values, size);
  }
}
