package org.dualfield.cli.variogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VariogramTest {
  private static final String CSV = "variogram {} --format csv";

  @TempDir Path folder;

  private static double value(Map<String, String> row) {
    return Double.parseDouble(row.get("value"));
  }

  private Path grid() throws IOException {
    return Files.writeString(folder.resolve("grid.csv"), "1,2,4\n2,NA,8\n3,3,3\n");
  }

  @ParameterizedTest
  @CsvSource({"matheron, 3, 6", "matheron, 3, 24", "cressie, 4, 8"})
  void wheatGivesGstatsValues(String estimator, int column, int maxLag) throws IOException {
    List<Map<String, String>> rows =
        Run.of(CSV + " --estimator {} --max-lag {}", Run.data("wheat.csv"), estimator, maxLag)
            .done()
            .rows();
    List<String> expected = Files.readAllLines(Run.data("expected_wheat.csv"));
    assertThat(expected).hasSize(13);
    for (String line : expected.subList(1, 13)) {
      String[] cells = line.split(",", -1);
      Map<String, String> row =
          rows.stream()
              .filter(r -> r.get("s").equals(cells[0]) && r.get("t").equals(cells[1]))
              .findFirst()
              .orElseThrow();
      assertThat(row).containsEntry("pairs", cells[2]);
      assertThat(value(row)).isCloseTo(Double.parseDouble(cells[column]), withinPercentage(1e-10));
    }
  }

  @Test
  void oneGridHasNoStandardErrorAndMayWrap() throws IOException {
    Run open = Run.of(CSV + " --max-lag 1", grid()).done();
    assertThat(open.out()).startsWith("s,t,pairs,value\n0,0,8,0\n1,0,4,0.625\n");
    assertThat(open.err()).contains("one draw on square:3x3, by its shape");
    Run torus = Run.of(CSV + " --boundary torus", grid()).done();
    assertThat(value(torus.rows().get(1))).isCloseTo((5 + 9 + 36) / 14.0, within(1e-14));
    assertThat(torus.err()).contains("torus");
    Run known = Run.of(CSV + " --statistic covariance --mean 3", grid()).done();
    assertThat(value(known.rows().get(0))).isEqualTo((4 + 1 + 1 + 1 + 25) / 8.0);
  }

  /** The same seed gives the same draws to both commands, by way of a file and its record. */
  @ParameterizedTest
  @CsvSource({"kagome:4x5 --boundary torus", "cubic:4x3x5", "bethe:3x3"})
  void aStackIsReadByItsRecordAndMatchesValidate(String lattice) {
    Path file = folder.resolve("draws.npy");
    String field = " --lattice " + lattice + " --model car --r 0.1 --replicates 12 --seed 4";
    Run.of("simulate" + field + " --out {}", file).done();
    Run run = Run.of(CSV, file).done();
    assertThat(run.err()).contains("a stack of 12 draws", "as its record says");
    assertThat(run.out().lines().findFirst().orElseThrow()).endsWith("pairs,value,standard_error");
    List<Map<String, String>> expected = Run.of("validate" + field + " --format csv").rows();
    List<Map<String, String>> rows = run.rows();
    for (int row = 0; row < rows.size(); row++) {
      assertThat(rows.get(row))
          .containsEntry("value", expected.get(row).get("estimate"))
          .containsEntry("standard_error", expected.get(row).get("standard_error"));
    }
  }

  @Test
  void aGraphFileIsFoundFromTheRecordOrTheFlag() throws IOException {
    Path graph = Files.writeString(folder.resolve("map.csv"), "from,to\na,b\nb,c\nc,a\nc,d\n");
    Path file = folder.resolve("draws.npy");
    Run.of("simulate --graph {} --model besag --replicates 5 --seed 1 --out {}", graph, file)
        .done();
    Run recorded = Run.of(CSV, file).done();
    assertThat(recorded.rows())
        .extracting(row -> row.get("pairs"))
        .containsExactly("20", "20", "10", "0");
    Files.delete(folder.resolve("draws.npy.json"));
    assertThat(Run.of(CSV + " --graph {}", file, graph).out()).isEqualTo(recorded.out());
    assertThat(Run.of(CSV, file).err()).contains("one draw on square:4x5");
  }

  @Test
  void binsTakeTheCellSizeOfTheFile() throws IOException {
    Path file =
        Files.writeString(folder.resolve("plots.csv"), "x,y,h\n0,0,1\n2.5,0,2\n0,10,4\n2.5,10,8\n");
    Run run = Run.of(CSV + " --bins 0,3,10 --directions 0,90", file).done();
    assertThat(run.out())
        .isEqualTo(
            """
            direction,from,to,distance,pairs,value
            0,0,3,2.5,2,4.25
            0,3,10,,0,
            90,0,3,,0,
            90,3,10,10,2,11.25
            """);
    assertThat(run.err()).contains("a cell is 2.5 by 10.0");
    assertThat(Run.of(CSV + " --cell-size 1 --bin-width 1 --max-lag 2", file).done().rows())
        .extracting(row -> row.get("pairs"))
        .containsExactly("4", "2");
  }

  @Test
  void badInputIsOneLine() throws IOException {
    Run.of(CSV, folder.resolve("absent.npy")).refused("absent.npy");
    Run.of(CSV + " --lattice square:4x4", grid()).refused("(3, 3)", "(4, 4)");
    Run.of(CSV + " --mean 2", grid()).refused("--mean");
    Run.of(CSV + " --statistic covariance --estimator cressie", grid()).refused("cressie");
    Run.of(CSV + " --max-lag -2", grid()).refused("--max-lag");
    Run.of(CSV + " --angle-tolerance 5", grid()).refused("--directions");
    Run.of(CSV + " --bins 0,1 --bin-width 1", grid()).refused("--bin-width");
    Run.of(CSV + " --bin-width 0", grid()).refused("width");
    Path moments = folder.resolve("moments.npy");
    Run.of("moments --lattice square:3x3 --model car --r 0.1 --out {}", moments).done();
    Run.of(CSV, moments).refused("holds moments");
  }
}
