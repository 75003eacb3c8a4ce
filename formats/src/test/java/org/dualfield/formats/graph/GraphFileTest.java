package org.dualfield.formats.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dualfield.formats.Scratch.assertRefused;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.dualfield.formats.Choice;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.Scratch;
import org.dualfield.lattice.Graph;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GraphFileTest {
  private static final GraphOptions DEFAULT = GraphOptions.DEFAULT;

  @TempDir Path folder;

  private GraphFile read(String name, String text, GraphOptions options) {
    return GraphFile.read(Scratch.text(folder, name, text), options);
  }

  private String graph(String name, String text, GraphOptions options) {
    return Scratch.describe(read(name, text, options).graph());
  }

  /** The file has no extension, so only its content can name its format. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          gal | 4 / 1 1 / 2 / 2 2 / 1 3 / 3 1 / 2 / 4 0 | 1-2 2-3 4
          gal | 0 4 map id / zé 0 /  / c 2 / a b / b 1 / c / a 1 / c | zé c-b c-a
          gal | 0 3 map id / 9 0 / 007 1 / 101.00 / 101.00 1 / 007 | 9 007-101.00
          gal | 2 / 1e+05 1 / 7 / 7 1 / 100000 | 100000-7
          gwt | 0 4 map id / 4 1 2.5 / 1 4 2.5 / 1 2 9 / 2 1 9 | 1-2 1-4 3
          gwt | 3 / 10 9 1 / 9 10 1 | 9-10 island-1
          gwt | 0 3 map id / a b 1 / b a 1 / c c 0 | a-b c
          inla | 4 / 1 1 2 / 2 2 1 3 / 3 1 2 / 4 0 | 1-2 2-3 4
          inla | # map / 3 / 2 1 0 # last / 0 1 2 / 1 0 | 0-2 1
          inla | 3 1 1 2 2 2 1 3 3 1 2 | 1-2 2-3
          inla | 3 1 1 / 2 2 2 / 1 3 3 / 1 2 | 1-2 2-3
          winbugs | list(num = c(1, 2, 1, 0), / adj = c(2, / 1, 3, 2), / sumNumNeigh = 4) | 1-2 2-3 4
          winbugs | list(adj = c(2:3, 1L, 1L), weights = c(2, 1, 2, 1), / num = c(2L, 1L, 1L)) | 1-2:2.0 1-3
          mtx | %%MatrixMarket matrix coordinate real symmetric / % note / 3 3 1 / 3 1 2.5 | 1-3:2.5 2
          mtx | %%MatrixMarket matrix coordinate integer general / 2 2 2 / 1 2 3 / 2 1 3 | 1-2:3.0
          mtx | %%MatrixMarket matrix coordinate pattern symmetric / 3 3 2 / 2 1 / 3 2 | 1-2 2-3
          mtx | %%MatrixMarket matrix array real symmetric / 3 3 / 0 / 0 / 2 / 0 / 1 / 0 | 1-3:2.0 2-3
          mtx | %%MatrixMarket matrix array real general / 2 2 / 0 / 4 / 4 / 0 | 1-2:4.0
          edges | from,to / 10,9 / 9,2 / 5, | 2-9 5 9-10
          edges | Weight;Target;Source / 1,5;b;é / 1,5;é;b | b-é:1.5
          edges | "","from","to" / "1",1,2 / "2",3,NA | 1-2 3
          edges | from,to / NA,ZA / ZA,BW | BW-ZA NA-ZA
          edges | Borders of 2020 /  / from,to / "Lake, North",b | Lake, North-b
          edges | 1 2 {} / 2 3 {} / 1 3 {} | 1-2 1-3 2-3
          edges | 1.000e+00 2.000e+00 / 2.0 3E+00 / 3 4 | 1-2 2-3 3-4
          adjacency | 0,1,0 / 1,0,2 / 0,2,0 | 0-1 1-2:2.0
          adjacency | "","b","é" / "b",0,1 / "é",1,0 | b-é
          adjacency | "V1" "V2" "V3" / "1" 0 1 0 / "2" 1 0 0 / "3" 0 0 0 | 1-2 3
          adjacency | ,0,1,2 / 0,0,1,1 / 1,1,0,0 / 2,1,0,0 | 0-1 0-2
          """)
  void eachFormatIsToldByContentInEveryEncoding(String format, String text, String expected)
      throws IOException {
    for (var saved : Scratch.savings(text.replace(" / ", "\n")).entrySet()) {
      var file = GraphFile.read(Scratch.bytes(folder, "map", saved.getValue()), DEFAULT);
      assertThat(Scratch.describe(file.graph())).as(saved.getKey()).isEqualTo(expected);
      assertThat(file.format()).as(saved.getKey()).hasToString(format);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a.gal | 2 / 1 1 / 2 / 2 1 / 5 | line 5 | '5' is an unknown id
          a.gal | 2 / 1 0 /  / 1 0 | line 4 | repeated from line 2
          a.gal | 2 / 1 1 / 1 / 2 0 | line 3 | self-loop
          a.gal | 2 / 1 2 / 2 / 2 1 / 1 | line 3 | count of 2 on line 2
          a.gal | 2 / 1 1 / 2 / 2 0 | line 3 | '1' to '2' but not back; --symmetrize
          a.gal | 2 / 1 2 / 2 2 / 2 1 / 1 | line 3 | is repeated
          a.gal | 1 / 1 0 /  / 2 0 | line 4 | more records
          a.gal | 3 / 1 1 / 2 / 2 1 / 1 | line 5 | after 2 of the 3
          a.gal | 400000000 / 1 0 | line 1 | more than the file holds
          a.gwt | 2 / 1 2 1 / 2 3 1 | line 3 | '3' is unknown
          a.gwt | 2 / 1 2 1 / 2 1 -1 | line 3 | negative
          a.gwt | 2 / 1 2 1 / 2 2 1 | line 3 | self-loop
          a.graph | 2 / 1 1 2 / 2 1 7 | line 3 | 7 is an unknown id
          a.graph | 2 / 1 1 2 / 1 1 2 | line 3 | repeated from line 2
          a.graph | 3 / 1 2 2 / 2 2 1 3 / 3 1 2 | line | count on line 2
          a.bugs | list(num = c(1, 1), / adj = c(2, 1, 1)) | line 2 | add up to 2
          a.bugs | list(num = c(1, 1), / adj = c(2, / 3)) | line 3 | the id 3
          a.bugs | list(num = c(1, 1), adj = c(2, 1), / weights = c(-1, -1)) | line 2 | negative
          a.mtx | %%MatrixMarket matrix coordinate real symmetric / 2 2 1 / 3 1 1 | line 3 | unknown id
          a.mtx | %%MatrixMarket matrix coordinate real symmetric / 2 2 2 / 2 1 1 / 1 2 1 | line 4 | one triangle
          a.mtx | %%MatrixMarket matrix coordinate real general / 2 2 2 / 2 1 1 / 1 2 3 | line 3 | weight back is 3 (line 4)
          a.mtx | %%MatrixMarket matrix coordinate real general / 2 2 900000000 / 2 1 1 | line 2 | more than the file holds
          a.mtx | %%MatrixMarket matrix coordinate complex general / 2 2 0 | line 1 | 'complex'
          a.csv | from,to,weight / a,b,1 / b,c,-2 | line 3 | negative
          a.csv | from,to / a,b / b,a / b,c | line 4 | --symmetrize
          a.csv | from,to / a,b / c,c | line 3 | self-loop
          a.csv | from,to / 1,2 / NaN,3 | line 3 | missing
          a.csv | county,beside / a,b / b,c | line 1 | --graph-header
          a.csv | Var1,Var2,Freq / a,b,1 / a,c,0 / b,c,0 | 'Freq' | --use-weights or --ignore-weights
          a.csv | from,to / 01,2 / 1,3 | '01', '1' | one site or two
          a.csv | ,b,a / a,0,1 / b,1,0 | 'a' | different orders
          a.csv | 0,1,0,0,0 / 1,0,0,0,0 | square | 2 by 5
          """)
  void aFaultIsNamedWithItsLine(String name, String text, String place, String cause) {
    assertRefused(() -> read(name, text, DEFAULT), name, place, cause);
  }

  @Test
  void theExtensionDecidesBetweenTheSameTokens() {
    String lines = "2 / 2 1 / 1 / 1 1 / 2";
    assertThat(graph("a.gal", lines, DEFAULT)).isEqualTo("2-1");
    assertThat(graph("a.graph", lines, DEFAULT)).isEqualTo("1-2");
    assertThat(graph("a.gal", lines, DEFAULT.withFormat(GraphFormat.INLA))).isEqualTo("1-2");
  }

  @Test
  void aThirdColumnOfGwtIsIgnoredAloudUnlessAskedFor() {
    String text = "0 3 map id / 1 2 2 / 2 1 4 / 2 3 5";
    GraphOptions mutual = DEFAULT.withSymmetrize(true);
    assertThat(graph("a.gwt", text, mutual)).isEqualTo("1-2 2-3");
    assertThat(read("a.gwt", text, mutual).notices())
        .anyMatch(line -> line.contains("ignored the third column"));
    assertThat(graph("a.gwt", text, mutual.withWeights(Choice.YES))).isEqualTo("1-2:3.0 2-3:5.0");
  }

  @Test
  void theFlagThatARefusalNamesSettlesIt() {
    String pairs = "Var1,Var2,Freq / a,b,1 / a,c,0 / b,c,0";
    assertThat(graph("a.csv", pairs, DEFAULT.withWeights(Choice.YES))).isEqualTo("a-b c");
    assertThat(graph("a.csv", pairs, DEFAULT.withWeights(Choice.NO))).isEqualTo("a-b a-c b-c");
    GraphOptions headed = DEFAULT.withCsv(CsvOptions.DEFAULT.withHeader(Choice.YES));
    assertThat(graph("a.csv", "county,beside / a,b / b,c", headed)).isEqualTo("a-b b-c");
  }

  @Test
  void anAccentIsOneLetterHoweverItIsComposed() {
    assertThat(graph("a.csv", "from,to / a,\u00e9 / e\u0301,b", DEFAULT))
        .isEqualTo("a-\u00e9 b-\u00e9");
  }

  @Test
  void idsThatLookMistypedArePointedOut() {
    assertThat(read("a.csv", "from,to / Avon,Bute / AVON,Cork", DEFAULT).notices())
        .singleElement()
        .asString()
        .contains("'AVON', 'Avon'");
    assertThat(read("a.csv", "from,to / 1,2 / 2,3 / 3,#REF!", DEFAULT).notices())
        .singleElement()
        .asString()
        .contains("but for '#REF!'");
    assertThat(read("a.txt", "1 2 2.5 / 1 3 2.5 / 2 3 2.5 / 3 4 2.5", DEFAULT).notices())
        .singleElement()
        .asString()
        .contains("third column");
  }

  /** The counts are spdep's, or the files' own headers. */
  @ParameterizedTest
  @CsvSource({
    "ncCC89.gal, gal, 100, 197, 2",
    "ncCC89.graph, inla, 100, 197, 2",
    "NY_nb.gal, gal, 281, 761, 0",
    "us_counties_1980.gal, gal, 3107, 9063, 4",
    "virginia_queen.mtx, mtx, 136, 293, 0"
  })
  void realFilesLoad(String name, String format, int sites, int edges, int islands) {
    GraphFile file = GraphFile.read(Scratch.data(name), DEFAULT);
    Graph graph = file.graph();
    assertThat(file.format()).hasToString(format);
    assertThat(List.of(graph.sites(), graph.edges(), graph.components().islands()))
        .containsExactly(sites, edges, islands);
  }

  @Test
  void scotlandHasItsThreeIslands() {
    Graph graph = GraphFile.read(Scratch.data("scotland.geobugs"), DEFAULT).graph();
    assertThat(graph.sites()).isEqualTo(56);
    assertThat(graph.components().islands()).isEqualTo(3);
  }

  @Test
  void nearestNeighboursNeedToBeSymmetrized() throws IOException {
    Path path = Scratch.data("baltk4.GWT");
    assertRefused(() -> GraphFile.read(path, DEFAULT), "not symmetric", "--symmetrize");
    List<String> pairs =
        Files.readAllLines(path).stream()
            .skip(1)
            .map(
                line ->
                    Arrays.stream(line.strip().split("\\s+", -1))
                        .limit(2)
                        .mapToInt(Integer::parseInt)
                        .sorted()
                        .toArray())
            .map(ends -> ends[0] + "-" + ends[1])
            .distinct()
            .toList();
    assertThat(
            Scratch.describe(GraphFile.read(path, DEFAULT.withSymmetrize(true)).graph())
                .split(" ", -1))
        .containsExactlyInAnyOrderElementsOf(pairs);
  }
}
