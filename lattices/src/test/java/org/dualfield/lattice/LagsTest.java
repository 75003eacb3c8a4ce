package org.dualfield.lattice;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LagsTest {
  @Test
  void aPlaneLeavesOutTheMirrorImages() {
    var expected = new ArrayList<Lag>();
    for (int t = 0; t <= 2; t++) {
      for (int s = t == 0 ? 0 : -2; s <= 2; s++) {
        expected.add(Lag.of(s, t));
      }
    }
    Lags lags = Lags.upTo(Lattices.square(9, 9), 2);
    assertThat(lags).isEqualTo(expected);
    assertThat(lags.columns()).containsExactly("s", "t");
  }

  @ParameterizedTest
  @ValueSource(strings = {"kagome:3x2", "honeycomb:2x4", "cubic:2x3x2", "cubic:5"})
  void everyPairOfSitesHasExactlyOneLag(String spec) {
    var lattice = (Lattice) Lattices.parse(spec);
    Lags lags = Lags.upTo(lattice, 100);
    var hit = new HashSet<Lag>();
    for (int i = 0; i < lattice.sites(); i++) {
      for (int j = 0; j <= i; j++) {
        Lag lag = lattice.lag(i, j);
        assertThat(lags).filteredOn(l -> l.equals(lag) || l.equals(lag.reversed())).hasSize(1);
        hit.add(lags.contains(lag) ? lag : lag.reversed());
      }
    }
    assertThat(hit).hasSameSizeAs(lags);
  }

  @Test
  void columnsFollowTheGraph() {
    Lags kagome = Lags.upTo(UnitCell.KAGOME, 1);
    assertThat(kagome.columns()).containsExactly("s", "t", "sublattice", "from_sublattice");
    assertThat(kagome.columnValues(Lag.of(1, -1).between(1, 2))).containsExactly(1, -1, 2, 1);
    assertThat(Lags.upTo(Lattices.cubic(4, 4), 1).columns()).containsExactly("t1", "t2");
    assertThat(Lags.upTo(Lattices.bethe(3, 2), 9)).hasSize(5).endsWith(Lag.of(4));
  }

  @Test
  void theDefaultShrinksOnSmallAndOnManySidedLattices() {
    assertThat(Lags.defaultMaxLag(Lattices.square(25, 20))).isEqualTo(8);
    assertThat(Lags.defaultMaxLag(Lattices.parse("torus:10x10"))).isEqualTo(5);
    assertThat(Lags.defaultMaxLag(Lattices.cubic(9, 9, 9, 9, 9))).isEqualTo(3);
  }
}
