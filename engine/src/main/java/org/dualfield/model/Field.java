package org.dualfield.model;

import java.util.List;
import org.dualfield.lattice.Graph;

/** One Gaussian law on the sites of a graph. Immutable, and cheap: it holds no factorization. */
public sealed interface Field permits MarkovField, ConditionedField, GenssarField, IsotropicField {
  /** Returns the sites. */
  Graph graph();

  /** Returns the model that the field was made from. */
  Model model();

  /** Returns the factor V that multiplies the model's covariance. */
  double variance();

  /** Returns the same field with its model's covariance multiplied by {@code variance}. */
  Field withVariance(double variance);

  /** Returns what a user should be told about this field, such as the treatment of islands. */
  default List<String> notices() {
    return List.of();
  }
}
