package org.dualfield.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The archive, unpacked in a path with a space and called through a relative link. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
  private static final String VERSION = System.getProperty("dualfield.version");

  @TempDir static Path folder;
  private static Path home;

  @BeforeAll
  static void unpack() throws Exception {
    home = folder.resolve("my tools/dualfield-" + VERSION);
    Shell.run(
            folder,
            "mkdir 'my tools'; tar -xzf \"$1\" -C 'my tools'; ln -s \"$2/bin/dualfield\" link",
            Promise.ROOT.resolve("cli/target/dualfield-" + VERSION + ".tar.gz"),
            folder.relativize(home))
        .done();
  }

  @Test
  void runsTheMainJobWithNothingOnStandardErrorButItsOwnWords() throws Exception {
    Run run =
        Shell.run(
            folder,
            "./link validate --lattice torus:256x256 --model car --r 0.24 --method dual --seed 1");
    assertThat(run.done().out()).contains("variogram", "chi_square");
    assertThat(run.err().lines()).allMatch(line -> line.startsWith("dualfield: "));
  }

  @Test
  void namesItsReleaseAndHonoursJavaOpts() throws Exception {
    Run run =
        Shell.run(
            folder,
            "JAVA_OPTS='-Xmx64m -XX:+UseSerialGC -Ddualfield.kernel=scalar' ./link --version");
    assertThat(run.done().out()).isEqualTo("dualfield " + VERSION + " (kernel: scalar)\n");
    assertThat(run.err()).isEmpty();
  }

  @Test
  void turnsTheVectorModuleOn() throws Exception {
    String byFlag = "JAVA_OPTS=--add-modules=jdk.incubator.vector ./link --version";
    assertThat(Shell.run(folder, "./link --version").done().out())
        .isEqualTo(Shell.run(folder, byFlag).done().out());
  }

  @Test
  void passesArgumentsAndTheExitStatusOn() throws Exception {
    Shell.run(folder, "./link info --graph 'no such *.gal'").refused("no such *.gal");
  }

  @Test
  void completesCommandsAndFlags() throws Exception {
    String script =
        """
        source "$1/completion/dualfield.bash"; shift; set +e
        COMP_WORDS=(dualfield "$@"); COMP_CWORD=$#; COMP_LINE="${COMP_WORDS[*]}"
        _complete_dualfield; echo "${COMPREPLY[@]}"
        """;
    assertThat(Shell.run(folder, script, home, "sim").out()).isEqualTo("simulate\n");
    assertThat(Shell.run(folder, script, home, "simulate", "--bou").out())
        .isEqualTo("--boundary\n");
  }

  @Test
  void listsTheLicenceOfEveryJar() throws Exception {
    String list = Files.readString(home.resolve("licenses/README.md"));
    try (Stream<Path> jars = Files.list(home.resolve("lib"))) {
      assertThat(jars.map(jar -> jar.getFileName().toString().replaceAll("-[0-9.]+jar", "")))
          .contains("engine", "picocli")
          .allMatch(artifact -> list.contains("`" + artifact + "`"));
    }
    assertThat(home.resolve("CITATION.cff")).content().contains("version: " + VERSION + "\n");
    assertThat(home.resolve("bin/dualfield.bat")).content().contains("\r\n");
  }
}
