package org.dualfield.internal.markov;

import java.util.BitSet;
import java.util.function.IntPredicate;
import org.dualfield.lattice.Components;
import org.dualfield.lattice.Graph;
import org.jspecify.annotations.Nullable;

/** The null space of a precision: the components whose level it leaves free. */
public final class Levels {
  /** The levels of a positive definite precision. */
  public static final Levels NONE = new Levels(null, new BitSet());

  /** Sums go in runs of this length, which keeps their rounding error small on large fields. */
  private static final int RUN = 1024;

  private final @Nullable Components components;
  private final BitSet free;

  private Levels(@Nullable Components components, BitSet free) {
    this.components = components;
    this.free = free;
  }

  /** Returns the levels of the components that pass the test. */
  public static Levels of(Graph graph, IntPredicate isFree) {
    Components components = graph.components();
    var free = new BitSet();
    for (int c = 0; c < components.count(); c++) {
      free.set(c, isFree.test(c));
    }
    return free.isEmpty() ? NONE : new Levels(components, free);
  }

  /** Returns the dimension of the null space. */
  public int count() {
    return free.cardinality();
  }

  /** Returns the size of a site's component if its level is free, and otherwise 0. */
  public int freeSize(int site) {
    return components != null && free.get(components.of(site))
        ? components.size(components.of(site))
        : 0;
  }

  /** Returns the first site of each free component. */
  public int[] firstSites() {
    Components all = components;
    return all == null ? new int[0] : free.stream().map(all::firstSite).toArray();
  }

  /** Returns these levels less those of the components that hold one of the sites. */
  Levels anchoredAt(BitSet sites) {
    Components all = components;
    if (all == null) {
      return this;
    }
    var left = (BitSet) free.clone();
    sites.stream().forEach(site -> left.clear(all.of(site)));
    return left.isEmpty() ? NONE : new Levels(all, left);
  }

  /** Subtracts from x its mean on each free component. */
  public void centre(double[] x) {
    if (components == null) {
      return;
    }
    if (components.count() == 1) {
      centreAll(x);
      return;
    }
    double[] means = new double[components.count()];
    for (int i = 0; i < x.length; i++) {
      means[components.of(i)] += x[i];
    }
    for (int c = 0; c < means.length; c++) {
      means[c] = free.get(c) ? means[c] / components.size(c) : 0;
    }
    for (int i = 0; i < x.length; i++) {
      x[i] -= means[components.of(i)];
    }
  }

  /** Subtracts from x its mean. */
  public static void centreAll(double[] x) {
    double total = 0;
    for (int from = 0; from < x.length; from += RUN) {
      total += sum(x, from, Math.min(x.length, from + RUN));
    }
    double mean = total / x.length;
    for (int i = 0; i < x.length; i++) {
      x[i] -= mean;
    }
  }

  private static double sum(double[] x, int from, int to) {
    double a = 0;
    double b = 0;
    double c = 0;
    double d = 0;
    int i = from;
    for (; i + 3 < to; i += 4) {
      a += x[i];
      b += x[i + 1];
      c += x[i + 2];
      d += x[i + 3];
    }
    for (; i < to; i++) {
      a += x[i];
    }
    return (a + b) + (c + d);
  }
}
