package org.dualfield.cli.option;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dualfield.InvalidInputException;
import org.dualfield.cli.frame.Console;
import org.dualfield.lattice.Graph;
import org.dualfield.model.Field;
import org.dualfield.model.Model;
import org.dualfield.model.Precision;
import picocli.CommandLine.Mixin;

/** The flags that name a field: its sites and its model. */
public final class FieldOptions {
  @Mixin GraphOptions graph = new GraphOptions();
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
    return Stream.concat(graph.inputs().stream(), model.inputs().stream()).toList();
  }

  /** Returns the field, and tells the user what they should know of it. */
  public Field field(Console console) {
    Model chosen = model.model();
    Optional<Graph> sites = graph.graph(console);
    Field field;
    if (sites.isPresent()) {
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
