package org.dualfield.samples;

import java.util.List;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.GraphBuilder;
import org.dualfield.law.Law;
import org.dualfield.model.Besag;
import org.dualfield.model.MarkovField;
import org.dualfield.sample.Noise;
import org.dualfield.sample.Sampler;

/** How much does each district vary under a scaled Besag prior? The map is invented. */
public final class BesagPrior {
  /** Six districts of a mainland, two that share an isle, and a rock with no neighbour. */
  private static final List<String> DISTRICTS =
      List.of("Cape", "Moor", "Vale", "Ford", "Weald", "Marsh", "Northey", "Southey", "Rock");

  private static final int[][] BORDERS = {
    {0, 1}, {1, 2}, {1, 3}, {2, 3}, {2, 4}, {3, 4}, {3, 5}, {4, 5}, {6, 7}
  };

  static final int DRAWS = 20_000;

  private BesagPrior() {}

  /** Prints each district's exact variance, its variance over many draws, and one draw. */
  public static void main(String[] args) {
    MarkovField prior = prior();
    prior.notices().forEach(System.out::println);
    double[] exact = Law.of(prior).variances();
    double[] simulated = simulatedVariances(prior);
    double[] draw = Sampler.of(prior).draw(1, 0);
    System.out.println("district  variance  simulated  a draw");
    for (int i = 0; i < draw.length; i++) {
      System.out.printf(
          "%-9s %.4f    %.4f     %7.4f%n", prior.graph().label(i), exact[i], simulated[i], draw[i]);
    }
  }

  static MarkovField prior() {
    var builder = new GraphBuilder(DISTRICTS.size()).labels(DISTRICTS);
    for (int[] border : BORDERS) {
      builder.edge(border[0], border[1]);
    }
    Graph map = builder.build();
    return Besag.SCALED.on(map);
  }

  static double[] simulatedVariances(MarkovField prior) {
    double[] variances = new double[prior.graph().sites()];
    Sampler.of(prior)
        .forEach(
            Noise.seeded(1),
            0,
            DRAWS,
            (x, replicate) -> {
              for (int i = 0; i < x.length; i++) {
                variances[i] += x[i] * x[i] / DRAWS;
              }
            });
    return variances;
  }
}
