package org.dualfield.samples;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.dualfield.lattice.Lattices;
import org.dualfield.law.Law;
import org.dualfield.model.Intrinsic;
import org.dualfield.sample.Sampler;

/** How well does the intrinsic model fill the gaps in a grid, and does it know its own error? */
public final class FillGaps {
  private static final int SIDE = 120;

  private FillGaps() {}

  /** Mean squared errors over the gaps. */
  record Errors(int gaps, double ofGridMean, double ofModel, double predicted) {}

  /** Prints the errors. */
  public static void main(String[] args) {
    Errors errors = errors();
    System.out.printf("mean squared error over %d gaps%n", errors.gaps());
    System.out.printf("  filled with the grid's mean  %.3f%n", errors.ofGridMean());
    System.out.printf("  filled by the model          %.3f%n", errors.ofModel());
    System.out.printf("  as the model predicts        %.3f%n", errors.predicted());
  }

  static Errors errors() {
    var field = Intrinsic.withEqualWeights().on(Lattices.square(SIDE, SIDE));
    // The model knows nothing of this level of 50: it takes the level from the data.
    double[] truth = Arrays.stream(Sampler.of(field).draw(1, 0)).map(x -> 50 + x).toArray();
    int[] gaps =
        IntStream.range(0, truth.length)
            .filter(i -> i % SIDE % 4 < 2 && i / SIDE % 4 < 2)
            .toArray();
    double[] observed = truth.clone();
    Arrays.stream(gaps).forEach(i -> observed[i] = Double.NaN);

    Law law = Law.of(field.given(observed));
    double[] filled = law.mean();
    double[] variances = law.variances();
    double level = Arrays.stream(observed).filter(x -> !Double.isNaN(x)).average().orElseThrow();
    return new Errors(
        gaps.length,
        Arrays.stream(gaps).mapToDouble(i -> Math.pow(level - truth[i], 2)).sum() / gaps.length,
        Arrays.stream(gaps).mapToDouble(i -> Math.pow(filled[i] - truth[i], 2)).sum() / gaps.length,
        Arrays.stream(gaps).mapToDouble(i -> variances[i]).sum() / gaps.length);
  }
}
