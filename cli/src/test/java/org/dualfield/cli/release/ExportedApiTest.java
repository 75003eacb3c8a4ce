package org.dualfield.cli.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.lang.module.ModuleDescriptor;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds each library to the signatures that it has exported. */
class ExportedApiTest {
  @ParameterizedTest
  @ValueSource(strings = {"lattices", "engine", "formats", "spark"})
  void nothingIsWithdrawn(String module) throws IOException {
    Path classes = Promise.ROOT.resolve(module).resolve("target/classes");
    assumeTrue(!module.equals("spark") || Files.exists(classes), "the profile spark is not built");
    var lines = new TreeSet<String>();
    for (String type : javap(exportedClasses(classes)).split("\\R}\\R", 0)) {
      describe(type.lines().filter(line -> !line.startsWith("Compiled from")).toList(), lines);
    }
    assertThat(lines).isNotEmpty().noneMatch(line -> line.contains(".internal."));
    Promise.check(module, lines);
  }

  /** Without a module descriptor, every package but the internal ones counts as exported. */
  private static List<String> exportedClasses(Path classes) throws IOException {
    Path descriptor = classes.resolve("module-info.class");
    var folders = new ArrayList<Path>();
    if (Files.exists(descriptor)) {
      try (var in = Files.newInputStream(descriptor)) {
        ModuleDescriptor.read(in).exports().stream()
            .filter(export -> !export.isQualified())
            .forEach(export -> folders.add(classes.resolve(export.source().replace('.', '/'))));
      }
    }
    try (Stream<Path> files = Files.walk(classes)) {
      return files
          .filter(file -> folders.isEmpty() || folders.contains(file.getParent()))
          .filter(file -> file.toString().endsWith(".class"))
          .filter(file -> !classes.relativize(file).toString().contains("internal"))
          .map(Path::toString)
          .toList();
    }
  }

  private static String javap(List<String> files) {
    var out = new StringWriter();
    String[] arguments =
        Stream.concat(Stream.of("-protected"), files.stream()).toArray(String[]::new);
    var writer = new PrintWriter(out, true);
    assertThat(ToolProvider.findFirst("javap").orElseThrow().run(writer, writer, arguments))
        .isZero();
    return out.toString();
  }

  private static void describe(List<String> type, Set<String> lines) {
    String header = type.get(0).replace(" {", "");
    if (!header.startsWith("public")) {
      return;
    }
    String name = header.replaceAll(".*?(class|interface) ([\\w.$]+).*", "$2");
    lines.add(name + ": " + header);
    var unimplemented = new TreeSet<String>();
    for (String member : type.subList(1, type.size())) {
      String signature = member.strip().replace("synchronized ", "").replace(";", "");
      lines.add(name + ": " + signature);
      if (signature.contains("abstract ")) {
        unimplemented.add(signature.replaceAll(".* (\\w+)\\(.*", "$1"));
      }
    }
    // One more abstract method would break those who implement an open interface.
    if (!unimplemented.isEmpty() && !isSealed(name)) {
      lines.add(name + ": implemented by " + unimplemented);
    }
  }

  private static boolean isSealed(String name) {
    try {
      return Class.forName(name, false, ExportedApiTest.class.getClassLoader()).isSealed();
    } catch (ClassNotFoundException e) {
      return false;
    }
  }
}
