package org.dualfield.cli.simulate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.dualfield.cli.Main;
import org.dualfield.cli.Npy;
import org.dualfield.cli.Run;
import org.dualfield.formats.OutputRecord;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Car;
import org.dualfield.sample.Method;
import org.dualfield.sample.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SimulateTest {
  private static final String CAR = "simulate --lattice square:3x2 --model car --r 1/5,-0.1 ";

  @TempDir Path folder;

  @Test
  void theStreamHoldsTheLibrarysDraws() {
    Npy array = array(CAR + "--variance 2 --method dual --seed 4 --first 7 --replicates 2");
    var field = Car.withWeights(0.2, -0.1).on(Lattices.square(3, 2)).withVariance(2);
    assertThat(array.shape()).isEqualTo("2, 2, 3");
    assertThat(array.values()).endsWith(Sampler.of(field, Method.DUAL).draw(4, 8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--lattice kagome:4x3 --model besag | 1, 3, 4, 3",
        "--lattice cubic:2x3x4 --model matern --nu 1 | 1, 4, 3, 2",
        "--lattice bethe:3x2 --model car --r 0.35 --boundary infinite | 1, 10",
        "--lattice square:3x2 --model genssar --phi 0.5,-0.5 --delta 2 --emit increments | 1, 7"
      })
  void arraysHaveTheShapeOfTheirLattice(String flags, String shape) {
    assertThat(array("simulate " + flags).shape()).isEqualTo(shape);
  }

  @Test
  void suppliedNoiseGivesTheDualProcessItsCovariance() throws IOException {
    double[] identity = new double[13 * 13];
    Arrays.setAll(identity, i -> i % 14 == 0 ? 1 : 0);
    Path noise = new Npy("13, 13", identity).save(folder.resolve("z.npy"));
    double[] b = array(CAR + "--method dual --emit dual --noise {}", noise).values();
    double[] firstRow = new double[6];
    for (int i = 0; i < b.length; i++) {
      firstRow[i % 6] += b[i] * b[i - i % 6];
    }
    assertThat(firstRow).containsExactly(new double[] {1, -0.2, 0, 0.1, 0, 0}, within(1e-14));
    Run.of(CAR + "--method cholesky --noise {}", noise).refused("13, 13", "6");
    Run.of(CAR.replace("simulate", "info") + "--noise {}", noise).refused("13, 13", "6");
    Run.of(CAR + "--method dual --replicates 2 --noise {}", noise).refused("13 draws");
    Run.of(CAR + "--method dual --seed 2 --noise {}", noise).refused("--seed");
    identity[168] = Double.NaN;
    new Npy("13, 13", identity).save(noise);
    Run.of(CAR + "--method dual --out - --noise {}", noise).refused("row 12");
  }

  @Test
  void theRecordIsEnoughToMakeTheFileAgain() throws IOException {
    Path file = folder.resolve("x.npy");
    Run first = Run.of(CAR + "--out {}", file).done();
    byte[] bytes = Files.readAllBytes(file);
    OutputRecord record = OutputRecord.beside(file, notice -> {}).orElseThrow();
    assertThat(first.err()).contains("seed " + record.seed().orElseThrow());
    assertThat(record.get(OutputRecord.Key.METHOD)).contains("spectral");
    Files.delete(file);
    Run.of(
            "{} ".repeat(record.arguments().size()) + "--seed " + record.seed().orElseThrow(),
            record.arguments().toArray())
        .done();
    assertThat(file).hasBinaryContent(bytes);
  }

  @Test
  void theSummaryDescribesTheDraws() {
    double[] x = array(CAR + "--seed 1 --replicates 5").values();
    double mean = Arrays.stream(x).average().orElseThrow();
    double variance = Arrays.stream(x).map(v -> (v - mean) * (v - mean)).average().orElseThrow();
    var summary = InfoTest.values(CAR + "--seed 1 --replicates 5");
    assertThat(Double.parseDouble(summary.get("variance"))).isCloseTo(variance, within(1e-14));
    assertThat(Double.parseDouble(summary.get("min")))
        .isEqualTo(Arrays.stream(x).min().orElseThrow());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--lattice square:4x4 --model car --r 0.4 | (-0.30901699437494",
        "--lattice triangular:4x4 --boundary torus --model car --r 1/6 | intrinsic",
        "--lattice square:4x4 --model car --r 0.26 --boundary infinite | (-0.25, 0.25)",
        "--lattice square:4x4 --model car --r 0.3 --method dual | method cholesky applies",
        "--lattice square:4x4 --model car --r NaN | --r",
        "--lattice square:4x4 --model car --r 1/0 | --r",
        "--lattice square:4x4 --model car | needs --r",
        "--lattice square:4x4 --model car --r 0.1 --rho 0.5 | does not use --rho",
        "--lattice square:4x4 --model besag --replicats 3 | did you mean --replicates",
        "--lattice square:4x4 --model besag --replicates 0 | --replicates",
        "--lattice square:4x4 --model besag --replicates many | --replicates",
        "--lattice square:4x4 --model besag --threads 0 | threads",
        "--lattice square:4x4 --model besag --method spectral --solver cg | --solver",
        "--lattice square:4x4 --model besag --max-error 0.1 | --max-error",
        "--lattice square:4x4 --model besag --given-variance 1 | --given",
        "--lattice square:4x4 --model besag --out x.doc | x.doc",
        "--lattice square:4x4 --model besag --out absent/x.npy | absent",
        "--lattice square:4x4 --model sinc --emit dual | --emit dual",
        "--lattice square:4x4 --model kar | kar",
        "--lattice torus:4x4 --boundary open --model besag | square:WxH",
        "--lattice square:100000x100000 --model besag | limit",
        "--graph absent.gal --model besag | absent.gal",
        "--model besag | --lattice",
        "--lattice square:4x4 | --model"
      })
  void badInputGetsOneLineThatNamesIt(String flags, String cause) {
    Run.of("simulate " + flags).refused(cause);
  }

  @Test
  void aRefusalSpeaksOfWhatWasTyped() {
    Run.of(CAR + "--replicates 1e3").refused("--replicates takes a whole number", "'1e3'");
    Run.of(CAR + "--seed abc").refused("--seed takes a whole number", "9223372036854775807");
    Run.of(CAR + "--out {}", folder.resolve("x.jpg")).refused(".npy", ".png");
    assertThat(Run.of("simulate --lattice torus:4x4 --model car --r -0.25").err())
        .contains("(-0.25, 0.25)")
        .doesNotContain("intrinsic");
    Run huge =
        Run.of("simulate --lattice cubic:200x200x200 --boundary infinite --model car --r 0.1");
    assertThat(huge.err()).contains("60000 sites on its surface, and cubic:200x200x200");
  }

  @Test
  void aFailureLeavesTheEarlierFileAndNeverOverwritesAnInput() throws IOException {
    Path file = Files.writeString(folder.resolve("x.csv"), "1,,3\n,5,\n");
    Run.of(CAR + "--given {} --out {}", file, file).refused("would overwrite");
    Run stalled =
        Run.of(
            "simulate --lattice cubic:3000 --model intrinsic --solver jacobi --seed 1 --out {}",
            file);
    assertThat(stalled.status()).isEqualTo(3);
    assertThat(stalled.err()).hasLineCount(1).contains("jacobi");
    assertThat(file).hasContent("1,,3\n,5,\n");
    assertThat(folder.toFile().list()).containsExactly("x.csv");
  }

  @ParameterizedTest
  @CsvSource({"Broken pipe,0,0", "No space left on device,3,1"})
  void aClosedPipeIsQuietAndAFullDiskIsNot(String failure, int status, int lines) {
    for (String output : new String[] {"--seed 1 --out -", "--seed 1"}) {
      var err = new ByteArrayOutputStream();
      var out =
          new OutputStream() {
            @Override
            public void write(int b) throws IOException {
              throw new IOException(failure);
            }
          };
      String[] words = (CAR + output).split(" ", -1);
      assertThat(Main.run(words, out, new PrintStream(err, true, StandardCharsets.UTF_8)))
          .isEqualTo(status);
      assertThat(err.toString(StandardCharsets.UTF_8).lines()).hasSize(lines);
    }
  }

  static Npy array(String command, Object... values) {
    return Npy.of(Run.of(command + " --out -", values).done().bytes());
  }
}
