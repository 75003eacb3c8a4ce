package org.dualfield.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class GraphBuilderTest {
  @Test
  void edgesInAnyOrderGiveSortedRowsAndComponents() {
    Graph graph = new GraphBuilder(7).edge(6, 1, 2.5).edge(3, 1).edge(5, 0, 4).edge(3, 6).build();
    var edges = new ArrayList<String>();
    graph.forEachEdge((i, j, weight, direction) -> edges.add(i + "-" + j + ":" + weight));
    assertThat(edges).containsExactly("0-5:4.0", "1-3:1.0", "1-6:2.5", "3-6:1.0");
    assertThat(graph.weight(6, 0)).isEqualTo(2.5);
    Components components = graph.components();
    assertThat(IntStream.range(0, 7).map(components::of)).containsExactly(0, 1, 2, 1, 3, 0, 1);
    assertThat(components.islands()).isEqualTo(2);
    assertThat(components.largest()).isEqualTo(1);
    assertThat(components.firstSite(3)).isEqualTo(4);
  }

  @Test
  void faultsNameTheirSitesByLabel() {
    var builder = new GraphBuilder(3).labels(List.of("a", "b", "c"));
    assertThatThrownBy(() -> builder.edge(1, 1)).hasMessageContaining("site b");
    assertThatThrownBy(() -> builder.edge(0, 2, Double.NaN)).hasMessageContaining("a-c");
    assertThatThrownBy(() -> builder.edge(0, 3)).hasMessageContaining("0 to 2");
    assertThatThrownBy(() -> builder.edge(1, 2).edge(2, 1).build())
        .hasMessageContaining("b-c was given twice");
    assertThatThrownBy(() -> builder.labels(List.of("a", "b", "a")))
        .hasMessageContaining("label a");
  }
}
