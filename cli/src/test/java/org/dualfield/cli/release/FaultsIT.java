package org.dualfield.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Faults and limits as a user meets them: through the launcher, in a process of its own. */
@EnabledOnOs(OS.LINUX)
class FaultsIT {
  private static final Path CLI =
      Path.of(System.getProperty("dualfield.root", ".."), "cli").toAbsolutePath();
  private static final String DRAW =
      "\"$1\" simulate --lattice square:100x100 --model car --r 0.2 --seed 1 ";

  @TempDir Path folder;

  /** Runs a script in the empty folder "work", with the launcher as $1 and a heap of 256 MB. */
  private Run run(String script) throws IOException, InterruptedException {
    return Shell.run(
        folder,
        "export DUALFIELD_JAR=$2 JAVA_OPTS=-Xmx256m LC_ALL=C.UTF-8; mkdir -p work; cd work; "
            + script,
        CLI.resolve("src/dist/bin/dualfield"),
        CLI.resolve("target/dualfield.jar"));
  }

  private void assertOnlyTheEarlierFileIsLeft() {
    assertThat(folder.resolve("work").toFile().list()).containsExactly("a.csv");
    assertThat(folder.resolve("work/a.csv")).hasContent("earlier");
  }

  private static void assertFailed(Run run, int status, String cause) {
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.bytes()).isEmpty();
    assertThat(run.err()).hasLineCount(1).contains(cause);
  }

  /** A limit on the size of files fails a write midway, as a full disk does. */
  @Test
  void aFullDiskKeepsTheEarlierFile() throws Exception {
    assertFailed(
        run("echo earlier >a.csv; ulimit -f 64; " + DRAW + "--out a.csv"), 3, "cannot write a.csv");
    assertOnlyTheEarlierFileIsLeft();
    assertFailed(run(DRAW + "--out - >/dev/full"), 3, "no space");
  }

  @ParameterizedTest
  @CsvSource({"INT, 130", "TERM, 143"})
  void anInterruptKeepsTheEarlierFile(String signal, int status) throws Exception {
    Run run =
        run(
            "echo earlier >a.csv; env --default-signal=INT "
                + DRAW
                + "--replicates 5000 --out a.csv & while kill -0 $! && [ -z \"$(find . -name"
                + " '.*.tmp' -size +8 2>/dev/null)\" ]; do sleep 0.05; done; kill -"
                + signal
                + " $!; wait $!");
    assertThat(run.status()).as(run.err()).isEqualTo(status);
    assertThat(run.err()).isEmpty();
    assertOnlyTheEarlierFileIsLeft();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        DRAW + "--replicates 1000000 --out -",
        "\"$1\" moments --lattice square:150x150 --model gaussian"
      })
  void aClosedPipeEndsTheRunQuietly(String command) throws Exception {
    Run run = run("set -o pipefail; " + command + " | head -c 10").done();
    assertThat(run.bytes()).hasSize(10);
    assertThat(run.err()).isEmpty();
  }

  @Test
  void aBadOutputIsRefusedBeforeTheWork() throws Exception {
    assertFailed(
        run(DRAW + "--replicates 1000000000 --out absent/a.npy"), 2, "cannot write absent/a.npy");
    Run run =
        run(
            "echo 5,2 >a.csv; ln -s a.csv b.csv; \"$1\" simulate --lattice square:2x1 --model car"
                + " --r 0.1 --given a.csv --out b.csv");
    assertFailed(run, 2, "would overwrite the input a.csv");
    assertThat(folder.resolve("work/a.csv")).hasContent("5,2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          400000000\\n1 0\\n | info --graph f | 2 | more than the file holds
          0 400000000 map id\\n1 2 1\\n2 1 1\\n | info --graph f | 3 | than the heap
          %%MatrixMarket matrix coordinate real symmetric\\n400000000 400000000 1\\n1 1 1 | info --model precision --matrix f | 3 | than the heap
          ncols 40000\\nnrows 40000\\nxllcorner 0\\nyllcorner 0\\ncellsize 1\\n1 | variogram f | 2 | more than the file holds
          0 | simulate --lattice square:100000x100000 --model car --r 0.2 | 2 | sites
          0 | simulate --lattice square:20000x20000 --model car --r 0.2 | 3 | heap
          """)
  void whatCannotFitIsRefusedInASmallHeap(String text, String command, int status, String cause)
      throws Exception {
    assertFailed(run("printf %b '" + text + "' >f; \"$1\" " + command), status, cause);
  }

  @Test
  void anEndlessLineOrPipeIsRefused() throws Exception {
    assertFailed(
        run("head -c 70000000 /dev/zero | tr '\\0' 7 | gzip -1 >f; \"$1\" variogram f"),
        2,
        "longer than the limit");
    assertFailed(run("yes 1,2 2>/dev/null | \"$1\" variogram /dev/stdin"), 2, "a pipe may hold");
  }

  @Test
  void runningOutOfMemoryIsExit3WithAdvice() throws Exception {
    Run run =
        run("yes 5,2,3,4 2>/dev/null | head -n 1000000 >f; JAVA_OPTS=-Xmx32m \"$1\" variogram f");
    assertFailed(run, 3, "JAVA_OPTS=-Xmx");
    assertThat(run.err()).containsOnlyOnce("JAVA_OPTS");
  }
}
