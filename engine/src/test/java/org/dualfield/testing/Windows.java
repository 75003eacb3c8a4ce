package org.dualfield.testing;

import java.util.ArrayList;
import org.dualfield.lattice.BetheLattice;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lag;
import org.dualfield.lattice.Lattice;
import org.dualfield.model.Field;
import org.dualfield.model.MarkovField;
import org.dualfield.theory.ClosedForm;
import org.ejml.simple.SimpleMatrix;

/** The dense covariance of a small window, from the closed forms. */
public final class Windows {
  private Windows() {}

  /** Returns the covariance; for an improper field that of the centred window, −PΓP. */
  public static SimpleMatrix covariance(Field field) {
    int sites = field.graph().sites();
    var lags = new ArrayList<Lag>();
    for (int pair = 0; pair < sites * sites; pair++) {
      lags.add(lag(field.graph(), pair / sites, pair % sites));
    }
    ClosedForm form = ClosedForm.of(field).orElseThrow();
    if (!(field instanceof MarkovField markov && markov.isImproper())) {
      return new SimpleMatrix(sites, sites, true, form.covariances(lags));
    }
    SimpleMatrix centre = SimpleMatrix.identity(sites).minus(1.0 / sites);
    var variogram = new SimpleMatrix(sites, sites, true, form.variograms(lags));
    return centre.mult(variogram).mult(centre).negative();
  }

  private static Lag lag(Graph graph, int i, int j) {
    if (graph instanceof Lattice lattice) {
      return lattice.lag(i, j);
    }
    int parent = ((BetheLattice) graph).parent(Math.max(i, j));
    return Lag.of(i == j ? 0 : 1 + lag(graph, Math.min(i, j), parent).along(0));
  }
}
