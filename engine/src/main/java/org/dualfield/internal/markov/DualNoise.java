package org.dualfield.internal.markov;

import java.util.Arrays;
import java.util.Optional;
import org.dualfield.internal.sample.NoiseStream;
import org.dualfield.internal.sparse.SymmetricMatrix;

/**
 * The dual process ε = Bz, with BBᵀ = Q (Komaki 1996). The order of z is part of what a seed means
 * and never changes.
 */
public interface DualNoise {
  /** Returns the length of z. */
  int size();

  /** Adds Bz to {@code epsilon}. */
  void addTo(double[] epsilon, NoiseStream noise);

  /** Returns the construction on sites and edges if Q is diagonally dominant, else on a forest. */
  static Optional<DualNoise> of(PrecisionForm form) {
    if (form.firstUndominatedSite() < 0) {
      return Optional.of(new OnSitesAndEdges(form));
    }
    return Forest.of(form).map(forest -> forest);
  }

  /**
   * One normal for each site, then one for each edge i &lt; j in the canonical order. A site's is
   * multiplied by √slack. An edge's, times √|w|, goes to j, and to i with the sign of −w.
   */
  final class OnSitesAndEdges implements DualNoise {
    private static final int RUN = 512;

    private final SymmetricMatrix q;
    private final double[] rootSlack;

    private OnSitesAndEdges(PrecisionForm form) {
      q = form.matrix();
      rootSlack = Arrays.stream(form.slack()).map(Math::sqrt).toArray();
    }

    @Override
    public int size() {
      return q.size() + q.index().length / 2;
    }

    @Override
    public void addTo(double[] epsilon, NoiseStream noise) {
      double[] z = new double[Math.min(RUN, size())];
      for (int from = 0; from < epsilon.length; from += z.length) {
        int count = Math.min(z.length, epsilon.length - from);
        noise.fill(z, 0, count);
        for (int k = 0; k < count; k++) {
          epsilon[from + k] += rootSlack[from + k] * z[k];
        }
      }
      int[] start = q.start();
      int[] index = q.index();
      double[] value = q.value();
      int unread = index.length / 2;
      int used = z.length;
      for (int i = 0; i < epsilon.length; i++) {
        double sum = epsilon[i];
        for (int p = start[i]; p < start[i + 1]; p++) {
          if (index[p] > i) {
            if (used == z.length) {
              noise.fill(z, 0, Math.min(z.length, unread));
              unread -= z.length;
              used = 0;
            }
            double share = Math.sqrt(Math.abs(value[p])) * z[used++];
            epsilon[index[p]] += share;
            sum += value[p] < 0 ? -share : share;
          }
        }
        epsilon[i] = sum;
      }
    }
  }
}
