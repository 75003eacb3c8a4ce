package org.dualfield.formats;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dualfield.formats.Scratch.assertRefused;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dualfield.formats.array.ArrayFile;
import org.dualfield.formats.array.ArrayLayout;
import org.dualfield.formats.array.ArrayOptions;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** NumPy, GDAL and R read what is written here, and write what is read. Each skips if absent. */
class OutsideToolsTest {
  private static final Graph GRID = Lattices.square(3, 2);
  private static final double[] VALUES = {1.5, 2, -4, 7, Double.NaN, 0.25};

  @TempDir Path folder;

  private String run(String... command) throws IOException, InterruptedException {
    Process process =
        new ProcessBuilder(command).directory(folder.toFile()).redirectErrorStream(true).start();
    String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).as(output).isZero();
    return output;
  }

  private static void require(String... probe) throws InterruptedException {
    boolean works;
    try {
      works = new ProcessBuilder(probe).start().waitFor() == 0;
    } catch (IOException e) {
      works = false;
    }
    assumeTrue(works, String.join(" ", probe) + " fails here");
  }

  private String numpy(String script) throws IOException, InterruptedException {
    require("/usr/bin/python3", "-c", "import numpy");
    return run("/usr/bin/python3", "-c", "import numpy as np\n" + script);
  }

  private void assertEachHolds(String prefix, int files, double... expected) throws IOException {
    try (Stream<Path> all = Files.list(folder)) {
      assertThat(all.filter(path -> path.getFileName().toString().matches(prefix + "[^.]*\\.\\w+")))
          .hasSize(files)
          .allSatisfy(
              path -> {
                var file = ArrayFile.open(path, ArrayOptions.DEFAULT);
                assertThat(file.shape()).containsExactly(2, 3);
                assertThat(Arrays.toString(file.single(GRID))).isEqualTo(Arrays.toString(expected));
              });
    }
  }

  @Test
  void numpyReadsRowIAsYEqualToI() throws Exception {
    Scratch.arrays(folder.resolve("a.npy"), ArrayLayout.draws(GRID, 2), new double[6], VALUES);
    Scratch.arrays(folder.resolve("a.csv"), ArrayLayout.draws(GRID, 1), VALUES);
    String rows = "[[1.5, 2.0, -4.0], [7.0, nan, 0.25]]\n";
    assertThat(
            numpy(
                "print(np.load('a.npy')[1].tolist()); print(np.loadtxt('a.csv',"
                    + " delimiter=',').tolist())"))
        .isEqualTo(rows + rows);
  }

  @Test
  void everyTypeOrderAndVersionOfNumpyIsRead() throws Exception {
    numpy(
        """
        import itertools
        data = {'f': [1.5, 2, -4, 7, np.nan, 0.25], 'i': [1, -2, 3, -128, 5, 127], 'u': [1, 2, 3, 128, 5, 255]}
        types = 'f2 f4 f8 i1 i2 i4 i8 u1 u2 u4 u8'.split()
        for k, (kind, end, order, version) in enumerate(itertools.product(types, '<>', 'CF', (1, 2, 3))):
            array = np.array(np.reshape(data[kind[0]], (2, 3)), dtype=end + kind, order=order)
            with open(f'{kind[0]}{k}.npy', 'wb') as out:
                np.lib.format.write_array(out, array, (version, 0))
        np.savetxt('f.txt', np.reshape(data['f'], (2, 3)), header='a grid')
        np.save('cube.npy', np.asfortranarray(np.arange(24).reshape(2, 3, 4)))
        np.save('complex.npy', np.ones(2) * 1j)
        """);
    assertEachHolds("f", 37, VALUES);
    assertEachHolds("i", 48, 1, -2, 3, -128, 5, 127);
    assertEachHolds("u", 48, 1, 2, 3, 128, 5, 255);
    assertThat(
            ArrayFile.open(folder.resolve("cube.npy"), ArrayOptions.DEFAULT)
                .single(Lattices.cubic(4, 3, 2)))
        .isEqualTo(IntStream.range(0, 24).asDoubleStream().toArray());
    assertRefused(() -> ArrayFile.open(folder.resolve("complex.npy"), ArrayOptions.DEFAULT), "c16");
  }

  @Test
  void gdalPutsEachValueAtItsOwnCoordinates() throws Exception {
    require("gdal_translate", "--version");
    Scratch.arrays(folder.resolve("a.asc"), ArrayLayout.draws(GRID, 1), VALUES);
    run("gdal_translate", "-of", "XYZ", "a.asc", "a.xyz");
    assertThat(Files.readAllLines(folder.resolve("a.xyz")))
        .containsExactlyInAnyOrder("0 0 1.5", "1 0 2", "2 0 -4", "0 1 7", "1 1 -9999", "2 1 0.25");
    run("gdal_translate", "-of", "AAIGrid", "a.asc", "g1.asc");
    run("gdalwarp", "-dstnodata", "nan", "a.asc", "a.tif");
    run("gdal_translate", "-of", "AAIGrid", "a.tif", "g2.asc");
    assertEachHolds("g", 2, VALUES);
  }

  @Test
  void whatRWritesIsRead() throws Exception {
    require("Rscript", "--version");
    Scratch.text(
        folder,
        "write.R",
        """
        m <- rbind(c(1.5, 2, -4), c(7, NA, 0.25))
        d <- data.frame(expand.grid(x = 1:3, y = 1:2), z = c(t(m)))
        for (k in 1:2) {
          data <- list(m, d)[[k]]
          write.csv(data, paste0("r1", k, ".csv"))
          write.csv2(data, paste0("r2", k, ".csv"))
          write.table(data, paste0("r3", k, ".txt"))
          write.table(data, paste0("r4", k, ".tsv"), sep = "\\t", col.names = NA, na = "")
          write.csv(data, paste0("r5", k, ".csv"), row.names = FALSE)
        }
        write.csv(read.csv("r12.csv"), "r6.csv")
        """);
    run("Rscript", "write.R");
    assertEachHolds("r", 11, VALUES);
  }
}
