package org.dualfield.cli.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dualfield.cli.Main;
import org.dualfield.cli.Run;
import org.dualfield.sample.Sampler;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Studies in processes of their own: killed, holding a folder, or on another kernel. */
@Timeout(300)
class OtherProcessTest {
  private static final String STUDY =
      "study --lattice torus:16x16 --model car --vary r=0.1,0.2 --common-random-numbers --max-lag 2"
          + " --block-size 32 --seed 1";

  @TempDir Path root;

  private Process start(String property, String command, Path dir) throws IOException {
    var words =
        new ArrayList<>(
            List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString(), property));
    words.addAll(
        List.of(
            "--add-modules",
            "jdk.incubator.vector",
            "-cp",
            System.getProperty("java.class.path"),
            Main.class.getName()));
    words.addAll(List.of(command.split(" ", -1)));
    words.addAll(List.of("--dir", dir.toString()));
    return new ProcessBuilder(words)
        .redirectErrorStream(true)
        .redirectOutput(root.resolve("log").toFile())
        .start();
  }

  private static int blocks(Path dir) {
    File[] files = dir.resolve("blocks").toFile().listFiles();
    return files == null ? 0 : files.length;
  }

  @Test
  void aKilledStudyGoesOnToTheSameBytes() throws IOException, InterruptedException {
    Path dir = root.resolve("killed");
    for (int kill = 1; kill <= 2; kill++) {
      int wanted = blocks(dir) + 10;
      // So many replicates that the process cannot end before it is killed.
      Process process =
          start("-Xmx256m", STUDY + " --replicates 1000000000 --threads " + kill, dir);
      try {
        while (blocks(dir) < wanted) {
          assertThat(process.isAlive()).isTrue();
          Thread.sleep(2);
        }
        Run.of(STUDY + " --dir {}", dir).refused("is being written by another run");
      } finally {
        process.destroyForcibly().waitFor();
      }
    }
    assertThat(dir.resolve("results.csv")).doesNotExist();

    String rest = STUDY + " --replicates " + (32 * blocks(dir) + 100) + " --dir {}";
    assertThat(Run.of(rest, dir).done().err()).isEmpty();
    Run.of(rest + " --threads 1", root.resolve("unbroken")).done();
    assertThat(dir.resolve("results.csv"))
        .hasSameBinaryContentAs(root.resolve("unbroken/results.csv"));
  }

  @Test
  void aMergeAcrossKernelsSaysSo() throws IOException, InterruptedException {
    assumeFalse(Sampler.kernel().equals("scalar"), "this machine has no vector kernel");
    String study =
        "study --lattice square:120x120 --model car --r 0.2 --method cholesky --statistic max"
            + " --block-size 2 --replicates 4 --seed 1 --shard ";
    assertThat(start("-Ddualfield.kernel=scalar", study + "1/2", root.resolve("scalar")).waitFor())
        .isZero();
    Run.of(study + "2/2 --dir {}", root.resolve("vector")).done();
    Run merge =
        Run.of(
                "study merge {} {} --dir {}",
                root.resolve("scalar"),
                root.resolve("vector"),
                root.resolve("out"))
            .done();
    assertThat(merge.err())
        .hasLineCount(1)
        .contains("different kernels", "scalar", Sampler.kernel());
  }
}
