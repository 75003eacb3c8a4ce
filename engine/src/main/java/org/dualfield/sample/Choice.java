package org.dualfield.sample;

import org.dualfield.InvalidInputException;
import org.dualfield.internal.markov.ConjugateGradients;
import org.dualfield.internal.markov.DualNoise;
import org.dualfield.internal.markov.IterativeDual;
import org.dualfield.internal.markov.PrecisionForm;
import org.dualfield.internal.markov.PrecisionForms;
import org.dualfield.internal.markov.Refusals;
import org.dualfield.internal.sample.Recipe;
import org.dualfield.lattice.Boundary;
import org.dualfield.model.Field;
import org.dualfield.model.MarkovField;

/** The method for a field, and its recipe. */
record Choice(Method method, Recipe recipe) {
  static Choice of(Field field, SamplerOptions options) {
    if (field instanceof MarkovField markov
        && field.graph().boundary() != Boundary.INFINITE
        && (options.method() == Method.DUAL || options.method() == Method.AUTO)) {
      PrecisionForm form = PrecisionForms.of(markov);
      DualNoise dual = DualNoise.of(form).orElseThrow(() -> Refusals.noDualProcess(form));
      return new Choice(Method.DUAL, new IterativeDual(form, dual, ConjugateGradients::new));
    }
    throw new InvalidInputException("method " + options.method() + " does not apply to " + field);
  }
}
