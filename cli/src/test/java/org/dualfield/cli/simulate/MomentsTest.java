package org.dualfield.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dualfield.cli.Npy;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MomentsTest {
  @TempDir Path folder;

  /** Between two observations a random walk with steps of variance 2 is a Brownian bridge. */
  @Test
  void aWalkIsInterpolatedLinearly() throws IOException {
    double gap = Double.NaN;
    Path given = new Npy("5,", new double[] {10, gap, gap, gap, 18}).save(folder.resolve("y.npy"));
    Npy moments =
        SimulateTest.array("moments --lattice cubic:5 --model intrinsic --given {}", given);
    assertThat(moments.shape()).isEqualTo("2, 5");
    assertThat(moments.values())
        .containsExactly(new double[] {10, 12, 14, 16, 18, 0, 1.5, 2, 1.5, 0}, within(1e-13));
    Run.of("moments --lattice square:3x2 --model intrinsic --given {}", given)
        .refused("(5,)", "(2, 3)");
  }

  @Test
  void aStationaryFieldHasOneVariance() {
    var rows =
        Run.of("moments --lattice square:2x2 --model genssar --phi 0.6,0.8 --delta 1 --format csv")
            .done()
            .rows();
    assertThat(rows).hasSize(4);
    assertThat(Double.parseDouble(rows.get(3).get("variance")))
        .isCloseTo(1 / 0.64 / 0.36, within(1e-12));
  }

  /** A lone gap's mean is that of its four neighbours, and its variance is V. */
  @Test
  void gapsInTheWheatYieldsAreFilledNearTheirNeighbours() throws IOException {
    List<String> lines = Files.readAllLines(Run.data("wheat.csv"));
    double[][] plots =
        lines.stream()
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.split(",", -1)).mapToDouble(Double::parseDouble).toArray())
            .toArray(double[][]::new);
    Arrays.sort(
        plots, (a, b) -> a[1] == b[1] ? Double.compare(a[0], b[0]) : Double.compare(a[1], b[1]));
    double[] yields = Arrays.stream(plots).mapToDouble(plot -> plot[2]).toArray();
    int[] gaps = IntStream.range(1, 10).map(k -> 2 * k * 25 + 2 * k + 1).toArray();
    double[] cut = yields.clone();
    Arrays.stream(gaps).forEach(site -> cut[site] = Double.NaN);
    Path given = new Npy("20, 25", cut).save(folder.resolve("cut.npy"));
    String flags = " --lattice square:25x20 --model intrinsic --variance 0.1 --given {}";
    double[] moments = SimulateTest.array("moments" + flags, given).values();
    double[] draw = SimulateTest.array("simulate --seed 1" + flags, given).values();
    for (int site : gaps) {
      double near =
          (yields[site - 1] + yields[site + 1] + yields[site - 25] + yields[site + 25]) / 4;
      assertThat(moments[site]).isCloseTo(near, within(1e-12));
      assertThat(moments[500 + site]).isCloseTo(0.1, within(1e-14));
      assertThat(draw[site]).isCloseTo(near, within(4 * Math.sqrt(0.1)));
      assertThat(draw[site + 1]).isEqualTo(yields[site + 1]);
    }
  }
}
