package org.dualfield.formats.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.dualfield.formats.Scratch.assertRefused;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Random;
import java.util.stream.IntStream;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.Scratch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixFileTest {
  @TempDir Path folder;

  private MatrixFile read(String text) {
    return MatrixFile.read(Scratch.text(folder, "q", text), CsvOptions.DEFAULT);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "%%MatrixMarket matrix coordinate real symmetric / 3 3 5 / 3 3 6 / 3 2 -.5 / 1 1 4 / 2 1"
            + " -1.5 / 2 2 5",
        "%%MatrixMarket matrix coordinate real general / 3 3 7 / 1 1 4 / 1 2 -1.5 / 2 1 -1.5 / 2 2"
            + " 5 / 2 3 -0.5 / 3 2 -5e-1 / 3 3 6",
        "%%MatrixMarket matrix array real symmetric / 3 3 / 4 / -1.5 / 0 / 5 / -0.5 / 6",
        "4,-1.5,0 / -1.5,5,-0.5 / 0,-0.5,6",
        ";a;b;c / a;4;-1,5;0 / b;-1,5;5;-0,5 / c;0;-0,5;6"
      })
  void everySpellingGivesTheSameColumns(String text) {
    MatrixFile file = read(text);
    assertThat(file.columnStarts()).containsExactly(0, 2, 5, 7);
    assertThat(file.rows()).containsExactly(0, 1, 0, 1, 2, 1, 2);
    assertThat(file.values()).containsExactly(4, -1.5, -1.5, 5, -0.5, -0.5, 6);
  }

  /** By symmetry the rest of such a row and column would pass for the names of a smaller matrix. */
  @ParameterizedTest
  @ValueSource(strings = {"#DIV/0!", "about 4", "\uff14"})
  void aSpoiledCornerIsNoHeader(String corner) {
    assertRefused(() -> read(corner + ",1.5,0 / 1.5,5,0.5 / 0,0.5,6"), "line 1", "not a number");
  }

  @Test
  void aBlankCornerBesideNegativeEntriesIsZero() {
    assertThat(read(",-1.5,0 / -1.5,5,-0.5 / 0,-0.5,6").order()).isEqualTo(3);
  }

  @Test
  void asymmetryAndRepeatsAreRefused() {
    assertRefused(() -> read("2,1 / 0.5,2"), "line 1", "not symmetric", "0.5 (line 2)");
    assertRefused(
        () -> read("%%MatrixMarket matrix coordinate real symmetric / 1 1 2 / 1 1 2 / 1 1 2"),
        "line 4",
        "repeated");
  }

  @Test
  void aLongShuffledColumnIsSorted() {
    var lines = new ArrayList<String>();
    IntStream.rangeClosed(1, 200).forEach(row -> lines.add(row + " 1 " + row));
    Collections.shuffle(lines, new Random(1));
    MatrixFile file =
        read(
            "%%MatrixMarket matrix coordinate real symmetric\n200 200 200\n"
                + String.join("\n", lines));
    assertThat(file.rows()).startsWith(IntStream.range(0, 200).toArray());
    assertThat(file.values()).startsWith(IntStream.rangeClosed(1, 200).asDoubleStream().toArray());
  }
}
