package org.dualfield.formats.array;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dualfield.formats.Scratch.assertRefused;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dualfield.formats.Choice;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.Scratch;
import org.dualfield.lattice.Graph;
import org.dualfield.lattice.GraphBuilder;
import org.dualfield.lattice.Lattices;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ArrayFileTest {
  private static final ArrayOptions DEFAULT = ArrayOptions.DEFAULT;
  private static final double NA = Double.NaN;

  @TempDir Path folder;

  private ArrayFile open(String text, ArrayOptions options) {
    return ArrayFile.open(Scratch.text(folder, "data", text), options);
  }

  /** As text, in which NaN equals NaN and the rows show. */
  private static String values(ArrayFile file) {
    return Arrays.toString(file.shape()) + Arrays.toString(file.single(file.grid()));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "1.5,2,-4 / 7,NaN,0.25",
        "1.5,2,-4 / 7,,0.25",
        "1,5;2;-4 / 7;NA;0,25",
        "sep=; / 1,5;2;-4 / 7;#N/A;0,25",
        "1.5\t2\t-4 / 7\t\t0.25",
        "  1.5    2  -4e0 /   7  nan 2.5D-1",
        "\"1,5\",\"2\",\"-4\" / \"7\",\"\",\"0,25\"",
        "Récolte 1910,, / ,, / 1.5,2,-4 / 7,NA,0.25",
        "# saved by a script / 1.5,2,-4 /  / 7,nan,0.25",
        "\"\",\"V1\",\"V2\",\"V3\" / \"1\",1.5,2,-4 / \"2\",7,NA,0.25",
        "\"V1\" \"V2\" \"V3\" / \"1\" 1.5 2 -4 / \"2\" 7 NA 0.25",
        "X,V1,V2,V3 / 1,1.5,2,-4 / 2,7,NA,0.25",
        ",X,V1,V2,V3 / 1,1,1.5,2,-4 / 2,2,7,NA,0.25",
        ",Unnamed: 0,0,1,2 / 0,0,1.5,2.0,-4.0 / 1,1,7.0,,0.25",
        ",0,1,2 / 0,1.5,2.0,-4.0 / 1,7.0,,0.25",
        "0,1,2 / 1.5,2.0,-4.0 / 7.0,,0.25",
        "x,y,récolte / 2,1,0.25 / 0,0,1.5 / 1,0,2 / 0,1,7 / 2,0,-4",
        "Trial of 1910 /  / Yield;Y;X / 1,5;3,3;2,51 / 2;3,3;5,02 / ;; / -4;3,3;7,53 / 7;6,6;2,51 /"
            + " 0,25;6,6;7,53",
        "\"\",\"X\",\"x\",\"y\",\"z\" / \"1\",1,1,1,1.5 / \"2\",2,2,1,2 / \"3\",3,3,1,-4 /"
            + " \"4\",4,1,2,7 / \"5\",6,3,2,0.25",
        "# x y v / 0 0 1.5 / 1 0 2 / 2 0 -4 / 0 1 7 / 1 1 nan / 2 1 0.25",
        "ncols 3 / nrows 2 / xllcorner 0 / yllcorner 0 / cellsize 1 / NODATA_value -1 / 7 -1 0.25 /"
            + " 1.5 2 -4",
        "NCOLS 3 / NROWS 2 / XLLCENTER 0 / YLLCENTER 0 / CELLSIZE 1 / 7 -9999 0.25 1.5 / 2 -4",
        "Grid (3x2x1) / 1 / value / 1.5 / 2 / -4 / 7 / -999 / 0.25",
        "Run / 1 3 2 1 / value / 1.5 / 2 / -4 / 7 / -1.0e21 / 0.25",
        "Wells / 3 / Xlocation / Ylocation / Primary / 0 0 1.5 / 5 0 2 / 10 0 -4 / 0 5 7 / 10 5 .25"
      })
  void everySpellingGivesTheSameGridInEveryEncoding(String text) throws IOException {
    for (var saved : Scratch.savings(text.replace(" / ", "\n")).entrySet()) {
      var file = ArrayFile.open(Scratch.bytes(folder, "data", saved.getValue()), DEFAULT);
      assertThat(values(file))
          .as(saved.getKey())
          .isEqualTo("[2, 3][1.5, 2.0, -4.0, 7.0, NaN, 0.25]");
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          1,2,3 / 4,5 / 7,8,9 | line 2 | 2 cells
          5,2,3 / 4,x5,6 | line 2 | 'x5' is not a number
          5,2,3 / 4,inf,6 | line 2 | not finite
          5,2,3 / 4,1e999,6 | line 2 | not finite
          5,2,3 / 4,0x1p3,6 | line 2 | not a number
          5,2,3 / 4,"5,6 / 7,8,9 | line 2 | never closes
          1.5;2 / 3,5;4 | line 2 | mixed
          x,y,v / 0,0,1 / 1,0,2 / 0,0,3 | line 4 | same site
          x,y,v / 0,0,1 / 1,0,2 / 2.4,0,3 | line 3 | regular spacing
          x,y,v / 0,0,1 / ,0,2 | line 3 | 'x' is missing
          x,y,v / 0,0,1 / 1,1,2 / 90000,90000,3 | scattered | not a grid
          ncols 2 / nrows 2 / xllcorner 0 / yllcorner 0 / cellsize 1 / 1 2 / 3 | line 7 | ends after 3
          ncols 1 / nrows 1 / xllcorner 0 / yllcorner 0 / cellsize 1 / 1 2 | line 6 | more values
          ncols 90000 / nrows 90000 / xllcorner 0 / yllcorner 0 / cellsize 1 / 1 | claims | more than the file holds
          Grid (3x2x1) / 1 / value / 1 / 2 | 2 rows | 3 by 2 by 1
          Run / 1 / value / 1 / 2 | where the sites | --lattice
          """)
  void aFaultIsNamedWithItsLine(String text, String place, String cause) {
    assertRefused(() -> values(open(text, DEFAULT)), place, cause);
  }

  static Stream<Arguments> ambiguities() {
    ArrayOptions comma = DEFAULT.withCsv(CsvOptions.DEFAULT.withDecimalComma(Choice.YES));
    ArrayOptions point = DEFAULT.withCsv(CsvOptions.DEFAULT.withDecimalComma(Choice.NO));
    String counted = "1,0.5 / 2,7 / 3,9";
    String sites = "0,0,5 / 1,0,6 / 0,1,7 / 1,1,8";
    String gap = "5,2 / , / 3,4";
    return Stream.of(
        arguments("1,234\t2 / 5\t4", "--decimal-comma", comma, "[2, 2][1.234, 2.0, 5.0, 4.0]"),
        arguments("1,234\t2 / 5\t4", "--decimal-point", point, "[2, 2][1234.0, 2.0, 5.0, 4.0]"),
        arguments("3,63 / 4,06", "--decimal-comma", comma, "[2][3.63, 4.06]"),
        arguments(counted, "--row-names", DEFAULT.withRowNames(Choice.YES), "[3][0.5, 7.0, 9.0]"),
        arguments(
            counted,
            "--no-row-names",
            DEFAULT.withRowNames(Choice.NO),
            "[3, 2][1.0, 0.5, 2.0, 7.0, 3.0, 9.0]"),
        arguments(
            sites, "--layout sites", DEFAULT.withMatrix(Choice.NO), "[2, 2][5.0, 6.0, 7.0, 8.0]"),
        arguments(
            gap,
            "--empty-rows skip",
            DEFAULT.withEmptyRowsMissing(Choice.NO),
            "[2, 2][5.0, 2.0, 3.0, 4.0]"),
        arguments(
            gap,
            "--empty-rows missing",
            DEFAULT.withEmptyRowsMissing(Choice.YES),
            "[3, 2][5.0, 2.0, NaN, NaN, 3.0, 4.0]"),
        arguments(
            "x,y,grain,straw / 0,0,1,2 / 1,0,3,4",
            "--column",
            DEFAULT.withColumn("STRAW"),
            "[1, 2][2.0, 4.0]"),
        arguments(
            "e,n,h / 0,0,2 / 0,1,4",
            "--coordinates",
            DEFAULT.withCoordinates(List.of("e", "n")),
            "[2, 1][2.0, 4.0]"));
  }

  @ParameterizedTest
  @MethodSource("ambiguities")
  void anAmbiguityNamesTheFlagThatSettlesIt(
      String text, String flag, ArrayOptions settled, String expected) {
    assertRefused(() -> values(open(text, DEFAULT)), flag);
    assertThat(values(open(text, settled))).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(doubles = {-9999, -32768, -3.4028234663852886e38})
  void anotherToolsMarkForAGapIsPointedOut(double mark) {
    String text = "5," + mark + ",2";
    assertThat(open(text, DEFAULT).notices()).singleElement().asString().contains("--no-data=-");
    assertThat(values(open(text, DEFAULT.withNoData(mark)))).isEqualTo("[1, 3][5.0, NaN, 2.0]");
  }

  @Test
  void aCornerLiesHalfACellFromItsCentre() {
    String text = "ncols 1 / nrows 1 / xllcorner 10 / yllcenter 20 / cellsize 4 / 1";
    Placement place = open(text, DEFAULT).placement().orElseThrow();
    assertThat(List.of(place.origin(0), place.origin(1), place.spacing(1)))
        .containsExactly(12.0, 20.0, 4.0);
  }

  @Test
  void rowsFindTheirSitesByLabel() {
    Graph graph = new GraphBuilder(3).labels(List.of("01001", "e\u0301", "c")).build();
    assertThat(Arrays.toString(open("Name,rate / \u00e9,2 / 1001,5", DEFAULT).single(graph)))
        .isEqualTo(Arrays.toString(new double[] {5, 2, NA}));
    assertRefused(() -> open("site,rate / c,2 / d,5", DEFAULT).single(graph), "line 3", "'d'");
  }

  @Test
  void aWrongShapeNamesBothShapes() {
    assertRefused(
        () -> open("5,2,3 / 4,5,6", DEFAULT).single(Lattices.square(2, 3)), "(2, 3)", "(3, 2)");
  }

  @Test
  void anNpyFileMustHoldWhatItsHeaderClaims() throws IOException {
    Path path =
        Scratch.arrays(
            folder.resolve("a.npy"), ArrayLayout.draws(Lattices.square(2, 2), 1), new double[4]);
    byte[] whole = Files.readAllBytes(path);
    Files.write(path, Arrays.copyOf(whole, whole.length - 1));
    assertRefused(() -> ArrayFile.open(path, DEFAULT), "(1, 2, 2)", "more than the file holds");
    Files.write(path, Arrays.copyOf(whole, whole.length + 8));
    assertRefused(() -> ArrayFile.open(path, DEFAULT), "more data follow");
  }

  @Test
  void aFormatThatCannotHoldTheArrayIsRefused() {
    assertRefused(
        () -> ArrayWriter.check(Path.of("a.asc"), ArrayLayout.draws(Lattices.square(2, 2), 2)),
        "one draw");
    assertRefused(
        () -> ArrayWriter.check(Path.of("a.vti"), ArrayLayout.draws(Lattices.kagome(2, 2), 1)),
        "use .npy or .csv");
  }
}
