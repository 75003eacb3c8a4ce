package org.dualfield.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dualfield.InvalidInputException;
import org.dualfield.internal.study.Cells;
import org.dualfield.internal.study.Design;
import org.dualfield.internal.study.FieldDigest;
import org.dualfield.internal.study.Identity;
import org.dualfield.internal.study.Layout;
import org.dualfield.sample.SamplerOptions;

/** A study with its seed, before any set-up: its rows, its blocks and its identity. Immutable. */
final class Blueprint {
  /** The rule for the default block is part of every stored fingerprint, and must not change. */
  private static final long VALUES_PER_BLOCK = 1L << 23;

  private static final int MIN_BLOCK = 32;
  private static final int MAX_BLOCK = 1024;

  private final Settings settings;
  private final List<String> names;
  private final List<List<String>> values;
  private final List<Outputs> outputs = new ArrayList<>();
  private final Identity identity;

  Blueprint(Settings settings, long seed) {
    this.settings = settings;
    int count = settings.fields.size();
    Map<String, List<String>> parameters = new LinkedHashMap<>(settings.parameters);
    if (parameters.isEmpty() && count > 1) {
      parameters.put("field", IntStream.range(0, count).mapToObj(Integer::toString).toList());
    }
    names = List.copyOf(parameters.keySet());
    values =
        IntStream.range(0, count)
            .mapToObj(f -> parameters.values().stream().map(column -> column.get(f)).toList())
            .toList();
    for (int f = 0; f < count; f++) {
      int index = f;
      outputs.add(about(f, () -> new Outputs(settings.fields.get(index), settings.statistics)));
    }
    Layout layout = layout();
    SamplerOptions sampler = settings.sampler;
    identity =
        new Identity(
            seed,
            settings.generator.name(),
            settings.design,
            settings.common,
            blockSize(layout.rows()),
            List.of(
                sampler.method().toString(),
                sampler.solver().toString(),
                Cells.number(sampler.maxError())),
            settings.statistics.stream().map(s -> List.of(s.name(), s.version())).toList(),
            settings.fields.stream().map(FieldDigest::of).toList(),
            layout);
  }

  Settings settings() {
    return settings;
  }

  Identity identity() {
    return identity;
  }

  Outputs outputs(int field) {
    return outputs.get(field);
  }

  /** Returns a field's seed. The first field's is the study's, as in a plain run of a sampler. */
  long seed(int field) {
    return field == 0 || settings.common
        ? identity.seed()
        : Design.derivedSeed(identity.seed(), field);
  }

  /** Returns the like of "r=0.2" for a field, or nothing if it is the only one. */
  String name(int field) {
    return Layout.describe(names, values.get(field));
  }

  /** Does work on one field, and names that field in a refusal. */
  <T> T about(int field, Supplier<T> work) {
    try {
      return work.get();
    } catch (InvalidInputException e) {
      throw names.isEmpty()
          ? e
          : new InvalidInputException("at " + name(field) + ": " + e.getMessage(), e);
    }
  }

  private Layout layout() {
    List<String> columns =
        outputs.stream().flatMap(each -> each.lagColumns().stream()).distinct().toList();
    var labels = new ArrayList<Layout.Label>();
    for (int f = 0; f < outputs.size(); f++) {
      labels.addAll(outputs.get(f).labels(f, columns));
    }
    return new Layout(names, values, columns, labels);
  }

  private int blockSize(int rows) {
    int group = settings.design.group();
    if (settings.blockSize % group != 0) {
      throw new InvalidInputException(
          "the block size must be a multiple of the design's groups of "
              + group
              + " replicates, not "
              + settings.blockSize);
    }
    if (settings.blockSize > 0) {
      return settings.blockSize;
    }
    long largest =
        settings.fields.stream().mapToLong(field -> field.graph().sites()).max().orElse(1);
    long fitting = Long.highestOneBit(VALUES_PER_BLOCK / (largest + rows));
    return (int) Math.max(group, Math.max(MIN_BLOCK, Math.min(MAX_BLOCK, fitting)));
  }
}
