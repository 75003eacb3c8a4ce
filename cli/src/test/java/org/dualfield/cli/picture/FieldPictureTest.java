package org.dualfield.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import javax.imageio.ImageIO;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class FieldPictureTest {
  private static final String CAR = "simulate --model car --r 0.05 --seed 1 ";

  @TempDir Path folder;

  private Document svg(String command, Object... values) throws Exception {
    Path out = folder.resolve("field.svg");
    Run.of(command + " --out {}", Drawings.append(values, out)).done();
    return Drawings.parse(Files.readString(out));
  }

  private static BufferedImage pixels(Element image) throws IOException {
    String data = image.getAttribute("href").replace("data:image/png;base64,", "");
    return ImageIO.read(new ByteArrayInputStream(Base64.getDecoder().decode(data)));
  }

  private static double number(Element element, String attribute) {
    return Double.parseDouble(element.getAttribute(attribute));
  }

  @Test
  void theLegendGivesBackEachValueWithYUpAndThePngAgrees() throws Exception {
    Path given = Files.writeString(folder.resolve("given.csv"), "-3,-2,0\n1,2,3\n");
    String command = CAR + "--lattice square:3x2 --given {}";
    Document svg = svg(command, given);
    Element field = Drawings.elements(svg, "image").get(0);
    Element bar = Drawings.elements(svg, "image").get(1);
    Run.of(command + " --out {}", given, folder.resolve("field.png")).done();
    BufferedImage png = ImageIO.read(folder.resolve("field.png").toFile());
    String[][] topRowFirst = {{"1", "2", "3"}, {"−3", "−2", "0"}};
    double side = number(field, "width") / 3;
    for (int row = 0; row < 2; row++) {
      for (int column = 0; column < 3; column++) {
        String value = topRowFirst[row][column];
        Element label =
            Drawings.elements(svg, "text").stream()
                .filter(text -> text.getTextContent().equals(value))
                .findFirst()
                .orElseThrow();
        BufferedImage scale = pixels(bar);
        int colour = pixels(field).getRGB(column, row);
        int step = 0;
        while (scale.getRGB(step, 0) != colour) {
          step++;
        }
        double pitch = number(bar, "width") / scale.getWidth();
        assertThat(number(bar, "x") + (step + 0.5) * pitch)
            .isCloseTo(number(label, "x"), within(pitch));
        double x = number(field, "x") + (column + 0.5) * side;
        double y = number(field, "y") + (row + 0.5) * side;
        assertThat(png.getRGB((int) (2 * x), (int) (2 * y))).isEqualTo(colour);
      }
    }
    assertThat(folder.resolve("field.png.json")).content().contains("picture", "square:3x2");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "square:6x5 --replicates 3 --first 7|replicate 9",
        "cubic:4x4x20|Shown: 9 of 20 slices",
        "cubic:4x1x3|x runs right and z up",
        "cubic:50|value",
        "square:2000x2|stretched",
        "torus:2000x100|each pixel shows one",
        "bethe:3x2|root is at the centre",
        "complete:5|adjoins all",
        "square:5x5 --boundary infinite --emit dual|missing"
      })
  void aPictureSaysWhatItShows(String flags, String words) throws Exception {
    assertThat(String.join(" ", Drawings.texts(svg(CAR + "--lattice " + flags), "text")))
        .contains("car(r=0.05)", words);
  }

  @Test
  void pointsAreNamedWithTheirModelAndRange() throws Exception {
    Path points = Files.writeString(folder.resolve("p.csv"), "x,y\n0,10\n2.5,11\n1,14\n");
    assertThat(Drawings.texts(svg("simulate --model matern --nu 1.5 --points {}", points), "text"))
        .contains(
            "matern(nu=1.5, length-scale=1) at 3 points",
            "Right: x from 0 to 2.5. Up: y from 10 to 14.");
  }

  @Test
  void constantMomentsAreWrittenOutAndHaveNoScale() throws Exception {
    List<String> texts =
        Drawings.texts(svg("moments --lattice torus:4x4 --model car --r 0 --variance 2.5"), "text");
    assertThat(texts).containsSubsequence("mean", "0 throughout", "variance", "2.5 throughout");
  }

  @Test
  void badOutputIsRefusedAndLeavesNothing() throws IOException {
    String square = CAR + "--lattice square:3x2 ";
    Path out = folder.resolve("out.png");
    Run.of(square + "--replicates 17 --out {}", out).refused("at most 16");
    Run.of(square + "--emit increments --out {}", out).refused("edges");
    Run.of(square + "--out {}", folder.resolve("absent/out.png")).refused("cannot write");
    assertThat(folder).isEmptyDirectory();
    Files.writeString(out, "1,2,3\n4,5,6\n");
    Run.of(square + "--given {} --out {}", out, out).refused("overwrite");
    assertThat(out).hasContent("1,2,3\n4,5,6\n");
  }
}
