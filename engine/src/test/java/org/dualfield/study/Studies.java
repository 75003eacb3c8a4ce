package org.dualfield.study;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Lattices;
import org.dualfield.model.Car;
import org.dualfield.model.Field;
import org.dualfield.sample.Method;
import org.dualfield.sample.SamplerOptions;

/** Small studies, and ways to look at their folders. */
final class Studies {
  private Studies() {}

  static Field torus(int side, double r) {
    return Car.withWeights(r).on(Lattices.square(side, side).withBoundary(Boundary.TORUS));
  }

  static SamplerOptions threads(int threads) {
    return SamplerOptions.of(Method.AUTO).withThreads(threads);
  }

  /** Two fields, compared, in blocks of 16. */
  static Study pair(Statistic... statistics) {
    return Study.of(List.of(torus(6, 0.1), torus(6, 0.2)), statistics)
        .parameter("r", List.of(0.1, 0.2))
        .commonRandomNumbers()
        .blockSize(16);
  }

  static Study pair() {
    return pair(Statistics.variogram(1), Statistics.max());
  }

  static String results(Path folder) throws IOException {
    return Files.readString(folder.resolve("results.csv"));
  }

  static List<Path> blocks(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder.resolve("blocks"))) {
      return files.sorted().toList();
    }
  }

  /** Returns the time and the bytes of every file but the lock, which reading would release. */
  static Map<Path, String> snapshot(Path folder) {
    try (Stream<Path> files = Files.walk(folder)) {
      var all = new TreeMap<Path, String>();
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String bytes = file.endsWith("lock") ? "" : Arrays.toString(Files.readAllBytes(file));
        all.put(file, Files.getLastModifiedTime(file) + bytes);
      }
      return all;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the number of draws that a run had to make. */
  static long draws(Study study, long replicates, long seed) {
    long[] made = new long[1];
    study.progress((done, total) -> made[0] = done).run(replicates, seed);
    return made[0];
  }
}
