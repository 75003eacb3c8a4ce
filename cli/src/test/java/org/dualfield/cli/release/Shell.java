package org.dualfield.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.dualfield.cli.Run;

/** Runs scripts in a process of their own, on the JDK that runs the tests. */
final class Shell {
  private Shell() {}

  /** Runs a script of bash in a folder; the values are its $1, $2 and so on. */
  static Run run(Path folder, String script, Object... values)
      throws IOException, InterruptedException {
    var words = new ArrayList<>(List.of("bash", "-ec", script, "bash"));
    for (Object value : values) {
      words.add(value.toString());
    }
    Path out = Files.createTempFile(folder, "out", "");
    Path err = Files.createTempFile(folder, "err", "");
    var builder = new ProcessBuilder(words).directory(folder.toFile());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder.environment().keySet().removeAll(List.of("JAVA_OPTS", "JAVA_TOOL_OPTIONS"));
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    try {
      assertThat(process.waitFor(5, TimeUnit.MINUTES)).as("%s ends", script).isTrue();
    } finally {
      process.destroyForcibly();
    }
    return new Run(process.exitValue(), Files.readAllBytes(out), Files.readString(err));
  }
}
