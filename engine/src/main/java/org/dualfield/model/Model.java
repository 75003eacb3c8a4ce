package org.dualfield.model;

import org.dualfield.InvalidInputException;
import org.dualfield.lattice.Graph;

/** A family of Gaussian laws of mean zero, with its parameters chosen. Immutable. */
public sealed interface Model permits MarkovModel, Genssar, Isotropic {
  /**
   * Returns the field of this model on a graph, with a variance factor of 1.
   *
   * @throws InvalidInputException if the parameters are not admissible on that graph
   */
  Field on(Graph graph);
}
