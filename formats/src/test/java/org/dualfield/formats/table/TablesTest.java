package org.dualfield.formats.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dualfield.formats.Scratch.assertRefused;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TablesTest {
  @TempDir Path folder;

  @Test
  void textThatASpreadsheetWouldRunIsGuardedAndReadsBack() {
    List<String> texts =
        List.of("=1+1", "+A1", "-A1", "@SUM(A1)", "\t=1", "'=1", "-5", "a \"b\",\nc", "#x");
    var bytes = new ByteArrayOutputStream();
    var writer = new TableWriter(bytes, List.of("label", "value"));
    texts.forEach(text -> writer.text(text).number(0.1).endRow());
    writer.flush();
    assertThat(bytes.toString(StandardCharsets.UTF_8))
        .startsWith(
            "label,value\n"
                + "'=1+1,0.1\n"
                + "'+A1,0.1\n"
                + "'-A1,0.1\n"
                + "'@SUM(A1),0.1\n"
                + "\"'\t=1\",0.1\n"
                + "''=1,0.1\n"
                + "-5,0.1\n");
    Table table =
        Table.read(Scratch.bytes(folder, "a.csv", bytes.toByteArray()), CsvOptions.DEFAULT);
    assertThat(table.texts("label")).isEqualTo(texts);
    assertThat(table.numbers("VALUE")).hasSize(texts.size()).containsOnly(0.1);
  }

  @Test
  void aTableKeepsTheLinesOfItsRows() {
    Table table =
        Table.read(
            Scratch.text(folder, "a.csv", "My formula / S;Value / 1;0,5 /  / 2;x"),
            CsvOptions.DEFAULT);
    assertThat(table.numbers("s")).containsExactly(1, 2);
    assertThat(table.line(1)).isEqualTo(5);
    assertRefused(() -> table.numbers("value"), "line 5", "'x'");
    assertRefused(() -> table.numbers("t"), "no column 't'");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0.5,1 / 2,-3",
        "Y;Name;X;depth / 1;a;0,5;9 / -3;b;2;9",
        "\"\",\"V1\",\"V2\" / \"1\",0.5,1 / \"2\",2,-3",
        "a 0.5 1 / b 2 -3"
      })
  void pointsAreFoundInEverySpelling(String text) {
    assertThat(points(text).points()).isDeepEqualTo(new double[][] {{0.5, 1}, {2, -3}});
  }

  @Test
  void aBadPointIsNamedByItsLine() {
    assertRefused(() -> points("x,y / 1,2 / 3,NA"), "line 3", "missing");
    assertRefused(() -> points("id,x / a,2 / a,3"), "line 3", "repeated");
    assertRefused(() -> points("5,2x / 7,3 / 9,4"), "line 1", "'2x'");
  }

  @Test
  void aFirstColumnThatCountsIsPointedOut() {
    assertThat(points("1 0.5 0.7 / 2 0.1 0.2 / 3 0.9 0.4").notices())
        .singleElement()
        .asString()
        .contains("counts the rows");
  }

  private PointsFile points(String text) {
    return PointsFile.read(Scratch.text(folder, "p.csv", text), CsvOptions.DEFAULT);
  }
}
