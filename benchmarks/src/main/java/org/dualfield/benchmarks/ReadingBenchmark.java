package org.dualfield.benchmarks;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.array.ArrayFile;
import org.dualfield.formats.array.ArrayOptions;
import org.dualfield.formats.graph.GraphFile;
import org.dualfield.formats.graph.GraphOptions;
import org.dualfield.formats.graph.MatrixFile;
import org.dualfield.lattice.Graph;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/**
 * Reads large text files once in each of several cold JVMs, as a user does. The peer of the CSV and
 * of the matrix is the JDK's own way: a line at a time, split, and parsed.
 */
@BenchmarkMode(Mode.SingleShotTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(5)
public class ReadingBenchmark {
  /** A temporary file, written with the JDK alone so that no reader is warmed. */
  @State(Scope.Benchmark)
  public abstract static class TextFile {
    Path path = Path.of("");

    abstract void write(Writer out, Random random) throws IOException;

    @Setup
    public void create() throws IOException {
      path = Files.createTempFile("dualfield", ".txt");
      try (Writer out = Files.newBufferedWriter(path)) {
        write(out, new Random(1));
      }
    }

    @TearDown
    public void delete() throws IOException {
      Files.delete(path);
    }
  }

  /** A million sites with six neighbours each, whose ids are in random order. */
  public static class Gal extends TextFile {
    @Override
    void write(Writer out, Random random) throws IOException {
      int sites = 1_000_000;
      List<Integer> ids = shuffled(sites, random);
      out.write("0 " + sites + " map id\n");
      for (int site = 0; site < sites; site++) {
        out.write(ids.get(site) + " 6\n");
        for (int step : new int[] {-1000, -999, -1, 1, 999, 1000}) {
          out.write(ids.get(Math.floorMod(site + step, sites)) + (step < 1000 ? " " : "\n"));
        }
      }
    }
  }

  /** Ten million normals with all their digits, 2,500 to a row. */
  public static class Csv extends TextFile {
    @Override
    void write(Writer out, Random random) throws IOException {
      for (int k = 1; k <= 10_000_000; k++) {
        out.write(random.nextGaussian() + (k % 2500 == 0 ? "\n" : ","));
      }
    }
  }

  /** One triangle of a precision on 500,000 sites of degree six in random order: 45 MB. */
  public static class Matrix extends TextFile {
    @Override
    void write(Writer out, Random random) throws IOException {
      int sites = 500_000;
      List<Integer> ids = shuffled(sites, random);
      out.write("%%MatrixMarket matrix coordinate real symmetric\n");
      out.write(sites + " " + sites + " " + 4 * sites + "\n");
      for (int site = 0; site < sites; site++) {
        int i = ids.get(site);
        out.write(i + " " + i + " 6.500000\n");
        for (int step : new int[] {1, 699, 700}) {
          int j = ids.get((site + step) % sites);
          out.write(Math.max(i, j) + " " + Math.min(i, j) + " -1.00000\n");
        }
      }
    }
  }

  @Benchmark
  public Graph gal(Gal file) {
    return GraphFile.read(file.path, GraphOptions.DEFAULT).graph();
  }

  @Benchmark
  public double[] csv(Csv file) {
    var array = ArrayFile.open(file.path, ArrayOptions.DEFAULT);
    return array.single(array.grid());
  }

  @Benchmark
  public double csvByJdk(Csv file) throws IOException {
    return sum(file.path, ",");
  }

  @Benchmark
  public MatrixFile matrix(Matrix file) {
    return MatrixFile.read(file.path, CsvOptions.DEFAULT);
  }

  @Benchmark
  public double matrixByJdk(Matrix file) throws IOException {
    return sum(file.path, " ");
  }

  private static double sum(Path path, String delimiter) throws IOException {
    try (Stream<String> lines = Files.lines(path)) {
      return lines
          .filter(line -> !line.startsWith("%"))
          .flatMap(line -> Arrays.stream(line.split(delimiter, -1)))
          .mapToDouble(Double::parseDouble)
          .sum();
    }
  }

  private static List<Integer> shuffled(int sites, Random random) {
    var ids = new ArrayList<>(IntStream.rangeClosed(1, sites).boxed().toList());
    Collections.shuffle(ids, random);
    return ids;
  }
}
