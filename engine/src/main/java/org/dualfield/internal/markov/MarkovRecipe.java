package org.dualfield.internal.markov;

import org.dualfield.internal.sample.Recipe;

/** The recipe of a {@link MarkovMap}. */
public interface MarkovRecipe extends Recipe {
  @Override
  MarkovMap build(int threads);
}
