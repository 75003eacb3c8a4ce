package org.dualfield.testing;

import java.util.SplittableRandom;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.GraphBuilder;

/** Seeded graphs with irregular degrees. */
public final class RandomGraphs {
  private RandomGraphs() {}

  /** Returns a weighted graph whose two interleaved parts never meet, and whose site 2 is alone. */
  public static Graph withIslands(int sites, long seed) {
    var random = new SplittableRandom(seed);
    var builder = new GraphBuilder(sites);
    for (int i = 0; i < sites; i++) {
      for (int j = 0; j < i; j++) {
        if (i != 2 && j != 2 && (i % 3 == 0) == (j % 3 == 0) && random.nextDouble() < 6.0 / sites) {
          builder.edge(i, j, random.nextDouble(0.2, 3));
        }
      }
    }
    return builder.build();
  }

  /** Returns a weighted forest in which about one site in ten starts a new tree. */
  public static Graph forest(int sites, long seed) {
    var random = new SplittableRandom(seed);
    var builder = new GraphBuilder(sites);
    for (int i = 0; i < sites - 1; i++) {
      if (random.nextInt(10) > 0) {
        builder.edge(i, random.nextInt(i + 1, sites), random.nextDouble(0.2, 3));
      }
    }
    return builder.build();
  }
}
