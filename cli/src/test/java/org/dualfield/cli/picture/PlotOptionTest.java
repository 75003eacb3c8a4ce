package org.dualfield.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dualfield.cli.Main;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;

class PlotOptionTest {
  private static final List<String> COLOURS = List.of("#1f6cb4", "#d9631a", "#1a9670", "#b04aa0");
  private static final String THEORY = "theory variogram --lattice square --model intrinsic";

  @TempDir Path folder;

  private Document plot(String command, Object... values) throws Exception {
    Path out = folder.resolve("plot.svg");
    Run run = Run.of(command + " --plot {}", Drawings.append(values, out)).done();
    assertThat(run.out()).isEqualTo(Run.of(command, values).out());
    assertThat(folder.resolve("plot.svg.json")).content().contains("picture");
    return Drawings.parse(Files.readString(out));
  }

  /** Coordinates are written to a tenth of a unit, which on these axes is under 0.01. */
  private static void assertEndsAt(Document svg, int curve, double x, double y) {
    List<double[]> dots = Drawings.data(svg, COLOURS.get(curve), true);
    assertThat(dots.get(dots.size() - 1)).containsExactly(new double[] {x, y}, within(0.01));
  }

  /** The plane x + 2y has the semivariance (s + 2t)²/2. */
  private Path plane() throws IOException {
    return Files.writeString(folder.resolve("plane.csv"), "0,1,2\n2,3,4\n4,5,6\n");
  }

  @Test
  void eachDirectionOfAVariogramIsACurve() throws Exception {
    Document svg = plot("variogram {}", plane());
    assertEndsAt(svg, 0, 2, 2);
    assertEndsAt(svg, 1, 2, 8);
    assertEndsAt(svg, 2, Math.sqrt(8), 18);
    assertEndsAt(svg, 3, Math.sqrt(8), 2);
    assertThat(Drawings.data(svg, "#b4b9c0", true)).as("the knight's moves").hasSize(4);
    assertThat(Drawings.texts(svg, "text"))
        .containsSubsequence("along (1, 0)", "along (0, 1)", "along (1, 1)", "along (−1, 1)");
  }

  @Test
  void binsLieAtTheirMeanDistance() throws Exception {
    Document svg =
        plot("variogram {} --bins 0,1.5,2.5 --directions 0,90 --angle-tolerance 1", plane());
    assertEndsAt(svg, 0, 2, 2);
    assertEndsAt(svg, 1, 2, 8);
    assertThat(Drawings.texts(svg, "text")).containsSubsequence("0°", "90°");
  }

  @Test
  void closedFormsLieAtTheirValues() throws Exception {
    Document table = plot(THEORY + " --max-lag 2");
    assertEndsAt(table, 0, 2, 4 - 8 / Math.PI);
    assertThat(Drawings.texts(table, "text"))
        .contains("along (1, 0) = along (0, 1)", "along (1, 1) = along (−1, 1)");
    Document listed = plot(THEORY + " --formula diagonal --lag 2,2 --lag 1,1");
    assertEndsAt(listed, 0, Math.sqrt(8), 16 / (3 * Math.PI));
    assertEndsAt(
        plot("theory correlation --model matern --nu 0.5 --distance 2,0,1"), 0, 2, Math.exp(-2));
    // On a line, the density is 1/(2π(1 − 2r cos w)).
    Document spectrum =
        plot("theory spectrum --lattice cubic --model car --r 0.4 --frequency 1 --frequency 0");
    assertEndsAt(spectrum, 0, 1, 1 / (2 * Math.PI * (1 - 0.8 * Math.cos(1))));
    // In space, the mean over a sphere of a sinc field is sin(r)/r times its centre.
    Document sphere = plot("theory extrapolation --model sinc --dimension 3 --radius 2,1");
    assertEndsAt(sphere, 0, 2, 2 / Math.sin(2));
    assertEndsAt(sphere, 1, 2, 0);
  }

  @Test
  void aLogarithmicAxisOwnsUpToWhatItLeavesOut() throws Exception {
    String alternating = "theory covariance --lattice bethe:3 --model car --r -0.3";
    Document svg = plot(alternating + " --max-lag 4");
    assertThat(Drawings.texts(svg, "text")).noneMatch(text -> text.contains("left out"));
    Path out = folder.resolve("log.svg");
    Run.of(alternating + " --max-lag 4 --plot-log y --plot {}", out).done();
    svg = Drawings.parse(Files.readString(out));
    assertThat(Drawings.texts(svg, "text")).anyMatch(text -> text.contains("left out"));
    assertThat(Drawings.data(svg, COLOURS.get(0), true)).hasSize(3);
    assertThat(Drawings.data(svg, COLOURS.get(0), false)).as("no line across a gap").hasSize(1);
  }

  @Test
  void aClosedPipeDoesNotCostThePlot() {
    var closed =
        new OutputStream() {
          @Override
          public void write(int b) throws IOException {
            throw new IOException("Broken pipe");
          }
        };
    Path out = folder.resolve("plot.svg");
    String[] words = (THEORY + " --plot out").split(" ", -1);
    words[words.length - 1] = out.toString();
    var err = new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
    assertThat(Main.run(words, closed, err)).isZero();
    assertThat(out).content(StandardCharsets.UTF_8).endsWith("</svg>\n");
  }

  @Test
  void badFlagsAreRefusedBeforeTheWork() throws IOException {
    Run.of(THEORY + " --plot {}", folder.resolve("plot.pdf")).refused(".png or .svg");
    Run.of(THEORY + " --plot {}", folder.resolve("absent/p.png")).refused("cannot write");
    Run.of(THEORY + " --plot-log x").refused("needs --plot");
    Run.of(THEORY + " --plot-log z --plot {}", folder.resolve("p.png")).refused("--plot-log", "xy");
    assertThat(folder).isEmptyDirectory();
    Path input = Files.move(plane(), folder.resolve("plane.svg"));
    Run.of("variogram {} --plot {}", input, input).refused("overwrite");
  }
}
