package org.dualfield.sample;

import org.dualfield.internal.direct.GenssarRecipe;
import org.dualfield.internal.direct.IsotropicRecipes;
import org.dualfield.internal.direct.Route;
import org.dualfield.internal.direct.Routed;
import org.dualfield.model.Field;
import org.dualfield.model.GenssarField;
import org.dualfield.model.IsotropicField;

/** Chooses the sampler of a field that is given by its covariance. */
final class CovarianceChoice {
  private CovarianceChoice() {}

  static Choice of(Field field, SamplerOptions options) {
    Route route =
        switch (options.method()) {
          case AUTO -> Route.AUTO;
          case SPECTRAL -> Route.SPECTRAL;
          case DIRECT -> Route.DIRECT;
          case DUAL, CHOLESKY ->
              throw Choice.refusal(options.method(), "a Markov field, not " + field, Method.DIRECT);
        };
    Routed routed =
        field instanceof GenssarField genssar
            ? GenssarRecipe.of(genssar, route, options.maxError())
            : IsotropicRecipes.of((IsotropicField) field, route, options.maxError());
    return new Choice(
        routed.route() == Route.SPECTRAL ? Method.SPECTRAL : Method.DIRECT, routed.recipe(), null);
  }
}
