package org.dualfield.cli.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.dualfield.cli.Run;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What {@code theory} prints is what {@code validate} shows in its column closed_form. */
class ClosedFormColumnTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          square:6x6     | square              | car --r -0.3,0.15
          torus:6x6      | square              | intrinsic --r 0.35,0.15
          square:6x6     | square              | besag
          triangular:6x6 | triangular          | car --r -0.3
          triangular:6x6 | triangular          | intrinsic
          honeycomb:6x6  | honeycomb           | leroux --rho 0.9
          honeycomb:6x6  | honeycomb           | intrinsic
          kagome:6x6     | kagome              | car --r -0.48
          kagome:6x6     | kagome              | besag --rho 0.9
          cubic:12       | cubic --dimension 1 | intrinsic
          cubic:5x5x5    | cubic --dimension 3 | car --r 1/6
          cubic:5x5x5    | cubic --dimension 3 | intrinsic
          bethe:3x4      | bethe:3             | car --r 0.35
          bethe:3x4      | bethe:3             | intrinsic
          complete:9     | complete:9          | car --r -0.5
          complete:9     | complete:9          | besag
          square:6x6     | square              | genssar --phi 0.5,-0.4 --delta 1.8
          square:6x6     | square              | matern --nu 2 --length-scale 0.5
          honeycomb:6x6  | honeycomb           | cauchy --nu 1.5
          square:6x6     | square              | gaussian
          cubic:5x5x5    | cubic --dimension 3 | buell3 --kappa -0.2
          square:6x6     | square              | buell4 --rates 2,0.5
          square:6x6     | square              | sinc
          """)
  void theColumnHoldsTheInfiniteLatticesValues(String finite, String infinite, String model) {
    String flags = " --model " + model + " --variance 2 --max-lag 1 --format csv";
    List<Map<String, String>> report =
        Run.of("validate --replicates 20 --seed 1 --lattice " + finite + flags).done().rows();
    for (String statistic : List.of("variogram", "covariance")) {
      Run theory = Run.of("theory " + statistic + " --lattice " + infinite + flags);
      List<Map<String, String>> rows =
          report.stream().filter(row -> row.get("statistic").equals(statistic)).toList();
      assertThat(rows).isNotEmpty();
      if (theory.err().contains("has no covariance")) {
        assertThat(rows).allSatisfy(row -> assertThat(row).containsEntry("closed_form", ""));
        continue;
      }
      List<Map<String, String>> expected = theory.done().rows();
      assertThat(rows).hasSameSizeAs(expected);
      for (int i = 0; i < rows.size(); i++) {
        assertThat(Double.parseDouble(rows.get(i).get("closed_form")))
            .isCloseTo(Double.parseDouble(expected.get(i).get("value")), within(1e-13));
      }
    }
  }
}
