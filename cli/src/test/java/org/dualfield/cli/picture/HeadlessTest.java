package org.dualfield.cli.picture;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dualfield.cli.Main;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Watches the classes that a fresh JVM loads. */
class HeadlessTest {
  private static final String FIELD = " --lattice triangular:5x5 --model car --r 0.1";
  private static final String THEORY = "theory variogram --lattice square --model intrinsic";

  @TempDir Path folder;

  /** Runs each of its arguments as a command. */
  static final class Commands {
    private Commands() {}

    public static void main(String[] commands) {
      for (String command : commands) {
        int status = Main.run(command.split(" ", -1), OutputStream.nullOutputStream(), System.err);
        if (status != 0) {
          System.exit(status);
        }
      }
    }
  }

  private List<String> classesLoadedBy(String... commands) throws Exception {
    var words =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-Djava.awt.headless=true",
                "-Xlog:class+load:file=classes.txt:none",
                "-cp",
                System.getProperty("java.class.path"),
                Commands.class.getName()));
    words.addAll(List.of(commands));
    Path log = folder.resolve("log.txt");
    var process = new ProcessBuilder(words).directory(folder.toFile()).redirectErrorStream(true);
    int status = process.redirectOutput(log.toFile()).start().waitFor();
    assertThat(status).as(Files.readString(log)).isZero();
    return Files.readAllLines(folder.resolve("classes.txt"));
  }

  @Test
  void commandsWithoutAPictureLoadNothingOfAwtOrFonts() throws Exception {
    assertThat(
            classesLoadedBy(
                "simulate --out x.npy" + FIELD,
                "moments --out m.csv" + FIELD,
                "info" + FIELD,
                "validate --seed 1" + FIELD,
                "variogram x.npy",
                THEORY))
        .anyMatch(name -> name.contains("PlotOption"))
        .noneMatch(name -> name.matches("(java.awt|sun.awt|sun.font|javax.imageio|\\S*fontbox).*"));
  }

  @Test
  void picturesNeverAskForTheMachinesFonts() throws Exception {
    assertThat(
            classesLoadedBy(
                "simulate --out x.png" + FIELD,
                "validate --seed 1 --report r.html" + FIELD,
                THEORY + " --plot t.png"))
        .anyMatch(name -> name.startsWith("java.awt.Graphics2D"))
        .noneMatch(name -> name.matches("\\S*(FontManager|FontConfig).*"));
  }
}
