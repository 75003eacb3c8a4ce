package org.dualfield.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dualfield.cli.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** What the README shows works as shown. */
@DisabledOnOs(OS.WINDOWS)
class ReadmeIT {
  @TempDir Path folder;

  @Test
  void itsCommandsRunFromAnotherFolderThroughALink() throws Exception {
    Files.createSymbolicLink(folder.resolve("dualfield"), Promise.ROOT.resolve("dualfield"));
    List<String> commands =
        matches(Promise.ROOT.resolve("README.md"), "(?m)^(\\./dualfield (?:.*\\\\\\n)*.*)");
    assertThat(commands.get(0)).startsWith("./dualfield validate");
    for (String command : commands) {
      Shell.run(folder, command).done();
    }
  }

  @Test
  void itsJavaRunsWithoutTheVectorModuleAndSaysOnceHowToAddIt() throws Exception {
    String script =
        """
        "$1/.ci/consumer/readme-java" >Readme.java
        "$JAVA_HOME/bin/java" -cp "$1/cli/target/lib/*" Readme.java
        """;
    Run run = Shell.run(folder, script, Promise.ROOT).done();
    assertThat(run.out()).startsWith("pass: 200 replicates");
    assertThat(run.err()).containsOnlyOnce("--add-modules jdk.incubator.vector");
  }

  @Test
  void everyLinkOfTheManualLeadsToAFile() throws IOException {
    try (Stream<Path> docs = Files.list(Promise.ROOT.resolve("docs"))) {
      Stream<Path> pages = docs.filter(file -> file.toString().endsWith(".md"));
      for (Path page :
          Stream.concat(pages, Stream.of(Promise.ROOT.resolve("README.md"))).toList()) {
        for (String link : matches(page, "\\]\\((?!https?:)([\\w./-]+[./][\\w-]*)[#)]")) {
          assertThat(page.resolveSibling(link)).as("a link of %s", page).exists();
        }
      }
    }
  }

  private static List<String> matches(Path page, String regex) throws IOException {
    return Pattern.compile(regex)
        .matcher(Files.readString(page))
        .results()
        .map(m -> m.group(1))
        .toList();
  }
}
