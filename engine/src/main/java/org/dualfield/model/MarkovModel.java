package org.dualfield.model;

import org.dualfield.lattice.Graph;

/** A model that is given by a sparse precision matrix. */
public sealed interface MarkovModel extends Model permits Car, Intrinsic, Besag, Leroux, Precision {
  @Override
  MarkovField on(Graph graph);
}
