package org.dualfield.internal.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.dualfield.internal.io.Ints;
import org.dualfield.internal.io.Limits;
import org.dualfield.internal.io.Source;
import org.dualfield.lattice.Graph;

/**
 * Numbers the distinct labels of a file in order of appearance, with no object for each use. A
 * whole number that R or pandas spelled as a float (1e+05, 7.0) is the same label as its digits.
 */
public final class Labels {
  private final Source source;
  private final Ints ends = new Ints();
  private byte[] pool = new byte[1 << 10];

  /** Open addressing: the hash in the high word, and the label's number plus 1 in the low one. */
  private long[] slots = new long[1 << 6];

  /** Starts with no labels. */
  public Labels(Source source) {
    this.source = source;
    ends.add(0);
  }

  /** Returns the number of distinct labels. */
  public int size() {
    return ends.size() - 1;
  }

  /** Returns a label. */
  public String get(int number) {
    return Encodings.decode(source, pool, ends.get(number), ends.get(number + 1));
  }

  /** Returns a label's number, adding it if it is new. */
  public int add(String label) {
    byte[] bytes = label.getBytes(StandardCharsets.UTF_8);
    return add(bytes, 0, bytes.length);
  }

  int add(byte[] bytes, int from, int to) {
    long mixed = 0;
    boolean floating = false;
    for (int i = from; i < to; i++) {
      mixed = (mixed + bytes[i]) * 0x9e3779b97f4a7c15L;
      floating |= bytes[i] == '+' || bytes[i] == '.';
    }
    if (floating) {
      String word = new String(bytes, from, to - from, StandardCharsets.ISO_8859_1);
      BigDecimal value = word.startsWith("+") ? null : Numbers.exactValue(word);
      if (value != null && value.scale() <= 0) {
        return add(value.toPlainString());
      }
    }
    int hash = (int) (mixed >>> 32);
    int slot = hash & (slots.length - 1);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int number = (int) slots[slot] - 1;
      if ((int) (slots[slot] >>> 32) == hash
          && Arrays.equals(pool, ends.get(number), ends.get(number + 1), bytes, from, to)) {
        return number;
      }
    }
    int used = ends.get(size());
    while (pool.length - used < to - from) {
      pool = Arrays.copyOf(pool, Limits.grow(pool.length));
    }
    System.arraycopy(bytes, from, pool, used, to - from);
    ends.add(used + to - from);
    slots[slot] = ((long) hash << 32) | size();
    if (2L * size() > slots.length) {
      rehash();
    }
    return size() - 1;
  }

  private void rehash() {
    if (size() > Graph.MAX_SITES) {
      throw source.refuse("it names more than the limit of " + Graph.MAX_SITES + " sites");
    }
    long[] old = slots;
    slots = new long[2 * old.length];
    for (long entry : old) {
      if (entry != 0) {
        int slot = (int) (entry >>> 32) & (slots.length - 1);
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
