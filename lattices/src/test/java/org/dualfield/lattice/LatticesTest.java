package org.dualfield.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dualfield.InvalidInputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatticesTest {
  /** Bonds have length 1, so geometry alone says which sites adjoin. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "square:7x4",
        "square:1x5",
        "triangular:7x4",
        "honeycomb:6x3",
        "kagome:6x4",
        "kagome:1x1",
        "cubic:6",
        "cubic:5x2x3",
        "cubic:2x3x1x2"
      })
  void edgesJoinTheSitesAtUnitDistanceInCanonicalOrder(String spec) {
    var lattice = (Lattice) Lattices.parse(spec);
    var expected = new ArrayList<List<Integer>>();
    for (int i = 0; i < lattice.sites(); i++) {
      for (int j = i + 1; j < lattice.sites(); j++) {
        double[] step = lattice.cell().displacement(lattice.lag(i, j));
        if (Math.abs(Arrays.stream(step).map(c -> c * c).sum() - 1) < 1e-9) {
          expected.add(List.of(i, j));
        }
      }
    }
    var actual = new ArrayList<List<Integer>>();
    lattice.forEachEdge((i, j, weight, direction) -> actual.add(List.of(i, j)));
    assertThat(actual).isEqualTo(expected).hasSize(lattice.edges());
    assertThat(Components.find(lattice).count()).isEqualTo(1);
    assertThat(lattice).hasToString(spec);
  }

  @ParameterizedTest
  @CsvSource({
    "square:3x6,4",
    "triangular:6x3,6",
    "honeycomb:5x3,3",
    "kagome:7x4,4",
    "cubic:5x3x4,6"
  })
  void everySiteOfATorusHasAFullNeighbourhood(String spec, int degree) {
    Graph torus = Lattices.parse(spec).withBoundary(Boundary.TORUS);
    for (int site = 0; site < torus.sites(); site++) {
      assertThat(torus.degree(site)).isEqualTo(degree);
      for (int k = 1; k < degree; k++) {
        assertThat(torus.neighbour(site, k)).isGreaterThan(torus.neighbour(site, k - 1));
      }
    }
    assertThat(2 * torus.edges()).isEqualTo(degree * torus.sites());
  }

  @Test
  void arraysAreInCOrderWithXLast() {
    assertThat(Lattices.cubic(2, 3, 4).shape()).containsExactly(4, 3, 2);
    assertThat(Lattices.kagome(5, 4).shape()).containsExactly(4, 5, 3);
    assertThat(Lattices.honeycomb(5, 4).site(Lag.of(2, 3).between(0, 1))).isEqualTo(35);
    assertThat(Lattices.square(5, 4).site(Lag.of(-1, 0))).isEqualTo(-1);
    assertThat(((Lattice) Lattices.parse("torus:5x4")).site(Lag.of(-1, 0))).isEqualTo(4);
  }

  @ParameterizedTest
  @CsvSource({"3,3,22,12", "2,4,9,2", "5,1,6,5"})
  void betheLatticeIsBreadthFirst(int degree, int depth, int sites, int leaves) {
    BetheLattice tree = Lattices.bethe(degree, depth);
    assertThat(tree.sites()).isEqualTo(sites);
    for (int site = 0; site < sites; site++) {
      assertThat(tree.degree(site)).isEqualTo(site < sites - leaves ? degree : 1);
    }
  }

  @Test
  void aCustomCellMayFallApart() {
    var skip = new UnitCell.Bond(Lag.of(2), 0);
    var cell = UnitCell.of(new double[][] {{1}}, new double[][] {{0}}, List.of(skip));
    assertThat(Lattices.of(cell, 9).components().count()).isEqualTo(2);
    assertThat(Lattices.of(cell, 9).withBoundary(Boundary.TORUS).components().count()).isEqualTo(1);
    assertThatThrownBy(() -> Lattices.of(cell, 4).withBoundary(Boundary.TORUS))
        .hasMessageContaining("at least 5");
  }

  @ParameterizedTest
  @CsvSource({
    "square:100000x100000,10000000000 sites are past the limit",
    "square:99999999999999999999x2,past the limit",
    "complete:100000,edges are past the limit",
    "bethe:3x1000,past the limit",
    "torus:2x5,at least 3",
    "square:0x5,at least 1",
    "bethe:1x3,degree of 2",
    "square:4,is not a lattice",
    "square:4x-4,is not a lattice",
    "hexagon:4x4,is not a lattice"
  })
  void badSpecsAreRefusedWithTheirCause(String spec, String cause) {
    assertThatThrownBy(() -> Lattices.parse(spec))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(cause);
  }
}
