package org.dualfield.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.dualfield.InvalidInputException;
import org.dualfield.ResourceLimitException;
import org.dualfield.formats.array.ArrayFile;
import org.dualfield.formats.array.ArrayLayout;
import org.dualfield.formats.array.ArrayOptions;
import org.dualfield.formats.array.Draws;
import org.dualfield.formats.graph.GraphFile;
import org.dualfield.formats.graph.GraphFormat;
import org.dualfield.formats.graph.GraphOptions;
import org.dualfield.formats.graph.MatrixFile;
import org.dualfield.formats.table.PointsFile;
import org.dualfield.formats.table.Table;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.Lattices;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded: a damaged file gives a result or a refusal of one line, and nothing else. */
@Timeout(value = 120, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class MutationTest {
  private static final int TRIALS = Integer.getInteger("dualfield.mutations", 400);
  private static final List<String> PIECES =
      List.of(
          "\n",
          "\r",
          ",",
          ";",
          " ",
          "\t",
          "\"",
          "'",
          "#",
          "%",
          "-",
          ".",
          "0",
          "1",
          "e",
          "NA",
          "1e308",
          "-1e308",
          "99999999999",
          "2147483647",
          "(",
          ")",
          ":",
          "=",
          "x",
          ",,,",
          "\n\n",
          "\u00ff");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(GraphFormat.class)
  void graphsAndMatrices(GraphFormat format) throws IOException {
    Path path =
        Scratch.graph(
            folder.resolve("g"),
            Lattices.square(2, format == GraphFormat.ADJACENCY ? 2 : 3),
            format);
    byte[] valid = Files.readAllBytes(path);
    mutate(valid, file -> GraphFile.read(file, GraphOptions.DEFAULT));
    mutate(
        valid,
        file -> GraphFile.read(file, GraphOptions.DEFAULT.withFormat(format).withSymmetrize(true)));
    if (format == GraphFormat.MATRIX_MARKET || format == GraphFormat.ADJACENCY) {
      mutate(valid, file -> MatrixFile.read(file, CsvOptions.DEFAULT));
    }
  }

  @ParameterizedTest
  @CsvSource({
    "npy, 2",
    "npy.gz, 1",
    "csv, 1",
    "csv, 2",
    "csv.gz, 1",
    "asc, 1",
    "gslib, 2",
    "vti, 2"
  })
  void arrays(String extension, int count) throws IOException {
    Graph grid = Lattices.square(3, 2);
    double[][] draws = new double[count][];
    Arrays.fill(draws, new double[] {1.5, -2, Double.NaN, 4e-9, 5, 6});
    byte[] valid =
        Files.readAllBytes(
            Scratch.arrays(
                folder.resolve("a." + extension), ArrayLayout.draws(grid, count), draws));
    mutate(
        valid,
        path -> {
          var file = ArrayFile.open(path, ArrayOptions.DEFAULT);
          drain(file, file.grid());
        });
    mutate(valid, path -> drain(ArrayFile.open(path, ArrayOptions.DEFAULT), grid));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "site,x,y,value\n0,0,0,1.5\n1,1,0,2\n2,0,1,3\n",
        "Title\n\"\";\"value\"\n\"0\";1,5\n\"2\";2\n"
      })
  void tablesAndPoints(String text) {
    byte[] valid = text.getBytes(StandardCharsets.UTF_8);
    mutate(valid, path -> PointsFile.read(path, CsvOptions.DEFAULT).points());
    mutate(valid, path -> Table.read(path, CsvOptions.DEFAULT).numbers("value"));
    mutate(valid, path -> drain(ArrayFile.open(path, ArrayOptions.DEFAULT), Lattices.complete(3)));
  }

  private static void drain(ArrayFile file, Graph graph) {
    try (Draws draws = file.on(graph)) {
      double[] values = new double[draws.size()];
      while (draws.next(values)) {
        assertThat(Arrays.stream(values).noneMatch(Double::isInfinite)).isTrue();
      }
    }
  }

  private void mutate(byte[] valid, Consumer<Path> reader) {
    var random = new Random(6);
    int refused = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      var text = new StringBuilder(new String(valid, StandardCharsets.ISO_8859_1));
      for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isEmpty(); edits--) {
        edit(text, random);
      }
      try {
        reader.accept(
            Scratch.bytes(
                folder, "damaged", text.toString().getBytes(StandardCharsets.ISO_8859_1)));
      } catch (InvalidInputException | ResourceLimitException e) {
        assertThat(e.getMessage()).as(text.toString()).hasLineCount(1).contains("damaged");
        refused++;
      } catch (RuntimeException e) {
        throw new AssertionError("trial " + trial + " on:\n" + text, e);
      }
    }
    assertThat(refused).isPositive();
  }

  private static void edit(StringBuilder text, Random random) {
    int from = random.nextInt(text.length());
    int to = Math.min(text.length(), from + 1 + random.nextInt(8));
    String piece = PIECES.get(random.nextInt(PIECES.size()));
    switch (random.nextInt(6)) {
      case 0 -> text.setCharAt(from, (char) random.nextInt(256));
      case 1 -> text.delete(from, to);
      case 2 -> text.insert(random.nextInt(text.length()), text.substring(from, to));
      case 3 -> text.setLength(from);
      case 4 -> text.insert(from, piece);
      default -> text.replace(from, from + 1, piece);
    }
  }
}
