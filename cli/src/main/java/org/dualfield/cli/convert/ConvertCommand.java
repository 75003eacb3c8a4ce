package org.dualfield.cli.convert;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Action;
import org.dualfield.cli.frame.Console;
import org.dualfield.cli.frame.Failures;
import org.dualfield.cli.option.ArrayFileOptions;
import org.dualfield.cli.option.GraphOptions;
import org.dualfield.cli.option.RecordedSites;
import org.dualfield.formats.OutputFile;
import org.dualfield.formats.OutputRecord;
import org.dualfield.formats.OutputRecord.Key;
import org.dualfield.formats.array.ArrayFile;
import org.dualfield.formats.array.ArrayFormat;
import org.dualfield.formats.array.ArrayLayout;
import org.dualfield.formats.array.ArrayWriter;
import org.dualfield.formats.array.Draws;
import org.dualfield.formats.graph.GraphFormat;
import org.dualfield.formats.graph.GraphWriter;
import org.dualfield.lattice.Boundary;
import org.dualfield.lattice.Graph;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Rewrites a graph, a lattice or an array in another format. */
@Command(
    name = "convert",
    description = "Rewrite a graph, a lattice or an array in another format.",
    customSynopsis = {
      "dualfield convert FILE OUT [FLAGS]",
      "   or: dualfield convert (--lattice SPEC | --graph FILE) --out OUT [FLAGS]"
    },
    sortOptions = false,
    footer = {
      "",
      "Graphs: .gal, .gwt, .graph (R-INLA), .bugs (WinBUGS), .mtx, .csv (edge list).",
      "Arrays: .npy, .csv, .asc (ESRI), .gslib, .vti. Add .gz to compress.",
      "FILE is a graph if --to or either extension says so, and an array otherwise.",
      "",
      "Examples:",
      "  dualfield convert counties.gal counties.graph",
      "  dualfield convert --lattice kagome:8x8 --out kagome.mtx",
      "  dualfield convert yields.csv yields.asc"
    })
public final class ConvertCommand implements Action {
  @Parameters(paramLabel = "FILE", description = "The file to read, then the one to write.")
  List<Path> files = new ArrayList<>();

  @Option(
      names = "--out",
      paramLabel = "OUT",
      description = "The file to write, in the format of its extension.")
  @Nullable Path out;

  @Option(
      names = "--to",
      paramLabel = "NAME",
      description = "Write a graph as gal, gwt, inla, winbugs, mtx, edges or adjacency.")
  @Nullable String to;

  @Mixin GraphOptions sites = new GraphOptions();
  @Mixin ArrayFileOptions values = new ArrayFileOptions();

  @Override
  public int run(Console console) {
    var paths = new ArrayList<>(files);
    if (out != null) {
      paths.add(out);
    }
    if (paths.size() != 2 && !(paths.size() == 1 && sites.isGiven())) {
      throw new InvalidInputException(
          "convert needs one FILE (or --lattice or --graph) to read, and one to write");
    }
    Path target = paths.remove(paths.size() - 1);
    OutputFile.check(target, Stream.concat(paths.stream(), sites.inputs().stream()).toList());
    if (paths.isEmpty()
        || to != null
        || namesGraph(target)
        || namesGraph(paths.get(0))
        || (sites.reading().isGiven() && !sites.isGiven())) {
      convertGraph(paths, target, console);
    } else {
      convertArray(paths.get(0), target, console);
    }
    return Failures.DONE;
  }

  private void convertGraph(List<Path> source, Path target, Console console) {
    if (values.isGiven() || (!source.isEmpty() && sites.isGiven())) {
      throw new InvalidInputException(
          "a graph is being converted, so give one of FILE, --lattice and --graph, and no flag for"
              + " arrays");
    }
    GraphFormat format =
        to == null ? GraphFormat.ofExtension(target).orElse(null) : GraphFormat.parse(to);
    if (format == null) {
      throw new InvalidInputException(
          "the extension of "
              + target
              + " names no format for graphs; use .gal, .gwt, .graph, .bugs, .mtx or .csv, or pass"
              + " --to");
    }
    Graph graph =
        source.isEmpty()
            ? sites.graph(console).orElseThrow()
            : sites.reading().read(source.get(0), console);
    if (graph.boundary() == Boundary.INFINITE) {
      throw new InvalidInputException("a graph file cannot hold --boundary infinite");
    }
    var writer = GraphWriter.of(graph, format);
    OutputRecord record = record(console).with(Key.CONTENT, "graph");
    try (var file = OutputFile.create(target)) {
      writer.write(file.stream());
      file.commit(
          source.isEmpty()
              ? withSites(record, graph, sites.inputs())
              : record.withInput("graph", source.get(0)));
    }
    console.notices(writer.notices());
    console.notice("wrote " + target + " as " + format.description());
  }

  private void convertArray(Path source, Path target, Console console) {
    ArrayFile array = values.open(source, sites);
    Optional<OutputRecord> earlier = OutputRecord.beside(source, console::notice);
    Optional<Graph> known =
        sites.graph(console).or(() -> earlier.flatMap(record -> RecordedSites.of(record, console)));
    Graph graph = known.orElseGet(array::grid);
    List<Path> graphFile =
        sites.isGiven()
            ? sites.inputs()
            : earlier
                .flatMap(record -> record.input("graph"))
                .map(OutputRecord.Input::path)
                .stream()
                .toList();
    OutputFile.check(target, graphFile);
    Optional<String> content = earlier.flatMap(record -> record.get(Key.CONTENT));
    boolean onEdges = content.equals(Optional.of("increments"));

    try (Draws draws =
        onEdges ? array.rows(graph.edges(), "a draw of increments") : array.on(graph)) {
      ArrayLayout layout =
          onEdges
              ? ArrayLayout.edges(graph, draws.count())
              : ArrayLayout.draws(graph, draws.count());
      if (content.equals(Optional.of("moments")) && draws.count() == 2) {
        layout = ArrayLayout.layers(graph, List.of("mean", "variance"));
      }
      layout = draws.placement().map(layout::at).orElse(layout);
      ArrayWriter.check(target, layout);
      OutputRecord record =
          withSites(record(console), graph, graphFile)
              .withInput("array", source)
              .withShape(layout.shape());
      try (var file = OutputFile.create(target)) {
        var writer = ArrayWriter.to(file, layout);
        for (double[] draw = new double[draws.size()]; draws.next(draw); ) {
          writer.write(draw);
        }
        writer.finish();
        file.commit(content.map(word -> record.with(Key.CONTENT, word)).orElse(record));
      }
      console.notices(array.notices());
      console.notice(
          "wrote "
              + draws.count()
              + (draws.count() == 1 ? " array on " : " arrays on ")
              + graph
              + " to "
              + target);
    }
  }

  private static boolean namesGraph(Path path) {
    return GraphFormat.ofExtension(path).isPresent() && ArrayFormat.ofExtension(path).isEmpty();
  }

  private static OutputRecord record(Console console) {
    return OutputRecord.of(Console.version(), console.arguments());
  }

  private static OutputRecord withSites(OutputRecord record, Graph graph, List<Path> graphFile) {
    return graphFile.isEmpty()
        ? record.withLattice(graph)
        : record.withInput("graph", graphFile.get(0));
  }
}
