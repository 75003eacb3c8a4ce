package org.dualfield.cli.option;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Console;
import org.dualfield.formats.CsvOptions;
import org.dualfield.formats.table.PointsFile;
import org.dualfield.lattice.Graph;
import org.dualfield.model.Field;
import org.dualfield.model.Isotropic;
import org.dualfield.model.Model;
import org.dualfield.model.Precision;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The flags that name a field: its sites and its model. */
public final class FieldOptions {
  @Mixin GraphOptions graph = new GraphOptions();

  @Option(
      names = "--points",
      paramLabel = "FILE",
      description = "For an isotropic model, in place of a lattice: one row of coordinates a site.")
  @Nullable Path points;

  @Mixin ModelOptions model = new ModelOptions();

  /** Returns the flags of the sites. */
  public GraphOptions graph() {
    return graph;
  }

  /** Returns the flags of the model. */
  public ModelOptions model() {
    return model;
  }

  /** Returns the files that are read. */
  public List<Path> inputs() {
    return List.copyOf(inputsByFlag().values());
  }

  /** Returns the files that are read, by their flags without dashes. */
  public Map<String, Path> inputsByFlag() {
    var inputs = new LinkedHashMap<String, Path>();
    graph.inputs().forEach(path -> inputs.put("graph", path));
    model.inputs().forEach(path -> inputs.put("matrix", path));
    if (points != null) {
      inputs.put("points", points);
    }
    return inputs;
  }

  /** Returns the field, and tells the user what they should know of it. */
  public Field field(Console console) {
    Model chosen = model.model();
    Optional<Graph> sites = graph.graph(console);
    Field field;
    if (points != null) {
      if (sites.isPresent() || !(chosen instanceof Isotropic isotropic)) {
        throw new InvalidInputException(
            "--points needs an isotropic model, and no lattice or graph");
      }
      var file = PointsFile.read(points, CsvOptions.DEFAULT);
      console.notices(file.notices());
      field = isotropic.at(file.points(), file.labels());
    } else if (sites.isPresent()) {
      field = chosen.on(sites.get());
    } else if (chosen instanceof Precision precision) {
      field = precision.onItsOwnGraph();
    } else {
      throw new InvalidInputException("the sites are missing: give --lattice SPEC or --graph FILE");
    }
    field = field.withVariance(model.variance());
    console.notices(field.notices());
    return field;
  }
}
