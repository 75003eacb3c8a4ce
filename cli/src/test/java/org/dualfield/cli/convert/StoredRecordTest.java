package org.dualfield.cli.convert;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dualfield.cli.Npy;
import org.dualfield.cli.Run;
import org.dualfield.formats.OutputRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Release 0.1.0 wrote these files, and every later one must read them. Never write them again. */
class StoredRecordTest {
  private static final Path STORED =
      Path.of(System.getProperty("dualfield.root", ".."), "cli/src/test/resources/records/0.1.0");

  @TempDir Path folder;

  private static OutputRecord record() {
    return OutputRecord.beside(STORED.resolve("draws.npy"), notice -> {}).orElseThrow();
  }

  @Test
  void theRecordOpens() {
    OutputRecord record = record();
    assertThat(record.version()).isEqualTo("0.1.0");
    assertThat(record.get(OutputRecord.Key.METHOD)).hasValue("dual");
    assertThat(record.shape()).containsExactly(3, 5);
    assertThat(record.inputs()).singleElement().matches(OutputRecord.Input::isUnchanged);
    assertThat(Run.of("variogram {}", STORED.resolve("draws.npy")).done().err())
        .contains("a stack of 3 draws", "as its record says");
  }

  /** The command had no seed, so the record must supply it. Dual draws are promised to rounding. */
  @Test
  void theRecordMakesItsFileAgain() throws IOException {
    OutputRecord record = record();
    Path again = folder.resolve("again.npy");
    var words = new ArrayList<Object>(record.arguments());
    record
        .inputs()
        .forEach(input -> words.set(words.indexOf("--" + input.role()) + 1, input.path()));
    words.set(words.indexOf("--out") + 1, again);
    words.addAll(List.of("--seed", record.seed().orElseThrow()));
    Run.of("{} ".repeat(words.size()).strip(), words.toArray()).done();
    Npy stored = Npy.of(Files.readAllBytes(STORED.resolve("draws.npy")));
    Npy made = Npy.of(Files.readAllBytes(again));
    assertThat(made.shape()).isEqualTo(stored.shape());
    assertThat(made.values()).containsExactly(stored.values(), within(1e-13));
  }
}
