package org.dualfield.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InfoTest {
  @Test
  void realGraphsMatchSpdep() throws IOException {
    List<String> lines = Files.readAllLines(Run.data("expected_graphs.csv"));
    String[] keys = lines.get(0).split(",", -1);
    assertThat(lines).hasSizeGreaterThan(1);
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Path graph = Run.data(cells[0]);
      Map<String, String> info = values("info --graph {} --model besag", graph);
      info.put("car_log_det", values("info --graph {} --model car --r 0.1", graph).get("log_det"));
      for (int c = 1; c < cells.length; c++) {
        assertThat(Double.parseDouble(info.get(keys[c])))
            .as(cells[0] + " " + keys[c])
            .isCloseTo(Double.parseDouble(cells[c]), within(1e-8));
      }
    }
  }

  /** The triangle's Laplacian has eigenvalues 0, 3, 3, and each site the variance 2/9. */
  @Test
  void theTriangleHasItsKnownFigures() {
    assertThat(values("info --lattice complete:3"))
        .isEqualTo(
            Map.of(
                "sites",
                "3",
                "edges",
                "3",
                "components",
                "1",
                "islands",
                "0",
                "r_min",
                "-1",
                "r_max",
                "0.5"));
    Map<String, String> info = values("info --lattice complete:3 --model besag --method dual");
    assertThat(info)
        .containsEntry("method", "dual")
        .containsEntry("noise_size", "6")
        .containsEntry("factor_nonzeros", "6");
    assertThat(Double.parseDouble(info.get("log_det"))).isCloseTo(Math.log(9), within(1e-14));
    assertThat(Double.parseDouble(info.get("besag_scale"))).isCloseTo(2.0 / 9, within(1e-14));
  }

  @Test
  void aPrecisionNeedsNoLattice(@TempDir Path folder) throws IOException {
    String header = "%%MatrixMarket matrix coordinate real symmetric\n2 2 3\n1 1 2\n2 2 3\n";
    Path matrix = Files.writeString(folder.resolve("q.mtx"), header + "2 1 -1\n");
    String logDet = values("info --model precision --matrix {}", matrix).get("log_det");
    assertThat(Double.parseDouble(logDet)).isCloseTo(Math.log(5), within(1e-14));
    Files.writeString(matrix, header + "2 1 -3\n");
    Run.of("simulate --model precision --matrix {}", matrix)
        .refused("not positive definite", "site");
  }

  static Map<String, String> values(String command, Object... values) {
    return Run.of(command + " --format csv", values).done().rows().stream()
        .collect(Collectors.toMap(row -> row.get("key"), row -> row.get("value")));
  }
}
