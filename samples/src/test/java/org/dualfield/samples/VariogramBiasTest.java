package org.dualfield.samples;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;

class VariogramBiasTest {
  @Test
  void openGridsOverstateAndToriUnderstateByTheExactAmount() throws Exception {
    List<Comparison> rows = VariogramBias.biases();
    Agreement.check(rows, 12, 0.6);
    List<Double> open = rows.subList(0, 6).stream().map(row -> -row.closedForm()).toList();
    List<Double> torus = rows.subList(6, 12).stream().map(Comparison::closedForm).toList();
    assertThat(open).isSorted().allMatch(bias -> bias < 0);
    assertThat(torus).isSorted().allMatch(bias -> bias < 0);

    byte[] svg = VariogramBias.plot(rows).getBytes(StandardCharsets.UTF_8);
    Document plot =
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new ByteArrayInputStream(svg));
    assertThat(plot.getElementsByTagName("circle").getLength()).isEqualTo(12);
    assertThat(plot.getElementsByTagName("polyline").getLength()).isEqualTo(2);
  }
}
