package org.dualfield.internal.markov;

/** The diagonal of a precision's pseudo-inverse. */
public final class Variances {
  private Variances() {}

  /** Returns each site's variance. */
  public static double[] of(PrecisionForm form) {
    MarkovMap map =
        new IterativeDual(form, DualNoise.of(form).orElseThrow(), ConjugateGradients::new).build(1);
    double[] variances = new double[form.sites()];
    for (int i = 0; i < variances.length; i++) {
      double[] unit = new double[variances.length];
      unit[i] = 1;
      variances[i] = map.solve(unit)[i];
    }
    return variances;
  }
}
