package org.dualfield.sample;

import org.dualfield.model.Field;

/** Chooses the sampler of a field that is given by its covariance. */
final class CovarianceChoice {
  private CovarianceChoice() {}

  static Choice of(Field field, SamplerOptions options) {
    throw Choice.refusal(options.method(), "a Markov field, not " + field, Method.DIRECT);
  }
}
