package org.dualfield.formats.array;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.dualfield.internal.io.Failures;
import org.dualfield.internal.io.Source;
import org.dualfield.internal.text.Labels;
import org.dualfield.internal.text.Numbers;
import org.dualfield.lattice.Graph;

/** Finds the sites of a graph that a file's labels name. */
final class SiteLookup {
  private SiteLookup() {}

  /**
   * Returns the site of each label. One that matches no site as text may match a single site as a
   * number, since spreadsheets drop the leading zeros of codes such as 01001.
   */
  static int[] match(Source source, Graph graph, Labels labels, IntUnaryOperator lineOfLabel) {
    var byText = new HashMap<String, Integer>();
    for (int site = 0; site < graph.sites(); site++) {
      byText.put(Labels.canonical(graph.label(site)), site);
    }
    Map<BigDecimal, Integer> byNumber = null;
    int[] sites = new int[labels.size()];
    for (int k = 0; k < sites.length; k++) {
      String label = labels.get(k);
      sites[k] = byText.getOrDefault(label, -1);
      BigDecimal number = sites[k] < 0 ? Numbers.exactValue(label) : null;
      if (number != null) {
        byNumber = byNumber == null ? byNumber(graph) : byNumber;
        sites[k] = byNumber.getOrDefault(number, -1);
        source.notice("matched labels that are spelled differently as numbers");
      }
      if (sites[k] < 0) {
        throw source.refuse(
            lineOfLabel.applyAsInt(k),
            "no site is named "
                + Failures.quote(label)
                + "; the sites run from "
                + Failures.quote(graph.label(0))
                + " to "
                + Failures.quote(graph.label(graph.sites() - 1)));
      }
    }
    return sites;
  }

  private static Map<BigDecimal, Integer> byNumber(Graph graph) {
    var sites = new HashMap<BigDecimal, Integer>();
    for (int site = 0; site < graph.sites(); site++) {
      BigDecimal number = Numbers.exactValue(graph.label(site));
      if (number != null) {
        sites.merge(number, site, (a, b) -> -1);
      }
    }
    return sites;
  }
}
