package org.dualfield.internal.ordering;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lattice;

/**
 * Nested dissection from a lattice's geometry: cut a region by the plane that separates it most
 * cheaply, order both sides, then the separator. Diagonal planes compete with straight ones and on
 * square and cubic lattices mostly win, since they cross the same area with fewer sites.
 */
final class LatticeDissection {
  /** The most sites in a region that is not cut further. */
  private static final int LEAF = 96;

  /** The sides, longest first, and the step in site number along each. */
  private final int[] sides;

  private final int[] steps;
  private final List<Planes> families;
  private final Profile profile;
  private final Leaves leaves;
  private final int[] order;

  private LatticeDissection(Lattice lattice, Subgraph graph) {
    int[] axes =
        IntStream.range(0, lattice.dimension())
            .filter(axis -> lattice.side(axis) > 1)
            .boxed()
            .sorted(Comparator.comparingInt(axis -> -lattice.side(axis)))
            .mapToInt(Integer::intValue)
            .toArray();
    sides = new int[axes.length];
    steps = new int[axes.length];
    int span = 0;
    for (int k = 0; k < axes.length; k++) {
      sides[k] = lattice.side(axes[k]);
      span += sides[k];
      steps[k] = lattice.cell().sites();
      for (int axis = 0; axis < axes[k]; axis++) {
        steps[k] *= lattice.side(axis);
      }
    }
    families = Planes.candidates(lattice.cell(), axes);
    int reach = 0;
    for (Planes planes : families) {
      for (int climb : planes.reach()) {
        reach = Math.max(reach, climb);
      }
    }
    profile = new Profile(span + reach);
    leaves = new Leaves(new Cutter(graph));
    order = new int[graph.size()];
  }

  /** Orders a graph whose edges are those of the lattice, or some of them. */
  static int[] order(Lattice lattice, Subgraph graph) {
    var dissection = new LatticeDissection(lattice, graph);
    int wrapped = lattice.boundary() == Boundary.TORUS ? (1 << dissection.sides.length) - 1 : 0;
    dissection.dissect(Region.box(dissection.sides, lattice.cell().sites()), wrapped, 0);
    return dissection.order;
  }

  /** Fills the order from an offset; {@code wrapped} has a bit for each axis that is a ring. */
  private void dissect(Region region, int wrapped, int offset) {
    if (region.sites() <= LEAF) {
      finish(region, offset);
    } else if (wrapped == 0) {
      cutCheapest(region, families, 0, offset);
    } else {
      // Planes only separate what does not wrap: open a ring when it is the longest way across.
      int axis = longestAxis(region);
      Planes across = families.get(axis);
      if ((wrapped >> axis & 1) == 0) {
        cutCheapest(region, List.of(across), wrapped, offset);
      } else {
        cut(region, across, sides[axis] - 1, wrapped & ~(1 << axis), offset);
      }
    }
  }

  private int longestAxis(Region region) {
    int longest = 0;
    int extent = 0;
    for (int axis = 0; axis < sides.length; axis++) {
      region.measure(families.get(axis), profile);
      if (profile.extent() > extent) {
        extent = profile.extent();
        longest = axis;
      }
    }
    return longest;
  }

  private void cutCheapest(Region region, List<Planes> candidates, int wrapped, int offset) {
    double least = Double.POSITIVE_INFINITY;
    Planes best = null;
    int level = 0;
    for (Planes planes : candidates) {
      region.measure(planes, profile);
      double cost = profile.findCut(region.sites());
      if (cost < least) {
        least = cost;
        best = planes;
        level = profile.cutLevel();
      }
    }
    if (best == null) {
      finish(region, offset);
    } else {
      cut(region, best, level, wrapped, offset);
    }
  }

  private void cut(Region region, Planes planes, int level, int wrapped, int offset) {
    Region[] parts = region.cut(planes, level);
    dissect(parts[0], wrapped, offset);
    dissect(parts[1], wrapped, offset + parts[0].sites());
    parts[2].list(steps, order, offset + parts[0].sites() + parts[1].sites());
  }

  private void finish(Region region, int offset) {
    region.list(steps, order, offset);
    leaves.arrange(order, offset, offset + region.sites());
  }
}
