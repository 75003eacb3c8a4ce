package org.dualfield.lattice;

import java.util.Arrays;
import java.util.Objects;

/** The connected components of a graph, numbered from 0 in the order of their first sites. */
public final class Components {
  private final int[] sizes;
  private final int[] firstSites;

  /** Empty when there is one component. */
  private final int[] membership;

  private Components(int[] sizes, int[] firstSites, int[] membership) {
    this.sizes = sizes;
    this.firstSites = firstSites;
    this.membership = membership;
  }

  static Components connected(int sites) {
    return new Components(new int[] {sites}, new int[1], new int[0]);
  }

  /** Union–find in which the smaller site is always the root, so roots precede their members. */
  static Components find(Graph graph) {
    int[] parent = new int[graph.sites()];
    Arrays.setAll(parent, i -> i);
    graph.forEachEdge(
        (i, j, weight, direction) -> {
          int a = root(parent, i);
          int b = root(parent, j);
          parent[Math.max(a, b)] = Math.min(a, b);
        });
    int count = 0;
    for (int i = 0; i < parent.length; i++) {
      parent[i] = parent[i] == i ? count++ : parent[parent[i]];
    }
    if (count == 1) {
      return connected(parent.length);
    }
    int[] sizes = new int[count];
    int[] firstSites = new int[count];
    for (int i = parent.length - 1; i >= 0; i--) {
      sizes[parent[i]]++;
      firstSites[parent[i]] = i;
    }
    return new Components(sizes, firstSites, parent);
  }

  private static int root(int[] parent, int site) {
    int i = site;
    while (parent[i] != i) {
      parent[i] = parent[parent[i]];
      i = parent[i];
    }
    return i;
  }

  /** Returns the number of components, islands included. */
  public int count() {
    return sizes.length;
  }

  /** Returns the component that a site belongs to. */
  public int of(int site) {
    if (sizes.length > 1) {
      return membership[site];
    }
    Objects.checkIndex(site, sizes[0]);
    return 0;
  }

  /** Returns the number of sites in a component. */
  public int size(int component) {
    return sizes[component];
  }

  /** Returns the lowest site of a component. */
  public int firstSite(int component) {
    return firstSites[component];
  }

  /** Returns the component with the most sites; the first of them, in a tie. */
  public int largest() {
    int best = 0;
    for (int c = 1; c < sizes.length; c++) {
      if (sizes[c] > sizes[best]) {
        best = c;
      }
    }
    return best;
  }

  /** Returns the number of sites that have no neighbour. */
  public int islands() {
    return (int) Arrays.stream(sizes).filter(size -> size == 1).count();
  }
}
